import { inBoth, t, type Text } from '../../core/text';
import { balance } from '../../functions/be-per/shared-arguments';
import { choiceWord } from '../../functions/notation';
import type { Balance } from '../../methods/be-per/balances';
import { choicesOf } from '../kit/choices';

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
