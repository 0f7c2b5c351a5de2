import { t, type Text } from '../../../core/text';
import { F_PREF, V_STOR_MIN } from '../../../functions/be-per/generators';
import { VOLUME } from '../../../functions/measures';
import { pen, per } from '../../../methods/be-per/source';
import { call, type ColumnTerm, f, type Formula, iff, is, maybe, type Term } from '../../kit';
import { pick } from '../../kit/by-number';
import { choicesOf, isYes, NO_BY_DEFAULT, word } from '../../kit/choices';
import { asFlag, asker, elseZero } from '../../kit/columns';
import type { SharedContext } from '../context';
import { SHARE } from '../shared';
import {
  forUse,
  type GeneratorData,
  type Generators,
  inUses,
  NEEDS_POWER,
  servedBy,
  type Use,
  USES,
} from './list';

export interface ParallelData extends GeneratorData {
  backsUp?: Partial<Record<'heating' | 'water', Text>>;
  share?: number;
  additive?: boolean;
  modulates?: boolean;
  store?: number;
  storeTemperature?: number;
}

/** Which main generator each back-up stands by, and the power that stands by each main one. */
export function groups({ sheets }: SharedContext, generators: Generators<ParallelData>) {
  const { list, uses, power, number, steps } = generators;
  const table = sheets.otherGenerators.table(list, {
    title: t(
      'Back-ups, and generators shared with other units',
      'Appoints, et générateurs communs à plusieurs unités',
    ),
  });
  const links = inUses((use) => {
    const when = uses[use].backsUp;
    const label = t(
      `Generator backed up for ${USES[use].en} (the first if empty)`,
      `Générateur secondé en ${USES[use].fr} (le premier si vide)`,
    );
    const main = servedBy(table, generators, use, { label, when, value: (item) => item.backsUp?.[use] });
    table.refuse(f`AND(${when},${power}=0)`, NEEDS_POWER);
    table.refuse(
      f`IF(${when},${pick(power, main)}=0,FALSE)`,
      t('its main generator needs a rated output', 'son générateur principal demande une puissance nominale'),
    );
    return main;
  });
  const share = table.calc({
    label: t('Share used', 'Part retenue'),
    formula: asker(table)('share', { ...SHARE, clause: per('11.1.2.2.1') }),
  });
  const byUse = inUses((use) => {
    const { served, backsUp } = uses[use];
    const lead = steps.calc({
      label: forUse(t('No. of the main generator', 'N° du générateur principal'), use),
      formula: iff(backsUp, links[use], number),
      decimals: 0,
      ...elseZero(served),
    });
    const standingBy = f`SUMPRODUCT(--(${lead.all}=${number}),--(${uses[use].main.all}=0),${power.all})`;
    const backedBy = steps.calc({
      label: forUse(t('Output of its back-ups', 'Puissance des appoints'), use),
      symbol: 'ΣP_npref',
      unit: 'kW',
      formula: standingBy,
    });
    return { lead, backedBy };
  });
  return { ...byUse, share };
}

export type Groups = ReturnType<typeof groups>;

export interface Preferred {
  /** In a generator's row. */
  surfaceHeating: Term;
  returnTemperature: Term;
  onOutdoorAir: Term;
  performance: Term;
  /** The month's heat asked of it and its back-ups, after the sun's part. */
  demand: Record<'heating' | 'water', ColumnTerm>;
  /** Another method's share, in which `modulating` can only be a large store. */
  share?(load: Term, control: Record<'preferred' | 'additive' | 'modulating' | 'x_hp', Term>): Formula;
}

function control(
  { sheets }: SharedContext,
  generators: Generators<ParallelData>,
  when: Term,
  preferred: Preferred,
) {
  const table = sheets.otherGenerators.table(generators.list, {
    title: t(
      'Main generators that have a back-up for heating',
      'Générateurs principaux qui ont un appoint de chauffage',
    ),
  });
  const ask = asker(table);
  const cogenerates = is(generators.type, 'cogeneration');
  const additive = ask('additive', {
    ...NO_BY_DEFAULT,
    label: t('Stays at full power while the back-up runs', 'Reste à pleine puissance avec l’appoint'),
    clause: per('10.2.2'),
    when,
  });
  const modulates = preferred.share
    ? undefined
    : ask('modulates', {
        ...NO_BY_DEFAULT,
        label: t('Modulates below 80 %', 'Module sous 80 %'),
        when: f`AND(${when},NOT(${cogenerates}))`,
      });
  const central = f`AND(${when},NOT(${is(generators.type, 'local heater')}))`;
  const store = ask('store', {
    label: t('Storage tank, if any', 'Ballon de stockage éventuel'),
    symbol: 'V_stor',
    accepts: VOLUME,
    optional: true,
    when: central,
  });
  const hasStore = f`AND(${central},${store}<>"")`;
  const heated = ask('storeTemperature', {
    label: t('Tank heated to', 'Ballon chauffé à'),
    symbol: 'θ_pref',
    accepts: V_STOR_MIN.args.theta_store,
    when: hasStore,
  });
  const counts = f`AND(${hasStore},N(${heated})>N(${maybe(preferred.returnTemperature)}))`;
  const smallest = table.calc({
    label: t('Smallest tank that counts', 'Contenance minimale'),
    symbol: 'V_min',
    decimals: 3,
    formula: call(V_STOR_MIN, {
      power: generators.power,
      theta_store: heated,
      theta_return: preferred.returnTemperature,
    }),
    when: counts,
  });
  const large = f`IF(${counts},${store}>=${maybe(smallest)},FALSE)`;
  const modulating = table.calc({
    label: asFlag(t('Counts as modulating', 'Réputé modulant')),
    formula: modulates
      ? f`IF(OR(${large},AND(NOT(${cogenerates}),OR(${isYes(modulates)},${preferred.surfaceHeating}))),1,0)`
      : f`IF(${large},1,0)`,
    decimals: 0,
    when,
  });
  const kinds = choicesOf(F_PREF.args.preferred);
  const kind = table.calc({
    label: t('Kind, for its share', 'Type, pour sa fraction'),
    text: true,
    width: 18,
    room: 34,
    formula: iff(
      cogenerates,
      word(kinds, 'cogeneration'),
      iff(preferred.onOutdoorAir, word(kinds, 'outdoor-air heat pump'), word(kinds, 'other')),
    ),
    when,
  });
  return { preferred: kind, additive, modulating, x_hp: preferred.performance };
}

/** The heat that each generator supplies in the month, for each use. */
export function suppliedHeat(
  context: SharedContext,
  generators: Generators<ParallelData>,
  groups: Groups,
  preferred: Preferred,
) {
  const { sheets, kilowatt, length } = context;
  const { list, power, uses } = generators;
  const { demand } = preferred;
  const backed = inUses((use) => f`${groups[use].backedBy}>0`);
  const controlled = control(context, generators, backed.heating, preferred);
  const x_m = sheets.generation
    .table(list, { title: t('Generators in parallel', 'Générateurs en parallèle') })
    .monthly({
      label: t('Load of the main generator', 'Charge du générateur principal'),
      symbol: 'x_m',
      clause: pen('7.3.1', 'Eq. 307'),
      formula: f`(${demand.heating}+${demand.water})/(${kilowatt}*${power}*${groups.share}*${length})`,
      when: f`OR(${backed.heating},${backed.water})`,
    });
  const share = (use: Use, when: Term, formula: Formula) =>
    sheets.generation.table(list).monthly({
      label: forUse(t('Share of the main generator', 'Fraction du générateur principal'), use),
      symbol: 'f_pref',
      formula,
      when,
      otherwise: f`1`,
    });
  const ofHeating = share(
    'heating',
    backed.heating,
    preferred.share?.(x_m, controlled) ?? call(F_PREF, { x_m, ...controlled }),
  );
  const ofWaterOnly = share(
    'water',
    f`AND(${backed.water},NOT(${backed.heating}))`,
    call(F_PREF, { x_m, preferred: 'hot water only' }),
  );
  // Generators that share the heating share the hot water likewise (§10.3.2).
  const shareOf = (use: Use, lead: Term): Term => {
    if (use === 'heating') return pick(ofHeating, lead);
    const both = f`${pick(groups.heating.backedBy, lead)}*${pick(groups.water.backedBy, lead)}>0`;
    return f`IF(${both},${pick(ofHeating, lead)},${pick(ofWaterOnly, lead)})`;
  };
  return inUses((use) => {
    const { lead, backedBy } = groups[use];
    const rest = f`(1-${shareOf(use, lead)})*${pick(demand[use], lead)}`;
    return sheets.generation
      .table(list, { title: use === 'heating' ? t('Heat supplied', 'Chaleur fournie') : undefined })
      .monthly({
        label: forUse(t('Heat supplied', 'Chaleur fournie'), use),
        symbol: 'Q',
        unit: 'MJ',
        clause: use === 'heating' ? per('10.2.2', 'Eq. 93, 299') : per('10.3.2', 'Eq. 104, 303'),
        formula: iff(
          uses[use].backsUp,
          f`${rest}*${power}/${pick(backedBy, lead)}`,
          f`${shareOf(use, generators.number)}*${demand[use]}`,
        ),
        year: true,
      });
  });
}
