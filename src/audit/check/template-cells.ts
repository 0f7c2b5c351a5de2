import { inBoth, t } from '../../core/text';
import type { Region } from '../../workbook/address';
import type { Place } from '../../workbook/model';
import { REVIEW_COPY_NAME } from '../../workbook/review-plan';
import { isSingle, type Part, regionAddress, sameParts, sameRegion, written } from '../parts';
import { sameValue, shown, shownApart } from '../shown';
import { isEmpty, type Subject, type TemplateCell } from '../subject';
import { copier } from '../template/added-rows';
import { currentRegion, expectedParts } from '../template/expected';
import type { RecordedTemplate } from '../template/read-record';
import { isInput } from '../template/template-sheet';
import { type Finding, finding } from './findings';

const DELETED = t('The template’s formula was deleted.', 'La formule du modèle a été supprimée.');
const READS_DELETED = t(
  'It reads a cell that was deleted. An item of a list must be deleted from each of the list’s tables.',
  'Elle lit une cellule supprimée. Un élément d’une liste doit être supprimé de chacun de ses tableaux.',
);
const ALTERED = t('The formula differs from the template’s.', 'La formule diffère de celle du modèle.');

const contains = (outer: Required<Region>, inner: Required<Region>) =>
  outer.sheet === inner.sheet &&
  outer.top <= inner.top &&
  outer.bottom >= inner.bottom &&
  outer.left <= inner.left &&
  outer.right >= inner.right;

/** Says which reference differs, where nothing else does. */
function alteration(place: Place, expected: readonly Part[], actual: readonly Part[]): Finding {
  const differing = expected.flatMap((part, index) => {
    const other = actual[index] ?? '';
    return sameParts([part], [other]) ? [] : [[part, other] as const];
  });
  const [wanted, used] = differing[0] ?? [];
  const onlyReferences =
    expected.length === actual.length && differing.flat().every((part) => typeof part !== 'string');
  if (!onlyReferences || typeof wanted !== 'object' || typeof used !== 'object')
    return finding('altered', place, ALTERED);
  const [should, does] = [wanted, used].map((region) => regionAddress(region, place.sheet));
  return contains(wanted, used)
    ? finding(
        'total',
        place,
        t(
          `It covers ${does} and misses the rest of ${should}.`,
          `Elle couvre ${does} et omet le reste de ${should}.`,
        ),
      )
    : finding(
        'altered',
        place,
        t(
          `It reads ${does} where the template reads ${should}.`,
          `Elle lit ${does} là où le modèle lit ${should}.`,
        ),
      );
}

function formulaFinding(
  { now }: TemplateCell,
  expected: Part[],
  actual: Part[] | undefined,
): Finding | undefined {
  if (actual?.includes('#REF!')) return finding('altered', now, READS_DELETED);
  if (actual && sameParts(expected, actual)) return undefined;
  const typed = inBoth((language) => shown(now.value, language));
  const overwritten = t(
    `The template’s formula was overwritten by ${typed.en}.`,
    `La formule du modèle a été remplacée par ${typed.fr}.`,
  );
  return {
    ...(actual
      ? alteration(now, expected, actual)
      : finding('overwritten', now, isEmpty(now) ? DELETED : overwritten)),
    expected: written(expected, (region) => regionAddress(region, now.sheet)),
  };
}

/** Whether a formula takes the cell's own value, as it does a month's name or a word of a drop-down. */
const isRead = ({ graph }: Subject, { now, sheet }: TemplateCell) => {
  const isWordList = !sheet.recorded.grid.some((_, row) => sheet.isHeading(row));
  const self = { sheet: now.sheet, top: now.row, bottom: now.row, left: now.column, right: now.column };
  return graph
    .readersOf(now)
    .some((reader) => isWordList || graph.regionsOf(reader).some((region) => sameRegion(region, self)));
};

function constantFinding(subject: Subject, placed: TemplateCell): Finding | undefined {
  const { cell, now } = placed;
  if (isInput(cell) || (!now.formula && sameValue(cell.value, now.value))) return undefined;
  const change = inBoth((language) => {
    const [was, is] = shownApart(cell.value, now.value, language);
    return t(
      `The template has ${was} here, not ${now.formula ?? is}.`,
      `Le modèle porte ici ${was}, et non ${now.formula ?? is}.`,
    )[language];
  });
  // Totals take in the row that closes a list.
  const counts = cell.look === 'fixed' || (cell.look === 'rule' && !isEmpty(now)) || isRead(subject, placed);
  if (counts) return finding('overwritten', now, change);
  return cell.value === undefined ? undefined : finding('reworded', now, change);
}

function rowFindings(subject: Subject, row: readonly TemplateCell[]): Finding[] {
  const formulas = row
    .filter(({ cell }) => cell.formula)
    .map((placed) => ({
      placed,
      expected: expectedParts(placed),
      actual: placed.now.formula ? subject.partsOf(placed.now.formula, placed.now.sheet) : undefined,
    }));
  const first = row[0];
  const copy = first?.sheet.added.has(first.now.row)
    ? copier(first.sheet, first.now.row, first.row, formulas)
    : undefined;
  return [
    ...formulas.map(({ placed, expected, actual }) =>
      formulaFinding(placed, copy?.(expected) ?? expected, actual),
    ),
    ...row.filter(({ cell }) => !cell.formula).map((placed) => constantFinding(subject, placed)),
  ].filter((found) => found !== undefined);
}

function nameFindings({ lookup, workbook }: Subject, template: RecordedTemplate): Finding[] {
  return Object.entries(template.record.names).flatMap(([name, target]) => {
    const [wanted, actual] = [currentRegion(template, target), lookup.region(name)];
    if (!wanted || !Object.hasOwn(workbook.names, name) || (actual && sameRegion(wanted, actual))) return [];
    const now = workbook.names[name];
    const place = { sheet: wanted.sheet, row: wanted.top, column: wanted.left };
    const what = isSingle(wanted) ? t('this cell', 'cette cellule') : t('this range', 'cette plage');
    return finding(
      'altered',
      place,
      t(
        `The name ${name} refers to ${now}, not to ${what.en}.`,
        `Le nom ${name} désigne ${now}, et non ${what.fr}.`,
      ),
    );
  });
}

/** A review copy has values in place of its calls, by design. They are told once, as unchecked. */
function forReviewCopy(findings: Finding[]): Finding[] {
  const [first, ...others] = findings.filter(({ expected }) => expected?.includes('EPB.'));
  if (!first) return findings;
  const count = others.length + 1;
  const message = t(
    `This is a review copy: its ${count} custom calls are values, which cannot be checked. Check the original.`,
    `Ceci est une copie de relecture : ses ${count} appels sont des valeurs, non contrôlables. Contrôlez l’original.`,
  );
  return [
    finding('unchecked', first.place, message),
    ...findings.filter(({ expected }) => !expected?.includes('EPB.')),
  ];
}

/** Every formula, fixed figure, label and name of the templates, against their records. */
export function templateFindings(subject: Subject): Finding[] {
  const findings = subject.templates.flatMap((template) => [
    ...subject.rowsOf(template).flatMap((row) => rowFindings(subject, row)),
    ...nameFindings(subject, template),
  ]);
  return Object.hasOwn(subject.workbook.names, REVIEW_COPY_NAME) ? forReviewCopy(findings) : findings;
}
