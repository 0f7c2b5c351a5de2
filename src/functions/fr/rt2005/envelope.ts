import { InputError } from '../../../core/errors';
import { sum } from '../../../core/numbers';
import { at } from '../../../core/tables';
import { t } from '../../../core/text';
import {
  referenceCoefficient,
  referencePermeability,
  referenceRooflightArea,
  referenceSolarFactor,
  referenceTransmittance,
  referenceWindowArea,
} from '../../../methods/fr/rt2005/envelope';
import { rt2005 } from '../../../methods/fr/sources';
import { choice, flag, number, optional } from '../../arguments';
import { declare } from '../../declare';
import { AREA } from '../../measures';
import { entryOf, type List, listOf, rowsOf } from '../../ranges';
import { altitude, noise } from '../shared-arguments';
import { permit, use, zone } from './shared-arguments';

const ANY_AREA = { unit: 'm²', min: 0, max: AREA.max };

export const FR_REF_WINDOW_AREA = declare({
  id: 'FR_REF_WINDOW_AREA',
  help: t('Reference area of the vertical windows', 'Surface de référence des baies verticales'),
  clause: rt2005('art. 12'),
  args: {
    use,
    windows: number(t('Vertical windows of the project', 'Baies verticales du projet'), ANY_AREA),
    base_area: number(
      t(
        'Living area of dwellings; for other uses, the façades with their windows',
        'Surface habitable des logements ; pour les autres usages, la façade, baies comprises',
      ),
      AREA,
    ),
  },
  unit: 'm²',
  example: { args: ['office', 600, 1000], value: 500 },
  compute: ({ use, windows, base_area }, step) => referenceWindowArea(use, windows, base_area, step),
});

export const FR_REF_ROOFLIGHT_AREA = declare({
  id: 'FR_REF_ROOFLIGHT_AREA',
  help: t(
    'Reference area of the horizontal windows, in other uses than dwellings',
    'Surface de référence des baies horizontales, hors habitation',
  ),
  clause: rt2005('art. 12'),
  args: {
    windows: number(t('Horizontal windows of the project', 'Baies horizontales du projet'), ANY_AREA),
    roof_area: number(
      t('All roofs with their windows', 'Tous les planchers hauts, baies comprises'),
      ANY_AREA,
    ),
  },
  unit: 'm²',
  example: { args: [60, 400], value: 40 },
  compute: ({ windows, roof_area }, step) => referenceRooflightArea(windows, roof_area, step),
});

export const FR_REF_WINDOW_SHARE = declare({
  id: 'FR_REF_WINDOW_SHARE',
  help: t(
    'Share of the vertical reference windows that faces one way',
    'Part des baies verticales de référence par orientation',
  ),
  clause: rt2005('art. 13'),
  args: {
    use,
    facing: choice(t('Orientation', 'Orientation'), {
      south: { fr: 'sud', nl: 'zuid' },
      west: { fr: 'ouest', nl: 'west' },
      north: { fr: 'nord', nl: 'noord' },
      east: { fr: 'est', nl: 'oost' },
    }),
  },
  unit: '',
  example: { args: ['house', 'south'], value: 0.4 },
  compute: ({ use, facing }, step) => {
    const inHouses = facing === 'south' ? 0.4 : 0.2;
    return step.table('share', '', rt2005('art. 13'), use === 'house' ? inHouses : 0.25, `${use}, ${facing}`);
  },
});

export const FR_REF_COEFFICIENT = declare({
  id: 'FR_REF_COEFFICIENT',
  help: t(
    'Reference coefficient a_1 to a_7 in W/(m²·K), or a_8 to a_10 in W/(m·K)',
    'Coefficient de référence a_1 à a_7 en W/(m²·K), ou a_8 à a_10 en W/(m·K)',
  ),
  clause: rt2005('art. 16'),
  args: {
    index: number(t('Its number', 'Son numéro'), { unit: '', min: 1, max: 10, whole: true }),
    zone,
    altitude,
    use,
    permit,
  },
  unit: '',
  example: { args: [1, 'H3', 100, 'house'], value: 0.4 },
  compute: ({ index, ...building }, step) => referenceCoefficient(index, building, step),
});

function exactly(count: number, list: List<number>, name: string): number[] {
  if (list.length !== count) throw new InputError(`${name} has ${list.length} cells; it needs ${count}.`);
  return list.map((entry) => entry ?? 0);
}

export const FR_UBAT_REF = declare({
  id: 'FR_UBAT_REF',
  help: t(
    'Reference mean transmittance of the envelope, U_bât-réf',
    'Coefficient moyen de référence de déperdition par les parois et les baies, U_bât-réf',
  ),
  clause: rt2005('art. 16'),
  args: {
    areas: listOf(
      number(
        t('A_1 to A_7, after the changes of article 12', 'A_1 à A_7, après application de l’article 12'),
        ANY_AREA,
      ),
    ),
    lengths: listOf(number(t('L_8 to L_10', 'L_8 à L_10'), { unit: 'm', min: 0, max: 1e5 })),
    zone,
    altitude,
    use,
    permit,
    special_area: optional(
      number(
        t(
          'Part of A_6 in shop windows, public doors, rooflights, smoke vents and fire access panels',
          'Part de A_6 en vitrines, portes d’accès du public, lanterneaux, exutoires et ouvrants-pompier',
        ),
        ANY_AREA,
      ),
      0,
    ),
  },
  unit: 'W/(m²·K)',
  example: { args: [[82, 100, 0, 100, 2, 0, 16], [40, 0, 0], 'H1a', 100, 'house'], value: 0.4144 },
  compute: ({ areas, lengths, special_area, ...building }, step) => {
    const surfaces = exactly(7, areas, 'areas');
    if (sum(surfaces) === 0) throw new InputError('areas are all blank or 0.');
    if (special_area > at(surfaces, 5) + 1e-9)
      throw new InputError('special_area is more than A_6, the sixth of areas.');
    return referenceTransmittance(surfaces, exactly(3, lengths, 'lengths'), special_area, building, step);
  },
});

export const FR_REF_SOLAR_FACTOR = declare({
  id: 'FR_REF_SOLAR_FACTOR',
  help: t(
    'Reference solar factor of a window, for T_ic,réf',
    'Facteur solaire de référence d’une baie, pour T_ic,réf',
  ),
  clause: rt2005('art. 18'),
  args: {
    zone,
    altitude,
    facing: choice(
      t(
        'A vertical window that faces north or not, or a horizontal one',
        'Baie verticale nord ou autre, ou baie horizontale',
      ),
      {
        north: { fr: 'nord', nl: 'noord' },
        'not north': {
          fr: 'autre que nord',
          nl: 'niet noord',
          also: ['south', 'east', 'west', 'sud', 'est', 'ouest'],
        },
        horizontal: { fr: 'horizontale', nl: 'horizontaal' },
      },
    ),
    noise,
    passing: optional(
      flag(t('The room is only passed through', 'Le local est à occupation passagère')),
      false,
    ),
  },
  unit: '',
  example: { args: ['H2b', 100, 'not north', 'BR1'], value: 0.25 },
  compute: ({ noise, ...bay }, step) => referenceSolarFactor({ ...bay, noisy: noise !== 'BR1' }, step),
});

export const FR_REF_PERMEABILITY = declare({
  id: 'FR_REF_PERMEABILITY',
  help: t(
    'Reference air permeability at 4 Pa, for each m² of envelope without the lowest floors',
    'Perméabilité à l’air de référence sous 4 Pa, par m² d’enveloppe hors planchers bas',
  ),
  clause: rt2005('art. 20'),
  args: {
    uses: listOf(use),
    areas: optional(
      listOf(
        number(
          t(
            'Useful area of each zone, if there are several',
            'Surface utile de chaque zone, s’il y en a plusieurs',
          ),
          AREA,
        ),
      ),
    ),
  },
  unit: 'm³/(h·m²)',
  example: {
    args: [
      ['office', 'other'],
      [300, 100],
    ],
    value: 1.525,
  },
  compute: (lists, step) => {
    const rows = rowsOf(lists);
    return referencePermeability(
      rows.map((row) => ({ use: entryOf(row, 'uses'), area: rows.length > 1 ? entryOf(row, 'areas') : 1 })),
      step,
    );
  },
});
