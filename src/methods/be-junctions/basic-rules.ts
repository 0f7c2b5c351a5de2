import type { Citation } from '../../core/citation';
import { roundHalfUp } from '../../core/rounding';
import { type Language, t, type Text } from '../../core/text';
import type { Step } from '../../core/trace';
import type { JunctionEdition } from './defaults';
import { CONDUCTIVITY_CAP, CONTACT_AT_LEAST, FRAME_RESISTANCE_2016 } from './readings';
import { nc, nc2016 } from './source';

export interface Condition {
  what: Text;
  value: number;
  must: '≥' | '≤';
  limit: number;
  unit: string;
  clause: Citation;
}

/** An insulation layer, an insulating part or a frame. A frame has no conductivity. */
export interface Piece {
  thickness: number;
  conductivity?: number;
}

export type Frame = 'none' | 'plain' | 'thermal break';

const CONTACT = t('contact', 'contact');
const NOISE = 1e-9;

function contactWith(
  value: number,
  thicknesses: [number, number],
  wholeBreak: boolean,
  clause: Citation,
): Condition {
  const limit = wholeBreak ? thicknesses[1] : Math.min(...thicknesses) / 2;
  return { what: CONTACT, value, must: '≥', limit, unit: 'm', clause };
}

/** With a thermal break, the second thickness is that of the break. */
export function ruleOne(
  contact: number,
  thicknesses: [number, number],
  hasBreak: boolean,
  step: Step,
): Condition[] {
  step.reading(CONTACT_AT_LEAST);
  return [contactWith(contact, thicknesses, hasBreak, nc('4.1.1', hasBreak ? undefined : 'Eq. 9'))];
}

export interface Interposition {
  /** The first insulation layer, the insulating parts, then the second layer or the frame. */
  first: Required<Piece>;
  parts: readonly Required<Piece>[];
  last: Piece;
  /** Between each piece and the next, in m. */
  contacts: readonly number[];
  frame: Frame;
  /** In cm² for each metre of junction. */
  fixings: number;
  /** The share by volume of other insulating material. */
  interruptions: number;
  edition: JunctionEdition;
}

function partConditions({ first, parts, last, edition }: Interposition): Condition[] {
  const layers = last.conductivity ? [first, { ...last, conductivity: last.conductivity }] : [first];
  const cap = edition === '2016' ? 0.2 : Math.min(0.2, ...layers.map((layer) => 10 * layer.conductivity));
  const atFrame = layers.length === 1;
  const least = Math.min(
    atFrame ? 1.5 : 2,
    ...layers.map((layer) => layer.thickness / layer.conductivity / 2),
  );
  const capClause = edition === '2016' ? nc2016('4.1.2.1') : nc('4.1.2.1', 'Eq. 16');
  return parts.flatMap(({ thickness, conductivity }): Condition[] => [
    { what: t('λ', 'λ'), value: conductivity, must: '≤', limit: cap, unit: 'W/(m·K)', clause: capClause },
    {
      what: t('R', 'R'),
      value: thickness / conductivity,
      must: '≥',
      limit: least,
      unit: 'm²·K/W',
      clause: nc('4.1.2.2', atFrame ? 'Eq. 13' : 'Eq. 11'),
    },
  ]);
}

export function ruleTwo(junction: Interposition, step: Step): Condition[] {
  const { first, parts, last, contacts, frame, fixings, interruptions, edition } = junction;
  if (edition === '2019') for (const reading of [CONDUCTIVITY_CAP, CONTACT_AT_LEAST]) step.reading(reading);
  else if (frame !== 'none') step.reading(FRAME_RESISTANCE_2016);
  const clause = nc('4.1.2.1');
  const pieces = [first, ...parts, last];
  const joints = contacts.map((contact, index) => {
    const [one = first, next = last] = pieces.slice(index);
    const wholeBreak = frame === 'thermal break' && next === last;
    return contactWith(
      contact,
      [one.thickness, next.thickness],
      wholeBreak,
      nc('4.1.2.3', wholeBreak ? undefined : 'Eq. 14'),
    );
  });
  const extras: Condition[] = [
    { what: t('fixings', 'fixations'), value: fixings, must: '≤', limit: 1, unit: 'cm²/m', clause },
    {
      what: t('interruptions', 'interruptions'),
      value: 100 * interruptions,
      must: '≤',
      limit: 10,
      unit: '%',
      clause,
    },
  ];
  return [...partConditions(junction), ...joints, ...extras.filter(({ value }) => value > 0)];
}

export const ruleThree = (path: number): Condition[] => [
  { what: t('path', 'chemin'), value: path, must: '≥', limit: 1, unit: 'm', clause: nc('4.1.3', 'Eq. 15') },
];

const isMet = ({ value, must, limit }: Condition) =>
  must === '≥' ? value >= limit - NOISE : value <= limit + NOISE;

function describe(condition: Condition, language: Language): string {
  const { what, value, must, limit, unit } = condition;
  const sign = isMet(condition) ? must : { '≥': '<', '≤': '>' }[must];
  const figures = `${roundHalfUp(value, 4)} ${sign} ${roundHalfUp(limit, 4)}`;
  return `${what[language]} ${language === 'fr' ? figures.replaceAll('.', ',') : figures} ${unit}`;
}

export const RULE_MET = t('met', 'respectée');
const RULE_NOT_MET = t('not met', 'non respectée');

/** "met" with every condition, or "not met" with those that fail. */
export function verdictOn(conditions: readonly Condition[], language: Language, step: Step): string {
  const failed = conditions.filter(
    (condition) =>
      !step(condition.what.en, '', condition.clause, isMet(condition), describe(condition, 'en')),
  );
  const [verdict, reasons] = failed.length > 0 ? [RULE_NOT_MET, failed] : [RULE_MET, conditions];
  const space = language === 'fr' ? ' ' : '';
  return `${verdict[language]}${space}: ${reasons.map((reason) => describe(reason, language)).join(`${space}; `)}`;
}
