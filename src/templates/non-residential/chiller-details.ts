import { t, type Text } from '../../core/text';
import {
  PEN_CHILLER_DEFAULT,
  PEN_F_FREE,
  PEN_F_PL,
  PEN_F_THETA,
  PEN_THETA_CO,
} from '../../functions/be-pen/chillers';
import { PEN_F_LENGTH } from '../../functions/be-pen/systems';
import { carrier as CARRIER, PERFORMANCE } from '../../functions/be-per/shared-arguments';
import { pen } from '../../methods/be-pen/source';
import { type Generators, servedBy } from '../dwelling/generators/list';
import { call, type ColumnTerm, f, is, maybe, type Term } from '../kit';
import { countWhere } from '../kit/by-number';
import { choicesOf, isYes, NO_BY_DEFAULT, word, YES_OR_NO } from '../kit/choices';
import { asker, elseZero } from '../kit/columns';
import { type Chillers, WITH_A_MACHINE } from './chillers';
import { type Context, named } from './context';

function ratings({ book, sheets }: Context, { list, kind, lead }: Chillers, ofSectors: ColumnTerm) {
  const machine = f`NOT(${is(kind, 'open well')})`;
  const compresses = f`NOT(${is(kind, 'open well', 'absorption')})`;
  const table = sheets.cooling.table(list, { title: t('Ratings', 'Performances') });
  const ask = asker(table);
  const byDefault = (property: 'EER' | 'theta_ev' | 'theta_co_nom' | 'theta_ev_nom', ceilings?: Term) =>
    call(PEN_CHILLER_DEFAULT, { chiller: kind, property, ceilings });
  const eer = ask('eer', {
    ...named('Rated efficiency', 'Efficacité nominale', 'EER_nom'),
    name: 'EER',
    accepts: PEN_F_PL.args.eer,
    default: byDefault('EER'),
    when: machine,
    decimals: 2,
  });
  const seer = ask('seer', {
    ...named('Seasonal efficiency, if known', 'Efficacité saisonnière, si connue', 'SEER'),
    accepts: PEN_F_PL.args.seer,
    optional: true,
    when: compresses,
  });
  const { args } = PEN_F_THETA;
  const compressor = ask('compressor', {
    label: args.compressor.help,
    accepts: args.compressor,
    default: 'unknown',
    when: compresses,
  });
  const ENTERED = named(
    'Efficiency entered instead',
    'Rendement saisi à la place',
    'η_gen,cool',
    '',
    pen('7.5.2'),
  );
  const entered = table.input({
    ...ENTERED,
    name: 'Eta_gen_cool_entered',
    accepts: PERFORMANCE,
    optional: true,
    when: compresses,
  });
  book.enteredInstead(
    { ...ENTERED, label: t('Efficiency of a cold generator', 'Rendement d’un générateur de froid') },
    (scope) => `COUNT(${entered.all.text(scope)})>0`,
  );
  const byAir = is(kind, 'air/air', 'air/air VRF', 'air/water');
  table.refuse(
    f`${countWhere(ofSectors, lead)}=0`,
    t(
      'cools no sector: choose it on “Systems”',
      'ne refroidit aucun secteur : choisissez-le sur « Systèmes »',
    ),
  );
  table.refuse(
    f`AND(${compresses},IF(${byAir},${is(compressor, 'centrifugal')},${is(compressor, 'piston')}))`,
    t('table 24 has no such compressor for this kind', 'le tableau 24 n’a pas ce compresseur pour ce type'),
  );

  const inUse = asker(
    sheets.cooling.table(list, { title: t('Temperature in use', 'Température de fonctionnement') }),
  );
  const ceilings = inUse('ceilings', {
    ...NO_BY_DEFAULT,
    ...named('Chilled ceilings or beams only', 'Plafonds ou poutres froids seuls'),
    when: machine,
  });
  const inTest = asker(
    sheets.cooling.table(list, {
      title: t('Temperatures of the test for EER', 'Températures de l’essai de l’EER'),
    }),
  );
  const accepts = args.theta_ev;
  const lift = {
    chiller: kind,
    compressor,
    theta_ev: inUse('evaporator', {
      ...named('Evaporator', 'Évaporateur', 'θ_ev'),
      accepts,
      default: byDefault('theta_ev', ceilings),
      when: machine,
    }),
    theta_co_nom: inTest('testCondenser', {
      ...named('Condenser', 'Condenseur', 'θ_co,nom'),
      accepts,
      default: byDefault('theta_co_nom'),
      when: compresses,
    }),
    theta_ev_nom: inTest('testEvaporator', {
      ...named('Evaporator', 'Évaporateur', 'θ_ev,nom'),
      accepts,
      default: byDefault('theta_ev_nom'),
      when: compresses,
    }),
  };
  return { machine, compresses, byAir, eer, seer, entered: maybe(entered), lift };
}

/** Asks for the rest of each cold generator. `ofSectors` is each sector's main one. */
export function chillerDetails(
  context: Context,
  chillers: Chillers,
  generators: Generators,
  ofSectors: ColumnTerm,
) {
  const { sheets } = context;
  const { list, kind, steps } = chillers;
  const rated = ratings(context, chillers, ofSectors);
  const table = sheets.cooling.table(list, {
    title: t('Machines cooled by water, and free-chilling', 'Machines refroidies à l’eau, et free-chilling'),
  });
  const ask = asker(table);
  const byWater = f`AND(${rated.machine},NOT(${rated.byAir}))`;
  const { rejection: REJECTION } = PEN_THETA_CO.args;
  const rejected = ask('rejection', {
    label: REJECTION.help,
    clause: pen('7.5.2.3.2'),
    accepts: REJECTION,
    when: byWater,
  });
  const condenser = ask('condenser', {
    ...named(
      'Design inlet of the condenser, if known',
      'Entrée du condenseur à la conception, si connue',
      'θ_co',
    ),
    accepts: PEN_F_THETA.args.theta_co,
    optional: true,
    when: byWater,
  });
  const detailed = ask('detailed', {
    ...NO_BY_DEFAULT,
    ...named('Auxiliaries in detail', 'Auxiliaires détaillés'),
    clause: pen('8.3.3'),
    when: byWater,
  });
  const free = ask('free', {
    label: PEN_F_FREE.args.free.help,
    clause: pen('7.4'),
    accepts: { choices: WITH_A_MACHINE },
    default: 'none',
    when: byWater,
  });
  const sizing = ask('sizing', {
    label: t(
      'Share of the output sized for free-chilling',
      'Part de la puissance dimensionnée pour le free-chilling',
    ),
    symbol: 'f_sizing',
    accepts: PEN_F_FREE.args.sizing,
    default: 1,
    when: byWater,
  });
  const [absorbs, vrf] = [is(kind, 'absorption'), is(kind, 'air/air VRF', 'water/air VRF')];
  table.refuse(
    f`AND(${byWater},NOT(${absorbs}),${is(rejected, 'air')})`,
    t('this kind needs a tower or the ground', 'ce type demande une tour ou le sol'),
  );
  table.refuse(
    f`AND(${byWater},IF(${is(free, 'air')},${is(rejected, 'air', 'ground')},AND(${is(free, 'closed loop')},NOT(${is(rejected, 'ground')}))))`,
    t(
      'free-chilling by air needs a tower, a closed loop the ground',
      'le free-chilling par air demande une tour, le géo fermé le sol',
    ),
  );

  const rare = sheets.cooling.table(list, {
    title: t('Absorption machines and VRF systems', 'Machines à absorption et systèmes VRF'),
  });
  const fired = asker(rare)('directlyFired', {
    ...YES_OR_NO,
    ...named('Fired directly', 'Chauffée directement'),
    when: absorbs,
  });
  const direct = f`AND(${absorbs},${isYes(fired)})`;
  const fuel = asker(rare)('fuel', {
    ...named('Its fuel', 'Son combustible'),
    accepts: CARRIER,
    when: direct,
  });
  const linked = f`OR(${vrf},AND(${absorbs},NOT(${isYes(fired)})))`;
  const chosen = servedBy(rare, generators, 'heating', {
    label: t('Its heat generator (the first if empty)', 'Son générateur de chaleur (le premier si vide)'),
    when: linked,
    value: (item) => item.generator,
  });
  const length = asker(rare)('pipeLength', {
    ...named('Longest VRF pipe, if known', 'Plus longue conduite VRF, si connue', 'l_vrf'),
    accepts: PEN_F_LENGTH.args.length,
    optional: true,
    when: vrf,
  });
  const words = (label: Text, formula: Term, when: Term, otherwise: Term) =>
    steps.calc({ label, formula, when, otherwise, text: true, width: 14, room: 24 });
  return {
    ...rated,
    absorbs,
    vrf,
    direct,
    fuel,
    length,
    sizing: maybe(sizing),
    detailed: maybe(detailed),
    condenser: maybe(condenser),
    rejection: words(REJECTION.help, rejected, byWater, word(choicesOf(REJECTION), 'air')),
    free: words(
      PEN_F_FREE.args.free.help,
      free,
      byWater,
      f`IF(${rated.machine},${word(WITH_A_MACHINE, 'none')},${kind})`,
    ),
    generator: steps.calc({
      ...named('No. of its heat generator, or 0', 'N° de son générateur de chaleur, ou 0'),
      formula: chosen,
      decimals: 0,
      ...elseZero(linked),
    }),
  };
}

export type ChillerDetails = ReturnType<typeof chillerDetails>;
