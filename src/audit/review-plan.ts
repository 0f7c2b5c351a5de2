import { formatCitation } from '../core/citation';
import { type Language, t } from '../core/text';
import { literal } from '../functions/notation';
import { placeAddress } from '../workbook/address';
import { functionsIn } from '../workbook/formulas';
import { spilledCells } from '../workbook/graph';
import type { Look } from '../workbook/looks';
import type { PlacedCell } from '../workbook/lookup';
import { type Cell, type CellValue, isCellError } from '../workbook/model';
import type { ReviewPlan } from '../workbook/review-plan';
import type { Calculation } from './calculation';
import { captionOf, titleOf } from './captions';
import { explainCall } from './explain/explain';
import { scalarOf } from './explain/operands';
import { callsIn, textOfTree } from './explain/syntax';
import { hasCall, type Rerun, type Trace, traceCalls } from './explain/trace-cell';
import { sameValue, shown, withUnit } from './shown';
import { freeSheetName } from './sign-off-sheet';
import type { Subject } from './subject';

const LIST_NAME = t('EPB calls', 'Appels EPB');
const LIST_TITLE = t(
  'Review copy: each custom call has become its value',
  'Copie de relecture : chaque appel est devenu sa valeur',
);
const HEADINGS = [
  t('Cell', 'Cellule'),
  t('Quantity', 'Grandeur'),
  t('Value', 'Valeur'),
  t('Call', 'Appel'),
  t('Clause', 'Référence'),
];
const COLUMN_WIDTHS = [22, 48, 18, 70, 30];

/** Those that a file stores without a prefix, and that every spreadsheet has. */
const OLD_FUNCTIONS = new Set(
  `ABS AND AVERAGE CHOOSE COS COUNT COUNTA COUNTIF EXP HLOOKUP IF IFERROR INDEX INT ISNUMBER LN LOG MATCH MAX MIN N NOT OR PI
  POWER ROUND ROUNDDOWN ROUNDUP SIN SQRT SUM SUMIF SUMIFS SUMPRODUCT VLOOKUP`.split(/\s+/),
);
const NO_VALUE = { error: '#N/A' };

/** The native part of the branch taken, with the calls' results in it. Undefined where a value says it all. */
function nativeRest({ cell, reader, path }: Trace, dropped: readonly string[]): string | undefined {
  if (!path || cell.spill || path.type === 'Literal') return cell.value === '' ? '=""' : undefined;
  const calls = new Set<unknown>(callsIn(path));
  let complete = !calls.has(path);
  const text = textOfTree(path, (node) => {
    if (node.type === 'ReferenceIdentifier' && dropped.includes(node.value.toLowerCase())) complete = false;
    if (!calls.has(node)) return undefined;
    const value = scalarOf(reader.read(node)) ?? undefined;
    complete &&= value !== undefined && !isCellError(value);
    return value === undefined || isCellError(value) ? '' : literal(value);
  });
  const plain = functionsIn(text).every((name) => OLD_FUNCTIONS.has(name));
  return complete && plain ? `=${text}` : undefined;
}

const callText = ({ reader }: Trace, { node }: Rerun) => textOfTree(reader.pathOf(node)).replaceAll('$', '');

function noteOf(subject: Subject, trace: Trace, language: Language): string | undefined {
  const notes = trace.calls.map((rerun) => {
    const { clause, args, outcome } = explainCall(subject, trace, rerun, language);
    const values = args.map((argument) => `${argument.name} = ${argument.value}`);
    return [`${callText(trace, rerun)} = ${outcome}`, clause, ...values].join('\n');
  });
  return notes.join('\n\n') || undefined;
}

function listCells(subject: Subject, traces: readonly Trace[], language: Language): Cell[] {
  const lines = traces.flatMap((trace) =>
    trace.calls.map((rerun): CellValue[] => {
      const caption = captionOf(subject, trace.cell);
      const value = withUnit(shown(trace.cell.value, language), caption.unit);
      return [
        placeAddress(trace.cell),
        titleOf(caption),
        value,
        callText(trace, rerun),
        formatCitation(rerun.declaration.clause, language),
      ];
    }),
  );
  const line = (values: readonly CellValue[], row: number, look: Look) =>
    values.map((value, column) => ({ row, column, value, look }));
  return [
    ...line([LIST_TITLE[language]], 0, 'title'),
    ...line(
      HEADINGS.map((heading) => heading[language]),
      1,
      'header',
    ),
    ...lines.flatMap((values, index) => line(values, index + 2, 'label')),
  ];
}

/** What must change in a file so that it can be read, and recalculated, without the add-in. */
export async function planReviewCopy(
  { subject, stored }: Calculation,
  language: Language,
): Promise<ReviewPlan> {
  const { workbook, graph } = subject;
  const traces = await traceCalls(subject);
  const droppedNames = Object.keys(workbook.names).filter((name) => hasCall(subject, `=${name}`));
  const dropped = droppedNames.map((name) => name.toLowerCase());
  const replaced = traces.flatMap((trace) => {
    const { sheet, row, column, value = NO_VALUE } = trace.cell;
    const own = {
      sheet,
      row,
      column,
      value,
      formula: nativeRest(trace, dropped),
      note: noteOf(subject, trace, language),
    };
    return [own, ...spilledCells(trace.cell).map((part): PlacedCell => ({ ...part, sheet }))];
  });
  const calling = new Set(traces.map(({ cell }) => placeAddress(cell)));
  const refreshed = graph.order
    .map(subject.cell)
    .filter((cell) => stored && !calling.has(placeAddress(cell)) && cell.value !== undefined)
    .filter(
      (cell) => stored?.cell(cell)?.value === undefined || !sameValue(stored.cell(cell)?.value, cell.value),
    );
  const name = freeSheetName(workbook, LIST_NAME[language]);
  return {
    replaced,
    refreshed,
    droppedNames,
    list: { name, cells: listCells(subject, traces, language), columnWidths: COLUMN_WIDTHS },
  };
}
