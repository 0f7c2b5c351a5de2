import { t } from '../../core/text';
import { QI_MONTH } from '../../functions/be-per/gains';
import { QHEAT_NET_MONTH } from '../../functions/be-per/heating-need';
import { call, f, MONTH, type SheetBuilder, type Term } from '../kit';
import { balanceFigures, balanceRows, climate, NET_NEED, specificNeed } from './balance-rows';

export const BALANCE_SHEET = {
  name: t('Balance', 'Bilan'),
  title: t('Monthly heating balance', 'Bilan mensuel de chauffage'),
  intro: t(
    'The need is Q_L − η·Q_g, or 0 in a month where γ reaches 2.5.',
    'Les besoins valent Q_L − η·Q_g, ou 0 pour un mois où γ atteint 2,5.',
  ),
};

type Sector = Record<'hT' | 'hV' | 'volume' | 'floorArea' | 'capacity' | 'solarGains', Term>;

export function balance(sheet: SheetBuilder, { hT, hV, volume, floorArea, capacity, solarGains }: Sector) {
  const months = sheet.months();
  const figures = sheet.form();
  const { indoor, hour, kWh } = balanceFigures(figures);
  const { outdoor, length } = climate(months);
  months.section(t('Heating', 'Chauffage'));
  const { losses, internal, solar, gains } = balanceRows(months, {
    balance: 'heating',
    degreeTime: f`(${indoor}-${outdoor})*${length}`,
    internal: call(QI_MONTH, { month: MONTH, volume }),
    solar: solarGains,
    hT,
    hV,
    capacity,
    hour,
  });
  // It starts again from H_T and the gains, so that γ and η stand beside the chain of calls and not in it.
  const need = months.calc({
    ...NET_NEED,
    name: 'Q_heat_net',
    formula: call(QHEAT_NET_MONTH, {
      month: MONTH,
      h_t: hT,
      h_v: hV,
      q_internal: internal,
      q_solar: solar,
      capacity,
    }),
    result: true,
  });
  return {
    months: months.headings,
    losses,
    gains,
    need,
    specificNeed: specificNeed(figures, need.year, kWh, floorArea),
  };
}
