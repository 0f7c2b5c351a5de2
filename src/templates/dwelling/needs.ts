import { t, type Text } from '../../core/text';
import { QI_MONTH } from '../../functions/be-per/gains';
import { QHEAT_NET_MONTH } from '../../functions/be-per/heating-need';
import { QCOOL_PRINC_MONTH, QEXCESS_MONTH } from '../../functions/be-per/summer';
import type { Balance } from '../../methods/be-per/balances';
import { per } from '../../methods/be-per/source';
import { OVERHEATING_THRESHOLD } from '../../methods/be-per/summer';
import { NET_NEED } from '../heating/balance-rows';
import { call, f, join, MONTH, type Term } from '../kit';
import { flagged } from '../kit/columns';
import type { CalcSpec } from '../kit/quantity';
import type { AirLosses } from './air-losses';
import type { Context } from './context';
import type { SectorGains } from './passive-solar';
import { precooling, type PrecoolingData } from './precooling';
import type { Sectors } from './sectors';
import { elseNothing, inBalances, ofBalance } from './shared';
import type { Zones } from './zones';

export const BASIC_COOLING = {
  label: t('Basic cooling need', 'Besoins fondamentaux de refroidissement'),
  symbol: 'Q_cool,princ',
};
const EXCESS = { label: t('Normalised excess gains', 'Gains excédentaires normalisés'), symbol: 'Q_excess' };

interface Losing {
  sectors: Sectors;
  zones: Zones<PrecoolingData>;
  air: AirLosses;
  solar: SectorGains[];
}

const withoutEvaporation = (label: Text) =>
  t(`${label.en} without evaporative cooling`, `${label.fr} sans refroidissement par évaporation`);

/** The three balances of each sector, before geo-cooling. */
export function netNeeds(context: Context, { sectors, zones, air, solar }: Losing) {
  const { sheets, unit, figures } = context;
  const monthly = (spec: CalcSpec, title?: Text) =>
    sheets.needs.table(sectors.list, { title }).monthly({ ...spec, total: true, year: spec.unit !== 'W/K' });
  const internal = monthly(
    {
      label: t('Internal gains', 'Gains internes'),
      symbol: 'Q_i',
      formula: call(QI_MONTH, { month: MONTH, volume: sectors.volume, unit_volume: unit.volume }),
    },
    t('Gains', 'Gains'),
  );
  const sun = inBalances((balance) =>
    monthly({
      label: ofBalance(t('Solar gains', 'Gains solaires'), balance),
      symbol: 'Q_s',
      unit: 'MJ',
      clause: per('7.10.2', 'Eq. 51'),
      formula: join(
        solar.map((gains) => gains(balance)),
        '+',
      ),
    }),
  );
  const inputs = (balance: Balance, h_v: Term) => ({
    month: MONTH,
    h_t: balance === 'heating' ? sectors.hT : sectors.hTSummer,
    h_v,
    q_internal: internal,
    q_solar: sun[balance],
    capacity: sectors.capacity,
  });
  const heating = monthly(
    { ...NET_NEED, formula: call(QHEAT_NET_MONTH, inputs('heating', air.heating)) },
    t('Heating', 'Chauffage'),
  );

  const precooled = precooling(context, zones, air, (when) => {
    const threshold = figures.constant({
      label: t(
        'Overheating from which cooling counts',
        'Surchauffe à partir de laquelle le refroidissement compte',
      ),
      symbol: 'I_thresh',
      unit: 'Kh',
      clause: per('8.3'),
      value: OVERHEATING_THRESHOLD,
    });
    const table = sheets.air.table(sectors.list, {
      title: t('When evaporative cooling runs', 'Quand le refroidissement par évaporation fonctionne'),
    });
    const excess = table.monthly({
      ...EXCESS,
      label: withoutEvaporation(EXCESS.label),
      formula: call(QEXCESS_MONTH, inputs('overheating', air.summer('overheating'))),
      ...elseNothing(when, 0),
      year: true,
    });
    const cooled = flagged(
      table,
      t('Cooling counts', 'Froid compté'),
      f`OR(${sectors.active}=1,${excess.year}>${threshold})`,
    );
    const need = sheets.air.table(sectors.list).monthly({
      ...BASIC_COOLING,
      label: withoutEvaporation(BASIC_COOLING.label),
      formula: call(QCOOL_PRINC_MONTH, inputs('cooling', air.summer('cooling'))),
      ...elseNothing(when, 0),
    });
    return f`SUMPRODUCT(--(${air.zone.all}=${zones.number}),${cooled.all},${need.all})`;
  });
  const ventilation = (balance: 'overheating' | 'cooling', title: Text) =>
    monthly(
      {
        label: ofBalance(t('Heat transfer by ventilation', 'Transfert thermique par ventilation'), balance),
        symbol: 'H_V',
        unit: 'W/K',
        clause: per('7.8.2'),
        decimals: 1,
        formula: air.summer(balance, precooled.ofSector),
      },
      title,
    );
  const whileHot = ventilation(
    'overheating',
    t('Overheating, before geo-cooling', 'Surchauffe, avant géo-cooling'),
  );
  const excess = monthly({ ...EXCESS, formula: call(QEXCESS_MONTH, inputs('overheating', whileHot)) });
  const whileCooled = ventilation('cooling', t('Cooling', 'Refroidissement'));
  const basicCooling = monthly({
    ...BASIC_COOLING,
    formula: call(QCOOL_PRINC_MONTH, inputs('cooling', whileCooled)),
  });
  const hV = { heating: air.heating, overheating: whileHot, cooling: whileCooled };
  return { internal, sun, hV, heating, excess, basicCooling, precoolingElectricity: precooled.electricity };
}

export type Needs = ReturnType<typeof netNeeds>;
