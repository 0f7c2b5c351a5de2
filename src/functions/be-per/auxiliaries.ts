import { InputError } from '../../core/errors';
import { t } from '../../core/text';
import { heatingPumpPower, pumpTime, valveEnergy } from '../../methods/be-per/auxiliaries';
import {
  airHeatingFanPower,
  controlFactor,
  defaultFanPower,
  fanEnergy,
  flowRatio,
} from '../../methods/be-per/fans';
import { per } from '../../methods/be-per/source';
import { volumesOf } from '../../methods/be-per/volumes';
import { choice, month, number, optional } from '../arguments';
import { declare } from '../declare';
import { ENERGY, POSITIVE_FRACTION, VOLUME } from '../measures';
import {
  FLOW,
  heatOutput,
  option,
  requiredExtract,
  requiredSupply,
  system,
  unitVolume,
  WATTS,
} from './shared-arguments';

const volume = number(t('Volume of the sectors served', 'Volume des secteurs desservis'), VOLUME);

export const P_PUMP_HEAT = declare({
  id: 'P_PUMP_HEAT',
  help: t('Default power of a heating pump', 'Puissance par défaut d’un circulateur de chauffage'),
  clause: per('11.1.1.3', 'Eq. 305'),
  args: { volume },
  unit: 'W',
  example: { args: [1000], value: 84 },
  compute: ({ volume }, step) => heatingPumpPower(volume, step),
});

export const T_PUMP_MONTH = declare({
  id: 'T_PUMP_MONTH',
  help: t(
    'Running time of a heating pump in one month',
    'Temps de fonctionnement d’un circulateur de chauffage pour un mois',
  ),
  clause: per('11.1.1.4'),
  args: {
    month,
    control: choice(
      t('Control of the pump; other if unknown', 'Régulation du circulateur ; autre si inconnue'),
      {
        'regulated wet rotor': { fr: 'rotor noyé régulé', nl: 'natloper met regeling' },
        'regulated dry rotor': { fr: 'rotor ventilé régulé', nl: 'droogloper met regeling' },
        'on/off': { fr: 'marche/arrêt', nl: 'aan/uit' },
        other: { fr: 'autre', nl: 'andere' },
      },
    ),
    t_heat: number(t('Running time of the emitters', 'Temps de fonctionnement des émetteurs'), {
      unit: 'Ms',
      min: 0,
      max: 1000,
    }),
    eei: optional(
      number(
        t(
          'Energy efficiency index of a wet rotor, if known',
          'Indice d’efficacité énergétique d’un rotor noyé, si connu',
        ),
        POSITIVE_FRACTION,
      ),
    ),
  },
  unit: 'Ms',
  example: { args: [4, 'regulated wet rotor', 0.6, 0.23], value: 0.735 },
  compute: ({ month, control, t_heat, eei }, step) => pumpTime(month, control, t_heat, eei, step),
});

export const W_THROTTLE_MONTH = declare({
  id: 'W_THROTTLE_MONTH',
  help: t(
    'Electricity for the gas valve or fan of a generator in one month',
    'Électricité de la vanne gaz ou du ventilateur d’un générateur pour un mois',
  ),
  clause: per('11.1.2.3', 'Eq. 317'),
  args: {
    month,
    q_gross: number(t('Heat that it supplies', 'Chaleur qu’il fournit'), ENERGY),
    power: heatOutput,
  },
  unit: 'kWh',
  example: { args: [1, 9000, 24], value: 2.5 },
  compute: ({ month, q_gross, power }, step) => valveEnergy(month, q_gross, power, step),
});

export const PHI_FANS_VENT = declare({
  id: 'PHI_FANS_VENT',
  help: t(
    'Power of a zone’s ventilation fans, by method 1',
    'Puissance des ventilateurs d’une zone en mode ventilation, méthode 1',
  ),
  clause: per('11.2.2.1', 'Eq. 412'),
  args: {
    system,
    volume,
    unit_volume: unitVolume,
    heat_pump: option(
      'The extract air is the source of a heat pump',
      'L’air repris est la source d’une pompe à chaleur',
    ),
  },
  unit: 'W',
  example: { args: ['C', 560], value: 112.86388 },
  compute: ({ system, volume, unit_volume, heat_pump }, step) =>
    defaultFanPower(system, volumesOf(volume, unit_volume), heat_pump, step),
});

export const PHI_FANS_HEAT = declare({
  id: 'PHI_FANS_HEAT',
  help: t(
    'Power of a zone’s fans while they heat by air, by method 1',
    'Puissance des ventilateurs d’une zone en mode chauffage, méthode 1',
  ),
  clause: per('11.2.2.2', 'Table 48'),
  args: {
    volume,
    automatic: option('The fan is controlled automatically', 'Le ventilateur a une régulation automatique'),
  },
  unit: 'W',
  example: { args: [400, 'yes'], value: 420 },
  compute: ({ volume, automatic }, step) => airHeatingFanPower(volume, automatic, step),
});

export const BETA_FANS = declare({
  id: 'BETA_FANS',
  help: t(
    'Representative over nominal flow of fans: method 2, or method 3 with measured flows',
    'Rapport du débit représentatif au débit nominal : méthode 2, ou méthode 3 avec débits mesurés',
  ),
  clause: per('11.2.3.1.3'),
  args: {
    system,
    required_supply: requiredSupply,
    required_extract: requiredExtract,
    measured_supply: optional(
      number(t('Measured mechanical supply', 'Insufflation mécanique mesurée'), FLOW),
    ),
    measured_extract: optional(
      number(t('Measured mechanical extract', 'Extraction mécanique mesurée'), FLOW),
    ),
  },
  unit: '',
  example: { args: ['C', 300, 250], value: 0.78 },
  compute: (
    { system, required_supply, required_extract, measured_supply = 0, measured_extract = 0 },
    step,
  ) => {
    const measured = { supply: measured_supply, extract: measured_extract };
    const required = { supply: required_supply, extract: required_extract };
    return flowRatio(system, required, measured_supply + measured_extract > 0 ? measured : undefined, step);
  },
});

export const F_CTRL = declare({
  id: 'F_CTRL',
  help: t(
    'Reduction of a fan’s power for its flow control, by methods 2 and 3',
    'Réduction de la puissance d’un ventilateur selon sa régulation, méthodes 2 et 3',
  ),
  clause: per('11.2.3.1.4', 'Table 33'),
  args: {
    motor: choice(t('How the motor’s speed is varied', 'Mode de variation de vitesse du moteur'), {
      'EC or frequency control': {
        fr: 'EC ou par la fréquence',
        nl: 'EC of frequentieregeling',
        also: ['EC'],
      },
      'voltage control': { fr: 'par la tension', nl: 'spanningsregeling' },
      other: { fr: 'autre', nl: 'andere' },
    }),
    strategy: choice(t('Control of the system', 'Stratégie de régulation du système'), {
      'variable pressure': { fr: 'pression variable', nl: 'variabele druk' },
      'constant pressure': { fr: 'pression constante', nl: 'constante druk' },
      'throttling or other': { fr: 'étranglement ou autre', nl: 'smoring of andere' },
    }),
    beta: number(t('Flow ratio β_V', 'Rapport de débit β_V'), POSITIVE_FRACTION),
    f_reduc: optional(
      number(
        t(
          'Reduction for demand control in the heating balance',
          'Réduction pour ventilation à la demande du bilan de chauffage',
        ),
        POSITIVE_FRACTION,
      ),
      1,
    ),
  },
  unit: '',
  example: { args: ['EC', 'variable pressure', 0.65], value: 0.4197 },
  compute: ({ motor, strategy, beta, f_reduc }, step) => controlFactor(motor, strategy, f_reduc * beta, step),
});

export const W_FANS_MONTH = declare({
  id: 'W_FANS_MONTH',
  help: t('Electricity for fans in one month', 'Électricité des ventilateurs pour un mois'),
  clause: per('11.2.2', 'Eq. 262'),
  args: {
    month,
    phi_vent: number(t('Their power while they only ventilate', 'Leur puissance en mode ventilation'), WATTS),
    phi_heat: optional(
      number(t('Their power while they heat by air', 'Leur puissance en mode chauffage'), WATTS),
      0,
    ),
    q_gross: optional(
      number(t('Gross heating need met by air', 'Besoins bruts de chauffage couverts par l’air'), ENERGY),
      0,
    ),
    p_nom: optional(heatOutput),
  },
  unit: 'kWh',
  example: { args: [4, 50], value: 36 },
  compute: ({ month, phi_vent, phi_heat, q_gross, p_nom }, step) => {
    if (phi_heat > 0 !== (p_nom !== undefined))
      throw new InputError('phi_heat and p_nom go together: give both or neither.');
    const heating =
      p_nom === undefined ? undefined : { fanPower: phi_heat, grossNeed: q_gross, heatingPower: p_nom };
    return fanEnergy(month, phi_vent, heating, step);
  },
});
