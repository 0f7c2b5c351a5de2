import { t } from '../../core/text';
import { AREA, HEAT_TRANSFER } from '../../functions/measures';
import { drt } from '../../methods/be-transmission/source';
import {
  type ColumnTerm,
  dash,
  f,
  type Form,
  type Formula,
  iff,
  type SheetBuilder,
  type Table,
  type Term,
} from '../kit';
import { sumNamed } from '../kit/by-name';
import type { CalcSpec } from '../kit/quantity';
import { fixedCell } from '../kit/scope';
import { type EnteredTotals, type Sectors, sectorWord } from './sectors';

export type Totals<Cell = Term> = Record<keyof EnteredTotals, Cell>;

/** Where the sums are worked out: in a form for a unit without sectors, else in a table of its sectors. */
export interface Ledger {
  calc(spec: CalcSpec): Term;
  /** Over the items of the unit, or of the sector in this row. */
  sum(column: ColumnTerm, items: { sector?: ColumnTerm }): Term;
}

export type Shares = Record<'opaque' | 'glazed' | 'bridges', Term>;
export type Sums = Totals<Formula> & { shares: Shares };

export interface UnitTotals {
  unit: Totals;
  sector?: Totals<ColumnTerm>;
  /** Without sectors only; “–” while H_T is entered instead. */
  shares?: Shares;
  /** Holds unless the totals are entered instead. */
  needsLists: Term;
}

export const TOTALS = {
  lossArea: {
    label: t('Loss area', 'Surface de déperdition'),
    symbol: 'A_T,E',
    unit: 'm²',
    clause: drt('12.2.2'),
  },
  hT: {
    label: t('Heat transfer by transmission', 'Transfert thermique par transmission'),
    symbol: 'H_T',
    unit: 'W/K',
    clause: drt('16', 'Eq. 48'),
  },
  hTSummer: {
    label: t('Heat transfer in summer', 'Transfert thermique en été'),
    symbol: 'H_T,cool',
    unit: 'W/K',
    clause: drt('16', 'Eq. 48'),
  },
};
const ACCEPTS = { lossArea: AREA, hT: HEAT_TRANSFER, hTSummer: HEAT_TRANSFER };
const NAMES = { lossArea: 'Loss_area', hT: 'H_T', hTSummer: 'H_T_summer' };

function unitTotals(form: Form, formulas: Totals<Formula>, data?: EnteredTotals) {
  const row = (key: keyof Totals, formula: Formula) =>
    form.calc({
      ...TOTALS[key],
      name: NAMES[key],
      formula,
      enteredInstead: { accepts: ACCEPTS[key], value: data?.[key] },
      result: key === 'hT',
    });
  const lossArea = row('lossArea', formulas.lossArea);
  const hT = row('hT', formulas.hT);
  return { lossArea, hT, hTSummer: row('hTSummer', iff(hT.isEmpty, formulas.hTSummer, hT)) };
}

/** The totals of a unit that is one sector. */
export function totalsOfUnit(
  form: Form,
  sheet: SheetBuilder,
  sums: (ledger: Ledger) => Sums,
  data?: EnteredTotals,
): UnitTotals {
  const breakdown = sheet.form();
  breakdown.section(t('Sums of the lists', 'Sommes des listes'));
  const formulas = sums({ calc: (spec) => breakdown.calc(spec), sum: (column) => column.total });
  const unit = unitTotals(form, formulas, data);
  const ofHT = (key: keyof Shares) => f`IF(${unit.hT.isEmpty},${formulas.shares[key]},${dash})`;
  const shares = { opaque: ofHT('opaque'), glazed: ofHT('glazed'), bridges: ofHT('bridges') };
  return { unit, shares, needsLists: f`OR(${unit.hT.isEmpty},${unit.lossArea.isEmpty})` };
}

/** A total of each sector, with its cell for a value entered instead and the number of those. */
function enterable<Sector>(
  table: Table<Sector>,
  sectors: Sectors<Sector>,
  key: keyof Totals,
  formula: Formula,
) {
  const left = table.statusColumn();
  const value = (sector: Sector) => sectors.entered?.(sector)?.[key];
  const column = table.calc({
    ...TOTALS[key],
    formula,
    enteredInstead: { accepts: ACCEPTS[key], value },
    total: true,
  });
  return {
    column,
    isEmpty: fixedCell((scope) => `${table.cell(left, scope)}=""`),
    entries: fixedCell((scope) => `COUNT(${table.range(left, scope)})`),
  };
}

/** The totals of each sector and of the unit. A value entered for the unit is shared out pro rata. */
export function totalsOfSectors<Sector>(
  form: Form,
  sheet: SheetBuilder,
  sectors: Sectors<Sector>,
  sums: (ledger: Ledger) => Sums,
  data?: EnteredTotals,
): UnitTotals {
  const { en, fr } = sectorWord(sectors);
  const [by, par] = [`by ${en.toLowerCase()}`, `par ${fr.toLowerCase()}`];
  const breakdown = sheet.table(sectors.list, {
    title: t(`Sums of the lists ${by}`, `Sommes des listes ${par}`),
  });
  const own = sheet.table(sectors.list, {
    title: t(
      `Totals ${by}: calculated, or entered instead`,
      `Totaux ${par} : calculés, ou saisis à la place`,
    ),
  });
  const used = sheet.table(sectors.list, {
    title: t(
      'Values used: a total entered for the unit is shared out pro rata',
      'Valeurs retenues : un total saisi pour l’unité est réparti au prorata',
    ),
  });
  const formulas = sums({
    calc: (spec) => breakdown.calc({ ...spec, total: true }),
    sum: (column, { sector }) => (sector ? sumNamed(breakdown.name, sector, column) : column.total),
  });
  const lossArea = enterable(own, sectors, 'lossArea', formulas.lossArea);
  const hT = enterable(own, sectors, 'hT', formulas.hT);
  const hTSummer = enterable(own, sectors, 'hTSummer', iff(hT.isEmpty, formulas.hTSummer, hT.column));
  const unit = unitTotals(
    form,
    { lossArea: lossArea.column.total, hT: hT.column.total, hTSummer: hTSummer.column.total },
    data,
  );

  const count = fixedCell((scope) => `COUNTA(${sectors.names.text(scope)})`);
  const share = (key: keyof Totals, { column }: typeof hT, notEntered: Term = unit[key].isEmpty) =>
    used.calc({
      ...TOTALS[key],
      formula: iff(
        notEntered,
        column,
        iff(f`${count}=1`, unit[key], f`${unit[key]}*${column}/${column.total}`),
      ),
    });
  const sector: Totals<ColumnTerm> = {
    lossArea: share('lossArea', lossArea),
    hT: share('hT', hT),
    hTSummer: share('hTSummer', hTSummer, f`AND(${unit.hT.isEmpty},${unit.hTSummer.isEmpty})`),
  };
  const lacks = (key: keyof Totals, { entries }: typeof hT) =>
    f`AND(${entries}<${count},OR(${count}>1,${unit[key].isEmpty}))`;
  return { unit, sector, needsLists: f`OR(${lacks('lossArea', lossArea)},${lacks('hT', hT)})` };
}
