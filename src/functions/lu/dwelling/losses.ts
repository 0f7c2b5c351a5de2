import { t } from '../../../core/text';
import { simplifiedArea } from '../../../methods/lu/dwelling/building';
import {
  controlFactor,
  heatingNeed,
  setbackFactor,
  SPECIFIC_CAPACITY,
} from '../../../methods/lu/dwelling/heating-need';
import { temperatureFactor } from '../../../methods/lu/dwelling/transmission';
import {
  GROUND_EXCHANGERS,
  meanFlow,
  N50_EXISTING,
  naturalVolume,
  WIND_COEFFICIENTS,
} from '../../../methods/lu/dwelling/ventilation';
import { BRIDGE_CLAUSE, bridgeSurcharge } from '../../../methods/lu/insulation';
import { hab } from '../../../methods/lu/source';
import { choice, flag, month, number, optional } from '../../arguments';
import { declare } from '../../declare';
import { AREA, HEAT_TRANSFER, LENGTH, POSITIVE_FRACTION, VOLUME } from '../../measures';
import { entryOf, listOf, rowsOf } from '../../ranges';
import {
  a_n,
  construction,
  DAILY_HOURS,
  edition,
  element,
  faces,
  GROUND_DEPTH,
  KWH,
  POSITIVE_FLOW,
  u,
} from '../shared-arguments';
import { CONTROLS, EXCHANGERS, SETBACKS, TIGHTNESS, WIND_PROTECTION } from '../words/dwelling';
import { BRIDGE_PROOFS } from '../words/shared';

const AIR_CHANGE = { unit: '1/h', min: 0.35, max: 5 };
const setback = choice(t('Temperature setback', 'Réduction de la température'), SETBACKS);
const h_t = number(
  t('Heat loss coefficient by transmission', 'Coefficient de déperdition par transmission'),
  HEAT_TRANSFER,
);
const h_v = number(
  t('Heat loss coefficient by ventilation', 'Coefficient de déperdition par ventilation'),
  HEAT_TRANSFER,
);

export const LU_A_N_SIMPLIFIED = declare({
  id: 'LU_A_N_SIMPLIFIED',
  help: t(
    'Energy reference area of an existing block of flats, from its storeys',
    'Surface de référence énergétique d’un immeuble existant, d’après ses étages',
  ),
  clause: hab('5.7.1'),
  args: {
    areas: listOf(
      number(t('Floor area on outside dimensions', 'Surface de plancher en dimensions extérieures'), AREA),
    ),
    volume_ratios: optional(
      listOf(
        number(
          t(
            'For an attic storey, its volume over that of the storey below',
            'Pour un étage sous toit, son volume sur celui de l’étage inférieur',
          ),
          { unit: '', above: 0, max: 10 },
        ),
      ),
    ),
  },
  unit: 'm²',
  example: {
    args: [
      [200, 200],
      [1, 0.5],
    ],
    value: 255,
  },
  compute: (lists, step) =>
    simplifiedArea(
      rowsOf(lists).map((row) => ({ area: entryOf(row, 'areas'), fullness: row.volume_ratios ?? 1 })),
      step,
    ),
});

export const LU_F_THETA = declare({
  id: 'LU_F_THETA',
  help: t(
    'Temperature correction factor of an element',
    'Facteur de correction de la température d’un élément de construction',
  ),
  clause: hab('5.2.1.3', 'Tables 9, 10'),
  args: {
    element,
    faces,
    u: optional(u),
    depth: optional(number(t('Depth in the ground', 'Profondeur dans le sol'), GROUND_DEPTH), 0),
    area_over_perimeter: optional(
      number(
        t('A floor’s area over its exposed perimeter', 'Surface d’un plancher sur son périmètre exposé'),
        LENGTH,
      ),
    ),
  },
  unit: '',
  example: { args: ['wall', 'ground', 0.22, 1.4], value: 0.86 },
  compute: ({ element, faces, u, depth, area_over_perimeter }, step) =>
    temperatureFactor({ element, faces, u, depth, areaOverPerimeter: area_over_perimeter }, step),
});

export const LU_DELTA_U_WB = declare({
  id: 'LU_DELTA_U_WB',
  help: t('Flat surcharge for thermal bridges', 'Facteur forfaitaire de correction des ponts thermiques'),
  clause: BRIDGE_CLAUSE.dwellings,
  args: { proof: choice(t('How the junctions are built', 'Exécution des raccords'), BRIDGE_PROOFS), edition },
  unit: 'W/(m²·K)',
  example: { args: ['DIN 4108 details'], value: 0.05 },
  compute: ({ proof, edition }, step) => bridgeSurcharge(proof, edition, step),
});

export const LU_N50_EXISTING = declare({
  id: 'LU_N50_EXISTING',
  help: t(
    'Indicative air leakage of an existing dwelling',
    'Valeur indicative d’étanchéité à l’air d’un bâtiment existant',
  ),
  clause: hab('5.7.3', 'Table 18'),
  args: { tightness: choice(t('State of the building', 'État du bâtiment'), TIGHTNESS) },
  unit: '1/h',
  example: { args: ['rather leaky'], value: 6 },
  compute: ({ tightness }, step) =>
    step.table('n_50', '1/h', hab('5.7.3', 'Table 18'), N50_EXISTING[tightness], tightness),
});

export const LU_E_WIND = declare({
  id: 'LU_E_WIND',
  help: t('Wind protection coefficient', 'Coefficient de la classe de protection'),
  clause: hab('5.2.1.5', 'Table 11'),
  args: { protection: choice(t('Protection from the wind', 'Protection contre le vent'), WIND_PROTECTION) },
  unit: '',
  example: { args: ['medium'], value: 0.07 },
  compute: ({ protection }, step) =>
    step.table('e', '', hab('5.2.1.5', 'Table 11'), WIND_COEFFICIENTS[protection], protection),
});

export const LU_ETA_EWT = declare({
  id: 'LU_ETA_EWT',
  help: t(
    'Yearly efficiency of a ground heat exchanger',
    'Rendement annuel d’un échangeur de chaleur géothermique',
  ),
  clause: hab('5.2.1.5'),
  args: { exchanger: choice(t('Ground heat exchanger', 'Échangeur de chaleur géothermique'), EXCHANGERS) },
  unit: '',
  example: { args: ['standard'], value: 0.2 },
  compute: ({ exchanger }, step) =>
    step.table('η_EWT', '', hab('5.2.1.5'), GROUND_EXCHANGERS[exchanger], exchanger),
});

export const LU_V_LM = declare({
  id: 'LU_V_LM',
  help: t(
    'Flow of a ventilation unit, weighted by its running time',
    'Débit d’une installation de ventilation, pondéré selon sa durée de fonctionnement',
  ),
  clause: hab('5.4.1'),
  args: {
    volume: number(t('Air volume served', 'Volume d’air desservi'), VOLUME),
    air_change: optional(
      number(
        t(
          'Air change at full load; 0.35 by default',
          'Renouvellement d’air à pleine charge ; 0,35 par défaut',
        ),
        AIR_CHANGE,
      ),
    ),
    flow: optional(
      number(t('Or the known flow at full load', 'Ou le débit connu à pleine charge'), POSITIVE_FLOW),
    ),
    hours: optional(
      number(
        t(
          'Hours a day at full load; 24 by default, or 14 with a known flow',
          'Heures par jour à pleine charge ; 24 par défaut, ou 14 avec un débit connu',
        ),
        DAILY_HOURS,
      ),
    ),
    part_load: optional(
      number(
        t(
          'Air change at part load; 0.35 by default',
          'Renouvellement d’air à charge partielle ; 0,35 par défaut',
        ),
        AIR_CHANGE,
      ),
    ),
  },
  unit: 'm³/h',
  example: { args: [400, null, 200], value: 175 },
  compute: ({ volume, air_change, flow, hours, part_load }, step) =>
    meanFlow({ volume, airChange: air_change, flow, hours, partLoad: part_load }, step),
});

export const LU_V_NATURAL = declare({
  id: 'LU_V_NATURAL',
  help: t(
    'Air volume that no ventilation unit serves',
    'Volume d’air qu’aucune installation de ventilation ne dessert',
  ),
  clause: hab('5.2.1.5'),
  args: {
    volume: number(t('Heated air volume V_n', 'Volume d’air chauffé V_n'), VOLUME),
    served: number(
      t('Volume served by ventilation units', 'Volume desservi par des installations de ventilation'),
      { unit: 'm³', min: 0, max: 1e7 },
    ),
  },
  unit: 'm³',
  example: { args: [425, 300], value: 125 },
  compute: ({ volume, served }, step) => naturalVolume(volume, served, step),
});

export const LU_F_ZE = declare({
  id: 'LU_F_ZE',
  help: t('Correction for intermittent heating', 'Coefficient de correction pour un chauffage intermittent'),
  clause: hab('5.2.1.6'),
  args: { setback, h_t, h_v, a_n },
  unit: '',
  example: { args: ['night', 94.604, 19.363, 170], value: 0.959866 },
  compute: ({ setback, h_t, h_v, a_n }, step) => setbackFactor(setback, h_t + h_v, a_n, step),
});

export const LU_C_WIRK = declare({
  id: 'LU_C_WIRK',
  help: t(
    'Effective thermal capacity of a dwelling',
    'Capacité d’accumulation thermique effective d’un bâtiment d’habitation',
  ),
  clause: hab('5.2.1.9'),
  args: { construction, v_e: number(t('Gross heated volume', 'Volume brut chauffé'), VOLUME) },
  unit: 'Wh/K',
  example: { args: ['heavy', 640], value: 32000 },
  compute: ({ construction, v_e }, step) =>
    step('C_wirk', 'Wh/K', hab('5.2.1.9'), SPECIFIC_CAPACITY[construction] * v_e, construction),
});

export const LU_F_G = declare({
  id: 'LU_F_G',
  help: t('Reduction of the usable gains for room temperature control', 'Facteur de réduction dû au réglage'),
  clause: hab('5.2.1.9', 'Table 17'),
  args: {
    control: choice(t('Control of the room temperature', 'Réglage de la température ambiante'), CONTROLS),
    class_a_or_b: optional(
      flag(t('The insulation class is A or B', 'La classe d’isolation thermique est A ou B')),
      false,
    ),
  },
  unit: '',
  example: { args: ['reference room'], value: 0.9 },
  compute: ({ control, class_a_or_b }, step) => controlFactor(control, class_a_or_b, step),
});

export const LU_QH_MONTH = declare({
  id: 'LU_QH_MONTH',
  help: t(
    'Heating need of a dwelling in one month',
    'Besoin mensuel en chaleur de chauffage d’un bâtiment d’habitation',
  ),
  clause: hab('5.2.1'),
  args: {
    month,
    h_t,
    h_v,
    q_gains: number(t('Solar and internal gains of the month', 'Gains solaires et internes du mois'), KWH),
    capacity: number(t('Effective thermal capacity', 'Capacité d’accumulation thermique effective'), {
      unit: 'Wh/K',
      min: 100,
      max: 5e8,
    }),
    a_n,
    setback,
    f_g: optional(number(t('Control factor', 'Facteur de réduction dû au réglage'), POSITIVE_FRACTION), 1),
  },
  unit: 'kWh',
  example: { args: [1, 94.604, 19.363, 561.355891, 32000, 170, 'night'], value: 1066.4129 },
  compute: ({ month, h_t, h_v, q_gains, capacity, a_n, setback, f_g }, step) =>
    heatingNeed(
      { month, transfer: h_t + h_v, gains: q_gains, capacity, area: a_n, setback, control: f_g },
      step,
    ),
});
