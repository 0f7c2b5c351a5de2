import { InputError } from '../../core/errors';
import { t } from '../../core/text';
import type { Step } from '../../core/trace';
import { agw2008 } from '../../methods/be-requirements/source';
import { type Measure, number, optional } from '../arguments';
import { declare } from '../declare';
import { AIR_FLOW, AREA, ENERGY, RESISTANCE, TRANSMITTANCE, VOLUME } from '../measures';

// The quantities on which fines are based. The rates in euros are not among our texts.

const clause = (number: string) => agw2008(`annex VIII, ${number}`);

const pair = (measure: Measure) => ({
  found: number(t('Value found', 'Valeur constatée'), measure),
  limit: number(t('Value required', 'Valeur exigée'), measure),
});

const area = number(t('Area found', 'Surface constatée'), AREA);

const deviation = (unit: string, number: string, excess: number, step: Step) =>
  step('Δ', unit, clause(number), Math.max(0, excess), excess > 0 ? undefined : 'the requirement is met');

export const DEVIATION_U = declare({
  id: 'DEVIATION_U',
  help: t('Deviation of an element that exceeds U_max', 'Écart d’une paroi qui dépasse U_max'),
  clause: clause('1.1'),
  args: { ...pair(TRANSMITTANCE), area },
  unit: 'W/K',
  example: { args: [0.3, 0.24, 50], value: 3 },
  compute: ({ found, limit, area }, step) => deviation('W/K', '1.1', (found - limit) * area, step),
});

export const DEVIATION_R = declare({
  id: 'DEVIATION_R',
  help: t('Deviation of an element that falls short of R_min', 'Écart d’une paroi qui n’atteint pas R_min'),
  clause: clause('1.1'),
  args: { ...pair(RESISTANCE), area },
  unit: 'W/K',
  example: { args: [0.8, 1, 40], value: 10 },
  compute: ({ found, limit, area }, step) => deviation('W/K', '1.1', (1 / found - 1 / limit) * area, step),
});

export const DEVIATION_K = declare({
  id: 'DEVIATION_K',
  help: t(
    'Deviation of the K level over the loss area; its unit was written W/K before July 2019',
    'Écart du niveau K sur la surface de déperdition ; son unité s’écrivait W/K avant juillet 2019',
  ),
  clause: clause('1.2'),
  args: { ...pair({ unit: '', min: 1, max: 1000, whole: true }), area },
  unit: 'm²',
  example: { args: [38, 35, 400], value: 12 },
  compute: ({ found, limit, area }, step) => deviation('m²', '1.2', 0.01 * (found - limit) * area, step),
});

export const DEVIATION_ENERGY = declare({
  id: 'DEVIATION_ENERGY',
  help: t(
    'Deviation of the yearly primary energy, where E_w is too high',
    'Écart de l’énergie primaire annuelle, quand E_w est trop élevé',
  ),
  clause: clause('2'),
  args: pair({ unit: ENERGY.unit, above: 0, max: ENERGY.max }),
  unit: 'MJ',
  example: { args: [62_000, 55_000], value: 7000 },
  compute: ({ found, limit }, step) => deviation('MJ', '2', found - limit, step),
});

export const DEVIATION_OVERHEATING = declare({
  id: 'DEVIATION_OVERHEATING',
  help: t('Deviation of the overheating indicator', 'Écart de l’indicateur de surchauffe'),
  clause: clause('3'),
  args: {
    ...pair({ unit: 'Kh', above: 0, max: 1e6 }),
    volume: number(t('Volume concerned', 'Volume concerné'), VOLUME),
  },
  unit: 'Kh·m³',
  example: { args: [7000, 6500, 500], value: 250_000 },
  compute: ({ found, limit, volume }, step) => deviation('Kh·m³', '3', (found - limit) * volume, step),
});

export const DEVIATION_AIR_FLOW = declare({
  id: 'DEVIATION_AIR_FLOW',
  help: t(
    'Deviation of a room’s supply, exhaust or transfer flow',
    'Écart du débit d’alimentation, d’évacuation ou de transfert d’un espace',
  ),
  clause: clause('4'),
  args: {
    found: number(t('Design flow found', 'Débit de conception constaté'), AIR_FLOW),
    least: number(t('Least flow required', 'Débit minimal exigé'), AIR_FLOW),
    most: optional(
      number(t('Greatest flow allowed, if there is one', 'Débit maximal autorisé, s’il y en a un'), {
        unit: AIR_FLOW.unit,
        above: 0,
        max: AIR_FLOW.max,
      }),
    ),
  },
  unit: 'm³/h',
  example: { args: [60, 75], value: 15 },
  compute: ({ found, least, most = Infinity }, step) => {
    if (most < least) throw new InputError('most cannot be under least.');
    return deviation('m³/h', '4', Math.max(least - found, found - most), step);
  },
});
