import { t, type Text } from '../../core/text';
import type { ReadyMade } from './choices';
import type { FlankData, LineData } from './flanks';
import type { BlockData } from './free-blocks';
import type { PurposeData } from './purpose';
import type { SizesData } from './sizes';

export interface JunctionData extends PurposeData {
  sizes?: SizesData;
  blocks?: BlockData[];
  flanks?: FlankData[];
  lines?: LineData[];
}

/** A brick cavity wall with concrete floors. An example has the other details' sizes too, so that it can be switched. */
const HOUSE: SizesData = {
  Outer_thickness: 0.09,
  Outer_lambda: 1.1,
  Insulation_thickness: 0.12,
  Insulation_lambda: 0.024,
  Inner_thickness: 0.14,
  Inner_lambda: 0.32,
  Slab_thickness: 0.18,
  Slab_lambda: 1.7,
  Slab_insulation_thickness: 0.14,
  Slab_insulation_lambda: 0.025,
  Screed_thickness: 0.08,
  Screed_lambda: 0.84,
  Balcony_length: 1.2,
  Parapet_height: 0.3,
  Break_lambda: 0.05,
  Footing_depth: 0.8,
  Footing_lambda: 1.3,
  Edge_depth: 0.4,
  Floor_height: 0.15,
  Frame_depth: 0.08,
  Frame_width: 0.11,
  Frame_U: 1.4,
  Frame_setback: 0.11,
  Bar_width: 0.02,
  Bar_height: 0.06,
  Bar_lambda: 50,
  Bar_outwards: 0.06,
  Bar_inwards: 0.1,
};

const example = (data: JunctionData) => ({ title: data.name, data });

const NO_FINISHES = t('No plaster, membranes or ties', 'Sans enduit, membranes ni crochets');

const readyMade = (detail: ReadyMade, name: Text, more: Partial<JunctionData> = {}) =>
  example({ name, detail, simplifications: NO_FINISHES, ...more, sizes: { ...HOUSE, ...more.sizes } });

const HOUSE_WALL = t('Wall to the outside', 'Mur vers l’extérieur');
const GARAGE_WALL = t('Wall to the garage', 'Mur vers le garage');

/** In plan: the wall of an unheated garage abuts the facade, and cuts its insulation. */
const GARAGE: JunctionData = {
  name: t('Wall of an unheated garage', 'Mur d’un garage non chauffé'),
  detail: 'free blocks',
  type: 'other',
  simplifications: NO_FINISHES,
  blocks: [
    { name: t('Outside air', 'Air extérieur'), x: [-1, 0], y: [0, 1.3], temperature: 0, resistance: 0.04 },
    { name: t('Garage air', 'Air du garage'), x: [-1, 0], y: [-1.1, 0], temperature: 0, resistance: 0.13 },
    {
      name: t('Inside air', 'Air intérieur'),
      x: [0.26, 0.4],
      y: [-1.1, 1.3],
      temperature: 20,
      resistance: 0.13,
    },
    { name: t('Insulation', 'Isolant'), x: [0, 0.12], y: [-1.1, 1.3], conductivity: 0.032 },
    { name: t('Inner leaf', 'Mur porteur'), x: [0.12, 0.26], y: [-1.1, 1.3], conductivity: 0.32 },
    { name: t('Garage wall', 'Mur du garage'), x: [-1, 0.12], y: [0, 0.19], conductivity: 0.32 },
  ],
  flanks: [
    { name: HOUSE_WALL, area: 1.3, u: 0.2295, thickness: 0.26, reach: 1.11 },
    { name: GARAGE_WALL, area: 1.1, unheated: { resistance: 4.1875 }, thickness: 0.26, reach: 1.1 },
  ],
};

export const EXAMPLES = {
  balcony: readyMade('balcony', t('Balcony with a thermal break', 'Balcon à coupure thermique'), {
    sizes: { Break_lambda: 0.08 },
  }),
  'outer-corner': readyMade('outer corner', t('Outer corner of two walls', 'Angle sortant de deux murs')),
  'inner-corner': readyMade('inner corner', t('Inner corner of two walls', 'Angle rentrant de deux murs')),
  foundation: readyMade(
    'foundation',
    t('Foundation of a slab on the ground', 'Fondation d’une dalle sur sol'),
    { edgeInFloor: true },
  ),
  parapet: readyMade('parapet', t('Parapet of a flat roof', 'Acrotère d’une toiture plate')),
  'window-jamb': readyMade('window jamb', t('Window jamb', 'Retour de baie')),
  'floor-edge': readyMade('floor edge', t('Edge of an upper floor', 'Rive d’un plancher d’étage'), {
    sizes: { Slab_overlap: 0.02 },
  }),
  bar: readyMade(
    'bar through insulation',
    t('Steel bar through the insulation', 'Barre d’acier à travers l’isolant'),
  ),
  garage: example(GARAGE),
};
