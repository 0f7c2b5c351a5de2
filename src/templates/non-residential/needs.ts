import { t, type Text } from '../../core/text';
import { PEN_PHI_OCCUPANCY } from '../../functions/be-pen/gains';
import {
  PEN_COOLING,
  PEN_QCOOL_NET_MONTH,
  PEN_QHEAT_NET_MONTH,
  PEN_THETA_HEAT,
} from '../../functions/be-pen/needs';
import { FRACTION } from '../../functions/measures';
import { GAINS_IN_WINTER } from '../../methods/be-pen/gains';
import { annexX, pen } from '../../methods/be-pen/source';
import { ofBalance } from '../dwelling/shared';
import { call, f, iff, is, type List, MONTH, type SheetBuilder, type Term } from '../kit';
import { elseZero } from '../kit/columns';
import type { CalcSpec } from '../kit/quantity';
import { refer } from '../kit/scope';
import type { Building } from './building';
import { type Context, monthlyOf, named, YEARLY } from './context';
import type { Extra } from './extra-ventilation';
import type { FanPowers } from './fans';
import type { Lighting } from './lighting';
import type { Precooling } from './precooling';
import type { Sun } from './sun';
import type { Ventilation } from './ventilation';

export const NET_HEATING = named(
  'Net heating need',
  'Besoins nets de chauffage',
  'Q_heat,net',
  'MJ',
  pen('5.3'),
);
export const NET_COOLING = named(
  'Net cooling need',
  'Besoins nets de refroidissement',
  'Q_cool,net',
  'MJ',
  pen('5.4'),
);
export const FANS = named('Fans', 'Ventilateurs', 'W_fans', 'kWh', pen('8.1'));
export const GAINS = named('Gains', 'Gains', 'Q_g', 'MJ');
export const TRANSMISSION = named('Transmission', 'Transmission', 'H_T', 'W/K', pen('5.5'));
export const CAPACITY = { ...named('Capacity', 'Capacité', 'C', 'kJ/K', pen('5.9')), decimals: 0 };

export interface Loads {
  air: Ventilation;
  extra: Extra;
  fans: FanPowers;
  precooling: Precooling;
  lighting: Lighting;
  sun: Sun;
  /** In a part's row: 1 or 0. */
  cooled: Term;
}

/** A table of these columns, and an item's row of them as one range. */
function sideBySide<Item>(sheet: SheetBuilder, list: List<Item>, title: Text, specs: CalcSpec[]): Term {
  const table = sheet.table(list, { title });
  const left = table.statusColumn();
  const columns = specs.map((spec) => table.calc(spec));
  return {
    text: (scope) =>
      refer(
        sheet.name,
        { top: table.row(scope), bottom: table.row(scope), left, right: left + specs.length - 1 },
        scope,
        { row: true },
      ),
    needs: (scope) => columns.flatMap((column) => column.needs(scope)),
  };
}

function cooling(context: Context, { parts, sizes, envelope }: Building, loads: Loads, internal: Term) {
  const { sheets, edition, byAnnexX, form } = context;
  const { air, extra, fans, precooling } = loads;
  const { list, use, system } = parts;
  const part = sideBySide(sheets.needs, list, t('Cooling', 'Refroidissement'), [
    { ...TRANSMISSION, formula: envelope.sector.hTSummer },
    { ...named('In/exfiltration', 'In/exfiltration', 'H_V,in/exfilt', 'W/K'), formula: air.cooling.leaks },
    {
      ...named('Hygienic ventilation', 'Ventilation hygiénique', 'H_V,hyg', 'W/K'),
      formula: air.cooling.hygienic,
    },
    { ...CAPACITY, formula: sizes.capacity },
  ]);
  const heatOfFans = (en: string, fr: string, power: Term) => ({
    ...named(en, fr, 'r_fans·P', 'W', pen('5.7')),
    formula: f`${fans.asHeat}*${power}`,
  });
  const extraRow = sideBySide(
    sheets.air,
    list,
    t(
      'Extra ventilation: corrected flows and heat of the fans',
      'Ventilation additionnelle : débits corrigés et chaleur des ventilateurs',
    ),
    [
      { ...named('Time ventilated', 'Temps de ventilation', 'f_vent,cool'), formula: air.cooling.share },
      ...extra.flows,
      heatOfFans('Heat by day', 'Chaleur de jour', fans.day),
      heatOfFans('Heat by night', 'Chaleur de nuit', fans.night),
    ],
  );
  const monthly = monthlyOf(sheets.needs, list);
  const q_gains = monthly({
    ...GAINS,
    label: t('Gains, without the extra fans', 'Gains, hors ventilation additionnelle'),
    clause: pen('5.4', 'Eq. 27'),
    formula: f`${internal}+${loads.sun.gains.cooling}`,
    year: true,
  });
  const plain = { month: MONTH, use, system, cooled: loads.cooled, part, q_gains, extra: extraRow, edition };
  const without = monthly({
    ...NET_COOLING,
    label: t('Need without evaporative cooling', 'Besoins sans refroidissement par évaporation'),
    formula: call(PEN_QCOOL_NET_MONTH, plain),
    ...elseZero(precooling.evaporates),
  });
  const precooled = precooling.results(without);
  const balance = { ...plain, r_precool: precooled.ofPart };
  const when = f`NOT(${is(use, 'pool', 'technical')})`;
  monthly({
    ...named('Indoor temperature', 'Température intérieure', 'θ_i,cool', '°C', pen('5.2.3')),
    formula: call(PEN_COOLING, { quantity: 'temperature', ...balance }),
    when,
  });
  monthly({
    ...named('Losses', 'Déperditions', 'Q_L,cool', 'MJ', pen('5.4', 'Eq. 28')),
    formula: call(PEN_COOLING, { quantity: 'losses', ...balance }),
    when,
  });
  const running = (quantity: 'day' | 'night', en: string, fr: string, clause: string) =>
    monthly({
      ...named(en, fr, `f_V,add,${quantity}`, '', pen(clause)),
      formula: call(PEN_COOLING, { quantity, ...balance }),
      ...elseZero(extra[quantity]),
    });
  const [day, night] = [
    running('day', 'Time with extra fans by day', 'Temps de ventilation mécanique de jour', '5.6.3.3.2'),
    running('night', 'The same by night', 'Idem de nuit', '5.6.3.4.1'),
  ];
  const probability = form.input({
    ...named('Probability of active cooling', 'Probabilité d’un refroidissement actif', 'p_cool'),
    clause: annexX('5.3'),
    name: 'P_cool',
    accepts: FRACTION,
    default: 1,
    when: byAnnexX,
  });
  const computed = call(PEN_QCOOL_NET_MONTH, balance);
  const need = monthly({
    ...NET_COOLING,
    formula: iff(byAnnexX, f`${probability}*${computed}`, computed),
    result: true,
    ...YEARLY,
  });
  const flows = monthlyOf(
    sheets.air,
    list,
  )({
    ...named(
      'Mean flow through any pre-cooling',
      'Débit moyen dans un pré-refroidissement',
      'V',
      'm³/h',
      pen('8.6', 'Eq. 343, 344'),
    ),
    formula: f`(${air.cooling.share}-${day})*${sizes.flow}+${day}*${extra.flow}`,
    decimals: 0,
  });
  return {
    need,
    boost: f`(${day}*${fans.day}+${night}*${fans.night})`,
    precooling: precooled.electricity(flows, air.zoneShare),
  };
}

/** Each part's net needs. Cooling comes first, since the fans that it runs also heat. */
export function netNeeds(context: Context, building: Building, loads: Loads) {
  const { sheets, edition, length, kWh, figures } = context;
  const { parts, sizes, envelope } = building;
  const { air, fans, lighting } = loads;
  const { list, use, open } = parts;
  const occupancy = parts.steps.calc({
    ...named('People and appliances', 'Personnes et appareils', 'Φ'),
    formula: call(PEN_PHI_OCCUPANCY, { use, persons: sizes.persons, area: sizes.area, edition }),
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
  const cooled = cooling(context, building, loads, internal);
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
    ...named('Losses', 'Déperditions', 'Q_L,heat', 'MJ', pen('5.3', 'Eq. 17')),
    formula: f`(${h_t}+${h_v})*(${indoor}-${context.outdoor})*${length}`,
    ...elseZero(when),
    ...YEARLY,
  });
  const inWinter = figures.constant({
    ...named(
      'Share of the internal gains for heating',
      'Part des gains internes pour le chauffage',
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
