import { t } from '../../core/text';
import { PEN_F_VENT } from '../../functions/be-pen/ventilation';
import { HV_INF } from '../../functions/be-per/ventilation';
import { POSITIVE_FRACTION } from '../../functions/measures';
import { pen } from '../../methods/be-pen/source';
import type { Season } from '../../methods/be-pen/ventilation';
import { AIR_CAPACITY } from '../../methods/be-per/ventilation';
import { airUnits } from '../dwelling/air-units';
import { ofBalance, ONE_SPARE } from '../dwelling/shared';
import { call, f, type Term } from '../kit';
import { countWhere, pick } from '../kit/by-number';
import { isYes, NO_BY_DEFAULT } from '../kit/choices';
import { asker, elseZero, flagged } from '../kit/columns';
import type { Building } from './building';
import { type Context, named } from './context';
import type { UnitData } from './data';

export interface VentilatedZoneData {
  heatingReduction?: number;
  coolingReduction?: number;
  recirculates?: boolean;
}

export const inSeasons = <Value>(make: (season: Season) => Value): Record<Season, Value> => ({
  heating: make('heating'),
  cooling: make('cooling'),
});

/** Each part's heat transfer by in/exfiltration and by hygienic ventilation, in both balances. */
export function ventilation(
  context: Context,
  { zones, parts, sizes, envelope }: Building,
  data: Partial<UnitData>,
) {
  const { book, sheets, figures } = context;
  const v50 = sheets.ventilation.form().input({
    ...named(
      'Leakage at 50 Pa, if measured (else 12, and 0 for cooling)',
      'Débit de fuite à 50 Pa, si mesuré (sinon 12, et 0 pour le froid)',
      'v_50',
    ),
    clause: pen('5.6.2.1'),
    name: 'V_50',
    accepts: HV_INF.args.v50,
    optional: true,
    value: data.v50,
  });
  const table = sheets.ventilation.table(zones.list, { title: t('Zones', 'Zones') });
  const ask = asker(table);
  const reduction = inSeasons((season) =>
    ask(`${season}Reduction`, {
      label: ofBalance(t('Demand control', 'Ventilation à la demande'), season),
      symbol: `f_reduc,${season.slice(0, 4)}`,
      clause: pen('5.6.2.2'),
      accepts: POSITIVE_FRACTION,
      default: 1,
      width: 14,
    }),
  );
  const recirculates = ask('recirculates', {
    ...NO_BY_DEFAULT,
    ...named('Air is recirculated', 'Recyclage d’air'),
    clause: pen('5.7'),
  });
  table.refuse(f`${countWhere(parts.zone, zones.number)}=0`, t('holds no part', 'ne contient aucune partie'));
  const ventilated = inSeasons((balance) =>
    table.calc({
      label: ofBalance(t('Share of time ventilated', 'Fraction de temps de ventilation'), balance),
      symbol: `f_vent,${balance.slice(0, 4)}`,
      formula: call(PEN_F_VENT, {
        balance,
        system: zones.system,
        uses: parts.use.all,
        groups: parts.zone.all,
        group: zones.number,
      }),
      decimals: 2,
      width: 14,
    }),
  );
  const { preheating } = airUnits(
    context,
    book.list({ id: 'air_units', items: data.airUnits, ...ONE_SPARE }),
    zones,
    t('Air handlers of system D, for heat recovery', 'Groupes double flux, pour la récupération de chaleur'),
  );
  const recovers = flagged(
    zones.steps,
    t('Heat recovery or recirculation', 'Récupération ou recyclage'),
    f`OR(${isYes(recirculates)},ROUND(${preheating.heating},9)<1)`,
  );

  const air = figures.constant({
    ...named('Heat capacity of air', 'Capacité thermique de l’air', 'ρ·c', 'Wh/(m³·K)', pen('5.6.2.2')),
    value: AIR_CAPACITY,
  });
  const seasons = inSeasons((balance) => {
    const reduced = zones.steps.calc({
      label: ofBalance(t('Demand control', 'Ventilation à la demande'), balance),
      symbol: 'f_reduc',
      formula: reduction[balance],
    });
    const steps = sheets.air.table(parts.list, {
      title: ofBalance(t('Ventilation', 'Ventilation'), balance),
    });
    const ofZone = (en: string, fr: string, symbol: string, formula: Term) =>
      steps.calc({ ...named(en, fr, symbol), formula });
    const share = ofZone(
      'Share of time ventilated',
      'Fraction de temps de ventilation',
      'f_vent',
      pick(ventilated[balance], parts.zone),
    );
    const demand = ofZone('Demand control', 'Ventilation à la demande', 'f_reduc', pick(reduced, parts.zone));
    const recovery = ofZone(
      'Factor for heat recovery',
      'Facteur de préchauffage',
      'r_preh',
      pick(preheating[balance], parts.zone),
    );
    const { lossArea } = envelope.sector;
    const leaks = steps.calc({
      ...named(
        'In/exfiltration',
        'In/exfiltration',
        'H_V,in/exfilt',
        'W/K',
        pen(balance === 'heating' ? '5.6.2.1' : '5.6.3.1'),
      ),
      formula: call(HV_INF, { loss_area: lossArea, v50, balance }),
      ...elseZero(f`${lossArea}>0`),
    });
    const hygienic = steps.calc({
      ...named(
        'Hygienic ventilation',
        'Ventilation hygiénique',
        'H_V,hyg',
        'W/K',
        balance === 'heating' ? pen('5.6.2.2', 'Eq. 39') : pen('5.6.3.2', 'Eq. 44'),
      ),
      formula: f`${air}*${demand}*${recovery}*${share}*${sizes.flow}`,
    });
    return { share, demand, recovery, leaks, hygienic };
  });
  return { ...seasons, recovers, zoneShare: ventilated.cooling };
}

export type Ventilation = ReturnType<typeof ventilation>;
