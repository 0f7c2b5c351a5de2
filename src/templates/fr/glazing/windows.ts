import { t } from '../../../core/text';
import { FR_UW, FR_UW_DOUBLE } from '../../../functions/fr/glazing/assemblies';
import { FR_PSI_G } from '../../../functions/fr/glazing/default-values';
import { PANEL } from '../../../functions/fr/glazing/shared-arguments';
import { TRANSMITTANCE } from '../../../functions/measures';
import { thU } from '../../../methods/fr/sources';
import { type Book, call, f, given, iff, maybe, type SheetBuilder, type Term } from '../../kit';
import { span } from '../../kit/span';
import { caption, columnsOf, type Example, listTable } from '../entries';

export const WINDOWS_SHEET = {
  name: t('Windows', 'Fenêtres'),
  intro: t(
    'One row for each window or door, at its real size. Each takes the U_g of the Glazing sheet unless you enter another. With single glazing, enter 0 for Ψ_g.',
    'Une ligne par fenêtre ou porte, à ses vraies dimensions. Chacune prend le U_g de la feuille Vitrage, sauf autre saisie. En simple vitrage, saisissez 0 pour Ψ_g.',
  ),
};

export const SPECIAL_WINDOWS_SHEET = {
  name: t('Panels, double windows', 'Panneaux, doubles fenêtres'),
  title: t('Opaque panels and double windows', 'Panneaux opaques et doubles fenêtres'),
  intro: t(
    'Only for a window with an opaque panel, or with a second window behind an unventilated vertical air layer.',
    'Seulement pour une fenêtre à panneau opaque, ou doublée d’une seconde fenêtre derrière une lame d’air verticale non ventilée.',
  ),
};

export const U_COLUMN = { unit: TRANSMITTANCE.unit, decimals: 2 };

/** Shows what `twoFigures` gives without a zero that is not significant. */
export const ROUNDED_U = { unit: TRANSMITTANCE.unit, format: '0.0#' };

/** §2.2.9.1, for a U from 0.1 to 99. */
export const twoFigures = (u: Term): Term => f`ROUND(${u},2-(${u}>=1)-(${u}>=10))`;

export function windows(
  book: Book,
  sheets: Record<'main' | 'special', SheetBuilder>,
  glazingU: Term,
  example: Example | undefined,
) {
  const { args } = FR_UW;
  const { list, table, column } = listTable(book, sheets.main, example, {
    id: 'windows',
    title: t('Glass and frame', 'Vitrage et menuiserie'),
    item: t('Window', 'Fenêtre'),
    rows: 6,
  });
  const a_g = column('a_g', {
    ...caption('Visible area of glazing', 'Aire visible du vitrage', 'A_g'),
    accepts: args.a_g,
  });
  const l_g = column('l_g', {
    ...caption('Perimeter of the panes', 'Périmètre des vitrages', 'l_g'),
    accepts: args.l_g,
  });
  const a_f = column('a_f', {
    ...caption('Area of the frame', 'Aire de la menuiserie', 'A_f'),
    accepts: args.a_f,
  });
  const u_f = column('u_f', { ...caption('U of the frame', 'U de la menuiserie', 'U_f'), accepts: args.u_f });
  const frame = column('frame', { ...caption('Frame', 'Menuiserie'), accepts: FR_PSI_G.args.frame });
  const coated = column('coated', {
    ...caption('Low emissivity', 'Faible émissivité'),
    accepts: FR_PSI_G.args.coated,
    default: 'yes',
  });
  const spacer = column('spacer', {
    ...caption('Spacer', 'Espaceur'),
    accepts: FR_PSI_G.args.spacer,
    default: 'aluminium',
  });

  const extra = columnsOf(sheets.special.table(list));
  const u_p = extra('u_p', {
    ...caption('U of the panel', 'U du panneau', 'U_p'),
    accepts: PANEL.u_p,
    optional: true,
  });
  const hasPanel = given(u_p);
  const panelArea = extra('a_p', {
    ...caption('Area of the panel', 'Aire du panneau', 'A_p'),
    accepts: PANEL.a_p,
    when: hasPanel,
  });
  const panel = span(
    u_p,
    panelArea,
    extra('psi_p', {
      ...caption('Ψ of the panel’s edge', 'Ψ de jonction du panneau', 'Ψ_p'),
      accepts: PANEL.psi_p,
      when: hasPanel,
    }),
    extra('l_p', {
      ...caption('Perimeter of the panel', 'Périmètre du panneau', 'l_p'),
      accepts: PANEL.l_p,
      when: hasPanel,
    }),
  );
  const second = extra('u_w2', {
    ...caption('U of the second window', 'U de la seconde fenêtre', 'U_w2'),
    accepts: FR_UW_DOUBLE.args.u_w2,
    optional: true,
  });
  const gap = extra('gap', {
    ...caption('Air layer', 'Lame d’air', 'e'),
    accepts: FR_UW_DOUBLE.args.gap,
    when: given(second),
  });

  const results = sheets.main.table(list, { title: t('Bare window', 'Fenêtre nue') });
  const u_g = results.calc({
    ...caption('U of the glazing', 'U du vitrage', 'U_g'),
    ...ROUNDED_U,
    formula: glazingU,
    enteredInstead: { accepts: TRANSMITTANCE, value: (row) => row['u_g'] as number | undefined },
  });
  const psi_g = columnsOf(results)('psi_g', {
    ...caption('Ψ of the edge', 'Ψ de jonction', 'Ψ_g'),
    accepts: args.psi_g,
    default: call(FR_PSI_G, { frame, coated, spacer }),
  });
  const area = results.calc({
    ...caption('Area', 'Aire', 'A_w'),
    unit: 'm²',
    formula: f`${a_g}+${a_f}+N(${maybe(panelArea)})`,
    total: true,
  });
  const parts = { u_g, a_g, u_f, a_f, psi_g, l_g };
  const single = results.calc({
    ...caption('Single window', 'Fenêtre simple', 'U_w'),
    formula: iff(hasPanel, call(FR_UW, { ...parts, panel }), call(FR_UW, parts)),
  });
  const double = results.calc({
    ...caption('Double window', 'Double fenêtre', 'U_w'),
    when: given(second),
    formula: call(FR_UW_DOUBLE, { u_w1: single, u_w2: second, gap }),
  });
  const uW = results.calc({
    ...caption('Bare window, rounded', 'Fenêtre nue, arrondi', 'U_w'),
    ...ROUNDED_U,
    clause: thU('2.2.9.1'),
    result: true,
    formula: iff(given(second), twoFigures(double), twoFigures(single)),
  });

  /** The row for the mean of a column over all the windows. */
  const meanOf = (symbol: string, cells: typeof uW) => ({
    ...caption(`${symbol}, mean by area`, `${symbol} moyen, pondéré par les aires`, symbol),
    ...U_COLUMN,
    name: symbol,
    when: f`${table.count}>0`,
    formula: f`SUMPRODUCT(${cells.all},${area.all})/${area.total}`,
  });
  return { list, count: table.count, area, uW, meanOf, mean: sheets.main.form().calc(meanOf('U_w', uW)) };
}

export type Windows = ReturnType<typeof windows>;
