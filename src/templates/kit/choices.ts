import { t } from '../../core/text';
import { type Argument, type Choices, YES_NO } from '../../functions/arguments';
import { choiceWord } from '../../functions/notation';
import { f, is, type Term } from './formula';

export const YES_OR_NO = { accepts: { choices: YES_NO }, width: 11 };
export const NO_BY_DEFAULT = { ...YES_OR_NO, default: 'no' } as const;
export const YES_BY_DEFAULT = { ...YES_OR_NO, default: 'yes' } as const;

export const isYes = (cell: Term<'yes' | 'no'>): Term => is(cell, 'yes');

/** A choice's word as text in a formula. */
export const word = <Key extends string>(choices: Choices<Key>, key: NoInfer<Key>): Term =>
  f`${t(key, choiceWord(choices, key, 'fr'))}`;

export function choicesOf<Key extends string>({ accepts }: Argument<unknown, Key>): Choices<Key> {
  if (accepts.kind !== 'choice') throw new Error('This argument takes no words');
  return accepts.choices;
}
