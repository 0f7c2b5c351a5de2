import { needed } from '../../../core/needed';
import { at } from '../../../core/tables';
import { t } from '../../../core/text';
import { thE } from '../../../methods/fr/sources';
import { DWELLING_GAINS, QUIET_DISTANCES } from '../../../methods/fr/summer/tables/use';
import { dwellingWindowFlow, isOccupied, systemFlow } from '../../../methods/fr/summer/use';
import { choice, flag, number, optional } from '../../arguments';
import { declare } from '../../declare';
import { AIR_FLOW, AREA, FRACTION } from '../../measures';
import { entryOf, listOf, rowsOf } from '../../ranges';
import { noise } from '../shared-arguments';
import { hour, orientation } from './shared-arguments';

const occupancy = choice(
  t(
    'A dwelling, or the presence in other uses: long 6-22 h, medium 8-18 h, short 10-15 h',
    'Un logement, ou la présence des autres usages : long 6-22 h, moyen 8-18 h, court 10-15 h',
  ),
  {
    dwelling: { fr: 'logement', nl: 'woning', also: ['habitation'] },
    long: { fr: 'long', nl: 'lang' },
    medium: { fr: 'moyen', nl: 'gemiddeld' },
    short: { fr: 'court', nl: 'kort' },
  },
);

export const FR_OCCUPIED = declare({
  id: 'FR_OCCUPIED',
  help: t('1 in an hour of presence, else 0', '1 pendant une heure d’occupation, sinon 0'),
  clause: thE('4.2'),
  args: { hour, occupancy },
  unit: '',
  example: { args: [7, 'medium'], value: 1 },
  compute: ({ hour, occupancy }, step) => Number(isOccupied(hour, occupancy, step)),
});

export const FR_INTERNAL_GAINS = declare({
  id: 'FR_INTERNAL_GAINS',
  help: t(
    'Internal gains in one hour, half of them radiant',
    'Apports internes pendant une heure, pour moitié radiatifs',
  ),
  clause: thE('4'),
  args: {
    hour,
    occupancy,
    gains: optional(
      number(
        t(
          'For other uses: gains during presence, from Th-C',
          'Autres usages : apports en occupation, selon les Th-C',
        ),
        { unit: 'W/m²', above: 0, max: 200 },
      ),
    ),
  },
  unit: 'W/m²',
  example: { args: [18, 'dwelling'], value: 16 },
  compute: ({ hour, occupancy, gains }, step) => {
    if (occupancy === 'dwelling') return step.table('A_i', 'W/m²', thE('4.1'), at(DWELLING_GAINS, hour - 1));
    const present = needed(gains, 'gains', 'for other uses than dwellings');
    return step('A_i', 'W/m²', thE('4.2'), isOccupied(hour, occupancy, step) ? present : 0);
  },
});

export const FR_SYSTEM_FLOW = declare({
  id: 'FR_SYSTEM_FLOW',
  help: t(
    'Air flow of the ventilation system in one hour',
    'Débit du système de ventilation pendant une heure',
  ),
  clause: thE('5.2'),
  args: {
    hour,
    occupancy,
    usual_flow: number(
      t('Base flow of a dwelling, or normal flow', 'Débit de base d’un logement, ou débit normal'),
      AIR_FLOW,
    ),
    other_flow: number(
      t('High flow of a dwelling, or reduced flow', 'Grand débit d’un logement, ou débit réduit'),
      AIR_FLOW,
    ),
    high_hours: optional(
      number(t('Hours a day at the high flow', 'Heures par jour en grand débit'), {
        unit: 'h',
        above: 0,
        max: 24,
      }),
      2,
    ),
  },
  unit: 'm³/h',
  example: { args: [11, 'dwelling', 60, 180, 1], value: 90 },
  compute: ({ hour, occupancy, usual_flow, other_flow, high_hours }, step) =>
    systemFlow(hour, { occupancy, usual: usual_flow, other: other_flow, highHours: high_hours }, step),
});

export const FR_WINDOW_FLOW = declare({
  id: 'FR_WINDOW_FLOW',
  help: t(
    'Air flow through the open windows of a dwelling in one hour',
    'Débit par ouverture des fenêtres d’un logement pendant une heure',
  ),
  clause: thE('5.1.1'),
  args: {
    hour,
    areas: listOf(number(t('Area of each window', 'Surface de chaque baie'), AREA)),
    open_ratios: listOf(
      number(t('Share of it that opens, ROL', 'Son ratio d’ouverture libre, ROL'), FRACTION),
    ),
    orientations: listOf(orientation),
    noise_classes: listOf(noise),
    bedrooms: listOf(flag(t('It is in a bedroom', 'Elle est dans un local de sommeil'))),
    connected: optional(
      flag(
        t(
          'Air passes between the façades; cross ventilation also needs under 75 % of the windows in any 80°',
          'L’air passe entre façades ; une zone traversante a aussi moins de 75 % des baies dans tout secteur de 80°',
        ),
      ),
      false,
    ),
  },
  unit: 'm³/h',
  example: { args: [1, [5, 5], [0.8, 0.2], [0, 180], ['BR1', 'BR1'], ['no', 'no'], 'yes'], value: 1100 },
  compute: ({ hour, connected, ...lists }, step) => {
    const windows = rowsOf(lists).map((row) => ({
      position: row.position,
      area: entryOf(row, 'areas'),
      openRatio: row.open_ratios ?? 0,
      orientation: row.orientations ?? 0,
      noise: entryOf(row, 'noise_classes'),
      bedroom: !!row.bedrooms,
    }));
    return dwellingWindowFlow(hour, windows, connected, step);
  },
});

export const FR_NOISE_CLASS = declare({
  id: 'FR_NOISE_CLASS',
  help: t(
    'Default noise class of a window near a classified road or railway',
    'Classe de bruit par défaut d’une baie proche d’une infrastructure classée',
  ),
  clause: thE('7.2.2'),
  args: {
    category: number(t('Category of the road or railway', 'Catégorie de l’infrastructure'), {
      unit: '',
      min: 1,
      max: 5,
      whole: true,
    }),
    distance: number(t('Distance from it', 'Distance à l’infrastructure'), { unit: 'm', above: 0, max: 1e6 }),
  },
  unit: '',
  example: { args: [3, 300], value: 'BR1' },
  compute: ({ category, distance }, step) =>
    distance >= step.table('least distance for BR1', 'm', thE('7.2.2'), at(QUIET_DISTANCES, category - 1))
      ? 'BR1'
      : 'BR3',
});
