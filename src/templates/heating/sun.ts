import { t } from '../../core/text';
import { G_MONTH } from '../../functions/be-per/gains';
import { AREA } from '../../functions/measures';
import { SOILING } from '../../methods/be-per/gains';
import { DEFAULT_HEATING_OBSTACLE } from '../../methods/be-per/insolation';
import { per } from '../../methods/be-per/source';
import {
  call,
  f,
  type Form,
  given,
  type List,
  maybe,
  type SheetBuilder,
  type Table,
  type Term,
} from '../kit';
import { defaultObstacle, insolationOn, type PlaneData, planeInputs } from './planes';

export interface GlazingData extends PlaneData {
  glazedArea: number;
  g: number;
}

export const SUN_SHEET = {
  name: t('Sun', 'Soleil'),
  title: t('Insolation and solar gains', 'Ensoleillement et gains solaires'),
  intro: t(
    'Nothing is entered here: the windows come from their own sheet.',
    'Rien n’est à saisir ici : les fenêtres viennent de leur feuille.',
  ),
};

export const GLAZING_TITLE = t(
  'Glazing and shading (south 0°, west 90°, east −90°)',
  'Vitrage et ombrage (sud 0°, ouest 90°, est −90°)',
);

export const SOLAR_GAINS = {
  label: t('Solar gains', 'Gains solaires'),
  symbol: 'Q_s',
  unit: 'MJ',
  clause: per('7.10.3.2', 'Eq. 52'),
};

/** Asks for each window's glass, orientation and shading. */
export function glazing<Item extends GlazingData>(table: Table<Item>) {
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
  return { area, g, ...planeInputs(table) };
}

export type Glazing = ReturnType<typeof glazing>;

export function sunFigures(form: Form) {
  return {
    soiling: form.constant({
      label: t('Reduction for dirt', 'Réduction pour salissure'),
      clause: SOLAR_GAINS.clause,
      value: SOILING,
    }),
    obstacle: defaultObstacle(
      form,
      t('Default obstacle angle, heating', 'Angle d’obstruction par défaut, chauffage'),
      DEFAULT_HEATING_OBSTACLE,
    ),
  };
}

/** Adds the glazing to the windows' sheet, and returns the month's solar gains through all the windows. */
export function sun<Item extends GlazingData>(
  sheet: SheetBuilder,
  windowSheet: SheetBuilder,
  windows: List<Item>,
): Term {
  const inputs = windowSheet.table(windows, { title: GLAZING_TITLE });
  const glass = glazing(inputs);
  const fixedBlind = inputs.input({
    label: t('Factor of a fixed protection, if any', 'Facteur d’une protection fixe éventuelle'),
    symbol: 'F_c',
    accepts: G_MONTH.args.f_c,
    optional: true,
  });
  const { obstacle, soiling } = sunFigures(sheet.form());

  const incident = sheet.table(windows);
  const insolation = incident.monthly({
    label: t('Insolation', 'Ensoleillement'),
    symbol: 'I_s',
    formula: insolationOn(glass, obstacle),
  });
  // Movable blinds are never in use in the heating balance, and fixed ones always (§7.10.3.5).
  const use = incident.calc({
    label: t('Use of the protection', 'Utilisation de la protection'),
    symbol: 'a_c',
    clause: per('7.10.3.5'),
    formula: f`IF(${given(fixedBlind)},1,0)`,
    decimals: 0,
  });
  const solarFactor = incident.calc({
    label: t('Solar factor', 'Facteur solaire'),
    symbol: 'g_m',
    formula: call(G_MONTH, { g: glass.g, a_c: use, f_c: maybe(fixedBlind) }),
  });

  const formula = f`${soiling}*${solarFactor}*${glass.area}*${insolation}`;
  return sheet.table(windows).monthly({ ...SOLAR_GAINS, formula, total: true, year: true }).total;
}
