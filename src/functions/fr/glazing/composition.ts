import { InputError } from '../../../core/errors';
import { sum } from '../../../core/numbers';
import { at } from '../../../core/tables';
import { t } from '../../../core/text';
import type { Gap } from '../../../methods/fr/glazing/centre-of-glass';
import type { Gas } from '../../../methods/fr/glazing/tables/glass';
import { thU } from '../../../methods/fr/sources';
import { type Argument, choice } from '../../arguments';
import { asMatrix, listOf } from '../../ranges';

/** The filled cells of any range, row by row. */
export function entriesOf<Value, Key extends string>(entry: Argument<Value, Key>): Argument<Value[], Key> {
  const list = listOf(entry);
  return {
    help: list.help,
    accepts: list.accepts,
    range: true,
    read: (raw, name) => list.read([asMatrix(raw).flat()], name).filter((value) => value !== undefined),
  };
}

const oneGas = choice(
  t(
    'Gas of all gaps, or of each; air by default. Join a mixture with +, as in "argon+krypton"',
    'Gaz de toutes les lames, ou de chacune ; air par défaut. Un mélange s’écrit avec +, comme « argon+krypton »',
  ),
  {
    air: { fr: 'air', nl: 'lucht' },
    argon: { fr: 'argon', nl: 'argon' },
    krypton: { fr: 'krypton', nl: 'krypton' },
    xenon: { fr: 'xénon', nl: 'xenon' },
  },
);

export const mixture: Argument<Gas[], Gas> = {
  help: oneGas.help,
  accepts: oneGas.accepts,
  read: (raw, name) =>
    (typeof raw === 'string' ? raw.split('+') : [raw]).map((word) => oneGas.read(word, name)),
};

/** Gives each gas its share. `fills` has one entry for all, or one for each gas; air may be left without. */
function filled(mixtures: Gas[][], fills: number[]): Gap['gases'][] {
  const named = mixtures.flat();
  const noble = named.filter((gas) => gas !== 'air').length;
  const forAll = fills.length === 1 && mixtures.every((gases) => gases.length === 1);
  if (noble > 0 && !forAll && fills.length !== noble && fills.length !== named.length) {
    throw new InputError(
      `fill needs the certified share of each gas other than air: ${noble}, not ${fills.length}. An uncertified fill counts as air.`,
      thU('2.3.1.3.4'),
    );
  }
  const left = [...fills];
  const next = (gas: Gas) => (gas === 'air' && fills.length !== named.length ? 0 : (left.shift() ?? 0));
  return mixtures.map((gases) => {
    const shares = gases.map((gas) => ({ gas, share: forAll ? at(fills, 0) : next(gas) }));
    if (sum(shares.map(({ share }) => share)) > 1 + 1e-9)
      throw new InputError('fill adds up to more than 1 in one gap.');
    return shares;
  });
}

interface Composition {
  panes: number[];
  gaps: number[];
  emissivities: number[];
  gas?: Gas[][];
  fill?: number[];
}

export function gapsOf({ panes, gaps, emissivities, gas = [], fill = [] }: Composition): Gap[] {
  if (panes.length !== gaps.length + 1) {
    throw new InputError(
      `panes has ${panes.length} entries and gaps has ${gaps.length}; there must be one pane more than gaps.`,
    );
  }
  if (emissivities.length !== 2 * gaps.length) {
    throw new InputError(
      `emissivities has ${emissivities.length} entries; it needs two for each gap, ${2 * gaps.length} in all.`,
    );
  }
  if (gas.length > 1 && gas.length !== gaps.length) {
    throw new InputError(`gas has ${gas.length} entries; it needs one for all gaps, or one for each.`);
  }
  const sameGas = gas.length === 1 && at(gas, 0).length === 1 && fill.length === gaps.length;
  const fills = filled(sameGas ? gaps.map(() => at(gas, 0)) : gas, fill);
  return gaps.map((width, index) => ({
    width,
    emissivities: emissivities.slice(2 * index, 2 * index + 2),
    gases: fills[index] ?? fills[0] ?? [],
  }));
}
