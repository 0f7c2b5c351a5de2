import { t } from '../../core/text';
import {
  pipeFactor,
  preferredHeatShare,
  recoveryFactor,
  shareByPower,
  simultaneity,
} from '../../methods/be-pen/preferred-generator';
import { annexX, pen } from '../../methods/be-pen/source';
import { flatPumpEnergy, pumpPower, systemTerm } from '../../methods/be-pen/systems';
import { preferredShare } from '../../methods/be-per/preferred-generator';
import { choice, month, optional } from '../arguments';
import { F_PREF } from '../be-per/generators';
import { asWritten, HEAT_OUTPUT, option } from '../be-per/shared-arguments';
import { declare } from '../declare';
import { ENERGY, FRACTION, LENGTH } from '../measures';
import { ANY_AREA, areas, edition, figure, GROUP, partsIn, season, uses, yesOrNo } from './shared-arguments';

export const PEN_SYSTEM_TERM = declare({
  id: 'PEN_SYSTEM_TERM',
  help: t(
    'A term of the system efficiency: f_annih, a_heat or a_cool',
    'Un terme du rendement du système : f_annih, a_heat ou a_cool',
  ),
  clause: pen('6.3', 'Tables 15, 16'),
  args: {
    term: choice(t('Which term', 'Quel terme'), asWritten(['f_annih', 'a_heat', 'a_cool'])),
    distribution: choice(
      t(
        'What carries the heat, then any central cold (systems 1 to 8); or local heating; or hot and cold air mixed',
        'Ce qui transporte la chaleur, puis le froid central (systèmes 1 à 8) ; ou chauffage local ; ou mélange d’airs chaud et froid',
      ),
      {
        water: { fr: 'eau', nl: 'water', also: ['1'] },
        'water + cold water': { fr: 'eau + eau froide', nl: 'water + koud water', also: ['2'] },
        'water + cold air': { fr: 'eau + air froid', nl: 'water + koude lucht', also: ['3'] },
        'water + cold water and air': {
          fr: 'eau + eau et air froids',
          nl: 'water + koud water en lucht',
          also: ['4'],
        },
        air: { fr: 'air', nl: 'lucht', also: ['5'] },
        'air + cold water': { fr: 'air + eau froide', nl: 'lucht + koud water', also: ['6'] },
        'air + cold air': { fr: 'air + air froid', nl: 'lucht + koude lucht', also: ['7'] },
        'air + cold water and air': {
          fr: 'air + eau et air froids',
          nl: 'lucht + koud water en lucht',
          also: ['8'],
        },
        local: { fr: 'local', nl: 'plaatselijk' },
        mixing: { fr: 'mélange', nl: 'menging' },
      },
    ),
    room_control: yesOrNo('Controlled room by room', 'Régulation par espace'),
    refrigerant: option('A refrigerant in place of water', 'Un réfrigérant à la place de l’eau'),
  },
  unit: '',
  example: { args: ['a_heat', 2, 'yes'], value: 0.13 },
  compute: ({ term, distribution, room_control, refrigerant }, step) =>
    systemTerm(term, { distribution, roomControl: room_control, refrigerant }, step),
});

export const PEN_F_PREF = declare({
  id: 'PEN_F_PREF',
  help: t(
    'Monthly share of the heat from the preferred one of several generators',
    'Fraction mensuelle de la chaleur fournie par le générateur préférentiel',
  ),
  clause: pen('7.3.1'),
  args: {
    x_m: F_PREF.args.x_m,
    preferred: F_PREF.args.preferred,
    steady: yesOrNo(
      'Over half of the area that it heats has a constant profile',
      'Plus de la moitié de la surface qu’il chauffe a un profil constant',
    ),
    additive: F_PREF.args.additive,
    large_store: option(
      'A cogeneration’s store holds 30 minutes of its output',
      'Le ballon d’une cogénération contient 30 minutes de sa production',
    ),
    x_hp: F_PREF.args.x_hp,
  },
  unit: '',
  example: { args: [0.25, 'other', 'yes'], value: 0.47 },
  compute: ({ x_m, preferred, steady, additive, large_store, x_hp }, step) =>
    preferred === 'hot water only'
      ? preferredShare(x_m, { kind: preferred, additive, modulating: false }, step)
      : preferredHeatShare(
          x_m,
          { kind: preferred, steady, additive, largeStore: large_store, performance: x_hp },
          step,
        ),
});

export const PEN_F_PREF_POWER = declare({
  id: 'PEN_F_PREF_POWER',
  help: t(
    'Share of the preferred generator from the ratio of the powers: for cooling, and for heating by annex X',
    'Part du générateur préférentiel d’après le rapport des puissances : pour le froid, et pour la chaleur selon l’annexe X',
  ),
  clause: pen('7.3.2', 'Table 19'),
  args: {
    preferred: choice(
      t(
        'A cold generator; or by annex X a heat pump or another heat generator',
        'Un générateur de froid ; ou, selon l’annexe X, une pompe à chaleur ou un autre générateur de chaleur',
      ),
      {
        cooling: { fr: 'refroidissement', nl: 'koeling' },
        'heat pump': { fr: 'pompe à chaleur', nl: 'warmtepomp' },
        other: { fr: 'autre', nl: 'andere' },
      },
    ),
    p_pref: figure('Its rated output', 'Sa puissance nominale', HEAT_OUTPUT),
    p_npref: figure('That of the others', 'Celle des autres', { ...HEAT_OUTPUT, min: 0 }),
  },
  unit: '',
  example: { args: ['cooling', 25, 75], value: 0.5 },
  compute: ({ preferred, p_pref, p_npref }, step) => shareByPower(preferred, p_pref, p_npref, step),
});

export const PEN_C_REC = declare({
  id: 'PEN_C_REC',
  help: t(
    'Constant for heating and cooling at once, of the parts on one VRF system',
    'Constante de simultanéité du chaud et du froid, pour les parties d’un même système VRF',
  ),
  clause: pen('7.5.1.1', 'Table 49'),
  args: { uses, areas, ...GROUP },
  unit: '',
  example: {
    args: [
      ['offices', 'shop'],
      [700, 300],
    ],
    value: 1.25,
  },
  compute: (parts, step) => simultaneity(partsIn(parts), step),
});

export const PEN_F_REC = declare({
  id: 'PEN_F_REC',
  help: t(
    'Monthly factor of a VRF system that recovers heat',
    'Facteur mensuel d’un système VRF à récupération de chaleur',
  ),
  clause: pen('7.5.1.1', 'Eq. 414'),
  args: {
    q_heat: figure('Gross heating need of its sectors', 'Besoins bruts de chauffage de ses secteurs', ENERGY),
    q_cool: figure('Their gross cooling need', 'Leurs besoins bruts de refroidissement', ENERGY),
    c_rec: figure('Constant C_rec', 'Constante C_rec', { unit: '', min: 1, max: 2 }),
    edition,
  },
  unit: '',
  example: { args: [100, 100, 1.25], value: 0.8409, tolerance: 1e-4 },
  compute: ({ q_heat, q_cool, c_rec, edition }, step) => recoveryFactor(q_heat, q_cool, c_rec, edition, step),
});

export const PEN_F_LENGTH = declare({
  id: 'PEN_F_LENGTH',
  help: t(
    'Factor for the length of a VRF system’s pipes',
    'Facteur de longueur de conduite d’un système VRF',
  ),
  clause: pen('7.5.1.2'),
  args: {
    balance: season,
    length: optional(
      figure(
        'Longest pipe to an indoor unit, if known',
        'Plus longue conduite vers une unité intérieure, si connue',
        { ...LENGTH, max: 900 },
      ),
    ),
    edition,
  },
  unit: '',
  example: { args: ['cooling', 57], value: 0.95 },
  compute: ({ balance, length, edition }, step) => pipeFactor(balance === 'heating', length, edition, step),
});

const area = figure('Usable area served', 'Surface d’utilisation desservie', ANY_AREA);

export const PEN_P_PUMP = declare({
  id: 'PEN_P_PUMP',
  help: t(
    'Default power of a heating or cooling pump, and that of the reference',
    'Puissance par défaut d’un circulateur de chauffage ou de froid, et celle de la référence',
  ),
  clause: pen('8.2.3', 'Eq. 316, 317'),
  args: { area },
  unit: 'W',
  example: { args: [1740], value: 522 },
  compute: ({ area }, step) => pumpPower(area, step),
});

export const PEN_W_PUMPS_FLAT = declare({
  id: 'PEN_W_PUMPS_FLAT',
  help: t(
    'Electricity of the hot or of the cold water’s pumps in one month, by annex X',
    'Électricité des circulateurs d’eau chaude ou d’eau froide pour un mois, selon l’annexe X',
  ),
  clause: annexX('8.2.2'),
  args: {
    month,
    area,
    controlled: figure(
      'Share of their power under automatic control',
      'Part de leur puissance à régulation automatique',
      FRACTION,
    ),
  },
  unit: 'kWh',
  example: { args: [1, 1740, 1], value: 163.11456 },
  compute: ({ month, area, controlled }, step) => flatPumpEnergy(month, area, controlled, step),
});
