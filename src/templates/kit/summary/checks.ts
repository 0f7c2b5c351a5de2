import { say, t, type Text } from '../../../core/text';
import { literal } from '../../../functions/notation';
import { cellAddress } from '../../../workbook/address';
import { MARK } from '../../../workbook/marks';
import type { Area } from '../../../workbook/model';
import type { Watched } from '../block';
import type { Canvas } from '../canvas';
import type { Term } from '../formula';
import { type Link, linkRemark } from '../links';
import { type Field, Rows } from '../rows';
import { cellArea, fixedCell, refer, type Scope } from '../scope';
import type { SheetBuilder } from '../sheet';
import { countProblems } from '../status';

const [PROBLEMS, DEFAULTS, FIRST_PROBLEM] = [1, 2, 3];

const IN_ERROR = t(
  'A cell shows an error; its flag gives the cause',
  'Une cellule est en erreur ; son indicateur en donne la cause',
);

/** What the summary says of each sheet: its open problems, the first of them, and its defaults in use. */
export class Checks extends Rows {
  readonly openProblems: Term;

  constructor(summary: SheetBuilder) {
    super(summary);
    const { book } = summary;
    const rows = book.sheets.flatMap((sheet) => {
      const blocks = sheet.blocks.filter((block) => block.watched);
      const watched = () => blocks.flatMap((block) => block.watched?.() ?? []);
      return blocks.length > 0
        ? [this.addRow((canvas, row) => this.paintSheet(sheet.name, watched(), canvas, row))]
        : [];
    });
    const total = this.addRow((canvas, row) => {
      canvas.write(row, this.slot(0), t('All sheets', 'Toutes les feuilles'), 'label');
      for (const field of [PROBLEMS, DEFAULTS]) {
        const above = { ...cellArea(row - 1, this.slot(field).column), top: row - rows.length };
        canvas.put(row, this.slot(field), {
          formula: `SUM(${refer(summary.name, above, canvas.scope)})`,
          look: 'result',
        });
      }
      const area = { ...cellArea(row, this.slot(PROBLEMS).column), top: row - rows.length };
      canvas.highlights.push({
        area,
        formula: `${cellAddress({ row: area.top, column: area.left })}>0`,
        tone: 'problem',
      });
    });
    const address = (scope?: Scope) =>
      refer(summary.name, cellArea(total(), this.slot(PROBLEMS).column), scope);
    book.define('Open_problems', address);
    this.openProblems = fixedCell(address);
    if (book.overrides.length > 0) this.addRow((canvas, row) => this.paintOverrides(canvas, row));
    for (const rule of book.linkedRules) this.addRow((canvas, row) => this.paintLinked(rule, canvas, row));
  }

  protected fields = (): Field[] => [
    { width: 26, heading: t('Input checks', 'Contrôle des saisies') },
    { width: 11, heading: t('Open problems', 'Problèmes ouverts') },
    { width: 11, heading: t('Rows with defaults', 'Lignes par défaut') },
    { width: 62, heading: t('First problem', 'Premier problème') },
  ];

  /** Splits the summary's first columns, which the results' labels then merge, to leave the last field its room. */
  claim(columnWidths: number[]): void {
    if (columnWidths.length === 0) columnWidths.push(26, 11, 11);
  }

  private paintSheet(name: string, watched: Watched[], canvas: Canvas, row: number): void {
    const range = (area: Area) => refer(name, area, canvas.scope);
    const columns = watched.flatMap(({ body, statusColumns }) =>
      statusColumns.map((column) => ({
        statuses: range({ ...body, left: column, right: column }),
        labels: range({ ...body, right: body.left }),
      })),
    );
    const errors = watched.map(({ body }) => `SUMPRODUCT(--ISERROR(${range(body)}))`);
    const problems = [...columns.map(({ statuses }) => countProblems(statuses)), ...errors];
    const defaults = columns.map(({ statuses }) => `COUNTIF(${statuses},"*${MARK.byDefault}*")`);
    const found = [MARK.wrong, MARK.missing].flatMap((mark) =>
      columns.map(({ statuses, labels }) => {
        const match = `MATCH("${mark}*",${statuses},0)`;
        // Without its mark, so that the problem is counted where it stands and not here again.
        return `TRIM(INDEX(${labels},${match})&" ("&MID(INDEX(${statuses},${match}),3,200)&")")`;
      }),
    );
    const first = found.reduceRight((next, text) => `IFERROR(${text},${next})`, this.words(IN_ERROR, canvas));
    const count = cellAddress({ row, column: this.slot(PROBLEMS).column });
    canvas.write(row, this.slot(0), name, 'label');
    canvas.put(row, this.slot(PROBLEMS), { formula: problems.join('+'), look: 'calculated' });
    canvas.put(row, this.slot(DEFAULTS), { formula: defaults.join('+') || '0', look: 'calculated' });
    canvas.put(row, this.across(FIRST_PROBLEM), {
      formula: `IF(${count}=0,"",${first})`,
      look: 'note',
      room: 70,
    });
  }

  private paintOverrides(canvas: Canvas, row: number): void {
    const names = this.sheet.book.overrides.map(({ caption, isEntered }) => {
      const name = caption.symbol ?? say(caption.label, canvas.language);
      return `IF(IFERROR(${isEntered(canvas.scope)},FALSE),${literal(`, ${name}`)},"")`;
    });
    canvas.write(row, this.slot(0), t('Entered instead', 'Saisi à la place du calcul'), 'label');
    canvas.put(row, this.across(1), {
      formula: `MID(${names.join('&')},3,1000)`,
      look: 'calculatedText',
      room: 6 * names.length,
    });
  }

  /** Empty unless a status says that a cell takes a result of this rule. */
  private paintLinked(rule: Link['rule'], canvas: Canvas, row: number): void {
    const { scope } = canvas;
    // One range a sheet, round all its statuses: one a table would pass Excel's limit on a formula's length.
    const counts = this.sheet.book.sheets.flatMap(({ name, blocks }) => {
      const watched = blocks.flatMap((block) => block.watched?.() ?? []);
      const columns = watched.flatMap(({ statusColumns }) => statusColumns);
      if (columns.length === 0) return [];
      const rows = watched.flatMap(({ body }) => [body.top, body.bottom]);
      const area = {
        top: Math.min(...rows),
        bottom: Math.max(...rows),
        left: Math.min(...columns),
        right: Math.max(...columns),
      };
      return `COUNTIF(${refer(name, area, scope)},"*${linkRemark(rule, scope)}*")`;
    });
    const notice = say(rule.notice, canvas.language);
    const formula = `IF(${counts.join('+')}>0,${literal(notice)},"")`;
    canvas.put(row, this.across(0), { formula, look: 'label', room: notice.length });
    const at = { row, column: this.slot(0).column };
    canvas.highlights.push({
      area: cellArea(row, at.column),
      formula: `${cellAddress(at)}<>""`,
      tone: 'notice',
    });
  }

  private words = (words: Text, canvas: Canvas) => literal(say(words, canvas.language));
}
