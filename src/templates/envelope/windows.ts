import { t, type Text } from '../../core/text';
import { DELTA_R_SHUTTER } from '../../functions/be-transmission/shutters';
import { AREA, TRANSMITTANCE } from '../../functions/measures';
import { per } from '../../methods/be-per/source';
import { drt } from '../../methods/be-transmission/source';
import { CLOSED_HOURS, HOURS_A_DAY } from '../../methods/be-transmission/windows';
import {
  type Book,
  call,
  type ColumnTerm,
  f,
  type Form,
  iff,
  is,
  later,
  type SheetBuilder,
  type Term,
} from '../kit';
import { found } from '../kit/by-name';
import { LINKS } from '../specifications/links';
import { lossColumns } from './losses';
import { type InSector, sectorInput, type Sectors, sectorUsed } from './sectors';
import { FACTOR, LOSS, NOT_UNHEATED, OUTSIDE, SPACE, U_USED, UNHEATED } from './sides';
import type { Unheated } from './unheated';
import type { WindowTypes } from './window-types';

const KINDS = {
  window: { fr: 'fenêtre', nl: 'venster' },
  door: { fr: 'porte', nl: 'deur' },
  'curtain wall': { fr: 'façade légère', nl: 'gordijngevel' },
  'glass blocks': { fr: 'briques de verre', nl: 'glasbouwstenen' },
  plastic: { fr: 'plastique', nl: 'kunststof' },
};

export interface WindowData extends InSector {
  name: Text;
  area?: number;
  u?: number;
  uG?: number;
  glazedArea?: number;
  /** In place of `u`. */
  windowType?: Text;
  windowKind?: keyof typeof KINDS;
  side?: keyof typeof OUTSIDE | keyof typeof UNHEATED;
  space?: Text;
  shutter?: { tightness: number; resistance?: number };
  /** Counted in the 2 % allowance rather than in the mean U_w. */
  exempt?: boolean;
}

export const WINDOWS_SHEET = {
  name: t('Windows', 'Fenêtres'),
  intro: t(
    'One row for each window, glazed door, rooflight or curtain wall, or for each group of like ones. The area is that of the opening, frame included. Enter U_w, or work it out on the sheet of window details, which also takes shutters.',
    'Une ligne par fenêtre, porte vitrée, lanterneau ou façade légère, ou par groupe semblable. La surface est celle de la baie, châssis compris. Saisissez U_w, ou calculez-le sur la feuille des détails de fenêtres, qui reçoit aussi les volets.',
  ),
};

interface Context {
  sectors?: Sectors;
  /** The envelope is described element by element, so areas and U-values are needed. */
  described: Term;
  needsWindowAreas?: boolean;
  types: Term;
}

/** Templates that need more of a window, such as its glazing, add tables to the list. */
export function windows<Item extends WindowData>(
  book: Book,
  sheet: SheetBuilder,
  context: Context,
  items?: Item[],
) {
  const { described } = context;
  const list = book.list({ id: 'windows', items, rows: 10 });
  const table = sheet.table(list, {
    title: t('Windows and their heat loss', 'Fenêtres et leurs déperditions'),
    name: { label: t('Window', 'Fenêtre'), value: (item) => item.name },
  });
  const chosen = sectorInput(table, context.sectors);
  const area = table.input({
    label: t('Area', 'Surface'),
    symbol: 'A_w',
    accepts: AREA,
    when: context.needsWindowAreas ? undefined : described,
    value: (item) => item.area,
  });
  const knownU = table.input({
    label: t('U of the window', 'U de la fenêtre'),
    symbol: 'U_w',
    accepts: TRANSMITTANCE,
    when: later(() => f`AND(${described},${type}="")`),
    link: LINKS.windowU,
    value: (item) => item.u,
  });
  const type: ColumnTerm = table.input({
    label: t('or window type', 'ou type de fenêtre'),
    accepts: { among: context.types },
    optional: true,
    width: 14,
    value: (item) => item.windowType,
  });
  const knownGlass = table.input({
    label: t('U of the glazing', 'U du vitrage'),
    symbol: 'U_g',
    accepts: TRANSMITTANCE,
    optional: true,
    value: (item) => item.uG,
  });
  table.refuse(
    f`AND(${type}<>"",${knownU}<>"")`,
    t('give U_w or a window type, not both', 'donnez U_w ou un type de fenêtre, pas les deux'),
  );
  return { list, table, chosen, area, knownU, knownGlass, type };
}

export type Windows<Item extends WindowData = WindowData> = ReturnType<typeof windows<Item>>;

/** What few windows have: another kind, an unheated space in front, a shutter. */
export function windowDetails<Item extends WindowData>(
  sheet: SheetBuilder,
  { list }: Windows<Item>,
  spaces: Term,
) {
  const table = sheet.table(list, {
    title: t('Shutters and special cases', 'Volets et cas particuliers'),
  });
  const optional = true;
  const kind = table.input({
    label: t('Kind, if not a window', 'Nature, si autre que fenêtre'),
    accepts: { choices: KINDS },
    optional,
    value: (item) => item.windowKind,
  });
  const side = table.input({
    label: t('Other side (outside if empty)', 'Autre côté (extérieur si vide)'),
    accepts: { choices: { ...OUTSIDE, ...UNHEATED } },
    optional,
    value: (item) => item.side,
  });
  const space = table.input({ ...SPACE, accepts: { among: spaces }, value: (item) => item.space });
  table.refuse(f`AND(${space}<>"",NOT(${is(side, 'unheated space')}))`, NOT_UNHEATED);
  const { args } = DELTA_R_SHUTTER;
  const tightness = table.input({
    label: t(
      'Shutter worked from inside: class 1 (open) to 5 (tight)',
      'Volet commandé de l’intérieur : classe 1 (perméable) à 5 (étanche)',
    ),
    accepts: args.shutter_class,
    optional,
    width: 16,
    value: (item) => item.shutter?.tightness,
  });
  const own = table.input({
    label: t('R of the shutter', 'R du volet'),
    symbol: 'R_sh',
    accepts: args.r_shutter,
    optional,
    value: (item) => item.shutter?.resistance,
  });
  const added = table.calc({
    label: t('R added when closed', 'R ajoutée, volet fermé'),
    symbol: 'ΔR',
    when: f`${tightness}<>""`,
    formula: call(DELTA_R_SHUTTER, { shutter_class: tightness, r_shutter: own }),
    otherwise: f`0`,
  });
  return { kind, space, added, isSheltered: f`AND(${is(side, 'unheated space')},${space}="")` };
}

export type WindowDetails = ReturnType<typeof windowDetails>;

interface Surroundings extends Pick<Context, 'sectors' | 'described'> {
  details: WindowDetails;
  types: WindowTypes;
  unheated: Unheated;
  figures: Form;
}

/** Each window's U and losses, worked out on `sheet` and shown beside its inputs. */
export function windowLosses<Item extends WindowData>(
  sheet: SheetBuilder,
  glazed: Windows<Item>,
  around: Surroundings,
) {
  const { table, area, knownU, type } = glazed;
  const { described: when, details, types, figures } = around;
  const closed = figures.constant({
    label: t('Share of the day with shutters closed', 'Part du jour à volets fermés'),
    clause: per('7.7.2'),
    format: '0.000',
    value: CLOSED_HOURS / HOURS_A_DAY,
  });
  const u = table.calc({ ...U_USED, when, formula: iff(f`${type}=""`, knownU, found(types.u, type)) });
  const work = sheet.table(glazed.list, { title: t('Windows', 'Fenêtres') });
  const sector = sectorUsed(work, glazed.chosen, around.sectors);
  const shuttered = work.calc({
    ...U_USED,
    label: t('U with shutters', 'U avec volets'),
    clause: drt('8.4.5.1', 'Eq. 22'),
    when,
    formula: f`(1-${closed})*${u}+${closed}/(1/${u}+${details.added})`,
  });
  const conductance = work.calc({
    label: t('Heat transfer before b', 'Transfert thermique avant b'),
    symbol: 'U·A',
    unit: 'W/K',
    when,
    formula: f`${shuttered}*${area}`,
  });
  const factor = work.calc({
    ...FACTOR,
    when,
    formula: iff(f`${details.space}=""`, f`1`, found(around.unheated.b, details.space)),
  });
  const losses = lossColumns(work, {
    lossArea: area,
    factor,
    loss: f`${factor}*${conductance}`,
    isSheltered: details.isSheltered,
    when,
  });
  const label = t('Heat transfer, with shutters', 'Transfert thermique, avec volets');
  table.calc({ ...LOSS, label, symbol: 'b·U·A', when, formula: losses.loss, total: true });
  return { ...losses, sector, u, factor, conductance };
}

export type WindowLosses = ReturnType<typeof windowLosses>;
