import { at } from '../../../core/tables';
import { t } from '../../../core/text';
import { DEVICES, G_TOTAL } from '../../../methods/lu/dwelling/tables/sun-protection';
import { hab } from '../../../methods/lu/source';
import {
  constructionOf,
  exemptWindowShare,
  solarLimit,
  SUMMER,
  summerWeight,
  withSolarGlass,
} from '../../../methods/lu/summer';
import { choice, flag, number, optional } from '../../arguments';
import { declare } from '../../declare';
import { POSITIVE_FRACTION } from '../../measures';
import { construction, edition, orientation, slope } from '../shared-arguments';
import { GLAZINGS, SUN_PROTECTIONS } from '../words/sun-protection';

export const LU_SUMMER_WEIGHT = declare({
  id: 'LU_SUMMER_WEIGHT',
  help: t(
    'Weight of a window in the solar transmittance t_s',
    'Pondération d’une fenêtre dans la transmittance solaire t_s',
  ),
  clause: SUMMER.transmittance.dwellings,
  args: {
    orientation,
    slope,
    always_shaded: optional(flag(t('Never in direct sun', 'Toujours à l’ombre')), false),
    edition,
  },
  unit: '',
  example: { args: [180, 90], value: 0.4 },
  compute: ({ orientation, slope, always_shaded, edition }, step) =>
    summerWeight(orientation, slope, always_shaded, edition, step),
});

export const LU_WINDOW_SHARE_MAX = declare({
  id: 'LU_WINDOW_SHARE_MAX',
  help: t(
    'Window share of the floor up to which a room needs no summer proof',
    'Part de fenêtres jusqu’à laquelle un local est dispensé de la preuve d’été',
  ),
  clause: SUMMER.exemption.dwellings,
  args: { orientation, slope, edition },
  unit: '',
  example: { args: [0, 45], value: 0.07 },
  compute: ({ orientation, slope, edition }, step) => exemptWindowShare(orientation, slope, edition, step),
});

export const LU_TS_MAX = declare({
  id: 'LU_TS_MAX',
  help: t('Highest solar transmittance allowed for a room', 'Transmittance solaire maximale d’un local'),
  clause: SUMMER.limit.dwellings,
  args: {
    construction,
    depth_over_height: number(
      t('Depth of the room over its clear height', 'Profondeur du local sur sa hauteur libre'),
      { unit: '', above: 0, max: 200 },
    ),
    edition,
  },
  unit: '',
  example: { args: ['medium', 2], value: 0.075 },
  compute: ({ construction, depth_over_height, edition }, step) =>
    solarLimit(construction, depth_over_height, edition, step),
});

export const LU_CONSTRUCTION = declare({
  id: 'LU_CONSTRUCTION',
  help: t(
    'Type of construction of a room, from its thermal capacity',
    'Type de construction d’un local, d’après sa capacité d’accumulation',
  ),
  clause: hab('1.2.4', 'Table 1f'),
  args: {
    capacity: number(t('Effective capacity for each m² of floor', 'Capacité effective par m² de plancher'), {
      unit: 'Wh/(m²·K)',
      above: 0,
      max: 1000,
    }),
    edition,
  },
  unit: '',
  example: { args: [130], value: 'medium' },
  compute: ({ capacity, edition }, step) => constructionOf(capacity, edition, step),
});

export const LU_G_TOT = declare({
  id: 'LU_G_TOT',
  help: t(
    'Standard total energy transmittance of glazing with its sun protection',
    'Facteur de transmission énergétique totale standard d’un vitrage avec sa protection solaire',
  ),
  clause: hab('1.2.3', 'Table 1d'),
  args: {
    glazing: choice(t('Glazing', 'Vitrage'), GLAZINGS),
    protection: choice(t('Sun protection', 'Protection solaire'), SUN_PROTECTIONS),
    solar_glass: optional(
      flag(t('Apply the factor 0.8 if g is 0.4 or less', 'Appliquer le facteur 0,8 si g vaut 0,4 au plus')),
      false,
    ),
  },
  unit: '',
  example: { args: ['triple U 0.7 g 0.50', 'white outer blind 45°'], value: 0.08 },
  compute: ({ glazing, protection, solar_glass }, step) => {
    const row = G_TOTAL[glazing];
    const total = step.table(
      'g_tot',
      '',
      hab('1.2.3', 'Table 1d'),
      at(row, DEVICES.indexOf(protection)),
      `${glazing}, ${protection}`,
    );
    return solar_glass ? withSolarGlass(total, row[0], 'dwellings', step) : total;
  },
});

export const LU_G_TOT_REDUCED = declare({
  id: 'LU_G_TOT_REDUCED',
  help: t(
    'Total energy transmittance after the allowance for solar-control glass',
    'Facteur g_tot après la réduction pour vitrage de protection solaire',
  ),
  clause: SUMMER.glazing.dwellings,
  args: {
    g_tot: number(
      t('g of the glazing with its sun protection', 'g du vitrage avec sa protection solaire'),
      POSITIVE_FRACTION,
    ),
    g: optional(number(t('g of the glazing alone', 'g du vitrage seul'), POSITIVE_FRACTION)),
    edition,
  },
  unit: '',
  example: { args: [0.2, 0.35], value: 0.16 },
  compute: ({ g_tot, g, edition }, step) => withSolarGlass(g_tot, g, edition, step),
});
