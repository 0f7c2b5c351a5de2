import { t } from '../../../core/text';
import { SPECIFIC } from '../../../methods/lu/dwelling/building';
import { oldHeatingAuxiliary, oldHeatingExpenditure } from '../../../methods/lu/dwelling/existing-plant';
import {
  BUFFER_TABLE,
  bufferLoss,
  bufferPump,
  distributionLoss,
  heatingAuxiliary,
  heatingExpenditure,
  heatingShare,
  iceStorePower,
  pumpEnergy,
} from '../../../methods/lu/dwelling/heating-plant';
import { hab } from '../../../methods/lu/source';
import { choice, flag, number, optional } from '../../arguments';
import { declare } from '../../declare';
import { a_n, category, insulation, location, SPECIFIC_ENERGY } from '../shared-arguments';
import {
  BUFFERS,
  CIRCUITS,
  COMBINATIONS,
  HEAT_GENERATORS,
  LOCATIONS,
  OLD_GENERATORS,
  ROLES,
} from '../words/plant';
import { LU_F_ZE } from './losses';

const generator = choice(t('Heat generator', 'Producteur de chaleur'), HEAT_GENERATORS);
const oldGenerator = choice(
  t(
    'Existing heat generator; a pellet boiler counts as standard',
    'Producteur de chaleur existant ; une chaudière à pellets compte comme standard',
  ),
  OLD_GENERATORS,
);
const circuit = choice(
  t(
    'Heating circuit; 35/28 °C for heated floors and walls',
    'Circuit de chauffage ; 35/28 °C pour les surfaces chauffantes',
  ),
  CIRCUITS,
);

export const LU_C_H = declare({
  id: 'LU_C_H',
  help: t(
    'Share of the space heating that a generator covers',
    'Taux de couverture d’un producteur de chaleur de chauffage',
  ),
  clause: hab('6.3.1.1', 'Table 22'),
  args: {
    role: choice(t('Role of the generator', 'Rôle du producteur'), ROLES),
    combination: choice(t('Generators', 'Producteurs de chaleur'), COMBINATIONS),
    solar: optional(
      flag(t('Solar collectors support the heating', 'Appoint solaire pour le chauffage')),
      false,
    ),
    simplified: optional(
      flag(
        t(
          'Existing plant: leave out shares under 20 %',
          'Installation existante : négliger les taux inférieurs à 20 %',
        ),
      ),
      false,
    ),
  },
  unit: '',
  example: { args: ['base', 'heat pump and boiler', 'yes'], value: 0.75 },
  compute: ({ role, combination, solar, simplified }, step) =>
    heatingShare(role, combination, solar, simplified, step),
});

export const LU_E_H = declare({
  id: 'LU_E_H',
  help: t(
    'Expenditure factor of a heat generator for space heating',
    'Facteur de dépense pour la production de chaleur de chauffage',
  ),
  clause: hab('6.3.1.2', 'Tables 23 to 25'),
  args: { generator, a_n, circuit, location },
  unit: '',
  example: { args: ['condensing boiler', 175, '55/45', 'outside'], value: 1.045 },
  compute: ({ generator, a_n, circuit, location }, step) =>
    heatingExpenditure({ generator, area: a_n, circuit, location }, step),
});

export const LU_AUX_H = declare({
  id: 'LU_AUX_H',
  help: t(
    'Auxiliary energy of a heat generator for space heating',
    'Énergie auxiliaire pour la production de chaleur de chauffage',
  ),
  clause: hab('6.3.1.2', 'Tables 23 to 25'),
  args: { generator, a_n },
  unit: SPECIFIC,
  example: { args: ['ground heat pump', 1024], value: 0.95 },
  compute: ({ generator, a_n }, step) => heatingAuxiliary(generator, a_n, step),
});

export const LU_QH_V = declare({
  id: 'LU_QH_V',
  help: t(
    'Distribution loss of the space heating',
    'Déperditions de distribution de la chaleur de chauffage',
  ),
  clause: hab('6.3.1.3', 'Tables 26, 27'),
  args: {
    a_n,
    circuit,
    mains: choice(
      t(
        'Horizontal mains, as to the thermal envelope',
        'Distribution horizontale, par rapport à l’enveloppe thermique',
      ),
      LOCATIONS,
    ),
    risers: choice(t('The other pipes', 'Les autres conduites'), LOCATIONS),
  },
  unit: SPECIFIC,
  example: { args: [150, '70/55', 'outside', 'inside'], value: 7.7 },
  compute: ({ a_n, circuit, mains, risers }, step) => distributionLoss(a_n, circuit, mains, risers, step),
});

export const LU_AUX_H_V = declare({
  id: 'LU_AUX_H_V',
  help: t(
    'Auxiliary energy of the heating pumps',
    'Énergie auxiliaire pour la distribution de chaleur de chauffage',
  ),
  clause: hab('6.3.1.3', 'Table 28'),
  args: { a_n, circuit, controlled: flag(t('The pumps are controlled', 'Les pompes sont réglées')) },
  unit: SPECIFIC,
  example: { args: [170, '35/28', 'yes'], value: 2.192 },
  compute: ({ a_n, circuit, controlled }, step) => pumpEnergy(a_n, circuit, controlled, step),
});

export const LU_QH_S = declare({
  id: 'LU_QH_S',
  help: t('Storage loss of a buffer tank', 'Déperditions d’accumulation d’un ballon tampon'),
  clause: BUFFER_TABLE,
  args: {
    a_n,
    circuit,
    location,
    biomass: optional(flag(t('It is fed by biomass', 'Il est alimenté par de la biomasse')), false),
  },
  unit: SPECIFIC,
  example: { args: [200, '55/45', 'outside', 'yes'], value: 3.9 },
  compute: ({ a_n, circuit, location, biomass }, step) => bufferLoss(a_n, circuit, location, biomass, step),
});

export const LU_AUX_H_S = declare({
  id: 'LU_AUX_H_S',
  help: t(
    'Auxiliary energy of a buffer tank',
    'Énergie auxiliaire pour l’accumulation de chaleur de chauffage',
  ),
  clause: BUFFER_TABLE,
  args: { a_n, buffer: choice(t('Buffer tank', 'Ballon tampon'), BUFFERS) },
  unit: SPECIFIC,
  example: { args: [200, 'in parallel'], value: 0.34 },
  compute: ({ a_n, buffer }, step) => bufferPump(a_n, buffer, step),
});

export const LU_ICE_STORE_POWER = declare({
  id: 'LU_ICE_STORE_POWER',
  help: t(
    'Heat pump power on which an ice store is sized',
    'Puissance de pompe à chaleur qui dimensionne un accumulateur de glace',
  ),
  clause: hab('6.3.1.2', 'Table 25'),
  args: {
    h_t: LU_F_ZE.args.h_t,
    h_v: LU_F_ZE.args.h_v,
    h_wb: number(
      t('Heat loss coefficient of the thermal bridges', 'Coefficient de déperdition des ponts thermiques'),
      { unit: 'W/K', min: -1e4, max: 1e6 },
    ),
  },
  unit: 'kW',
  example: { args: [100, 20, 5], value: 4 },
  compute: ({ h_t, h_v, h_wb }, step) => iceStorePower(h_t, h_v, h_wb, step),
});

export const LU_E_H_EXISTING = declare({
  id: 'LU_E_H_EXISTING',
  help: t(
    'Expenditure factor of an existing heating system, all losses included',
    'Facteur de dépense d’un chauffage existant, toutes déperditions comprises',
  ),
  clause: hab('6.4.1', 'Tables 42 to 44'),
  args: {
    generator: oldGenerator,
    category,
    q_h: number(t('Heating need', 'Besoin en chaleur de chauffage'), SPECIFIC_ENERGY),
    insulation,
  },
  unit: '',
  example: { args: ['wood boiler', 'house', 125, 'moderate'], value: 1.615 },
  compute: ({ generator, category, q_h, insulation }, step) =>
    oldHeatingExpenditure(generator, category, q_h, insulation, step),
});

export const LU_AUX_H_EXISTING = declare({
  id: 'LU_AUX_H_EXISTING',
  help: t('Auxiliary energy of an existing heating system', 'Énergie auxiliaire d’un chauffage existant'),
  clause: hab('6.4.1', 'Table 45'),
  args: { generator: oldGenerator, category },
  unit: SPECIFIC,
  example: { args: ['wood boiler', 'flats'], value: 1.4 },
  compute: ({ generator, category }, step) => oldHeatingAuxiliary(generator, category, step),
});
