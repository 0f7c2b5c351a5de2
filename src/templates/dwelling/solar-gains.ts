import { t, type Text } from '../../core/text';
import { A_BLIND, F_BLIND } from '../../functions/be-per/blinds';
import { INSOLATION } from '../../functions/be-per/climate';
import { G_MONTH } from '../../functions/be-per/gains';
import type { Balance } from '../../methods/be-per/balances';
import { type BlindPosition, type Control, WHILE_COOLING } from '../../methods/be-per/blinds';
import { DEFAULT_SUMMER_OBSTACLE } from '../../methods/be-per/insolation';
import { per } from '../../methods/be-per/source';
import { defaultObstacle } from '../heating/planes';
import {
  type Glazing,
  glazing,
  GLAZING_TITLE,
  type GlazingData,
  SOLAR_GAINS,
  sunFigures,
} from '../heating/sun';
import {
  call,
  cases,
  type ColumnTerm,
  f,
  type Formula,
  iff,
  is,
  type List,
  MONTH,
  type SheetBuilder,
  type Term,
} from '../kit';
import type { Acceptable } from '../kit/accepts';
import { choicesOf } from '../kit/choices';
import { elseZero, tested } from '../kit/columns';
import type { CalcSpec } from '../kit/quantity';
import { inBalances, ofBalance } from './shared';

export interface ProtectedGlazing<Word = Control> extends GlazingData {
  blind?: { position: BlindPosition | 'awning'; control: Word; gCombined?: number; overhang?: number };
}

const POSITIONS = {
  none: { fr: 'aucune', nl: 'geen' },
  ...choicesOf(F_BLIND.args.position),
  awning: { fr: 'banne', nl: 'luifel' },
};

const BLINDS_TITLE = t(
  'Solar protection (of several, the one that shades most)',
  'Protection solaire (s’il y en a plusieurs, la plus efficace)',
);

export function blinds<Item extends ProtectedGlazing<string>, Word extends string>(
  sheet: SheetBuilder,
  list: List<Item>,
  glass: Glazing,
  controls: Acceptable<Word | Control>,
) {
  const table = sheet.table(list, { title: BLINDS_TITLE });
  const position = table.input({
    label: t('Protection', 'Protection'),
    clause: per('7.10.3.4'),
    accepts: { choices: POSITIONS },
    default: 'none',
    value: (item) => item.blind?.position,
  });
  const [present, awning] = [f`NOT(${is(position, 'none')})`, is(position, 'awning')];
  const inPlane = f`NOT(${is(position, 'none', 'awning')})`;
  const control = table.input({
    label: t('Control', 'Commande'),
    clause: per('7.10.3.5'),
    accepts: controls,
    when: present,
    value: (item) => item.blind?.control,
  });
  const combined = table.input({
    label: t('g with it, if known', 'g avec elle, si connu'),
    symbol: 'g_g+C',
    accepts: F_BLIND.args.g_combined,
    optional: true,
    when: inPlane,
    value: (item) => item.blind?.gCombined,
  });
  const angle = table.input({
    label: t('Awning’s overhang', 'Surplomb de la banne'),
    symbol: 'α_v',
    accepts: INSOLATION.args.alpha_v,
    when: awning,
    value: (item) => item.blind?.overhang,
  });
  const reduction = table.calc({
    label: t('Reduction factor', 'Facteur de réduction'),
    symbol: 'F_c',
    formula: call(F_BLIND, { position, g_combined: combined, g: glass.g }),
    when: inPlane,
  });
  return {
    present,
    awning,
    control,
    angle,
    reduction,
    fixed: f`AND(${present},${is(control, 'fixed')})`,
    inPlane,
  };
}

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
    summerObstacle: defaultObstacle(form, t('The same in summer', 'Idem en été'), DEFAULT_SUMMER_OBSTACLE),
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
      label: t('An automatic one is then used less by', 'Une protection automatique sert alors moins, de'),
      symbol: 'Δa_c',
      clause: A_BLIND.clause,
      value: WHILE_COOLING.automaticLess,
    }),
  };
}

export type SolarFigures = ReturnType<typeof solarFigures>;

export type Obstacles = Pick<SolarFigures, 'obstacle' | 'summerObstacle'>;

export interface GlazedList<Item> {
  list: List<Item>;
  /** Where the inputs and the steps go. */
  inputs: SheetBuilder;
  steps: SheetBuilder;
  title: Text;
}

type Blinds = ReturnType<typeof blinds<ProtectedGlazing, Control>>;

/** The month's insolation of each item: for heating, and in summer with its protection open and closed. */
export function insolations<Item>(
  { list, steps, title }: GlazedList<Item>,
  glass: Glazing,
  blind: Omit<Blinds, 'control'>,
  figures: Obstacles,
) {
  const table = steps.table(list, { title });
  const { hasAngles, angles, faces } = glass;
  const angle = (label: Text, symbol: string, formula: Formula) =>
    table.calc({ label, symbol, unit: '°', clause: per('C.2'), formula });
  const own = (label: Text, symbol: string, typed: Term, byDefault: Term = f`0`) =>
    angle(label, symbol, iff(hasAngles, typed, byDefault));
  const inWinter = own(
    t('Obstacle, heating', 'Obstacle, chauffage'),
    'α_h',
    angles.alpha_h,
    figures.obstacle,
  );
  const inSummer = own(t('Obstacle, summer', 'Obstacle, été'), 'α_h', angles.alpha_h, figures.summerObstacle);
  const fins = {
    alpha_sl: own(t('Left fin', 'Saillie gauche'), 'α_sL', angles.alpha_sl),
    alpha_sr: own(t('Right fin', 'Saillie droite'), 'α_sR', angles.alpha_sr),
  };
  const overhang = own(t('Overhang', 'Surplomb'), 'α_v', angles.alpha_v);
  const lowered = angle(
    t('With the awning', 'Avec la banne'),
    'α_v',
    iff(blind.awning, f`MAX(${overhang},${blind.angle})`, overhang),
  );
  const always = angle(
    t('Overhang, heating', 'Surplomb, chauffage'),
    'α_v',
    iff(blind.fixed, lowered, overhang),
  );
  const protectedBy = tested(table, t('Protection', 'Protection'), blind.present);
  const awning = tested(table, t('Awning', 'Banne'), blind.awning);
  const behind = (alpha_h: Term, alpha_v: Term) =>
    call(INSOLATION, { month: MONTH, ...faces, alpha_h, alpha_v, ...fins });
  const monthly = (label: Text, spec: Omit<CalcSpec, 'label'>) =>
    steps.table(list).monthly({ label, symbol: 'I_s', ...spec });
  const heating = monthly(t('Insolation, heating', 'Ensoleillement, chauffage'), {
    formula: behind(inWinter, always),
  });
  const open = monthly(t('Insolation, summer', 'Ensoleillement, été'), {
    formula: behind(inSummer, overhang),
  });
  const closed = monthly(t('The same with the protection closed', 'Idem, protection fermée'), {
    symbol: 'F_c·I_s',
    clause: per('7.10.3.4'),
    formula: iff(awning, behind(inSummer, lowered), f`${blind.reduction}*${open}`),
    ...elseZero(protectedBy),
  });
  const closedInWinter = iff(awning, behind(inWinter, lowered), f`${blind.reduction}*${heating}`);
  return { heating, open, closed, closedInWinter, protectedBy };
}

/** Asks for the glazing and blinds of a list, and gives the monthly gains through each item in the three balances. */
export function glazedGains<Item extends ProtectedGlazing>(glazed: GlazedList<Item>, figures: SolarFigures) {
  const { list, inputs, steps } = glazed;
  const { soiling } = figures;
  const glass = glazing(inputs.table(list, { title: GLAZING_TITLE }));
  const blind = blinds(inputs, list, glass, A_BLIND.args.control);
  const { heating: inWinter, open, closed, protectedBy } = insolations(glazed, glass, blind, figures);

  const table = steps.table(list);
  const bare = table.calc({
    label: t('Solar factor, open', 'Facteur solaire, ouvert'),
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
