import { t } from '../../core/text';
import { nc } from '../../methods/be-junctions/source';
import { drt } from '../../methods/be-transmission/source';
import { cases, f } from '../kit';
import type { Junctions } from './junctions';
import { type Losses, WEIGHTED_AREA } from './losses';
import { inSummer } from './sides';
import type { Ledger, Shares, Sums } from './totals';

export interface Lists {
  opaque: Losses;
  glazed: Losses;
  bridges: Junctions;
}

export const SHARES = {
  opaque: {
    label: t('Opaque elements', 'Parois opaques'),
    symbol: 'Σb·U·A',
    unit: 'W/K',
    clause: drt('12.1', 'Eq. 33'),
  },
  glazed: { label: t('Windows', 'Fenêtres'), symbol: 'Σb·U·A', unit: 'W/K', clause: drt('12.1', 'Eq. 33') },
  bridges: {
    label: t('Junctions', 'Nœuds constructifs'),
    symbol: 'H_T,junctions',
    unit: 'W/K',
    clause: nc('3', 'Eq. 2, 3, 7'),
  },
};

/** Eq. 3 and 7 are native here: a call would lengthen the chain to H_T. */
function season({ calc, sum }: Ledger, { opaque, glazed, bridges }: Lists, summer: boolean) {
  const [loss, weighted] = summer
    ? (['summerLoss', 'summerWeighted'] as const)
    : (['loss', 'weighted'] as const);
  const show: Ledger['calc'] = (spec) => calc({ ...spec, label: summer ? inSummer(spec.label) : spec.label });
  const { option, surcharge, lines, points } = bridges;
  const ofOpaque = show({ ...SHARES.opaque, formula: sum(opaque[loss], opaque) });
  const ofGlazed = show({ ...SHARES.glazed, formula: sum(glazed[loss], glazed) });
  const area = show({
    label: WEIGHTED_AREA,
    symbol: 'Σb·A',
    unit: 'm²',
    clause: nc('3', 'Eq. 4, 7'),
    formula: f`${sum(opaque[weighted], opaque)}+${sum(glazed[weighted], glazed)}`,
  });
  const listed = f`${sum(lines[loss], lines)}+${sum(points[loss], points)}`;
  const flat = f`${surcharge}*${area}`;
  const formula = cases(option, { A: listed, B: f`MAX(0,${flat}+${listed})`, C: summer ? f`0` : flat });
  return { opaque: ofOpaque, glazed: ofGlazed, bridges: show({ ...SHARES.bridges, formula }) };
}

const together = (shares: Shares) => f`${shares.opaque}+${shares.glazed}+${shares.bridges}`;

/** The totals that the lists give, and the winter H_T by list. */
export function sums(ledger: Ledger, lists: Lists): Sums {
  const { opaque, glazed } = lists;
  const shares = season(ledger, lists, false);
  return {
    lossArea: f`${ledger.sum(opaque.lossArea, opaque)}+${ledger.sum(glazed.lossArea, glazed)}`,
    hT: together(shares),
    hTSummer: together(season(ledger, lists, true)),
    shares,
  };
}
