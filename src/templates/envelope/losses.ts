import { t } from '../../core/text';
import { per } from '../../methods/be-per/source';
import { drt } from '../../methods/be-transmission/source';
import { type ColumnTerm, f, type Formula, iff, type Table, type Term } from '../kit';
import { inSummer, LOSS, SUMMER_LOSS } from './sides';

/** What a list of surfaces adds to the totals. */
export interface Losses extends Record<
  'lossArea' | 'weighted' | 'summerWeighted' | 'loss' | 'summerLoss',
  ColumnTerm
> {
  sector?: ColumnTerm;
}

interface Surface {
  lossArea: Formula;
  /** The b that the junctions' surcharge takes. */
  factor: Term;
  loss: Term;
  /** It faces an unheated space that is not detailed, and so loses nothing in summer. */
  isSheltered: Term;
  when?: Term;
}

export const WEIGHTED_AREA = t('Weighted area', 'Surface pondérée');

export function lossColumns<Item>(table: Table<Item>, surface: Surface): Losses {
  const shared = { when: surface.when, total: true };
  const unlessSheltered = (winter: Term) => iff(surface.isSheltered, f`0`, winter);
  const lossArea = table.calc({
    ...shared,
    label: t('Loss area', 'Surface de déperdition'),
    symbol: 'A',
    unit: 'm²',
    formula: surface.lossArea,
  });
  const weighting = { ...shared, symbol: 'b·A', unit: 'm²' };
  const weighted = table.calc({
    ...weighting,
    label: WEIGHTED_AREA,
    clause: drt('16.1', 'Table 8'),
    formula: f`${surface.factor}*${lossArea}`,
  });
  const summerWeighted = table.calc({
    ...weighting,
    label: inSummer(WEIGHTED_AREA),
    formula: unlessSheltered(weighted),
  });
  const loss = table.calc({
    ...shared,
    ...LOSS,
    symbol: 'b·U·A',
    clause: drt('12.1', 'Eq. 33'),
    formula: surface.loss,
  });
  const summerLoss = table.calc({
    ...shared,
    ...SUMMER_LOSS,
    symbol: 'b·U·A',
    clause: per('A.1'),
    formula: unlessSheltered(loss),
  });
  return { lossArea, weighted, summerWeighted, loss, summerLoss };
}
