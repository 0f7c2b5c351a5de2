import { t } from '../../core/text';
import { balanceFigures, climate } from '../heating/balance-rows';
import type { Book, Term } from '../kit';
import type { Sheets } from './sheets';

/** What every part of the template draws on: its sheets, the climate, and the blocks that several parts add to. */
export function contextOf(
  book: Book,
  sheets: Sheets,
  unit: Record<'volume' | 'floorArea' | 'capacity', Term>,
) {
  const balances = sheets.balance.months();
  // A block of its own, so that it has the months' names on a second page.
  const coolingBalance = sheets.balance.months();
  const figures = sheets.balance.form();
  return {
    book,
    sheets,
    unit,
    balances,
    coolingBalance,
    figures,
    networks: sheets.networks.months(),
    ...climate(balances),
    ...balanceFigures(figures),
    kilowatt: figures.constant({ label: t('One kilowatt', 'Un kilowatt'), unit: 'W', value: 1000 }),
  };
}

export type Context = ReturnType<typeof contextOf>;

/** As much of it as the sheets need that non-residential units have too. */
export interface SharedContext extends Pick<Context, 'book' | 'networks' | 'length' | 'kWh' | 'kilowatt'> {
  sheets: Omit<Sheets, 'variants' | 'balance' | 'sectors'>;
}
