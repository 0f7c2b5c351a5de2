import { NOT_APPLICABLE } from '../../core/product';
import { inBoth, t, type Text } from '../../core/text';
import { balance } from '../../functions/be-per/shared-arguments';
import { choiceWord } from '../../functions/notation';
import type { Balance } from '../../methods/be-per/balances';
import type { Term } from '../kit';
import { choicesOf } from '../kit/choices';
import { elseZero } from '../kit/columns';

/** Each row of these lists brings hundreds of monthly cells, so they start small and grow from the pane. */
export const ONE_SPARE = { rows: 2, spare: 1 };

export const SHARE = {
  label: t('This unit’s share', 'Part de cette unité'),
  accepts: { unit: '', above: 0, max: 1 },
  default: 1,
};

export const inBalances = <Value>(make: (balance: Balance) => Value): Record<Balance, Value> => ({
  heating: make('heating'),
  overheating: make('overheating'),
  cooling: make('cooling'),
});

export const ofBalance = (label: Text, which: Balance): Text =>
  inBoth((language) => `${label[language]}, ${choiceWord(choicesOf(balance), which, language)}`);

/** For a plain column that stands above a month, which the whole French word for cooling would widen. */
export const ofBalanceShort = (label: Text, which: Balance): Text =>
  which === 'cooling' ? { ...ofBalance(label, which), fr: `${label.fr}, refroid.` } : ofBalance(label, which);

/** 0 where it does not apply, so that it can be summed, but shown as "–": a 0 would read as a result. */
export function elseNothing(when: Term, decimals: number) {
  const plain = `#,##${(0).toFixed(decimals)}`;
  return { ...elseZero(when), format: `${plain};-${plain};"${NOT_APPLICABLE}"` };
}
