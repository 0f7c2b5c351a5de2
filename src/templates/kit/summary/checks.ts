import { t } from '../../../core/text';
import { cellAddress } from '../../../workbook/address';
import type { Canvas } from '../canvas';
import type { Term } from '../formula';
import { type Field, Rows } from '../rows';
import { cellArea, fixedCell, refer, type Scope } from '../scope';
import type { SheetBuilder } from '../sheet';
import { isWatched, sheetChecks } from './sheet-checks';

const [SHEET, PROBLEMS, DEFAULTS, FIRST_PROBLEM] = [0, 1, 2, 3];

/** More would crowd the summary's one page. */
const MOST_SHEETS_ON_SUMMARY = 10;

const TITLE = t('Input checks', 'Contrôle des saisies');

abstract class CheckRows extends Rows {
  protected fields = (): Field[] => [
    { width: 26, heading: TITLE },
    { width: 11, heading: t('Open problems', 'Problèmes ouverts') },
    { width: 11, heading: t('Rows with defaults', 'Lignes par défaut') },
    { width: 62, heading: t('First problem', 'Premier problème') },
  ];

  /** Splits the summary's first columns, which the results' labels then merge, to leave the last field its room. */
  claim(columnWidths: number[]): void {
    if (columnWidths.length === 0) columnWidths.push(26, 11, 11);
  }

  /** Adds the row of totals over `bySheet`, and gives its count of open problems. */
  addTotals(bySheet: BySheet): (scope?: Scope) => string {
    const total = this.addRow((canvas, row) => {
      canvas.write(row, this.slot(SHEET), t('All sheets', 'Toutes les feuilles'), 'label');
      for (const field of [PROBLEMS, DEFAULTS]) {
        canvas.put(row, this.slot(field), {
          formula: `SUM(${bySheet.column(field, canvas.scope)})`,
          look: 'result',
        });
      }
      const first = { row: this.top + 1, column: this.slot(PROBLEMS).column };
      const area = { ...cellArea(row, first.column), top: first.row };
      canvas.highlights.push({ area, formula: `${cellAddress(first)}>0`, tone: 'problem' });
    });
    return (scope) => refer(this.sheet.name, cellArea(total(), this.slot(PROBLEMS).column), scope);
  }
}

/** A row for each sheet: its open problems, the first of them, and its defaults in use. */
class BySheet extends CheckRows {
  constructor(
    sheet: SheetBuilder,
    private readonly checked: readonly SheetBuilder[],
  ) {
    super(sheet);
    for (const each of checked) this.addRow((canvas, row) => this.paintSheet(each, canvas, row));
  }

  column(field: number, scope: Scope): string {
    const area = {
      ...cellArea(this.top + 1, this.slot(field).column),
      bottom: this.top + this.checked.length,
    };
    return refer(this.sheet.name, area, scope);
  }

  private paintSheet(sheet: SheetBuilder, canvas: Canvas, row: number): void {
    const { problems, defaults, first } = sheetChecks(sheet, canvas.scope);
    const count = cellAddress({ row, column: this.slot(PROBLEMS).column });
    canvas.write(row, this.slot(SHEET), sheet.name, 'label');
    canvas.put(row, this.slot(PROBLEMS), { formula: problems, look: 'calculated' });
    canvas.put(row, this.slot(DEFAULTS), { formula: defaults, look: 'calculated' });
    canvas.put(row, this.across(FIRST_PROBLEM), {
      formula: `IF(${count}=0,"",${first})`,
      look: 'note',
      room: 70,
    });
  }
}

/** For a template of many sheets: the totals, then the first sheet that has a problem. */
class Digest extends CheckRows {
  addFirstProblem(bySheet: BySheet): void {
    this.addRow((canvas, row) => {
      const match = `MATCH("?*",${bySheet.column(FIRST_PROBLEM, canvas.scope)},0)`;
      const pick = (field: number) => `IFERROR(INDEX(${bySheet.column(field, canvas.scope)},${match}),"")`;
      canvas.put(row, this.slot(SHEET), { formula: pick(SHEET), look: 'label' });
      canvas.put(row, this.slot(PROBLEMS), { formula: pick(PROBLEMS), look: 'label' });
      canvas.put(row, this.across(FIRST_PROBLEM), { formula: pick(FIRST_PROBLEM), look: 'note', room: 140 });
    });
  }
}

/** Adds the input checks to the summary, and gives the number of open problems. */
export function addChecks(summary: SheetBuilder): Term {
  const { book } = summary;
  const checked = book.sheets.filter(isWatched);
  const crowded = checked.length > MOST_SHEETS_ON_SUMMARY;
  const home = crowded ? book.sheet({ name: t('Checks', 'Contrôles'), title: TITLE }) : summary;
  const bySheet = home.add(new BySheet(home, checked));
  let openProblems = bySheet.addTotals(bySheet);
  if (crowded) {
    const digest = summary.add(new Digest(summary));
    openProblems = digest.addTotals(bySheet);
    digest.addFirstProblem(bySheet);
  }
  book.define('Open_problems', openProblems);
  return fixedCell(openProblems);
}
