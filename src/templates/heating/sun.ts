import { t, type Text } from '../../core/text';
import { INSOLATION } from '../../functions/be-per/climate';
import { G_MONTH } from '../../functions/be-per/gains';
import { AREA } from '../../functions/measures';
import { SOILING } from '../../methods/be-per/gains';
import { DEFAULT_HEATING_OBSTACLE, type Shading } from '../../methods/be-per/insolation';
import { per } from '../../methods/be-per/source';
import { call, f, given, iff, is, type List, maybe, MONTH, type SheetBuilder, type Term } from '../kit';

export interface GlazingData {
  glazedArea: number;
  g: number;
  orientation: number;
  slope: number;
  /** Absent for the default shading. */
  shading?: Shading;
}

export const SUN_SHEET = {
  name: t('Sun', 'Soleil'),
  title: t('Insolation and solar gains', 'Ensoleillement et gains solaires'),
  intro: t(
    'Nothing is entered here: the windows come from their own sheet.',
    'Rien n’est à saisir ici : les fenêtres viennent de leur feuille.',
  ),
};

const SHADING = {
  default: { fr: 'par défaut', nl: 'standaard' },
  angles: { fr: 'angles', nl: 'hoeken' },
};

/** Adds each window's glass, orientation and shading to the windows' sheet. */
export function glazing<Item extends GlazingData>(sheet: SheetBuilder, windows: List<Item>) {
  const { args } = INSOLATION;
  const table = sheet.table(windows, {
    title: t(
      'Glazing and shading (south 0°, west 90°, east −90°)',
      'Vitrage et ombrage (sud 0°, ouest 90°, est −90°)',
    ),
  });
  const area = table.input({
    label: t('Glazed area', 'Surface vitrée'),
    symbol: 'A_g',
    accepts: AREA,
    value: (item) => item.glazedArea,
  });
  const g = table.input({
    label: t('Solar factor', 'Facteur solaire'),
    symbol: 'g',
    accepts: G_MONTH.args.g,
    value: (item) => item.g,
  });
  const fixedBlind = table.input({
    label: t('Fixed blind', 'Protection fixe'),
    symbol: 'F_c',
    accepts: G_MONTH.args.f_c,
    optional: true,
  });
  const orientation = table.input({
    label: t('Orientation', 'Orientation'),
    symbol: 'φ',
    accepts: args.orientation,
    value: (item) => item.orientation,
  });
  const slope = table.input({
    label: t('Slope', 'Pente'),
    symbol: 'θ',
    accepts: args.slope,
    value: (item) => item.slope,
  });
  const shading = table.input({
    label: t('Shading', 'Ombrage'),
    clause: per('C.2.4'),
    accepts: { choices: SHADING },
    default: 'default',
    value: (item) => item.shading && 'angles',
  });
  const hasAngles = is(shading, 'angles');
  const angle = (label: Text, symbol: string, accepts: typeof args.alpha_h, side: keyof Shading) =>
    table.input({ label, symbol, accepts, when: hasAngles, value: (item) => item.shading?.[side] });
  const angles = {
    alpha_h: angle(t('Obstacle', 'Obstacle'), 'α_h', args.alpha_h, 'obstacle'),
    alpha_v: angle(t('Overhang', 'Surplomb'), 'α_v', args.alpha_v, 'overhang'),
    alpha_sl: angle(t('Left fin', 'Saillie gauche'), 'α_sL', args.alpha_sl, 'left'),
    alpha_sr: angle(t('Right fin', 'Saillie droite'), 'α_sR', args.alpha_sr, 'right'),
  };
  return { area, g, fixedBlind, orientation, slope, hasAngles, angles };
}

/** Returns the month's solar gains through all the windows. */
export function sun<Item>(sheet: SheetBuilder, windows: List<Item>, glass: ReturnType<typeof glazing>): Term {
  const { area, g, fixedBlind, orientation, slope, hasAngles, angles } = glass;
  const figures = sheet.form();
  const obstacle = figures.constant({
    label: t('Default obstacle angle', 'Angle d’obstruction par défaut'),
    symbol: 'α_h',
    unit: '°',
    clause: per('C.2.4'),
    value: DEFAULT_HEATING_OBSTACLE,
  });
  const clause = per('7.10.3.2', 'Eq. 52');
  const soiling = figures.constant({
    label: t('Reduction for dirt', 'Réduction pour salissure'),
    clause,
    value: SOILING,
  });

  const incident = sheet.table(windows);
  const plane = { month: MONTH, orientation, slope };
  const insolation = incident.monthly({
    label: t('Insolation', 'Ensoleillement'),
    symbol: 'I_s',
    formula: iff(
      hasAngles,
      call(INSOLATION, { ...plane, ...angles }),
      call(INSOLATION, { ...plane, alpha_h: obstacle }),
    ),
  });
  // Movable blinds are never in use in the heating balance, and fixed ones always (§7.10.3.5).
  const use = incident.calc({
    label: t('Blind use', 'Usage de la protection'),
    symbol: 'a_c',
    clause: per('7.10.3.5'),
    formula: f`IF(${given(fixedBlind)},1,0)`,
    decimals: 0,
  });
  const solarFactor = incident.calc({
    label: t('Solar factor', 'Facteur solaire'),
    symbol: 'g_m',
    formula: call(G_MONTH, { g, a_c: use, f_c: maybe(fixedBlind) }),
  });

  const gains = sheet.table(windows).monthly({
    label: t('Solar gains', 'Gains solaires'),
    symbol: 'Q_s',
    unit: 'MJ',
    clause,
    formula: f`${soiling}*${solarFactor}*${area}*${insolation}`,
    total: true,
    year: true,
  });
  return gains.total;
}
