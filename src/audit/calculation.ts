import { isFunction, isReference, parse, type Token, tokenTypes } from '@borgar/fx';
import { InputError } from '../core/errors';
import { NAMESPACE, PRODUCT } from '../core/product';
import { t, type Text } from '../core/text';
import { findFunction } from '../functions/registry';
import { placeAddress } from '../workbook/address';
import { Graph, spilledCells } from '../workbook/graph';
import { Lookup, type PlacedCell } from '../workbook/lookup';
import { type Cell, FORMAT_VERSION, isCellError, type Place, type Workbook } from '../workbook/model';
import { namedValues } from '../workbook/values';
import { sameValue } from './shown';
import { Subject, withoutRecords } from './subject';

/** A formula engine, where there is no live spreadsheet. */
export interface Engine {
  calculate(workbook: Workbook): Promise<Workbook>;
  /** Whether it has this native function. */
  knows(name: string): boolean;
}

export interface Unchecked {
  cell: PlacedCell;
  reason: Text;
}

/** A workbook with values that can be relied on, and what cannot. */
export interface Calculation {
  subject: Subject;
  /** Absent where the values come from a live spreadsheet. */
  stored?: Lookup;
  /** Formulas that the engine cannot calculate. They keep their stored values. */
  unchecked: Unchecked[];
  /** The addresses of cells left without a value: they follow a circle, or an unchecked formula without a usable one. */
  withheld: Set<string>;
}

/** Their results depend on the moment, the machine, the locale or what is hidden. */
const UNREPEATABLE = new Set(
  'AGGREGATE CELL DATEVALUE DOLLAR FIXED INDIRECT INFO NOW RAND RANDARRAY RANDBETWEEN RTD SUBTOTAL TEXT TODAY WEBSERVICE'.split(
    ' ',
  ),
);

/** What an engine gives when it is itself at a loss. */
const ENGINE_ERRORS = ['#NAME?', '#SPILL!', '#CALC!', '#VALUE!'];

export const customId = (name: string): string | undefined =>
  name.toUpperCase().startsWith(`${NAMESPACE}.`) ? name.slice(NAMESPACE.length + 1).toUpperCase() : undefined;

function obstacleIn(token: Token, engine: Engine): Text | undefined {
  const name = token.value.toUpperCase();
  if (name === '#' || name === 'ANCHORARRAY')
    return t('it refers to a spilled range', 'elle cite une plage propagée');
  if (isFunction(token)) {
    if (UNREPEATABLE.has(name))
      return t(
        `${name} depends on when and where it is calculated`,
        `${name} dépend du moment et du lieu du calcul`,
      );
    const known = findFunction(customId(name) ?? '') ?? engine.knows(name);
    return known
      ? undefined
      : t(`the function ${name} is not known here`, `la fonction ${name} est inconnue ici`);
  }
  if (token.type === tokenTypes.REF_STRUCT)
    return t('it refers to a table by name', 'elle cite un tableau par son nom');
  if (!isReference(token) || !/^[^!]*[[:].*!/.test(name)) return undefined;
  return t(
    'it reads another workbook or a span of sheets',
    'elle lit un autre classeur ou une suite de feuilles',
  );
}

function obstacleOf(formula: string, graph: Graph, engine: Engine): Text | undefined {
  const tokens = graph.allTokensOf(formula);
  for (const token of tokens) {
    const obstacle = obstacleIn(token, engine);
    if (obstacle) return obstacle;
  }
  return undefined;
}

function parses(tokens: Token[]): boolean {
  try {
    return !!parse(tokens, { permitArrayCalls: true, looseRefCalls: true });
  } catch {
    return false;
  }
}

function mapCells(workbook: Workbook, change: (cell: Cell, place: Place) => Cell | Cell[]): Workbook {
  const sheets = workbook.sheets.map((sheet) => ({
    ...sheet,
    cells: sheet.cells.flatMap((cell) =>
      change(cell, { sheet: sheet.name, row: cell.row, column: cell.column }),
    ),
  }));
  return { ...workbook, sheets };
}

async function calculateAround(
  workbook: Workbook,
  unchecked: readonly Unchecked[],
  engine: Engine,
): Promise<Lookup> {
  const frozen = new Set(unchecked.map(({ cell }) => placeAddress(cell)));
  const prepared = mapCells(workbook, (cell, place) => {
    if (!cell.formula) return cell;
    if (frozen.has(placeAddress(place))) return [{ ...cell, formula: undefined }, ...spilledCells(cell)];
    // Such a formula may not even parse; every spreadsheet gives this error for it.
    return {
      ...cell,
      spill: undefined,
      ...(/!#REF!|#REF![\w$#]|[\w$]#REF!/.test(cell.formula) && { formula: '=#REF!' }),
    };
  });
  return new Lookup(await engine.calculate(prepared));
}

/** Why the engine's result cannot be set against the value that the file had. */
function doubtAbout(cell: PlacedCell, graph: Graph, fresh: Lookup): Text | undefined {
  const { value, spill } = fresh.cell(cell) ?? {};
  const { formula = '' } = cell;
  if (sameValue(cell.value, value) || formula.includes('#REF!')) return undefined;
  if (isCellError(value) && !parses(graph.tokensOf(formula)))
    return t('its syntax is not known here', 'sa syntaxe est inconnue ici');
  if (cell.value === undefined || isCellError(cell.value)) return undefined;
  if (spill && !cell.spill)
    return t('Excel takes one value from a range in it', 'Excel y prend une seule valeur d’une plage');
  if (!isCellError(value) || value.message || !ENGINE_ERRORS.includes(value.error)) return undefined;
  const passedOn = graph
    .regionsOf(cell)
    .some((region) => fresh.cellsIn(region).some((read) => isCellError(read.value)));
  const plainArithmetic = value.error === '#VALUE!' && !graph.tokensOf(formula).some(isFunction);
  if (passedOn || plainArithmetic) return undefined;
  return t(`it gives ${value.error} outside Excel`, `elle donne ${value.error} hors d’Excel`);
}

const uncheckedAmong = (
  cells: readonly PlacedCell[],
  why: (cell: PlacedCell) => Text | undefined,
): Unchecked[] =>
  cells.flatMap((cell) => {
    const reason = why(cell);
    return reason ? { cell, reason } : [];
  });

export function refuseLaterFormat(workbook: Workbook): void {
  const formats = Object.entries(namedValues(workbook)).filter(([name]) => /^EPB_format(_\d+)?$/.test(name));
  const format = Math.max(...formats.map(([, value]) => Number(value)));
  if (format > FORMAT_VERSION)
    throw new InputError(`It has format ${format}, from a later release. Update ${PRODUCT}.`);
}

/** Calculates a file afresh. `entered` are cells changed since its values were stored. */
export async function recalculate(
  workbook: Workbook,
  engine: Engine,
  entered: readonly Place[] = [],
): Promise<Calculation> {
  const own = withoutRecords(workbook);
  const graph = new Graph(own);
  const edited = graph.following(entered.flatMap((place) => graph.readersOf(place)));
  const unchecked = uncheckedAmong(graph.order, ({ formula = '' }) => obstacleOf(formula, graph, engine));
  let fresh: Lookup;
  for (;;) {
    const attempt = (fresh = await calculateAround(own, unchecked, engine));
    const skipped = new Set([...edited, ...unchecked.map(({ cell }) => placeAddress(cell))]);
    const asStored = graph.order.filter((cell) => !skipped.has(placeAddress(cell)));
    const doubtful = uncheckedAmong(asStored, (cell) => doubtAbout(cell, graph, attempt));
    if (doubtful.length === 0) break;
    unchecked.push(...doubtful);
  }
  const unusable = unchecked.filter(({ cell }) => cell.value === undefined || edited.has(placeAddress(cell)));
  const withheld = graph.following([...graph.circular, ...unusable.map(({ cell }) => cell)]);
  const calculated = mapCells(workbook, (cell, place) => {
    const { value, spill } = (cell.formula && fresh.cell(place)) || cell;
    return withheld.has(placeAddress(place))
      ? { ...cell, value: undefined, spill: undefined }
      : { ...cell, value, spill };
  });
  return { subject: new Subject(calculated, graph), stored: new Lookup(own), unchecked, withheld };
}

/** A workbook whose values a live spreadsheet has just given. */
export const live = (workbook: Workbook): Calculation => ({
  subject: new Subject(workbook),
  unchecked: [],
  withheld: new Set(),
});
