import { MJ_PER_KWH, SECONDS_PER_HOUR } from '../../core/numbers';
import { t } from '../../core/text';
import { T_MONTH, THETA_E } from '../../functions/be-per/climate';
import { QI_MONTH } from '../../functions/be-per/gains';
import { ETA_UTIL, QHEAT_NET_MONTH } from '../../functions/be-per/heating-need';
import { INDOOR_HEATING } from '../../methods/be-per/heating-need';
import { per } from '../../methods/be-per/source';
import { call, f, MONTH, type SheetBuilder, type Term } from '../kit';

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
  const indoor = figures.constant({
    label: t('Indoor temperature', 'Température intérieure'),
    symbol: 'θ_i',
    unit: '°C',
    clause: per('7.4.2'),
    value: INDOOR_HEATING,
  });
  const hour = figures.constant({ label: t('One hour', 'Une heure'), unit: 's', value: SECONDS_PER_HOUR });
  const kWh = figures.constant({
    label: t('One kilowatt-hour', 'Un kilowattheure'),
    unit: 'MJ',
    value: MJ_PER_KWH,
  });

  months.section(t('Climate', 'Climat'));
  const outdoor = months.calc({
    label: t('Outdoor temperature', 'Température extérieure'),
    symbol: 'θ_e',
    formula: call(THETA_E, { month: MONTH }),
  });
  const length = months.calc({
    label: t('Length of the month', 'Longueur du mois'),
    symbol: 't_m',
    formula: call(T_MONTH, { month: MONTH }),
    year: true,
  });

  const energy = { unit: 'MJ', year: true };
  months.section(t('Losses', 'Déperditions'));
  const transmission = months.calc({
    ...energy,
    label: t('By transmission', 'Par transmission'),
    symbol: 'Q_T',
    clause: per('7.4.2', 'Eq. 20'),
    formula: f`${hT}*(${indoor}-${outdoor})*${length}`,
  });
  const ventilation = months.calc({
    ...energy,
    label: t('By ventilation', 'Par ventilation'),
    symbol: 'Q_V',
    clause: per('7.4.2', 'Eq. 21'),
    formula: f`${hV}*(${indoor}-${outdoor})*${length}`,
  });
  const losses = months.calc({
    ...energy,
    label: t('All losses', 'Déperditions totales'),
    symbol: 'Q_L',
    clause: per('7.4.2', 'Eq. 19'),
    name: 'Q_losses',
    formula: f`${transmission}+${ventilation}`,
  });

  months.section(t('Gains', 'Gains'));
  const internal = months.calc({
    ...energy,
    label: t('Internal', 'Internes'),
    symbol: 'Q_i',
    formula: call(QI_MONTH, { month: MONTH, volume }),
  });
  const solar = months.calc({
    ...energy,
    label: t('Solar', 'Solaires'),
    symbol: 'Q_s',
    clause: per('7.10.2', 'Eq. 51'),
    formula: solarGains,
  });
  const gains = months.calc({
    ...energy,
    label: t('All gains', 'Gains totaux'),
    symbol: 'Q_g',
    clause: per('7.5', 'Eq. 22'),
    name: 'Q_gains',
    formula: f`${internal}+${solar}`,
  });

  months.section(t('Need', 'Besoins'));
  const gamma = months.calc({
    label: t('Gains over losses', 'Rapport des gains aux déperditions'),
    symbol: 'γ',
    clause: per('7.6', 'Eq. 24'),
    formula: f`${gains}/${losses}`,
  });
  const tau = months.calc({
    label: t('Time constant', 'Constante de temps'),
    symbol: 'τ',
    unit: 'h',
    clause: per('7.6', 'Eq. 26'),
    formula: f`${capacity}/(${hT}+${hV})/${hour}`,
  });
  months.calc({
    label: t('Utilisation factor', 'Taux d’utilisation'),
    symbol: 'η_util',
    formula: call(ETA_UTIL, { gamma, tau }),
  });
  // It starts again from H_T and the gains, so that γ and η stand beside the chain of calls and not in it.
  const need = months.calc({
    label: t('Net heating need', 'Besoins nets de chauffage'),
    symbol: 'Q_heat,net',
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
  const specificNeed = figures.calc({
    label: t('Net need for each m² of floor', 'Besoins nets par m² de plancher'),
    symbol: 'q_heat,net',
    unit: 'kWh/m²',
    name: 'Q_heat_net_specific',
    formula: f`${need.year}/${kWh}/${floorArea}`,
    result: true,
  });
  return { months: months.headings, losses, gains, need, specificNeed };
}
