import { inBoth, t } from '../../core/text';
import { MARK } from '../../workbook/marks';
import type { CellValue } from '../../workbook/model';
import { captionOf } from '../captions';
import { sameValue, shown, withUnit } from '../shown';
import { isEmpty, type Subject, type TemplateCell } from '../subject';
import type { RecordedTemplate } from '../template/read-record';
import { isInput } from '../template/template-sheet';
import { type Finding, finding } from './findings';

// A template's status cells say what is missing, refused, by default or entered instead. Here each is led to its input.

/** A row with a status, and that status's words. */
interface Checked {
  status: TemplateCell;
  words: string;
  inputs: TemplateCell[];
  row: TemplateCell[];
}

function checkedRows(subject: Subject, template: RecordedTemplate): Checked[] {
  return subject.rowsOf(template).flatMap((row) => {
    const status = row.find(({ cell }) => cell.look === 'status');
    const words = status?.now.value;
    return status && typeof words === 'string'
      ? { status, words, row, inputs: row.filter(({ cell }) => isInput(cell)) }
      : [];
  });
}

function problem(subject: Subject, { status, words, inputs }: Checked): Finding[] {
  const missing = words.startsWith(MARK.missing);
  if (!missing && !words.startsWith(MARK.wrong)) return [];
  const [said, labelled] = [
    words.slice(1).trim(),
    (input: TemplateCell) => captionOf(subject, input.now).label,
  ];
  // In a list, the status starts with the label of the column that it means.
  const named = inputs.find(
    (input) =>
      [':', ' :'].some((colon) => said.startsWith(labelled(input) + colon)) && isEmpty(input.now) === missing,
  );
  const cause = named ? said.slice(labelled(named).length).replace(/^ ?: /, '') : said;
  const input =
    named ?? (inputs.length === 1 ? inputs[0] : missing ? inputs.find(({ now }) => isEmpty(now)) : undefined);
  const sentence = `${cause.charAt(0).toUpperCase()}${cause.slice(1)}.`;
  return [finding(missing ? 'missing' : 'refused', (input ?? status).now, t(sentence, sentence))];
}

/** A form's status is one mark and its words; a list's has a mark and a symbol for each input concerned. */
function marked(
  subject: Subject,
  { words, inputs }: Checked,
  role: 'byDefault' | 'enteredInstead',
): TemplateCell[] {
  if (words.startsWith(MARK[role])) return inputs.slice(0, 1);
  if (!words.includes(MARK[role])) return [];
  const remarks = words.split(new RegExp(` (?=[${Object.values(MARK).join('')}])`, 'u'));
  return inputs.filter(({ cell, now }) => {
    const { symbol, label } = captionOf(subject, now);
    return (
      cell.role === role &&
      isEmpty(now) === (role === 'byDefault') &&
      remarks.includes(`${MARK[role]} ${symbol || label}`)
    );
  });
}

/** What stands in for an input: a fixed figure in its column's heading, or else the next cell of its row. */
function standIn(
  subject: Subject,
  { now, sheet, row, column }: TemplateCell,
  cells: readonly TemplateCell[],
): CellValue | undefined {
  let above = row - 1;
  while (sheet.listOf(above)) above--;
  const heading = sheet.has(above, 'subheader') ? sheet.at(above, column) : undefined;
  if (heading?.look !== 'fixed') return cells.find((other) => other.column > column)?.now.value;
  return subject.value({ ...now, row: sheet.rows.current(above) ?? above });
}

function standIns(subject: Subject, checked: Checked): Finding[] {
  const told = (input: TemplateCell, value: CellValue | undefined) => {
    const { unit } = captionOf(subject, input.now);
    return inBoth((language) => withUnit(shown(value, language), unit));
  };
  const defaults = marked(subject, checked, 'byDefault').map((input) => {
    const value = told(input, standIn(subject, input, checked.row));
    const { clause } = captionOf(subject, input.now);
    return finding(
      'default',
      input.now,
      inBoth((language) => `${value[language] || '…'}${clause && ` (${clause})`}`),
    );
  });
  const entered = marked(subject, checked, 'enteredInstead').map((input) => {
    const isMonthly = checked.words.startsWith(MARK.enteredInstead) && checked.inputs.length > 1;
    const value = inBoth((language) =>
      isMonthly
        ? checked.inputs.map(({ now }) => shown(now.value, language)).join('; ')
        : told(input, input.now.value)[language],
    );
    const other = isMonthly ? undefined : standIn(subject, input, checked.row);
    const calculated = told(input, other);
    const message = t(
      `${value.en}, where the calculation gives ${calculated.en}`,
      `${value.fr}, alors que le calcul donne ${calculated.fr}`,
    );
    return finding('entered-instead', input.now, typeof other === 'number' ? message : value);
  });
  return [...defaults, ...entered];
}

/** Missing inputs are no fault in a template that nobody has begun to fill in. */
function isUntouched(subject: Subject, template: RecordedTemplate): boolean {
  const asBuilt = ({ cell, now }: TemplateCell) =>
    !template.record.example && !now.formula && sameValue(cell.value, now.value);
  return subject.inputsOf(template).every((input) => isEmpty(input.now) || asBuilt(input));
}

export function inputFindings(subject: Subject): Finding[] {
  return subject.templates.flatMap((template) => {
    const findings = checkedRows(subject, template).flatMap((checked) => [
      ...problem(subject, checked),
      ...standIns(subject, checked),
    ]);
    const blank = isUntouched(subject, template);
    return findings.map((found) => (blank && found.kind === 'missing' ? { ...found, kind: 'blank' } : found));
  });
}
