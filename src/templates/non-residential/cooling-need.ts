import { t, type Text } from '../../core/text';
import { PEN_COOLING, PEN_QCOOL_NET_MONTH } from '../../functions/be-pen/needs';
import { FRACTION } from '../../functions/measures';
import { annexX, pen } from '../../methods/be-pen/source';
import { elseNothing } from '../dwelling/shared';
import { call, f, iff, is, type List, MONTH, type SheetBuilder, type Term } from '../kit';
import { elseZero } from '../kit/columns';
import type { CalcSpec } from '../kit/quantity';
import { refer } from '../kit/scope';
import type { Building } from './building';
import { CAPACITY, GAINS, NET_COOLING, TRANSMISSION } from './captions';
import { type Context, monthlyOf, named, YEARLY } from './context';
import type { Extra } from './extra-ventilation';
import type { FanPowers } from './fans';
import type { Lighting } from './lighting';
import type { Precooling } from './precooling';
import type { Sun } from './sun';
import type { Ventilation } from './ventilation';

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

/** Each part's net cooling need, with the extra fans and the pre-cooling that it runs. */
export function coolingNeed(
  context: Context,
  { parts, sizes, envelope }: Building,
  loads: Loads,
  internal: Term,
) {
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
      {
        ...named('Share of time ventilated', 'Fraction de temps de ventilation', 'f_vent,cool'),
        formula: air.cooling.share,
      },
      ...extra.flows,
      heatOfFans('Heat of the fans by day', 'Chaleur des ventilateurs de jour', fans.day),
      heatOfFans('Heat of the fans by night', 'Chaleur des ventilateurs de nuit', fans.night),
    ],
  );
  const monthly = monthlyOf(sheets.needs, list);
  const q_gains = monthly({
    ...GAINS,
    label: t(
      'Total gains for cooling, without the extra fans',
      'Gains totaux pour le refroidissement, hors ventilation additionnelle',
    ),
    clause: pen('5.4', 'Eq. 27'),
    formula: f`${internal}+${loads.sun.gains.cooling}`,
    year: true,
  });
  const plain = { month: MONTH, use, system, cooled: loads.cooled, part, q_gains, extra: extraRow, edition };
  const without = monthly({
    ...NET_COOLING,
    label: t(
      'Need that starts evaporative pre-cooling, if there is any',
      'Besoins qui enclenchent un éventuel pré-refroidissement par évaporation',
    ),
    formula: call(PEN_QCOOL_NET_MONTH, plain),
    ...elseNothing(precooling.evaporates, 0),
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
    ...named('Losses, cooling', 'Déperditions, refroidissement', 'Q_L,cool', 'MJ', pen('5.4', 'Eq. 28')),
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
    running(
      'day',
      'Share of time with extra fans by day',
      'Fraction de temps de ventilation additionnelle mécanique de jour',
      '5.6.3.3.2',
    ),
    running(
      'night',
      'Share of time with extra fans by night',
      'Fraction de temps de ventilation additionnelle mécanique de nuit',
      '5.6.3.4.1',
    ),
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
      'Mean flow that pre-cooling would treat',
      'Débit moyen que traiterait un pré-refroidissement',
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
