import { InputError } from '../../core/errors';
import { t } from '../../core/text';
import { coolingBalance, coolingNeed, referenceCoolingNeed } from '../../methods/be-pen/cooling-need';
import { heatingNeed, heatingTemperature } from '../../methods/be-pen/heating-need';
import { humidificationNeed, washingNeed } from '../../methods/be-pen/hot-water';
import { pen } from '../../methods/be-pen/source';
import type { CooledPart, ExtraVentilation } from '../../methods/be-pen/summer-losses';
import { choice, month, optional } from '../arguments';
import { hT, option, system } from '../be-per/shared-arguments';
import { declare, type Values } from '../declare';
import { type List, listOf } from '../ranges';
import {
  ANY_AREA,
  capacity,
  edition,
  figure,
  flow,
  gains,
  hV,
  PERSONS,
  use,
  yesOrNo,
} from './shared-arguments';

export const PEN_THETA_HEAT = declare({
  id: 'PEN_THETA_HEAT',
  help: t(
    'Indoor temperature for heating, with intermittency',
    'Température intérieure pour le chauffage, intermittence comprise',
  ),
  clause: pen('5.2.2'),
  args: {
    use,
    tau: figure('Time constant', 'Constante de temps', { unit: 'h', above: 0, max: 1e6 }),
    edition,
  },
  unit: '°C',
  example: { args: ['offices', 50], value: 18.9881, tolerance: 1e-4 },
  compute: ({ use, tau, edition }, step) => heatingTemperature(use, tau, edition, step),
});

export const PEN_QHEAT_NET_MONTH = declare({
  id: 'PEN_QHEAT_NET_MONTH',
  help: t(
    'Net heating need of a functional part, or of its reference, in one month',
    'Besoins nets de chauffage d’une partie fonctionnelle, ou de sa référence, pour un mois',
  ),
  clause: pen('5.3', 'Eq. 404'),
  args: { month, use, h_t: hT, h_v: hV, q_gains: gains, capacity, edition },
  unit: 'MJ',
  example: { args: [1, 'offices', 1010, 256.2512, 21_322.3669, 313_200], value: 33_801.3668 },
  compute: ({ month, h_t, h_v, q_gains, ...part }, step) =>
    heatingNeed(month, { ...part, transfer: h_t + h_v, gains: q_gains }, step),
});

const FIGURES = { unit: '', min: 0, max: 1e9 };

const COOLED_PART = {
  use,
  system,
  cooled: yesOrNo('Active cooling is installed', 'Refroidissement actif installé'),
  part: listOf(
    figure(
      'Four cells: H_T, H_in/exfilt and H_hyg in W/K, then C in kJ/K',
      'Quatre cellules : H_T, H_in/exfilt et H_hyg en W/K, puis C en kJ/K',
      FIGURES,
    ),
  ),
  q_gains: {
    ...gains,
    help: t(
      'Gains of the month, without the fans of extra ventilation',
      'Gains du mois, sans les ventilateurs de la ventilation additionnelle',
    ),
  },
  r_precool: optional(
    figure('Multiplier for pre-cooling', 'Multiplicateur de pré-refroidissement', {
      unit: '',
      above: 0,
      max: 10,
    }),
    1,
  ),
  extra: optional(
    listOf(
      figure(
        'Seven cells: f_vent,cool; the corrected flows in m³/h of fans by day, fans by night, windows by day, windows by night; the heat in W of the fans by day, by night',
        'Sept cellules : f_vent,cool ; les débits corrigés en m³/h des ventilateurs de jour, de nuit, des fenêtres de jour, de nuit ; la chaleur en W des ventilateurs de jour, de nuit',
        FIGURES,
      ),
    ),
  ),
  edition,
};

function cellsOf(name: string, cells: List<number>, count: number): (index: number) => number {
  if (cells.length !== count)
    throw new InputError(`${name} has ${cells.length} cells; it must have ${count}.`);
  return (index) => cells[index] ?? 0;
}

function extraOf(cells: List<number>): ExtraVentilation {
  const cell = cellsOf('extra', cells, 7);
  if (cell(0) === 0 || cell(0) > 1)
    throw new InputError('extra must start with f_vent,cool, over 0 and up to 1.');
  return {
    ventilated: cell(0),
    fansByDay: cell(1),
    fansByNight: cell(2),
    windowsByDay: cell(3),
    windowsByNight: cell(4),
    heatByDay: cell(5),
    heatByNight: cell(6),
  };
}

function cooledPart({
  use,
  system,
  cooled,
  part,
  q_gains,
  r_precool,
  extra,
  edition,
}: Values<typeof COOLED_PART>): CooledPart {
  const cell = cellsOf('part', part, 4);
  if (cell(3) === 0) throw new InputError('part must end with a capacity over 0.');
  const [transmission, infiltration, hygienic] = [cell(0), cell(1), cell(2)];
  return {
    use,
    system,
    cooled,
    transmission,
    infiltration,
    hygienic,
    capacity: cell(3),
    gains: q_gains,
    precooling: r_precool,
    extra: extra && extraOf(extra),
    edition,
  };
}

const OFFICE_IN_JULY = ['offices', 'D', 'yes', [1010, 84.6464, 594.864, 313_200], 41_304.3449];

export const PEN_QCOOL_NET_MONTH = declare({
  id: 'PEN_QCOOL_NET_MONTH',
  help: t(
    'Net cooling need of a functional part in one month',
    'Besoins nets de refroidissement d’une partie fonctionnelle pour un mois',
  ),
  clause: pen('5.4', 'Eq. 382'),
  args: { month, ...COOLED_PART },
  unit: 'MJ',
  example: { args: [7, ...OFFICE_IN_JULY], value: 11_088.8102 },
  compute: (values, step) => coolingNeed(values.month, cooledPart(values), step),
});

export const PEN_COOLING = declare({
  id: 'PEN_COOLING',
  help: t(
    'A step of the same balance: its indoor temperature in °C, losses or gains in MJ, or the share of the month with extra fans',
    'Une étape du même bilan : température intérieure en °C, déperditions ou gains en MJ, ou part du mois en ventilation additionnelle',
  ),
  clause: pen('5.4'),
  args: {
    month,
    quantity: choice(t('Which step', 'Quelle étape'), {
      temperature: { fr: 'température', nl: 'temperatuur' },
      losses: { fr: 'déperditions', nl: 'verliezen' },
      gains: { fr: 'gains', nl: 'winsten' },
      day: { fr: 'jour', nl: 'dag' },
      night: { fr: 'nuit', nl: 'nacht' },
    }),
    ...COOLED_PART,
  },
  unit: '',
  example: { args: [7, 'losses', ...OFFICE_IN_JULY], value: 30_191.4039 },
  compute: (values, step) => {
    const { indoor, losses, gains, running } = coolingBalance(values.month, cooledPart(values), step);
    return { temperature: indoor, losses, gains, ...running }[values.quantity];
  },
});

export const PEN_QCOOL_REF_MONTH = declare({
  id: 'PEN_QCOOL_REF_MONTH',
  help: t(
    'Net cooling need of a part’s reference in one month',
    'Besoins nets de refroidissement de la référence d’une partie pour un mois',
  ),
  clause: pen('C.2.3', 'Eq. 406'),
  args: { month, use, system, h_t: hT, h_v: hV, q_gains: gains, capacity },
  unit: 'MJ',
  example: { args: [7, 'offices', 'D', 1873.712, 594.864, 50_099.2176, 191_400], value: 9103.01865 },
  compute: ({ month, h_t, h_v, q_gains, ...part }, step) =>
    referenceCoolingNeed(month, { ...part, transmission: h_t, hygienic: h_v, gains: q_gains }, step),
});

export const PEN_QWATER_WASHING = declare({
  id: 'PEN_QWATER_WASHING',
  help: t(
    'Yearly net hot-water need of all the baths and showers, or all the other taps, of a part',
    'Besoins annuels nets en eau chaude de tous les bains et douches, ou de tous les autres puisages, d’une partie',
  ),
  clause: pen('5.10'),
  args: {
    tap: choice(
      t(
        'Baths and showers, or other taps such as basins',
        'Bains et douches, ou autres puisages tels que lavabos',
      ),
      {
        bath: { fr: 'bain ou douche', nl: 'bad of douche', also: ['shower', 'bain', 'douche', 'bad'] },
        other: { fr: 'autre', nl: 'andere' },
      },
    ),
    use,
    area: figure('Usable area of the part', 'Surface d’utilisation de la partie', ANY_AREA),
    baths: figure('Its baths and showers', 'Ses bains et douches', PERSONS),
    sleepers: optional(
      figure('Design occupancy of its bedrooms', 'Occupation de conception de ses chambres', PERSONS),
      0,
    ),
  },
  unit: 'MJ',
  example: { args: ['bath', 'offices', 1740, 2], value: 11_212 },
  compute: ({ tap, ...part }, step) => washingNeed(tap, part, step),
});

export const PEN_QHUM_NET_MONTH = declare({
  id: 'PEN_QHUM_NET_MONTH',
  help: t(
    'Net need for humidifying a part’s fresh air in one month',
    'Besoins nets d’humidification de l’air neuf d’une partie pour un mois',
  ),
  clause: pen('5.11', 'Eq. 67'),
  args: {
    month,
    use,
    flow,
    recovers: option(
      'Moisture is recovered from the extract air',
      'L’humidité de l’air rejeté est récupérée',
    ),
    edition,
  },
  unit: 'MJ',
  example: { args: [1, 'offices', 1000], value: 950 },
  compute: ({ month, ...humidifier }, step) => humidificationNeed(month, humidifier, step),
});
