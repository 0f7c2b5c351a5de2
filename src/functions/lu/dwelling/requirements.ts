import { t } from '../../../core/text';
import { classLimit, classOf, SPECIFIC } from '../../../methods/lu/dwelling/building';
import {
  referenceAuxiliary,
  referenceHeating,
  referenceHotWater,
  referenceU,
  referenceValue,
  TABLE_5,
} from '../../../methods/lu/dwelling/reference';
import { fanLimit, N50_LIMITS } from '../../../methods/lu/dwelling/ventilation';
import { maximumU, PIPE_TABLE, pipeInsulation, roundedU, U_MAX_TABLE } from '../../../methods/lu/insulation';
import { hab } from '../../../methods/lu/source';
import { choice, flag, number, optional } from '../../arguments';
import { declare } from '../../declare';
import { a_n, category, edition, element, faces, SPECIFIC_ENERGY, u } from '../shared-arguments';
import { LABELS, PERMITS, REFERENCE_VALUES, SCALES, STANDARDS, USES } from '../words/dwelling';
import { PIPE_RUNS, SPECIAL_CASES } from '../words/shared';

const standard = choice(t('Type of building', 'Type de bâtiment'), STANDARDS);
const scale = choice(t('What is classed', 'Grandeur classée'), SCALES);
const permit = optional(
  choice(t('Date of the permit application', 'Date de la demande d’autorisation de bâtir'), PERMITS),
  'from 2017',
);

export const LU_U_MAX = declare({
  id: 'LU_U_MAX',
  help: t('Highest U-value allowed for an element', 'Valeur U maximale d’un élément de construction'),
  clause: U_MAX_TABLE.dwellings,
  args: {
    element,
    faces,
    special_case: optional(
      choice(
        t(
          'Special case; a window behind a radiator is a heated surface',
          'Cas particulier ; une fenêtre derrière un radiateur est une surface chauffante',
        ),
        SPECIAL_CASES,
      ),
      'none',
    ),
    edition,
    high_gains: optional(
      flag(t('Internal gains above 600 Wh/m² a day', 'Gains internes supérieurs à 600 Wh/m² par jour')),
      false,
    ),
  },
  unit: 'W/(m²·K)',
  example: { args: ['floor', 'ground', 'heated surface'], value: 0.32 },
  compute: ({ element, faces, special_case, edition, high_gains }, step) =>
    maximumU({ element, faces, special: special_case, edition, highGains: high_gains }, step),
});

export const LU_U_ROUNDED = declare({
  id: 'LU_U_ROUNDED',
  help: t('U-value as it is compared with its limit', 'Valeur U telle qu’elle est comparée à sa limite'),
  clause: U_MAX_TABLE.dwellings,
  args: { element, u, edition },
  unit: 'W/(m²·K)',
  example: { args: ['wall', 0.3204], value: 0.32 },
  compute: ({ element, u, edition }, step) => roundedU(element, u, edition, step),
});

export const LU_N50_MAX = declare({
  id: 'LU_N50_MAX',
  help: t(
    'Highest air leakage allowed for a new dwelling',
    'Valeur limite d’étanchéité à l’air d’un bâtiment d’habitation neuf',
  ),
  clause: hab('1.3', 'Table 2'),
  args: { standard },
  unit: '1/h',
  example: { args: ['passive house'], value: 0.6 },
  compute: ({ standard }, step) =>
    step.table('n_50,max', '1/h', hab('1.3', 'Table 2'), N50_LIMITS[standard], standard),
});

export const LU_PIPE_INSULATION = declare({
  id: 'LU_PIPE_INSULATION',
  help: t(
    'Least insulation of a hot pipe, for λ = 0.035',
    'Isolation minimale d’une conduite chaude, pour λ = 0,035',
  ),
  clause: PIPE_TABLE.dwellings,
  args: {
    diameter: number(t('Inner diameter', 'Diamètre intérieur'), { unit: 'mm', min: 4, max: 2000 }),
    run: optional(choice(t('Where or how it runs', 'Pose de la conduite'), PIPE_RUNS), 'general'),
    doubled: optional(
      flag(
        t(
          'Outdoors, or outside the envelope of a passive house',
          'À l’extérieur, ou hors de l’enveloppe d’une maison passive',
        ),
      ),
      false,
    ),
    edition,
    legionella: optional(
      flag(
        t('Circulation kept hot against legionella', 'Circulation maintenue chaude contre la légionellose'),
      ),
      false,
    ),
  },
  unit: 'mm',
  example: { args: [28, 'crossing'], value: 15 },
  compute: ({ diameter, run, doubled, edition, legionella }, step) =>
    pipeInsulation({ diameter, run, doubled, legionella, edition }, step),
});

export const LU_Q_L_MAX = declare({
  id: 'LU_Q_L_MAX',
  help: t(
    'Specific fan power that a ventilation unit must stay under',
    'Puissance absorbée spécifique sous laquelle une ventilation doit rester',
  ),
  clause: hab('1.5', 'Table 4'),
  args: {
    standard,
    pollen_filter: optional(flag(t('Pollen filter', 'Filtre à pollen')), false),
    extract_only: optional(flag(t('Extract only', 'Reprise d’air seule')), false),
  },
  unit: 'W/(m³/h)',
  example: { args: ['passive house', 'yes'], value: 0.5 },
  compute: ({ standard, pollen_filter, extract_only }, step) =>
    fanLimit(standard, pollen_filter, extract_only, step),
});

export const LU_CLASS = declare({
  id: 'LU_CLASS',
  help: t('Class of a dwelling, from A to I', 'Classe d’un bâtiment d’habitation, de A à I'),
  clause: hab('4.2'),
  args: {
    scale,
    category,
    value: number(t('Q_P or q_H in kWh/m², or Q_CO2 in kg/m²', 'Q_P ou q_H en kWh/m², ou Q_CO2 en kg/m²'), {
      unit: '',
      min: -100,
      max: 5000,
      slip: 'Give the value for each m².',
    }),
  },
  unit: '',
  example: { args: ['insulation', 'house', 43], value: 'B' },
  compute: ({ scale, category, value }, step) => classOf(scale, category, value, step),
});

export const LU_CLASS_LIMIT = declare({
  id: 'LU_CLASS_LIMIT',
  help: t(
    'Upper limit of a class, in kWh/m² or kg/m²',
    'Limite supérieure d’une classe, en kWh/m² ou en kg/m²',
  ),
  clause: hab('4.2'),
  args: { scale, category, label: choice(t('Class', 'Classe'), LABELS) },
  unit: '',
  example: { args: ['CO2', 'flats', 'C'], value: 19 },
  compute: ({ scale, category, label }, step) => classLimit(scale, category, label, step),
});

export const LU_U_REF = declare({
  id: 'LU_U_REF',
  help: t(
    'U-value of the reference dwelling, which is also the limit for a small extension',
    'Valeur U du bâtiment de référence, qui est aussi la limite d’une petite extension',
  ),
  clause: TABLE_5,
  args: { element, faces, permit },
  unit: 'W/(m²·K)',
  example: { args: ['door', 'unheated room'], value: 1.35 },
  compute: ({ element, faces, permit }, step) => referenceU(element, faces, permit, step),
});

export const LU_REF_VALUE = declare({
  id: 'LU_REF_VALUE',
  help: t('A figure of the reference dwelling', 'Une valeur du bâtiment d’habitation de référence'),
  clause: TABLE_5,
  args: { quantity: choice(t('Quantity', 'Grandeur'), REFERENCE_VALUES), permit },
  unit: '',
  example: { args: ['f_mod', 'to 2016'], value: 0.62 },
  compute: ({ quantity, permit }, step) => referenceValue(quantity, permit, step),
});

export const LU_QE_REF = declare({
  id: 'LU_QE_REF',
  help: t(
    'Final energy of the reference dwelling for one use',
    'Énergie finale du bâtiment d’habitation de référence pour un usage',
  ),
  clause: TABLE_5,
  args: {
    use: choice(t('Use', 'Usage'), USES),
    category,
    a_n,
    q_h: number(
      t('Heating need of the reference dwelling', 'Besoin en chaleur de chauffage du bâtiment de référence'),
      SPECIFIC_ENERGY,
    ),
    permit,
  },
  unit: SPECIFIC,
  example: { args: ['heating', 'house', 150, 30], value: 32.118 },
  compute: ({ use, category, a_n, q_h, permit }, step) => {
    if (use === 'heating') return referenceHeating(q_h, a_n, step);
    const reference = { category, area: a_n, permit };
    return use === 'hot water' ? referenceHotWater(reference, step) : referenceAuxiliary(reference, step);
  },
});
