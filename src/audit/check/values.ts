import { inBoth, t } from '../../core/text';
import { placeAddress } from '../../workbook/address';
import { spilledCells } from '../../workbook/graph';
import type { PlacedCell } from '../../workbook/lookup';
import { type CellValue, isCellError, type Place } from '../../workbook/model';
import type { Calculation } from '../calculation';
import { scalarOf } from '../explain/operands';
import { hasCall, type Trace } from '../explain/trace-cell';
import { sameValue, shownApart } from '../shown';
import { type Finding, finding } from './findings';

const CIRCULAR = t(
  'It depends on itself, so neither it nor what follows from it has a sound value.',
  'Elle dépend d’elle-même : ni elle ni ce qui en découle n’a de valeur sûre.',
);
const UNBOUND = t(
  'The file holds this call as plain EPB.…, which Excel shows as #NAME? until it is entered again.',
  'Le fichier porte cet appel en simple EPB.…, qu’Excel affiche #NOM? tant qu’il n’est pas ressaisi.',
);

const followers = (count: number) =>
  count > 0
    ? t(` ${count} cells after it differ too.`, ` ${count} cellules en aval diffèrent aussi.`)
    : t('', '');

function staleFinding(
  place: Place,
  stored: CellValue | undefined,
  fresh: CellValue | undefined,
  after = 0,
): Finding {
  const message = inBoth((language) => {
    const [was, is] = shownApart(stored, fresh, language);
    return (
      t(
        `It holds ${was}, but a recalculation gives ${is}.`,
        `Elle contient ${was}, mais un recalcul donne ${is}.`,
      )[language] + followers(after)[language]
    );
  });
  return finding('stale', place, message);
}

/** Calls that were last calculated without the add-in hold #NAME?, and what follows them is no better. */
function withoutAddIn({ subject, stored }: Calculation): PlacedCell[] {
  return subject.graph.order.filter((cell) => {
    const was = stored?.cell(cell)?.value;
    return (
      isCellError(was) &&
      was.error === '#NAME?' &&
      hasCall(subject, cell.formula) &&
      !sameValue(was, subject.value(cell))
    );
  });
}

/** The first cells of a file whose stored values differ from the fresh ones; the rest follow from them. */
function staleInFile(calculation: Calculation): Finding[] {
  const { subject, stored, withheld } = calculation;
  const unnamed = withoutAddIn(calculation);
  const excused = subject.graph.following(unnamed);
  const differences = new Map<string, Place & { was?: CellValue }>();
  for (const cell of subject.graph.order) {
    const [address, before] = [placeAddress(cell), stored?.cell(cell)];
    if (before?.value === undefined || withheld.has(address) || excused.has(address)) continue;
    // Where an array was entered over more cells than its result has, Excel pads it with #N/A.
    const parts = [before, ...spilledCells(before).filter(({ value }) => !isCellError(value))];
    const differing = parts.find(
      (part) => !sameValue(part.value, subject.value({ ...part, sheet: cell.sheet })),
    );
    if (differing) differences.set(address, { ...differing, sheet: cell.sheet, was: differing.value });
  }
  const first = [...differences.values()].filter(
    (place) => !subject.graph.precedentsOf(place).some((cell) => differences.has(placeAddress(cell))),
  );
  const stale = first.map((place) =>
    staleFinding(place, place.was, subject.value(place), first.length === 1 ? differences.size - 1 : 0),
  );
  const message = t(
    `The file was last calculated without the add-in: ${unnamed.length} calls hold #NAME?. The values here are recalculated.`,
    `Le fichier a été calculé sans le complément : ${unnamed.length} appels portent #NOM?. Les valeurs sont ici recalculées.`,
  );
  return [...stale, ...unnamed.slice(0, 1).map((cell) => finding('without-add-in', cell, message))];
}

/** In a live spreadsheet, only the custom calls can be run again. */
function staleCalls(traces: readonly Trace[]): Finding[] {
  return traces.flatMap(({ cell, reader, path, calls }) => {
    const fresh = calls.length > 0 && cell.value !== undefined ? scalarOf(reader.read(path)) : undefined;
    return fresh === undefined || fresh === null || sameValue(cell.value, fresh)
      ? []
      : staleFinding(cell, cell.value, fresh);
  });
}

function uncheckedFindings({ subject, unchecked, withheld }: Calculation): Finding[] {
  return unchecked.map(({ cell, reason }) => {
    const rest = withheld.has(placeAddress(cell))
      ? t('Whatever follows from it has no value.', 'Ce qui en découle reste sans valeur.')
      : t('Its stored value is taken as it stands.', 'Sa valeur stockée est prise telle quelle.');
    return finding(
      'unchecked',
      subject.cell(cell),
      t(`Not calculated: ${reason.en}. ${rest.en}`, `Non calculée : ${reason.fr}. ${rest.fr}`),
    );
  });
}

function errorFindings({ subject, unchecked }: Calculation, traces: readonly Trace[]): Finding[] {
  const unsure = subject.graph.following(
    unchecked.map(({ cell }) => cell).filter(({ value }) => isCellError(value)),
  );
  const refusals = new Map(
    traces.map(({ cell, calls }) => [
      placeAddress(cell),
      calls.flatMap(({ outcome }) => (outcome && 'error' in outcome ? outcome : []))[0],
    ]),
  );
  return subject.sheets
    .flatMap(({ name }) => subject.cellsOn(name))
    .flatMap((cell) => {
      const { value } = cell;
      if (!isCellError(value) || unsure.has(placeAddress(cell))) return [];
      const cause = value.message ?? refusals.get(placeAddress(cell))?.message;
      const source = subject.graph
        .precedentsOf(cell)
        .find((precedent) => isCellError(subject.value(precedent)));
      if (cause || !source)
        return finding(
          'error',
          cell,
          inBoth(() => `${value.error} ${cause ?? ''}`.trim()),
        );
      const from = placeAddress(source);
      return finding(
        'error',
        cell,
        t(`${value.error}, passed on from ${from}.`, `${value.error}, transmise par ${from}.`),
      );
    });
}

/** Circles, errors, and formulas that could not be calculated. */
export const soundnessFindings = (calculation: Calculation, traces: readonly Trace[] = []): Finding[] => [
  ...[...calculation.subject.graph.circular].map((cell) => finding('circular', cell, CIRCULAR)),
  ...errorFindings(calculation, traces),
  ...uncheckedFindings(calculation),
];

export const storedValueFindings = (calculation: Calculation, traces: readonly Trace[]): Finding[] => [
  ...calculation.subject.graph.order
    .filter((cell) => cell.unbound)
    .map((cell) => finding('unbound', cell, UNBOUND)),
  ...(calculation.stored ? staleInFile(calculation) : staleCalls(traces)),
];
