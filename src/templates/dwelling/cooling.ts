import { t, type Text } from '../../core/text';
import { F_GEO_GROUND, F_GEO_SLAB, P_COOL } from '../../functions/be-per/summer';
import { per } from '../../methods/be-per/source';
import { call, type ColumnTerm, f, MONTH } from '../kit';
import { pick, referenceAmong, sumWhere } from '../kit/by-number';
import { elseZero } from '../kit/columns';
import type { Context } from './context';
import type { Generators } from './generators/list';
import type { Needs } from './needs';
import type { SectorData, Sectors } from './sectors';
import { elseNothing } from './shared';

export interface GeoCoolingData extends SectorData {
  cooledFloor?: number;
  groundPump?: Text;
}

export interface Ground {
  generators: Generators;
  /** In a generator's row: 1 for a heat pump on the ground, and the yearly gross needs that it serves. */
  isGroundSource: ColumnTerm;
  served: ColumnTerm;
}

export const NET_COOLING = {
  label: t('Net cooling need', 'Besoins nets de refroidissement'),
  symbol: 'Q_cool,net',
  unit: 'MJ',
  clause: per('8.5', 'Eq. 395'),
};
export const INDICATOR = {
  label: t('Overheating indicator', 'Indicateur de surchauffe'),
  symbol: 'I_overh',
  unit: 'Kh',
};

function geoCooling({ sheets }: Context, sectors: Sectors<GeoCoolingData>, needs: Needs, ground: Ground) {
  const table = sheets.sectors.table(sectors.list, {
    title: t(
      'Geo-cooling through a vertical ground exchanger',
      'Géo-cooling par un échangeur sol-eau vertical',
    ),
  });
  const area = table.input({
    label: t('Area of cooled floor, if any', 'Surface de plancher rafraîchissant'),
    symbol: 'A_slab',
    clause: per('8.6'),
    accepts: F_GEO_SLAB.args.area,
    optional: true,
    value: (item) => item.cooledFloor,
  });
  const when = f`${area}<>""`;
  const { generators, isGroundSource, served } = ground;
  const chosen = referenceAmong(table, {
    label: t('Heat pump (the first if empty)', 'Pompe à chaleur (la première si vide)'),
    to: generators,
    flag: isGroundSource,
    when,
    value: (item) => item.groundPump,
    otherwise: t('needs a heat pump on the ground (§8.6)', 'demande une pompe à chaleur géothermique (§8.6)'),
  });
  const pump = table.calc({
    label: t('Generator no.', 'N° du générateur'),
    formula: chosen,
    ...elseNothing(when, 0),
  });
  const asked = table.calc({
    label: t('Yearly cooling asked of the ground', 'Froid annuel demandé au sol'),
    unit: 'MJ',
    formula: sumWhere(pump, pump, needs.basicCooling.year),
    when,
  });
  const byGround = table.calc({
    label: t('Share that the ground can supply', 'Part que le sol peut fournir'),
    symbol: 'f_GHX',
    formula: call(F_GEO_GROUND, { q_gross: pick(served, pump), q_cool: asked }),
    when,
  });
  const byFloor = sheets.needs.table(sectors.list).monthly({
    label: t(
      'Geo-cooling: share that the floor can supply',
      'Géo-cooling : part que le plancher peut fournir',
    ),
    symbol: 'f_slab',
    formula: call(F_GEO_SLAB, { month: MONTH, q_cool: needs.basicCooling, area }),
    when,
  });
  return sheets.needs.table(sectors.list).monthly({
    label: t('Share of geo-cooling', 'Part du géo-cooling'),
    symbol: 'f_cool,geo',
    clause: per('8.6', 'Eq. 396'),
    formula: f`MIN(${byGround},${byFloor})`,
    ...elseZero(when),
  });
}

/** Each sector's overheating and cooling need, after geo-cooling. */
export function cooling(context: Context, sectors: Sectors<GeoCoolingData>, needs: Needs, ground: Ground) {
  const { sheets } = context;
  const geo = geoCooling(context, sectors, needs, ground);
  const table = sheets.needs.table(sectors.list, {
    title: t('Overheating and cooling that count', 'Surchauffe et refroidissement comptés'),
  });
  const indicator = table.calc({
    ...INDICATOR,
    clause: per('8.2', 'Eq. 62'),
    formula: f`${needs.excess.year}-SUMPRODUCT(${geo.months},${needs.excess.months})`,
  });
  const probability = table.calc({
    label: t('Probability of cooling', 'Probabilité de refroidir'),
    symbol: 'p_cool',
    name: 'P_cool',
    formula: call(P_COOL, { i_overh: indicator, installed: sectors.active }),
  });
  const need = sheets.needs.table(sectors.list).monthly({
    ...NET_COOLING,
    formula: f`${probability}*(1-${geo})*${needs.basicCooling}`,
    total: true,
    year: true,
  });
  return { geo, indicator, need };
}

export type Cooling = ReturnType<typeof cooling>;
