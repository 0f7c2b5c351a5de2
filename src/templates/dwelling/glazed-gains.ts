import { t } from '../../core/text';
import { A_BLIND } from '../../functions/be-per/blinds';
import { G_MONTH } from '../../functions/be-per/gains';
import type { Balance } from '../../methods/be-per/balances';
import { WHILE_COOLING } from '../../methods/be-per/blinds';
import { DEFAULT_SUMMER_OBSTACLE } from '../../methods/be-per/insolation';
import { defaultObstacle } from '../heating/planes';
import { type Glazing, glazing, GLAZING_TITLE, SOLAR_GAINS, sunFigures } from '../heating/sun';
import {
  call,
  cases,
  type ColumnTerm,
  f,
  type Formula,
  iff,
  type List,
  MONTH,
  type SheetBuilder,
  type Term,
} from '../kit';
import { elseZero } from '../kit/columns';
import { inBalances, ofBalance } from './shared';
import { type Blinds, blinds, type GlazedList, insolations, type ProtectedGlazing } from './solar-gains';

/** a_c in the two summer balances. That for cooling follows from that for overheating (table 4). */
function blindUse<Item>(
  sheet: SheetBuilder,
  list: List<Item>,
  glass: Glazing,
  { present, control }: Blinds,
  figures: SolarFigures,
) {
  const use = (balance: Balance, formula: Formula) =>
    sheet.table(list).monthly({
      label: ofBalance(t('Use of the protection', 'Utilisation de la protection'), balance),
      symbol: 'a_c',
      clause: A_BLIND.clause,
      formula,
      decimals: 2,
      ...elseZero(present),
    });
  const overheating = use(
    'overheating',
    call(A_BLIND, { month: MONTH, control, balance: 'overheating', ...glass.faces }),
  );
  const cooling = cases(control, {
    manual: figures.manualUse,
    automatic: f`MAX(0,${overheating}-${figures.automaticLess})`,
    fixed: overheating,
  });
  return { overheating, cooling: use('cooling', cooling) };
}

export function solarFigures(sheet: SheetBuilder) {
  const form = sheet.form();
  return {
    ...sunFigures(form),
    summerObstacle: defaultObstacle(
      form,
      t('Default obstacle angle, summer', 'Angle d’obstruction par défaut, été'),
      DEFAULT_SUMMER_OBSTACLE,
    ),
    manualUse: form.constant({
      label: t(
        'Use of a manual protection, cooling',
        'Utilisation d’une protection manuelle, refroidissement',
      ),
      symbol: 'a_c',
      clause: A_BLIND.clause,
      value: WHILE_COOLING.manual,
    }),
    automaticLess: form.constant({
      label: t(
        'Automatic protection: deduction for cooling',
        'Protection automatique : déduction en refroidissement',
      ),
      symbol: 'Δa_c',
      clause: A_BLIND.clause,
      value: WHILE_COOLING.automaticLess,
    }),
  };
}

export type SolarFigures = ReturnType<typeof solarFigures>;

/** Asks for the glazing and blinds of a list, and gives the monthly gains through each item in the three balances. */
export function glazedGains<Item extends ProtectedGlazing>(glazed: GlazedList<Item>, figures: SolarFigures) {
  const { list, inputs, steps } = glazed;
  const { soiling } = figures;
  const glass = glazing(inputs.table(list, { title: GLAZING_TITLE }));
  const blind = blinds(inputs, list, glass, A_BLIND.args.control);
  const { heating: inWinter, open, closed, protectedBy } = insolations(glazed, glass, blind, figures);

  const table = steps.table(list);
  const bare = table.calc({
    label: t('Solar factor, no protection', 'Facteur solaire, sans protection'),
    symbol: 'g_m',
    formula: call(G_MONTH, { g: glass.g }),
  });
  // In the heating balance only a fixed protection is in use (§7.10.3.5).
  const forHeating = table.calc({
    label: t('Solar factor, heating', 'Facteur solaire, chauffage'),
    symbol: 'g_m',
    clause: G_MONTH.clause,
    formula: iff(f`AND(${blind.inPlane},${blind.fixed})`, f`${bare}*${blind.reduction}`, bare),
  });
  const use = blindUse(steps, list, glass, { ...blind, present: protectedBy }, figures);
  const reaching = (balance: Balance): Term =>
    balance === 'heating'
      ? f`${forHeating}*${inWinter}`
      : f`${bare}*(${use[balance]}*${closed}+(1-${use[balance]})*${open})`;
  const gains: Record<Balance, ColumnTerm> = inBalances((balance) => {
    const formula = f`${soiling}*${glass.area}*${reaching(balance)}`;
    return steps
      .table(list)
      .monthly({ ...SOLAR_GAINS, label: ofBalance(SOLAR_GAINS.label, balance), formula, year: true });
  });
  return { gains, table, area: glass.area };
}
