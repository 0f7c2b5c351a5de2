import { t } from '../../../core/text';
import { LU_E_CO2, LU_E_P } from '../../../functions/lu/dwelling/energy';
import { CARRIERS } from '../../../functions/lu/words/shared';
import { FRACTION } from '../../../functions/measures';
import type { Carrier } from '../../../methods/lu/carriers';
import { SPECIFIC } from '../../../methods/lu/dwelling/building';
import { carriersOf } from '../../../methods/lu/dwelling/pairings';
import { hab } from '../../../methods/lu/source';
import { call, f, type Form, iff, is, join, maybe, type Term } from '../../kit';
import { orZero } from '../rows';

export const EXPENDITURE = { unit: '', min: 0.1, max: 5 };
export const SMALL_ENERGY = { unit: SPECIFIC, min: 0, max: 100 };

/** What one generator buys, for each m². */
export type Purchase = Record<'final' | 'primary' | 'co2' | 'electricity', Term>;

export const wordsOf = (cell: Term<string>): string[] => Object.keys(cell.choices ?? {});

const isElectricOnly = (kind: string) => carriersOf(kind).every((carrier) => carrier === 'electricity');

/** Whether a choice of generator holds one that can only run on electricity. */
const isElectricKind = (generator: Term<string>): Term =>
  is(generator, ...wordsOf(generator).filter(isElectricOnly));

/** A test for each family of generators, true if the carrier is not one of theirs. */
function misfits(generator: Term<string>, carrier: Term<Carrier>): Term[] {
  const kinds = wordsOf(generator).filter((kind) => !isElectricOnly(kind));
  return [...new Set(kinds.map(carriersOf))].map((carriers) => {
    const family = kinds.filter((kind) => carriersOf(kind) === carriers);
    return f`AND(${is(generator, ...family)},NOT(${is(carrier, ...carriers)}))`;
  });
}

/** Asks for a generator's energy carrier unless its kind settles that, and gives its factors. Names start with `prefix`. */
export function supply(form: Form, prefix: string, kinds: Term<string>[], value?: Carrier, when?: Term) {
  const { args } = LU_E_P;
  const isSettled = f`OR(${join(kinds.map(isElectricKind), ',')})`;
  const chosen = form.input({
    label: t(
      'Energy carrier, unless the generator is electric',
      'Vecteur énergétique, sauf pour un producteur électrique',
    ),
    clause: LU_E_P.clause,
    name: `${prefix}_carrier`,
    accepts: args.carrier,
    when: when ? f`AND(${when},NOT(${isSettled}))` : f`NOT(${isSettled})`,
    value,
    refuse: {
      when: (entry) =>
        f`OR(${join(
          kinds.flatMap((kind) => misfits(kind, entry)),
          ',',
        )})`,
      reason: t('does not suit the generator', 'ne convient pas au producteur'),
    },
  });
  const used = form.calc({
    label: t('Energy carrier used', 'Vecteur énergétique retenu'),
    text: true,
    when,
    formula: iff(isSettled, f`${t('electricity', CARRIERS.electricity.fr)}`, chosen),
  });
  const carrier = { ...used, choices: CARRIERS };
  const isMixed = is(chosen, 'district with waste heat');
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
