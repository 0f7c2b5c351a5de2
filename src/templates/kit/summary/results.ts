import { say, t, type Text } from '../../../core/text';
import { literal } from '../../../functions/notation';
import { cellAddress } from '../../../workbook/address';
import type { Canvas } from '../canvas';
import { f, guarded, maybe, raw, type Term } from '../formula';
import { quantityFields } from '../headings';
import { type Caption, formatOf } from '../quantity';
import { type Field, Rows } from '../rows';
import { cellArea, refer, type Scope, valueCell } from '../scope';

const [VALUE, UNROUNDED, LIMIT, MARGIN, VERDICT] = [3, 4, 5, 6, 7];

const MET = t('met', 'respecté');
const NOT_MET = t('not met', 'non respecté');
const WITHHELD = t('withheld', 'en attente');

export interface Result extends Caption {
  value: Term;
  /** The value is words, such as a label. */
  text?: boolean;
}

export interface Requirement extends Result {
  /** "–" where there is none. */
  limit: Term;
  /** How the value must stand to its limit; "<=" by default. */
  must?: '<=' | '<' | '>=' | '>';
  /** For a value that the text rounds. */
  unrounded?: Term;
}

/** The head of the summary: results, each against its limit if it has one. */
export class Results extends Rows {
  /** The number of open input problems, which withhold every verdict. Set when the summary is closed. */
  openProblems: Term = raw('0');
  private readonly verdicts: (() => number)[] = [];

  protected fields(): Field[] {
    const value = { width: 12, heading: t('Value', 'Valeur') };
    if (this.verdicts.length === 0) return quantityFields(48, this.symbolWidth, [{ ...value, width: 16 }]);
    return quantityFields(36, this.symbolWidth, [
      value,
      { width: 11, heading: t('Unrounded', 'Non arrondi') },
      { width: 9, heading: t('Limit', 'Limite') },
      { width: 9, heading: t('Margin', 'Marge') },
      { width: 12, heading: t('Verdict', 'Verdict') },
    ]);
  }

  /** Words that the user entered, such as the project's name. */
  words(label: Text, value: Term): void {
    this.addRow((canvas, row) => {
      canvas.write(row, this.slot(0), label, 'label');
      canvas.put(row, this.across(1), { formula: guarded(value, canvas.scope), look: 'label' });
    });
  }

  result(spec: Result): void {
    this.addQuantity(spec, (canvas, row) => this.paintValue(spec, canvas, row));
  }

  requirement(spec: Requirement): void {
    const { must = '<=', unrounded } = spec;
    const row = this.addQuantity(spec, (canvas, at) => {
      const [value, limit] = [this.cell(row, VALUE), this.cell(row, LIMIT)];
      const put = (field: number, term: Term, format = formatOf(spec)) =>
        canvas.put(at, this.slot(field), {
          formula: guarded(term, canvas.scope),
          look: 'calculated',
          format,
        });
      this.paintValue(spec, canvas, at);
      if (unrounded) put(UNROUNDED, unrounded, formatOf({ ...spec, decimals: (spec.decimals ?? 1) + 2 }));
      put(LIMIT, maybe(spec.limit));
      put(MARGIN, must.startsWith('>') ? f`${value}-${limit}` : f`${limit}-${value}`);
      const [anyValue, anyLimit] = [value, limit].map((cell) => cell.text(canvas.scope));
      const applies = `AND(${anyValue}<>"–",${anyLimit}<>"–")`;
      const waiting = `OR(COUNT(${anyValue},${anyLimit})<2,${this.openProblems.text(canvas.scope)}>0)`;
      const judged = this.judge(waiting, `${anyValue}${must}${anyLimit}`, canvas.scope);
      this.paintVerdict(`IF(${applies},${judged},"–")`, canvas, at);
    });
    this.verdicts.push(row);
  }

  /** All the requirements above together, or "–" if none applies. The cell is named `Verdict`. */
  verdict(label: Text = t('All the requirements judged here', 'Toutes les exigences jugées ici')): void {
    const rows = [...this.verdicts];
    const row = this.addQuantity({ label }, (canvas, at) => {
      const any = (word: Text) => {
        const tests = rows.map((row) =>
          f`${raw(this.cell(row, VERDICT).text(canvas.scope))}=${word}`.text(canvas.scope),
        );
        return `OR(${tests.join(',')})`;
      };
      const waiting = `OR(${this.openProblems.text(canvas.scope)}>0,${any(WITHHELD)})`;
      const judged = this.judge(waiting, `NOT(${any(NOT_MET)})`, canvas.scope);
      this.paintVerdict(`IF(OR(${waiting},${any(MET)},${any(NOT_MET)}),${judged},"–")`, canvas, at);
    });
    this.sheet.book.define('Verdict', () =>
      refer(this.sheet.name, cellArea(row(), this.slot(VERDICT).column)),
    );
  }

  private cell = (row: () => number, field: number): Term =>
    valueCell((scope) => refer(this.sheet.name, cellArea(row(), this.slot(field).column), scope));

  private judge(waiting: string, passes: string, { language }: Scope): string {
    const [withheld, met, notMet] = [WITHHELD, MET, NOT_MET].map((word) => literal(say(word, language)));
    return `IF(${waiting},${withheld},IF(${passes},${met},${notMet}))`;
  }

  private paintValue(spec: Result, canvas: Canvas, row: number): void {
    // An error stays on the cell that has its message.
    const formula = `IFERROR(${guarded(maybe(spec.value), canvas.scope)},"")`;
    canvas.put(row, this.slot(VALUE), {
      formula,
      look: 'result',
      format: spec.text ? undefined : formatOf(spec),
    });
  }

  private paintVerdict(formula: string, canvas: Canvas, row: number): void {
    const { column } = this.slot(VERDICT);
    canvas.put(row, this.slot(VERDICT), { formula, look: 'calculated' });
    for (const [word, tone] of [
      [MET, 'pass'],
      [NOT_MET, 'problem'],
      [WITHHELD, 'notice'],
    ] as const) {
      const test = `${cellAddress({ row, column })}=${literal(say(word, canvas.language))}`;
      canvas.highlights.push({ area: cellArea(row, column), formula: test, tone });
    }
  }
}
