import { say, t } from '../../../core/text';
import { literal } from '../../../functions/notation';
import { cellAddress } from '../../../workbook/address';
import type { Book } from '../book';
import type { Canvas } from '../canvas';
import { type Link, linkRemark } from '../links';
import { type Field, Rows } from '../rows';
import { cellArea, refer } from '../scope';
import type { SheetBuilder } from '../sheet';
import { watchedOn } from './sheet-checks';

export const hasNotices = (book: Book): boolean => book.overrides.length + book.linkedRules.size > 0;

/** What a reviewer must know of the figures: those entered instead, and those from another method's rules. */
export class Notices extends Rows {
  constructor(summary: SheetBuilder) {
    super(summary);
    const { overrides, linkedRules } = summary.book;
    if (overrides.length > 0) this.addRow((canvas, row) => this.paintOverrides(canvas, row));
    for (const rule of linkedRules) this.addRow((canvas, row) => this.paintLinked(rule, canvas, row));
  }

  protected fields = (): Field[] => [{ width: 26 }, { width: 84 }];

  private paintOverrides(canvas: Canvas, row: number): void {
    const names = this.sheet.book.overrides.map(({ caption, isEntered }) => {
      const name = caption.symbol ?? say(caption.label, canvas.language);
      return `IF(IFERROR(${isEntered(canvas.scope)},FALSE),${literal(`, ${name}`)},"")`;
    });
    canvas.write(row, this.slot(0), t('Entered instead', 'Saisi à la place du calcul'), 'label');
    const formula = `MID(${names.join('&')},3,1000)`;
    canvas.put(row, this.across(1), { formula, look: 'calculatedText', room: 6 * names.length });
  }

  /** Empty unless a status says that a cell takes a result of this rule. */
  private paintLinked(rule: Link['rule'], canvas: Canvas, row: number): void {
    const { scope } = canvas;
    // One range a sheet, round all its statuses: one a table would pass Excel's limit on a formula's length.
    const counts = this.sheet.book.sheets.flatMap((sheet) => {
      const watched = watchedOn(sheet);
      const columns = watched.flatMap(({ statusColumns }) => statusColumns);
      if (columns.length === 0) return [];
      const rows = watched.flatMap(({ body }) => [body.top, body.bottom]);
      const area = {
        top: Math.min(...rows),
        bottom: Math.max(...rows),
        left: Math.min(...columns),
        right: Math.max(...columns),
      };
      return `COUNTIF(${refer(sheet.name, area, scope)},"*${linkRemark(rule, scope)}*")`;
    });
    const notice = say(rule.notice, canvas.language);
    const formula = `IF(${counts.join('+')}>0,${literal(notice)},"")`;
    canvas.put(row, this.across(0), { formula, look: 'label', room: notice.length });
    canvas.highlights.push({
      area: cellArea(row, 0),
      formula: `${cellAddress({ row, column: 0 })}<>""`,
      tone: 'notice',
    });
  }
}
