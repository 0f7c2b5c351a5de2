import { t } from '../../core/text';
import {
  formFactor,
  referenceLighting,
  referenceLoopEfficiency,
  referenceLoopPump,
  referenceSolarGain,
  referenceTransmission,
  referenceVentilation,
} from '../../methods/be-pen/reference';
import { pen } from '../../methods/be-pen/source';
import { planeOf } from '../../methods/be-per/plane';
import { month } from '../arguments';
import { ETA_CIRC, R_PIPE } from '../be-per/pipes';
import { orientation, slope } from '../be-per/shared-arguments';
import { declare, type Values } from '../declare';
import { AIR_FLOW, AREA, POSITIVE_FRACTION, VOLUME } from '../measures';
import { entryOf, listOf, rowsOf } from '../ranges';
import { ANY_AREA, figure, flow, LEVEL, season, usableArea, use } from './shared-arguments';

const loss_area = figure('Loss area of the part', 'Surface de déperdition de la partie', ANY_AREA);
const f_form = figure('Form factor', 'Facteur de forme', POSITIVE_FRACTION);

export const PEN_F_FORM = declare({
  id: 'PEN_F_FORM',
  help: t(
    'Form factor of the protected volume, for the reference',
    'Facteur de forme du volume protégé, pour la référence',
  ),
  clause: pen('C.2.4', 'Eq. 228'),
  args: {
    loss_area: figure(
      'Loss area of the whole protected volume',
      'Surface de déperdition de tout le volume protégé',
      AREA,
    ),
    volume: figure('That volume', 'Ce volume', VOLUME),
  },
  unit: '',
  example: { args: [1500, 1000], value: 0.8 },
  compute: ({ volume, loss_area }, step) => formFactor(volume, loss_area, step),
});

export const PEN_HT_REF = declare({
  id: 'PEN_HT_REF',
  help: t(
    'Heat transfer by transmission of a part’s reference',
    'Transfert thermique par transmission de la référence d’une partie',
  ),
  clause: pen('C.2.4', 'Eq. 223'),
  args: {
    loss_area,
    transparent_area: figure(
      'Of which transparent, without glass blocks',
      'Dont transparente, sans les briques de verre',
      ANY_AREA,
    ),
    usable_area: usableArea,
    compactness: figure(
      'Volume of the unit over its loss area',
      'Volume de l’unité sur sa surface de déperdition',
      { unit: 'm', above: 0, max: 1e4 },
    ),
    f_form,
  },
  unit: 'W/K',
  example: { args: [1000, 100, 500, 2.5, 1], value: 695 },
  compute: (values, step) =>
    referenceTransmission(
      {
        lossArea: values.loss_area,
        transparent: values.transparent_area,
        usable: values.usable_area,
        compactness: values.compactness,
        form: values.f_form,
      },
      step,
    ),
});

export const PEN_HV_REF = declare({
  id: 'PEN_HV_REF',
  help: t(
    'Heat transfer by ventilation of a part’s reference',
    'Transfert thermique par ventilation de la référence d’une partie',
  ),
  clause: pen('C.2.5'),
  args: {
    balance: season,
    f_vent: figure(
      'Share of the time that it is ventilated, for heating',
      'Fraction du temps de ventilation, pour le chauffage',
      POSITIVE_FRACTION,
    ),
    flow,
    minimum_flow: figure('Least flow allowed', 'Débit minimal exigé', AIR_FLOW),
    loss_area,
    f_form,
  },
  unit: 'W/K',
  example: { args: ['heating', 0.3, 5832, 3564, 2489.6, 1], value: 911.552 },
  compute: ({ balance, f_vent, flow, minimum_flow, loss_area, f_form }, step) =>
    referenceVentilation(
      balance,
      { ventilated: f_vent, flow, minimum: minimum_flow, lossArea: loss_area, form: f_form },
      step,
    ),
});

export const PEN_QS_REF_MONTH = declare({
  id: 'PEN_QS_REF_MONTH',
  help: t(
    'Solar gain of the reference through one opening in one month, before f′_tr',
    'Gain solaire de la référence par une baie pour un mois, avant f′_tr',
  ),
  clause: pen('C.2.7', 'Eq. 240, 241'),
  args: {
    month,
    use,
    balance: season,
    orientation,
    slope,
    area: figure('Area of the opening', 'Surface de l’ouverture-jour', AREA),
  },
  unit: 'MJ',
  example: { args: [1, 'offices', 'heating', 180, 90, 100], value: 0.95 * 0.27 * 1765.49875 },
  compute: ({ month, use, balance, orientation, slope, area }, step) =>
    referenceSolarGain(month, balance, { use, area, plane: planeOf(orientation, slope) }, step),
});

export const PEN_P_LIGHT_REF = declare({
  id: 'PEN_P_LIGHT_REF',
  help: t('Lighting power of a room’s reference', 'Puissance d’éclairage de la référence d’un local'),
  clause: pen('C.4', 'Eq. 255'),
  args: { use, l: figure('The room’s variable L', 'La variable L du local', LEVEL) },
  unit: 'kW/m²',
  example: { args: ['offices', 1000], value: 0.02089, tolerance: 1e-5 },
  compute: ({ use, l }, step) => referenceLighting(use, l, step),
});

const LOOP = {
  lengths: ETA_CIRC.args.lengths,
  diameters: listOf(R_PIPE.args.diameter),
  locations: ETA_CIRC.args.locations,
};

const segmentsOf = (lists: Values<typeof LOOP>) =>
  rowsOf(lists).map((row) => ({
    length: entryOf(row, 'lengths'),
    diameter: entryOf(row, 'diameters'),
    location: entryOf(row, 'locations'),
  }));

export const PEN_ETA_CIRC_REF = declare({
  id: 'PEN_ETA_CIRC_REF',
  help: t(
    'Efficiency of the reference’s circulation loop, before the factor for the kind of tap',
    'Rendement de la boucle de la référence, avant le facteur du type de puisage',
  ),
  clause: pen('C.2.10', 'Eq. 366–368'),
  args: { month, q_out: ETA_CIRC.args.q_out, ...LOOP },
  unit: '',
  example: { args: [4, 1000, [44.2], [0.0269], ['inside']], value: 1000 / (1000 + 2.592 * 1.3 * 420) },
  compute: ({ month, q_out, ...lists }, step) =>
    referenceLoopEfficiency(month, q_out, segmentsOf(lists), step),
});

export const PEN_P_PUMP_CIRC_REF = declare({
  id: 'PEN_P_PUMP_CIRC_REF',
  help: t(
    'Power of the pump of the reference’s circulation loop',
    'Puissance du circulateur de la boucle de la référence',
  ),
  clause: pen('C.3.2.2', 'Eq. 371'),
  args: LOOP,
  unit: 'W',
  example: { args: [[442], [0.0269], ['inside']], value: (442 * 4200) / 13_940 },
  compute: (lists, step) => referenceLoopPump(segmentsOf(lists), step),
});
