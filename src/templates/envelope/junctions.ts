import { t, type Text } from '../../core/text';
import { CHI_E_DEFAULT, PSI_E_DEFAULT, PSI_E_LIM } from '../../functions/be-junctions/defaults';
import { DELTA_U_JUNCTIONS } from '../../functions/be-junctions/options';
import { FRACTION, LENGTH, LINEAR_TRANSMITTANCE } from '../../functions/measures';
import type { JunctionType, Link } from '../../methods/be-junctions/defaults';
import type { JunctionOption } from '../../methods/be-junctions/options';
import { nc } from '../../methods/be-junctions/source';
import {
  type Book,
  call,
  f,
  type Formula,
  iff,
  is,
  type List,
  maybe,
  type SheetBuilder,
  type Table,
  type Term,
} from '../kit';
import { YES } from './materials';
import { type InSector, sectorInput, type Sectors, sectorUsed } from './sectors';
import { FACTOR, LOSS, SUMMER_LOSS } from './sides';

interface Shared extends InSector {
  name: Text;
  b?: number;
  bSummer?: number;
  /** The sectors and other parts of the building that share it. */
  shared?: number;
}

export interface JunctionsData {
  junctionOption?: JunctionOption;
  junctions?: (Shared & { length: number; psi?: number; type?: JunctionType; link?: Link })[];
  pointJunctions?: (Shared & { count: number; chi?: number; material?: 'metal' | 'other'; size?: number })[];
}

export const JUNCTIONS_SHEET = {
  name: t('Junctions', 'Nœuds'),
  title: t('Junctions', 'Nœuds constructifs'),
  intro: t(
    'Option A: list every junction. Option B: list those that are not EPB-compliant and, if you wish, those better than their limit. Option C: a flat rate, with nothing to list. Lengths are exterior. Leave Ψ_e or χ_e empty for its default. A junction is shared between the n energy sectors, and parts of the building with another use, that adjoin it; it takes a row in each of those sectors. Between several surroundings, take the greatest b.',
    'Option A : listez tous les nœuds. Option B : listez les nœuds PEB non conformes et, si vous le souhaitez, ceux qui font mieux que leur limite. Option C : un forfait, sans liste. Les longueurs sont extérieures. Laissez Ψ_e ou χ_e vide pour sa valeur par défaut. Un nœud est partagé entre les n secteurs énergétiques et parties du bâtiment d’une autre destination qui le jouxtent ; il prend une ligne dans chacun de ces secteurs. Entre plusieurs environnements, prenez le plus grand b.',
  ),
};

interface Context {
  sectors?: Sectors;
  option: Term<JunctionOption>;
  /** Takes the columns that few readers need, so that the lists print large enough. */
  steps: SheetBuilder;
}

function tablesOf<Item extends Shared>(
  sheet: SheetBuilder,
  { steps }: Context,
  list: List<Item>,
  title: Text,
) {
  const name = { label: t('Junction', 'Nœud'), value: (item: Item) => item.name };
  return { table: sheet.table(list, { title, name }), work: steps.table(list, { title }) };
}

/** Asks how a junction is weighted. The function that it returns adds the losses, from that of the whole junction. */
function weighting<Item extends Shared>(
  { table, work }: Record<'table' | 'work', Table<Item>>,
  chosen: Term | undefined,
  { sectors, option }: Context,
) {
  const b = table.input({ ...FACTOR, accepts: FRACTION, default: 1, value: (item) => item.b });
  const summer = table.input({
    label: t('b in summer, if other', 'b en été, si différent'),
    symbol: 'b',
    accepts: FRACTION,
    optional: true,
    width: 9,
    value: (item) => item.bSummer,
  });
  const shared = table.input({
    label: t('Shared between', 'Partagé entre'),
    symbol: 'n',
    accepts: PSI_E_LIM.args.units,
    default: 1,
    width: 9,
    value: (item) => item.shared,
  });
  return (whole: Term) => {
    const column = { when: f`NOT(${is(option, 'C')})`, total: true };
    const loss = table.calc({
      ...LOSS,
      ...column,
      clause: nc('3', 'Eq. 2, 6'),
      formula: f`${b}*${whole}/${shared}`,
    });
    const sector = sectorUsed(work, chosen, sectors);
    const summerLoss = work.calc({
      ...SUMMER_LOSS,
      ...column,
      formula: f`IF(${summer}="",${b},${summer})*${whole}/${shared}`,
    });
    return { loss, summerLoss, sector };
  };
}

function linear(book: Book, sheet: SheetBuilder, context: Context, items: JunctionsData['junctions']) {
  const list = book.list({ id: 'junctions', items, rows: 8 });
  const { table, work } = tablesOf(sheet, context, list, t('Linear junctions', 'Nœuds linéaires'));
  const chosen = sectorInput(table, context.sectors);
  const length = table.input({
    label: t('Length', 'Longueur'),
    symbol: 'l',
    accepts: LENGTH,
    value: (item) => item.length,
  });
  const known = table.input({
    label: t('Linear transmittance', 'Coefficient linéique'),
    symbol: 'Ψ_e',
    accepts: LINEAR_TRANSMITTANCE,
    optional: true,
    value: (item) => item.psi,
  });
  const [byDefault, optionB] = [f`${known}=""`, is(context.option, 'B')];
  const { args } = PSI_E_DEFAULT;
  const type = table.input({
    label: t('Type', 'Type'),
    accepts: args.type,
    when: f`OR(${byDefault},${optionB})`,
    value: (item) => item.type,
  });
  const link = table.input({
    label: t('Link, for the default', 'Liaison, pour la valeur par défaut'),
    accepts: args.link,
    when: byDefault,
    value: (item) => item.link,
  });
  const losses = weighting({ table, work }, chosen, context);
  const psi = table.calc({
    label: t('Ψ_e used', 'Ψ_e retenu'),
    symbol: 'Ψ_e',
    formula: iff(byDefault, call(PSI_E_DEFAULT, { type, link }), known),
  });
  const limit = table.calc({
    label: t('Limit', 'Limite'),
    symbol: 'Ψ_e,lim',
    when: optionB,
    formula: call(PSI_E_LIM, { type }),
  });
  table.calc({
    label: t('Within its limit', 'Limite respectée'),
    text: true,
    width: 9,
    when: optionB,
    formula: f`IF(${psi}<=${limit},${YES},${t('no', 'non')})`,
  });
  return { list, ...losses(f`${length}*(${psi}-N(${maybe(limit)}))`) };
}

function points(book: Book, sheet: SheetBuilder, context: Context, items: JunctionsData['pointJunctions']) {
  const list = book.list({ id: 'point_junctions', items, rows: 3 });
  const { table, work } = tablesOf(sheet, context, list, t('Point junctions', 'Nœuds ponctuels'));
  const chosen = sectorInput(table, context.sectors);
  const count = table.input({
    label: t('Number', 'Nombre'),
    accepts: { unit: '', min: 1, max: 100_000, whole: true },
    value: (item) => item.count,
  });
  const known = table.input({
    label: t('Point transmittance', 'Coefficient ponctuel'),
    symbol: 'χ_e',
    accepts: { unit: 'W/K', min: -5, max: 50 },
    optional: true,
    value: (item) => item.chi,
  });
  const when = f`${known}=""`;
  const { args } = CHI_E_DEFAULT;
  const material = table.input({
    label: t('Material, for the default', 'Matériau, pour la valeur par défaut'),
    accepts: args.material,
    when,
    value: (item) => item.material,
  });
  const size = table.input({
    label: t('Side in m if metal, else section in m²', 'Côté en m si métal, sinon section en m²'),
    symbol: 'z, A',
    accepts: args.size,
    when,
    value: (item) => item.size,
  });
  const losses = weighting({ table, work }, chosen, context);
  const used: Formula = iff(when, call(CHI_E_DEFAULT, { material, size }), known);
  const chi = table.calc({ label: t('χ_e used', 'χ_e retenu'), symbol: 'χ_e', decimals: 3, formula: used });
  return losses(f`${count}*${chi}`);
}

interface Unit {
  sectors?: Sectors;
  described: Term;
  shape: Record<'loss_area' | 'volume', Term>;
}

export function junctions(
  book: Book,
  { sheet, steps }: Record<'sheet' | 'steps', SheetBuilder>,
  { sectors, described, shape }: Unit,
  data?: JunctionsData,
) {
  const form = sheet.form();
  const option = form.input({
    label: t('Option for the junctions', 'Option pour les nœuds'),
    clause: nc('3'),
    name: 'Junction_option',
    accepts: DELTA_U_JUNCTIONS.args.option,
    default: 'C',
    when: described,
    value: data?.junctionOption,
  });
  const surcharge = form.calc({
    label: t('Flat surcharge', 'Supplément forfaitaire'),
    symbol: 'ΔU',
    when: described,
    formula: call(DELTA_U_JUNCTIONS, { option, ...shape }),
  });
  const context = { sectors, option, steps };
  const lines = linear(book, sheet, context, data?.junctions);
  lines.list.requireWhen(is(option, 'A'));
  return { option, surcharge, lines, points: points(book, sheet, context, data?.pointJunctions) };
}

export type Junctions = ReturnType<typeof junctions>;
