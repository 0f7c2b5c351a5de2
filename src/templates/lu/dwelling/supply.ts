import { t } from '../../../core/text';
import { LU_E_CO2, LU_E_P } from '../../../functions/lu/dwelling/energy';
import { FRACTION } from '../../../functions/measures';
import type { Carrier } from '../../../methods/lu/carriers';
import { SPECIFIC } from '../../../methods/lu/dwelling/building';
import { hab } from '../../../methods/lu/source';
import { call, f, type Form, is, join, maybe, type Term } from '../../kit';
import { orZero } from '../rows';

export const EXPENDITURE = { unit: '', min: 0.1, max: 5 };
export const SMALL_ENERGY = { unit: SPECIFIC, min: 0, max: 100 };

/** What one generator buys, for each m². */
export type Purchase = Record<'final' | 'primary' | 'co2' | 'electricity', Term>;

/** Asks for a generator's energy carrier, and gives its factors. Names start with `prefix`. */
export function supply(form: Form, prefix: string, value?: Carrier, when?: Term) {
  const { args } = LU_E_P;
  const carrier = form.input({
    label: args.carrier.help,
    clause: LU_E_P.clause,
    name: `${prefix}_carrier`,
    accepts: args.carrier,
    when,
    value,
  });
  const isMixed = is(carrier, 'district with waste heat');
  const share = (key: 'fossil_share' | 'renewable_share') =>
    maybe(
      form.input({
        label: args[key].help,
        clause: hab('6.5'),
        name: `${prefix}_${key}`,
        accepts: FRACTION,
        when: isMixed,
      }),
    );
  const mix = { carrier, fossil_share: share('fossil_share'), renewable_share: share('renewable_share') };
  const primary = form.calc({
    label: t('Primary energy factor', 'Facteur d’énergie primaire'),
    symbol: 'e_P',
    when,
    formula: call(LU_E_P, mix),
  });
  const co2 = form.calc({
    label: t('Environmental factor', 'Facteur environnemental'),
    symbol: 'e_CO2',
    decimals: 3,
    when,
    formula: call(LU_E_CO2, mix),
  });
  const isElectric = is(carrier, 'electricity');
  const buys = (final: Term): Purchase => ({
    final: orZero(final),
    primary: f`${orZero(final)}*${orZero(primary)}`,
    co2: f`${orZero(final)}*${orZero(co2)}`,
    electricity: f`IF(${isElectric},${orZero(final)},0)`,
  });
  return { carrier, isElectric, buys };
}

export function together(...purchases: Purchase[]): Purchase {
  const total = (key: keyof Purchase) =>
    f`(${join(
      purchases.map((purchase) => purchase[key]),
      '+',
    )})`;
  return {
    final: total('final'),
    primary: total('primary'),
    co2: total('co2'),
    electricity: total('electricity'),
  };
}
