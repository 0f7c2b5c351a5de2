import { type Language, t, type Text } from '../../core/text';
import { placeAddress } from '../../workbook/address';
import { chainsOf } from '../../workbook/chains';
import type { Place } from '../../workbook/model';
import type { Calculation } from '../calculation';
import { captionOf, titleOf } from '../captions';
import { type Trace, traceCalls } from '../explain/trace-cell';
import { type KeptMark, marksOf } from '../sign-off';
import type { Subject } from '../subject';
import { groupBy } from '../tally';
import { callDefaultFindings } from './call-defaults';
import { type Finding, type Group, GROUPS, type Kind, KINDS } from './findings';
import { inputFindings } from './inputs';
import { ownFormulaFindings } from './own-formulas';
import { plausibilityFindings } from './plausibility';
import { templateFindings } from './template-cells';
import { structureFindings } from './template-rows';
import { soundnessFindings, storedValueFindings } from './values';

/** A finding in one language. */
export interface Told {
  kind: Kind;
  place: Place;
  /** Such as Balance!D8. */
  cell: string;
  /** What the cell holds, in the words of its sheet. */
  title: string;
  message: string;
  expected?: string;
}

export interface Checked {
  findings: Record<Group, Told[]>;
  /** The cells along the longest chain of dependent custom calls. */
  chain: string[];
  marks: KeptMark[];
  traces: Trace[];
}

const RANKS = Object.keys(KINDS);

const isSole = (kind: Kind) =>
  kind === 'implausible' || (KINDS[kind] === 'faults' && kind !== 'record' && kind !== 'removed');

/** One fault a cell: an overwritten formula is not also stale, nor a refused input also implausible. */
function oneEach(findings: readonly Finding[]): Finding[] {
  const key = ({ kind, place, message }: Finding) =>
    `${placeAddress(place)} ${isSole(kind) ? '' : message.en}`;
  const ranked = findings.toSorted((a, b) => RANKS.indexOf(a.kind) - RANKS.indexOf(b.kind));
  return [...groupBy(ranked, key).values()].map(([first]) => first);
}

/** Causes before their consequences, then sheet by sheet. */
function tell(subject: Subject, findings: readonly Finding[], language: Language): Told[] {
  return oneEach(findings)
    .sort((a, b) => RANKS.indexOf(a.kind) - RANKS.indexOf(b.kind) || subject.byPlace(a.place, b.place))
    .map(({ message, ...found }) => ({
      ...found,
      cell: placeAddress(found.place),
      title: titleOf(captionOf(subject, found.place)),
      message: message[language],
    }));
}

export async function check(calculation: Calculation, language: Language): Promise<Checked> {
  const { subject } = calculation;
  const traces = await traceCalls(subject);
  const all = [
    ...structureFindings(subject),
    ...templateFindings(subject),
    ...ownFormulaFindings(subject),
    ...inputFindings(subject),
    ...soundnessFindings(calculation, traces),
    ...storedValueFindings(calculation, traces),
    ...plausibilityFindings(subject),
    ...callDefaultFindings(subject, traces),
  ];
  const told = tell(subject, all, language);
  const groups = Object.keys(GROUPS).map((group) => [
    group,
    told.filter(({ kind }) => KINDS[kind] === group),
  ]);
  return {
    findings: Object.fromEntries(groups),
    chain: chainsOf(subject.workbook, subject.graph).longest,
    marks: marksOf(subject),
    traces,
  };
}

/** The outcome in a line. It never calls a workbook sound of which a part is unchecked. */
export function headline({ findings: { faults, unchecked } }: Checked): Text {
  const [count, left] = [faults.length, unchecked.length];
  const found =
    count === 0
      ? t('No fault found', 'Aucune anomalie trouvée')
      : t(
          `${count} fault${count > 1 ? 's' : ''} found`,
          `${count} anomalie${count > 1 ? 's trouvées' : ' trouvée'}`,
        );
  if (left === 0) return t(`${found.en}.`, `${found.fr}.`);
  return t(`${found.en}; ${left} unchecked.`, `${found.fr} ; non contrôlé : ${left}.`);
}

export const chainWords = ({ chain: { length } }: Checked): Text =>
  t(`Longest chain of dependent calls: ${length}`, `Plus longue chaîne d’appels dépendants : ${length}`);
