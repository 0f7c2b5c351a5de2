import { t } from '../../core/text';
import { PEN_PHI_OCCUPANCY } from '../../functions/be-pen/gains';
import { PEN_QHEAT_NET_MONTH, PEN_THETA_HEAT } from '../../functions/be-pen/needs';
import { GAINS_IN_WINTER } from '../../methods/be-pen/gains';
import { pen } from '../../methods/be-pen/source';
import { ofBalance } from '../dwelling/shared';
import { call, f, MONTH } from '../kit';
import { elseZero } from '../kit/columns';
import type { Building } from './building';
import { CAPACITY, FANS, GAINS, NET_HEATING, TRANSMISSION } from './captions';
import { type Context, monthlyOf, named, YEARLY } from './context';
import { coolingNeed, type Loads } from './cooling-need';

/** Each part's net needs. Cooling comes first, since the fans that it runs also heat. */
export function netNeeds(context: Context, building: Building, loads: Loads) {
  const { sheets, edition, length, kWh, figures } = context;
  const { parts, sizes, envelope } = building;
  const { air, fans, lighting } = loads;
  const { list, use, open } = parts;
  const occupancy = parts.steps.calc({
    ...named('Heat of people and appliances', 'Chaleur des personnes et appareils', 'Φ'),
    formula: call(PEN_PHI_OCCUPANCY, { use, persons: sizes.persons, area: sizes.area, edition }),
    decimals: 0,
  });
  const monthly = monthlyOf(sheets.needs, list);
  const hygienic = f`${fans.hygienic}*${air.heating.share}`;
  const internal = monthly({
    ...named(
      'Internal gains, without the extra fans',
      'Gains internes, hors ventilation additionnelle',
      'Q_i',
      'MJ',
      pen('5.7', 'Eq. 55, 57'),
    ),
    formula: f`${occupancy}*${length}+${lighting.asHeat}*${lighting.energy}*${kWh}+${fans.asHeat}*${hygienic}*${open}`,
    year: true,
  });
  const cooled = coolingNeed(context, building, loads, internal);
  const electricity = monthlyOf(
    sheets.air,
    list,
  )({ ...FANS, formula: f`(${hygienic}+${cooled.boost})*${open}/${kWh}`, ...YEARLY });

  const table = sheets.needs.table(list, { title: t('Heating', 'Chauffage') });
  const h_t = table.calc({ ...TRANSMISSION, formula: envelope.sector.hT });
  const h_v = table.calc({
    ...named('Ventilation', 'Ventilation', 'H_V', 'W/K', pen('5.6.2', 'Eq. 35')),
    formula: f`${air.heating.leaks}+${air.heating.hygienic}`,
  });
  const capacity = table.calc({ ...CAPACITY, formula: sizes.capacity });
  const when = f`${h_t}+${h_v}>0`;
  const tau = table.calc({
    ...named('Time constant', 'Constante de temps', 'τ', 'h', pen('5.3', 'Eq. 24')),
    formula: f`${capacity}/${kWh}/(${h_t}+${h_v})`,
    when,
  });
  const indoor = table.calc({
    ...named('Indoor temperature', 'Température intérieure', 'θ_i,heat'),
    formula: call(PEN_THETA_HEAT, { use, tau, edition }),
    decimals: 2,
    when,
  });
  monthly({
    ...named('Losses, heating', 'Déperditions, chauffage', 'Q_L,heat', 'MJ', pen('5.3', 'Eq. 17')),
    formula: f`(${h_t}+${h_v})*(${indoor}-${context.outdoor})*${length}`,
    ...elseZero(when),
    ...YEARLY,
  });
  const inWinter = figures.constant({
    ...named(
      'Share of the internal gains that counts for heating',
      'Part des gains internes comptée pour le chauffage',
      '',
      '',
      pen('5.7', 'Eq. 56'),
    ),
    value: GAINS_IN_WINTER,
  });
  const q_gains = monthly({
    ...GAINS,
    label: ofBalance(GAINS.label, 'heating'),
    clause: pen('5.3', 'Eq. 18'),
    formula: f`${inWinter}*(${internal}+${fans.asHeat}*${cooled.boost}*${open})+${loads.sun.gains.heating}`,
    ...YEARLY,
  });
  const heating = monthly({
    ...NET_HEATING,
    formula: call(PEN_QHEAT_NET_MONTH, { month: MONTH, use, h_t, h_v, q_gains, capacity, edition }),
    result: true,
    ...YEARLY,
  });
  return {
    heating,
    cooling: cooled.need,
    hT: h_t,
    fans: electricity,
    precooling: cooled.precooling,
    occupancy,
    inWinter,
  };
}

export type Needs = ReturnType<typeof netNeeds>;
