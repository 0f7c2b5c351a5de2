import { t } from '../../core/text';
import { HV_FREE, HV_INF, V_HYG } from '../../functions/be-per/ventilation';
import { per } from '../../methods/be-per/source';
import { airCapacity } from '../heating/ventilation';
import { call, f, maybe, type Term } from '../kit';
import { countWhere, pick, reference, sumWhere } from '../kit/by-number';
import { numbered } from '../kit/columns';
import type { AirUnits } from './air-units';
import type { Context } from './context';
import type { Sectors } from './sectors';
import { inBalances, ofBalanceShort } from './shared';
import type { Zones } from './zones';

/** The parts of each sector's H_V in the three balances, before pre-cooling. */
export function airLosses({ sheets, unit }: Context, sectors: Sectors, zones: Zones, units: AirUnits) {
  const linking = sheets.sectors.table(sectors.list, {
    title: t('Ventilation zone of each sector', 'Zone de ventilation de chaque secteur'),
  });
  const chosen = reference(linking, {
    label: t('Zone (the first if empty)', 'Zone (la première si vide)'),
    to: zones,
    value: (item) => item.zone,
  });
  const zone = numbered(linking, t('Zone no.', 'N° de zone'), chosen);
  const air = airCapacity(zones.figures);
  const measured = zones.figures.calc({
    label: t(
      'Measured leakage, which serves all three balances',
      'Débit de fuite mesuré, valable pour les trois bilans',
    ),
    symbol: 'v_50',
    unit: 'm³/(h·m²)',
    clause: per('7.8.4', 'Eq. 38'),
    formula: zones.v50,
    when: f`NOT(${zones.v50.isEmpty})`,
  });

  const flows = sheets.air.table(sectors.list, { title: t('Flows by sector', 'Débits par secteur') });
  const losses = sheets.air.table(sectors.list, {
    title: t(
      'Heat transfer by sector (for overheating, opened windows replace infiltration)',
      'Transfert thermique par secteur (en surchauffe, les fenêtres ouvertes remplacent l’infiltration)',
    ),
  });
  // The factors multiply afterwards, so that annex B stands beside this call and not before it.
  const base = flows.calc({
    label: t('Hygienic flow at m = 1', 'Débit hygiénique pour m = 1'),
    symbol: 'V_hyg',
    formula: call(V_HYG, { volume: sectors.volume, m: zones.unity, unit_volume: unit.volume }),
  });
  const flow = inBalances((balance) =>
    flows.calc({
      label: ofBalanceShort(t('Hygienic flow', 'Débit hygiénique'), balance),
      symbol: 'V_hyg',
      unit: 'm³/h',
      clause: per('7.8.6'),
      formula: f`${base}*${pick(zones.flowFactor[balance], zone)}`,
    }),
  );
  const leakage = inBalances((balance) =>
    losses.calc({
      label: ofBalanceShort(t('Infiltration', 'Infiltration'), balance),
      symbol: 'H_V,inf',
      clause: per('7.8.3'),
      formula: call(HV_INF, {
        loss_area: sectors.lossArea,
        v50: maybe(measured),
        balance,
        airing: balance === 'overheating' ? zones.airing : undefined,
      }),
    }),
  );
  const hygienic = inBalances((balance) =>
    losses.calc({
      label: ofBalanceShort(t('Hygienic ventilation', 'Ventilation hygiénique'), balance),
      symbol: 'H_V,hyg',
      unit: 'W/K',
      clause: per('7.8.5'),
      formula: f`${air}*${pick(units.preheating[balance], zone)}*${flow[balance]}`,
    }),
  );
  const airing = losses.calc({
    label: t('Opened windows, overheating', 'Fenêtres ouvertes, surchauffe'),
    symbol: 'H_V,free',
    formula: call(HV_FREE, { airing: zones.airing, volume: sectors.volume }),
  });
  const heating = losses.calc({
    label: t('Total, heating', 'Total, chauffage'),
    symbol: 'H_V',
    unit: 'W/K',
    clause: per('7.8.2', 'Eq. 29'),
    formula: f`${leakage.heating}+${hygienic.heating}`,
    total: true,
  });
  const uncooled = { overheating: f`${leakage.overheating}+${airing}`, cooling: leakage.cooling };
  return {
    zone,
    heating,
    /** With this r_precool. */
    summer: (balance: keyof typeof uncooled, precooling?: Term) =>
      precooling
        ? f`${uncooled[balance]}+${precooling}*${hygienic[balance]}`
        : f`${uncooled[balance]}+${hygienic[balance]}`,
    /** In a zone's row. */
    zoneFlow: sumWhere(zone, zones.number, flow.cooling),
    zoneVolume: sumWhere(zone, zones.number, sectors.volume),
    zoneIsEmpty: f`${countWhere(zone, zones.number)}=0`,
  };
}

export type AirLosses = ReturnType<typeof airLosses>;
