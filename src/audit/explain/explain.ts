import type { AstExpression } from '@borgar/fx';
import { formatCitation } from '../../core/citation';
import { type Language, t } from '../../core/text';
import { isReading, type Quantity } from '../../core/trace';
import { isBlank } from '../../functions/arguments';
import { describeDefault, qualifiedName } from '../../functions/notation';
import { placeAddress, type Region } from '../../workbook/address';
import { withSpills } from '../../workbook/graph';
import type { Look } from '../../workbook/looks';
import { Lookup, type PlacedCell } from '../../workbook/lookup';
import { MARK } from '../../workbook/marks';
import { isCellError, type Place } from '../../workbook/model';
import type { Engine } from '../calculation';
import { captionOf, titleOf } from '../captions';
import { isSingle, regionAddress } from '../parts';
import { shown, withUnit } from '../shown';
import { isEmpty, type Subject } from '../subject';
import { isInput } from '../template/template-sheet';
import type { Operand } from './operands';
import type { Reader } from './reader';
import { childrenOf, nameOf, type Node, textOfTree } from './syntax';
import { type Probe, type Rerun, type Trace, traceCell } from './trace-cell';

/** A cell that can be explained in turn. All words are in the language that was asked for. */
export interface Link {
  place: Place;
  address: string;
  title: string;
  /** With its unit. */
  value: string;
}

/** A reference of a formula, with the filled cells that it covers. */
export interface Source {
  reference: string;
  links: Link[];
  /** The filled cells beyond those linked. */
  more: number;
}

export interface CallExplanation {
  name: string;
  help: string;
  clause: string;
  args: { name: string; help: string; value: string; byDefault: boolean; sources: Source[] }[];
  steps: { kind: Quantity['kind']; symbol: string; value: string; clause: string; note: string }[];
  readings: { kind: 'misprint' | 'convention' | 'suspect'; clause: string; text: string }[];
  /** Its result or its refusal, or why it could not be run. */
  outcome: string;
}

export interface Explanation extends Link {
  kind: 'formula' | 'input' | 'fixed' | 'wording' | 'typed' | 'empty';
  clause: string;
  formula?: string;
  /** The formula as it applies now: without its guards and the branches not taken. */
  applied?: string;
  /** The tests that chose the branch. */
  conditions: { test: string; holds: boolean; sources: Source[] }[];
  /** Present while a guard keeps the cell empty. */
  waitsFor?: Source[];
  calls: CallExplanation[];
  /** What the applied formula reads outside its custom calls. */
  sources: Source[];
}

const HEADING_LOOKS: (Look | undefined)[] = ['header', 'columnHeader', 'section'];
const MOST_LINKS = 60;
const MOST_VALUES = 12;
const EMPTY = t('empty', 'vide');
const UNREAD = t('not known: give it a cell of its own', 'inconnu : placez-le dans sa propre cellule');
const NOT_RUN = t(
  'not run: an argument is unknown or in error',
  'non exécuté : un argument est inconnu ou en erreur',
);

export function linkTo(subject: Subject, { sheet, row, column }: Place, language: Language): Link {
  const place = { sheet, row, column };
  const { value, format } = subject.cell(place);
  const caption = captionOf(subject, place);
  const text = withUnit(shown(value, language, format?.includes('yy') ? format : undefined), caption.unit);
  const message = isCellError(value) && value.message ? ` ${value.message}` : '';
  return {
    place,
    address: placeAddress(place),
    title: titleOf(caption),
    value: (text || EMPTY[language]) + message,
  };
}

/** The references in a formula. A look-up leads straight to the cell that it found, and to its key. */
function regionsIn(node: Node, reader: Reader, intoCalls: boolean): Required<Region>[] {
  const name = nameOf(node);
  if (node?.type === 'ReferenceIdentifier') return [reader.regionOf(node.value) ?? []].flat();
  if (!intoCalls && name?.includes('.') && reader.known.has(node)) return [];
  const found = name === 'INDEX' ? reader.read(node)?.region : undefined;
  const inner = found
    ? childrenOf(node)
        .slice(1)
        .flatMap((position) => (nameOf(position) === 'MATCH' ? childrenOf(position).slice(0, 1) : [position]))
    : childrenOf(node);
  return [...(found ? [found] : []), ...inner.flatMap((child) => regionsIn(child, reader, intoCalls))];
}

class Explainer {
  constructor(
    private readonly subject: Subject,
    private readonly trace: Trace,
    private readonly language: Language,
  ) {}

  text = (node: Node): string =>
    textOfTree(node, (part) =>
      part.type === 'ReferenceIdentifier' ? part.value.replaceAll('$', '') : undefined,
    );

  sources(node: Node, intoCalls = true): Source[] {
    const { subject, language, trace } = this;
    const regions = regionsIn(node, trace.reader, intoCalls).map(
      (region) => [regionAddress(region, trace.cell.sheet), region] as const,
    );
    return [...new Map(regions)].map(([reference, region]) => {
      const places = isSingle(region)
        ? [{ sheet: region.sheet, row: region.top, column: region.left }]
        : subject.lookup.cellsIn(region).filter(({ value }) => (value ?? '') !== '');
      const links = places.slice(0, MOST_LINKS).map((place) => linkTo(subject, place, language));
      return { reference, links, more: places.length - links.length };
    });
  }

  /** Of all that a guard waits for, what is not there yet. Of a range, the cells that are there tell most. */
  lacking(test: Node): Source[] {
    const isThere = ({ place }: Link) => {
      const value = this.subject.value(place);
      return typeof value === 'number' || String(value).startsWith(MARK.complete);
    };
    const all = this.sources(test);
    const lacking = all.filter(({ reference, links }) => reference.includes(':') || !links.every(isThere));
    return lacking.length > 0 ? lacking : all;
  }

  call({ node, declaration, operands, outcome, steps }: Rerun): CallExplanation {
    const { language } = this;
    const args = Object.entries(declaration.args).flatMap(([name, argument], index) => {
      const { accepts, help, omitted } = argument;
      const given = node.arguments[index];
      const blank = !given || !!operands[index]?.rows.flat().every(isBlank);
      const fallback = blank && omitted ? describeDefault(argument, language) : undefined;
      if (!given && fallback === undefined) return [];
      const value = withUnit(
        fallback ?? this.values(operands[index]),
        accepts.kind === 'number' ? accepts.unit : '',
      );
      const sources = this.sources(this.trace.reader.pathOf(given ?? null));
      return { name, help: help[language], value, byDefault: fallback !== undefined, sources };
    });
    const result = outcome && 'value' in outcome && this.values(this.trace.reader.read(node));
    return {
      name: qualifiedName(declaration),
      help: declaration.help[language],
      clause: formatCitation(declaration.clause, language),
      args,
      steps: steps.flatMap((step) =>
        isReading(step)
          ? []
          : {
              kind: step.kind,
              symbol: step.symbol,
              value: withUnit(shown(step.value, language), step.unit),
              clause: formatCitation(step.clause, language),
              note: step.note ?? '',
            },
      ),
      readings: steps.filter(isReading).map(({ kind, clause, text }) => ({
        kind,
        clause: formatCitation(clause, language),
        text: text[language],
      })),
      outcome: result
        ? withUnit(result, declaration.unit)
        : outcome && 'error' in outcome
          ? `${outcome.error} ${outcome.message}`
          : NOT_RUN[language],
    };
  }

  private values(operand: Operand | undefined): string {
    if (!operand) return UNREAD[this.language];
    const filled = operand.rows.flat().filter((value) => !isBlank(value));
    const listed = filled.slice(0, MOST_VALUES).map((value) => shown(value, this.language));
    return [...listed, ...(filled.length > MOST_VALUES ? ['…'] : [])].join('; ') || EMPTY[this.language];
  }
}

export const explainCall = (
  subject: Subject,
  trace: Trace,
  rerun: Rerun,
  language: Language,
): CallExplanation => new Explainer(subject, trace, language).call(rerun);

/** Asks the engine for a part of a formula, beside the workbook's values. */
function probeWith(engine: Engine, { sheets, workbook }: Subject): Probe {
  return async (node: AstExpression, { sheet }) => {
    const frozen = withSpills({ ...workbook, sheets }).sheets.map(({ name, cells }) => ({
      name,
      cells: cells.map(({ row, column, value }) => ({ row, column, value })),
    }));
    const cells = frozen.find(({ name }) => name === sheet)?.cells ?? [];
    const spare = { row: cells.reduce((last, { row }) => Math.max(last, row), 0) + 1, column: 0 };
    const asked = frozen.map((other) =>
      other.name === sheet
        ? { ...other, cells: [...cells, { ...spare, formula: `=${textOfTree(node)}` }] }
        : other,
    );
    const { value, spill } =
      new Lookup(await engine.calculate({ ...workbook, sheets: asked })).cell({ ...spare, sheet }) ?? {};
    return value === undefined || (isCellError(value) && value.error === '#NAME?')
      ? undefined
      : { rows: spill ?? [[value]] };
  };
}

function kindOf(subject: Subject, place: Place): Explanation['kind'] {
  const [cell, recorded] = [subject.cell(place), subject.originOf(place)?.cell];
  if (cell.formula) return 'formula';
  if (isInput(recorded)) return 'input';
  if (isEmpty(cell)) return 'empty';
  if (!recorded || recorded.value !== cell.value) return 'typed';
  return recorded.look === 'fixed' || typeof cell.value === 'number' ? 'fixed' : 'wording';
}

/** With an engine, it also reads the arguments and tests that are more than references and plain arithmetic. */
export async function explain(
  subject: Subject,
  place: Place,
  language: Language,
  engine?: Engine,
): Promise<Explanation> {
  const cell = subject.cell(place);
  const trace = await traceCell(subject, cell, engine && probeWith(engine, subject));
  const explainer = new Explainer(subject, trace, language);
  const { path, choices, reader } = trace;
  const guard = choices.find(({ isGuard, holds }) => isGuard && holds);
  const waiting = guard && path?.type === 'Literal' && !!subject.originOf(place);
  return {
    ...linkTo(subject, place, language),
    kind: kindOf(subject, place),
    clause: captionOf(subject, place).clause,
    formula: cell.formula,
    applied: path && !waiting ? `=${explainer.text(path)}` : undefined,
    conditions: choices
      .filter(({ isGuard }) => !isGuard || !subject.originOf(place))
      .map(({ test, holds }) => ({
        test: explainer.text(reader.pathOf(test)),
        holds,
        sources: explainer.sources(reader.pathOf(test)),
      })),
    waitsFor: waiting ? explainer.lacking(guard.test) : undefined,
    calls: trace.calls.map((call) => explainer.call(call)),
    sources: explainer.sources(path ?? null, false),
  };
}

/** The formulas that read a cell, leaving out a template's status cells and the summary's checks of whole blocks. */
export function dependentsOf(subject: Subject, place: Place, language: Language): Link[] {
  const startsBlock = ({ sheet, top, bottom }: Required<Region>) =>
    top < bottom && subject.rowOf({ sheet, row: top }).some(({ cell }) => HEADING_LOOKS.includes(cell.look));
  const isCheck = (reader: PlacedCell) => {
    const look = subject.originOf(reader)?.cell.look;
    return look === 'status' || (!!look && subject.graph.regionsOf(reader).some(startsBlock));
  };
  return subject.graph
    .readersOf(place)
    .filter((reader) => !isCheck(reader))
    .sort(subject.byPlace)
    .slice(0, MOST_LINKS)
    .map((reader) => linkTo(subject, reader, language));
}
