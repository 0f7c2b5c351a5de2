import { at } from '../../core/tables';
import { type Language, say, t, type Text } from '../../core/text';
import { literal } from '../../functions/notation';
import { MARK } from '../../workbook/marks';
import type { Band } from './band';
import type { EntryColumn } from './column';
import { holds } from './formula';
import { whileLinked } from './links';
import type { Scope } from './scope';
import { countMarked, countProblems, firstOf, MISSING, status } from './status';

const NO_ITEM = t('filled, but its row is not in use', 'rempli, mais sa ligne est inutilisée');
const NO_ENTRY = t('needs at least one row', 'au moins une ligne requise');

const about = (label: Text, words: Text | string, language: Language) =>
  `${label[language]}${language === 'fr' ? ' :' : ':'} ${say(words, language)}`;

interface Checked<Item> {
  entry: EntryColumn<Item>;
  cell: string;
  /** Joins a test to the column's own condition. */
  applying(test: string): string;
}

function problems<Item>({ entry, cell, applying }: Checked<Item>, scope: Scope): [string, string][] {
  const { language } = scope;
  const { refusal } = entry.rule;

  const required = !entry.optional && !entry.standIn && entry.constant === undefined;
  const tests: [string, string][] = [];
  if (required)
    tests.push([applying(`${cell}=""`), status('missing', about(entry.label, MISSING, language), language)]);
  if (refusal) {
    const refused = required
      ? refusal.test(cell, scope)
      : `IF(${cell}="",FALSE,${refusal.test(cell, scope)})`;
    tests.push([applying(refused), status('wrong', about(entry.label, refusal.reason, language), language)]);
  }
  return tests;
}

/** Names the defaults and the values entered instead that a complete row uses. */
function remark<Item>({ entry, cell, applying }: Checked<Item>, scope: Scope): string {
  const kind = entry.constant === undefined ? entry.standIn : 'byDefault';
  if (!kind) return '';
  const words = literal(` ${MARK[kind]} ${entry.symbol ?? say(entry.label, scope.language)}`);
  return `&IF(${applying(`${cell}${kind === 'byDefault' ? '=' : '<>'}""`)},${words},"")`;
}

/** Empty for a spare row; else the first problem, or a tick with its remarks. */
export function rowStatus<Item>(band: Band<Item>, scope: Scope, alsoInUse?: string): string {
  const checked = band.columns.flatMap(({ entry, left }): Checked<Item>[] => {
    if (!entry) return [];
    const { when } = entry;
    const applying = (test: string) => (when ? `IF(${ownRowHolds(when)},${test},FALSE)` : test);
    return [{ entry, cell: band.cell(left, scope), applying }];
  });
  // The status cannot wait for itself: the cells that a condition reads in its row were checked further left.
  function ownRowHolds(when: NonNullable<EntryColumn<Item>['when']>): string {
    const own = band.status(scope);
    const needs = when.needs(scope).filter((need) => !('unless' in need && need.unless.includes(`(${own})`)));
    return holds({ ...when, needs: () => needs }, scope);
  }
  const filled = `COUNTA(${checked.map(({ cell }) => cell).join(',')})${alsoInUse ? `+${alsoInUse}` : ''}`;
  const owner = band.frame.owner?.status(scope);
  const spare: [string, string][] = owner
    ? [
        [`${owner}=""`, `IF(${filled}=0,"",${status('wrong', NO_ITEM, scope.language)})`],
        [`LEFT(${owner})<>"${MARK.complete}"`, '""'],
      ]
    : [[`${filled}=0`, '""']];
  const links = checked.map(({ entry, cell, applying }) => whileLinked(entry.link, cell, scope, applying));
  const complete = [literal(MARK.complete), ...checked.map((column) => remark(column, scope)), ...links].join(
    '',
  );
  const refusals = band.refusals.map(({ when, reason }): [string, string] => [
    ownRowHolds(when),
    status('wrong', reason, scope.language),
  ]);
  return firstOf([...spare, ...checked.flatMap((column) => problems(column, scope)), ...refusals], complete);
}

/** The number of rows in use, or text while the list cannot be relied on. */
export function listStatus<Item>(band: Band<Item>, scope: Scope): string {
  const ownerCount = band.frame.owner?.count?.text(scope);
  const tests: [string, string][] = ownerCount ? [[`COUNT(${ownerCount})=0`, '""']] : [];
  let inUse = `SUMPRODUCT(--(${band.names.text(scope)}<>""))`;
  if (band.hasInputs()) {
    const statuses = band.range(band.statusColumn(), scope);
    inUse = countMarked(statuses, 'complete');
    // A row whose status is itself an error is in use but has no tick.
    tests.push([`${countProblems(statuses)}+SUMPRODUCT(--ISERROR(${statuses}))>0`, '""']);
  }
  const required = band.frame.required?.(scope);
  const noEntry = about(at(band.columns, 0).caption.label, NO_ENTRY, scope.language);
  if (required) tests.push([`AND(${inUse}=0,${required})`, status('missing', noEntry, scope.language)]);
  if (band.frame.repeated) tests.push([`${inUse}=0`, '""']);
  return firstOf(tests, inUse);
}
