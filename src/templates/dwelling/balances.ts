import { t } from '../../core/text';
import { QEXCESS_MONTH } from '../../functions/be-per/summer';
import type { Balance } from '../../methods/be-per/balances';
import { per } from '../../methods/be-per/source';
import { INDOOR_SUMMER, SUMMER_RISE } from '../../methods/be-per/summer';
import { balanceRows, NET_NEED, specificNeed } from '../heating/balance-rows';
import { call, f, MONTH, type Term } from '../kit';
import type { Context } from './context';
import { type Cooling, INDICATOR, NET_COOLING } from './cooling';
import { BASIC_COOLING, type Needs } from './needs';
import type { Sectors } from './sectors';

/** The three balances of the whole dwelling. Only the overheating indicator is calculated here; the needs are the sectors' sums. */
export function unitBalances(
  context: Context,
  sectors: Sectors,
  needs: Needs,
  cooled: Cooling,
  envelope: Record<'hT' | 'hTSummer', Term>,
) {
  const { balances: months, coolingBalance, figures, indoor, outdoor, length, hour, kWh, unit } = context;
  const warm = figures.constant({
    label: t('Indoor temperature in summer', 'Température intérieure en été'),
    symbol: 'θ_i',
    unit: '°C',
    clause: per('8.2'),
    value: INDOOR_SUMMER,
  });
  const rise = figures.constant({
    label: t('Rise of the outdoor temperature in summer', 'Hausse de la température extérieure en été'),
    symbol: 'Δθ_e',
    unit: 'K',
    clause: per('8.2'),
    value: SUMMER_RISE,
  });
  const capacity = sectors.capacity.total;
  const rows = (balance: Balance) =>
    balanceRows(balance === 'cooling' ? coolingBalance : months, {
      balance,
      degreeTime:
        balance === 'heating'
          ? f`(${indoor}-${outdoor})*${length}`
          : f`(${warm}-${outdoor}-${rise})*${length}`,
      hT: balance === 'heating' ? envelope.hT : envelope.hTSummer,
      hV: needs.hV[balance].total,
      internal: needs.internal.total,
      solar: needs.sun[balance].total,
      capacity,
      hour,
      uniform: balance === 'overheating' ? undefined : f`${sectors.count}=1`,
    });

  months.section(t('Heating', 'Chauffage'));
  const { losses, gains } = rows('heating');
  const need = months.calc({ ...NET_NEED, name: 'Q_heat_net', formula: needs.heating.total, result: true });

  months.section(t('Overheating', 'Surchauffe'));
  const hot = rows('overheating');
  const excess = months.calc({
    label: t('Excess gains before geo-cooling', 'Gains excédentaires avant géo-cooling'),
    symbol: 'Q_excess',
    clause: per('8.2', 'Eq. 420'),
    formula: call(QEXCESS_MONTH, {
      month: MONTH,
      h_t: envelope.hTSummer,
      h_v: needs.hV.overheating.total,
      q_internal: hot.internal,
      q_solar: hot.solar,
      capacity,
    }),
    year: true,
  });
  const removed = f`SUMPRODUCT(${cooled.geo.all},${needs.internal.all})+SUMPRODUCT(${cooled.geo.all},${needs.sun.overheating.all})`;
  const overheating = months.calc({
    ...INDICATOR,
    clause: per('8.2', 'Eq. 419'),
    name: 'I_overh',
    formula: f`${excess}*(1-(${removed})/${hot.gains})`,
    result: true,
  });

  coolingBalance.section(t('Cooling', 'Refroidissement'));
  rows('cooling');
  coolingBalance.calc({
    ...BASIC_COOLING,
    unit: 'MJ',
    clause: per('8.5', 'Eq. 74'),
    formula: needs.basicCooling.total,
    year: true,
  });
  const cooling = coolingBalance.calc({
    ...NET_COOLING,
    name: 'Q_cool_net',
    formula: cooled.need.total,
    result: true,
  });

  figures.calc({
    label: t('Heat transfer by ventilation, heating', 'Transfert thermique par ventilation, chauffage'),
    symbol: 'H_V',
    unit: 'W/K',
    clause: per('7.8.2', 'Eq. 29'),
    name: 'H_V',
    formula: needs.hV.heating.total,
  });
  specificNeed(figures, need.year, kWh, unit.floorArea);
  return { months: months.headings, losses, gains, need, overheating, cooling };
}

export type Balances = ReturnType<typeof unitBalances>;
