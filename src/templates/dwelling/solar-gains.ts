import { t, type Text } from '../../core/text';
import { F_BLIND } from '../../functions/be-per/blinds';
import { INSOLATION } from '../../functions/be-per/climate';
import { type BlindPosition, type Control } from '../../methods/be-per/blinds';
import { per } from '../../methods/be-per/source';
import { type Glazing, type GlazingData } from '../heating/sun';
import { call, f, type Formula, iff, is, type List, MONTH, type SheetBuilder, type Term } from '../kit';
import type { Acceptable } from '../kit/accepts';
import { choicesOf } from '../kit/choices';
import { tested } from '../kit/columns';
import type { CalcSpec } from '../kit/quantity';
import { elseNothing } from './shared';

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
  controlsAt = per('7.10.3.5'),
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
    clause: controlsAt,
    accepts: controls,
    when: present,
    value: (item) => item.blind?.control,
  });
  const combined = table.input({
    label: t('Solar factor with protection, if known', 'Facteur solaire avec protection, si connu'),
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

export type Obstacles = Record<'obstacle' | 'summerObstacle', Term>;

export interface GlazedList<Item> {
  list: List<Item>;
  /** Where the inputs and the steps go. */
  inputs: SheetBuilder;
  steps: SheetBuilder;
  title: Text;
}

export type Blinds = ReturnType<typeof blinds<ProtectedGlazing, Control>>;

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
    t('Overhang, awning out', 'Surplomb, banne sortie'),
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
  const closed = monthly(
    t('Summer insolation with the protection closed', 'Ensoleillement d’été, protection fermée'),
    {
      symbol: 'F_c·I_s',
      clause: per('7.10.3.4'),
      formula: iff(awning, behind(inSummer, lowered), f`${blind.reduction}*${open}`),
      ...elseNothing(protectedBy, 1),
    },
  );
  const closedInWinter = iff(awning, behind(inWinter, lowered), f`${blind.reduction}*${heating}`);
  return { heating, open, closed, closedInWinter, protectedBy };
}
