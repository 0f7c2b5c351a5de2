import { t, type Text } from '../../../core/text';
import { ETA_GEN_FLAT } from '../../../functions/be-per/generators';
import {
  designSpread,
  RATINGS,
  source as SOURCE,
  sourcePumps,
} from '../../../functions/be-per/heat-pump-arguments';
import { ETA_GEN_HP, F_AHU, F_PUMPS, SCOP_INST, SPF_HP, X_HP } from '../../../functions/be-per/heat-pumps';
import { ETA_GEN_SORPTION, SGUE_INST } from '../../../functions/be-per/sorption';
import type { Coupling, HeatSource } from '../../../methods/be-per/heat-pump-factors';
import type { Rating } from '../../../methods/be-per/heat-pumps';
import { per } from '../../../methods/be-per/source';
import { call, f, type Formula, given, iff, is, maybe, type Table, type Term, type WordOf } from '../../kit';
import { choicesOf, NO_BY_DEFAULT, YES_OR_NO } from '../../kit/choices';
import { asker, flagged, tested } from '../../kit/columns';
import type { SharedContext } from '../context';
import { type GeneratorData, type Generators, NEEDS_POWER } from './list';

export interface HeatPumpData extends GeneratorData {
  source?: HeatSource;
  medium?: 'water' | 'air';
  spread?: number;
  brine?: boolean;
  sourcePumps?: number;
  rating?: Rating;
  cop?: number;
  testSpread?: number;
  testPower?: number;
  reversible?: boolean;
  thermostatOff?: number;
  crankcase?: number;
  off?: number;
  standby?: number;
  coupling?: Coupling;
  gasRating?: 'SGUE at 35 °C' | 'SGUE at 55 °C';
  sgue?: number;
  seasonalEfficiency?: number;
}

const NONE = { none: { fr: 'aucune', nl: 'geen' } };
const RATING = t('Rating', 'Valeur déclarée');
const EFFICIENCY = { symbol: 'η_gen,heat', clause: per('10.2.3') };

type Pumps = Generators<HeatPumpData>;

function installation({ sheets }: SharedContext, generators: Pumps) {
  const table = sheets.heatPumps.table(generators.list, {
    title: t('Source and emitters', 'Source et émetteurs'),
  });
  const ask = asker(table);
  const when = tested(
    generators.steps,
    t('Heat pump', 'Pompe à chaleur'),
    generators.heats('electric heat pump', 'gas heat pump', 'gas engine heat pump'),
  );
  const source = ask('source', { label: SOURCE.help, accepts: SOURCE, when });
  const medium = ask('medium', {
    label: t('Gives its heat to', 'Fluide caloporteur'),
    accepts: ETA_GEN_HP.args.medium,
    when,
  });
  const pumped = f`AND(${when},${is(source, 'ground', 'groundwater', 'surface water')})`;
  const toWater = f`AND(${when},${is(medium, 'water')})`;
  return {
    source,
    medium,
    toWater,
    delta_theta: ask('spread', {
      label: t('Design drop, supply to return', 'Écart de conception départ-retour'),
      symbol: 'Δθ_design',
      accepts: designSpread,
      default: 0,
      when: toWater,
    }),
    brine: ask('brine', {
      ...NO_BY_DEFAULT,
      label: t('Rated with brine', 'Testée avec de la saumure'),
      when: pumped,
    }),
    p_pumps: ask('sourcePumps', {
      label: t('Source’s pumps, if known', 'Pompes de la source, si connues'),
      symbol: 'P_pumps',
      accepts: sourcePumps,
      optional: true,
      when: pumped,
    }),
    airToAir: f`AND(${is(source, 'outdoor air', 'exhaust air')},NOT(${toWater}))`,
    onOutdoorAir: f`AND(${when},${is(source, 'outdoor air')})`,
    onGround: f`AND(${when},${is(source, 'ground')})`,
  };
}

type Installed = ReturnType<typeof installation> & { theta_supply: Term };

function airCoupling({ sheets }: SharedContext, generators: Pumps, when: Term): Term {
  const table = sheets.heatPumps.table(generators.list, {
    title: t(
      'Electric heat pumps on the ventilation air',
      'Pompes à chaleur électriques sur l’air de ventilation',
    ),
  });
  const { args } = F_AHU;
  const coupling = asker(table)('coupling', {
    label: t('Its only source or sink', 'Sa seule source ou son seul fluide'),
    accepts: args.coupling,
    default: 'none',
    when,
  });
  const flow = (accepts: typeof args.v_max, symbol: string) =>
    table.input({
      label: accepts.help,
      symbol,
      accepts,
      optional: true,
      when: f`AND(${when},NOT(${is(coupling, 'none')}))`,
    });
  const flows = {
    v_max: flow(args.v_max, 'V_max'),
    v_test: flow(args.v_test, 'V_test'),
    v_supply: flow(args.v_supply, 'V_supply'),
    v_extract: flow(args.v_extract, 'V_extr'),
  };
  return table.calc({
    label: t('Correction', 'Correction'),
    symbol: 'f_AHU',
    formula: call(F_AHU, { coupling, ...flows }),
    when,
  });
}

function electric(context: SharedContext, generators: Pumps, installed: Installed) {
  const { sheets } = context;
  const { list, power } = generators;
  const { source, medium, toWater, delta_theta, brine, p_pumps, theta_supply } = installed;
  const table = sheets.heatPumps.table(list, {
    title: t(
      'Electric heat pumps: SCOP is Ecodesign data, COP an EN 14511 test',
      'Pompes à chaleur électriques : SCOP d’écoconception, ou COP selon la NBN EN 14511',
    ),
  });
  const ask = asker(table);
  const when = tested(
    generators.steps,
    t('An electric one', 'Électrique'),
    generators.heats('electric heat pump'),
  );
  const rating = ask('rating', {
    label: RATING,
    clause: per('10.2.3.3'),
    accepts: { choices: { ...NONE, ...RATINGS } },
    default: 'none',
    when,
  });
  const rated = f`AND(${when},NOT(${is(rating, 'none')}))`;
  const byTest = f`AND(${when},${is(rating, 'COP to water', 'COP to air')})`;
  const seasonal = f`AND(${when},NOT(${is(rating, 'none', 'COP to water', 'COP to air')}))`;
  const cop = ask('cop', {
    label: t('Its value', 'Sa valeur'),
    symbol: 'SCOP, COP',
    name: 'Heat_pump_rating',
    accepts: X_HP.args.cop,
    when: rated,
  });
  const testSpread = ask('testSpread', {
    label: t('Rise in the test', 'Écart à l’essai'),
    symbol: 'Δθ_test',
    accepts: SPF_HP.args.delta_theta_test,
    optional: true,
    when: f`AND(${byTest},${toWater})`,
  });
  const testPower = ask('testPower', {
    label: t('Electric power in the test', 'Puissance électrique à l’essai'),
    symbol: 'P_HP',
    accepts: F_PUMPS.args.p_heat_pump,
    when: f`AND(${byTest},${given(p_pumps)})`,
  });
  const reversible = ask('reversible', {
    ...YES_OR_NO,
    label: t('Also cools', 'Refroidit aussi'),
    when: seasonal,
  });
  const idle = (key: 'thermostatOff' | 'crankcase' | 'off' | 'standby', label: Text, symbol: string) =>
    ask(key, { label, symbol, accepts: ETA_GEN_HP.args.p_to, when: seasonal });
  const powers = {
    p_to: idle('thermostatOff', t('Thermostat off', 'Arrêt par thermostat'), 'P_TO'),
    p_cch: idle('crankcase', t('Crankcase heater', 'Résistance de carter'), 'P_CCH'),
    p_off: idle('off', t('Off', 'Arrêt'), 'P_off'),
    p_sb: idle('standby', t('Standby', 'Veille'), 'P_SB'),
  };
  table.refuse(f`AND(${seasonal},${power}=0)`, NEEDS_POWER);
  table.refuse(
    f`AND(${rated},${toWater}<>${is(rating, 'SCOP at 35 °C', 'SCOP at 55 °C', 'COP to water')})`,
    t('the rating is for another fluid', 'la valeur déclarée vaut pour un autre fluide'),
  );
  const f_ahu = airCoupling(context, generators, rated);

  const steps = sheets.generation.table(list, { title: t('Heat pumps', 'Pompes à chaleur') });
  const taken = steps.calc({
    label: t('Electric power', 'Puissance électrique'),
    symbol: 'P_HP',
    unit: 'kW',
    decimals: 2,
    formula: iff(seasonal, f`${power}/${cop}`, testPower),
    when: f`AND(${rated},${given(p_pumps)})`,
  });
  const f_pumps = steps.calc({
    label: t('Pumps of the source', 'Pompes de la source'),
    symbol: 'f_pumps',
    formula: call(F_PUMPS, { source, p_pumps: maybe(p_pumps), p_heat_pump: maybe(taken) }),
    when: rated,
  });
  const common = { rating, cop, theta_supply };
  const performance = steps.calc({
    label: t('At its emitters', 'À ses émetteurs'),
    symbol: 'X_HP',
    formula: call(X_HP, common),
    when: rated,
  });
  const corrected = { ...common, f_pumps, f_ahu, delta_theta };
  const scop = steps.calc({
    label: t('As installed', 'Une fois installée'),
    symbol: 'SCOP_inst',
    formula: call(SCOP_INST, { ...corrected, source, brine }),
    when: seasonal,
  });
  const efficiency = steps.calc({
    ...EFFICIENCY,
    label: t('Electric heat pump', 'Pompe électrique'),
    formula: iff(
      seasonal,
      call(ETA_GEN_HP, { scop_inst: scop, p_nom: power, medium, reversible, ...powers }),
      iff(
        byTest,
        call(SPF_HP, { ...corrected, delta_theta_test: testSpread }),
        unrated(installed, 'electric air-to-air heat pump', 'electric heat pump'),
      ),
    ),
    when,
  });
  return { steps, efficiency, performance: maybe(performance) };
}

type Flat = WordOf<typeof ETA_GEN_FLAT.args.generator>;

const unrated = ({ airToAir }: Installed, onAir: Flat, other: Flat): Formula =>
  iff(airToAir, call(ETA_GEN_FLAT, { generator: onAir }), call(ETA_GEN_FLAT, { generator: other }));

function sorption(
  { sheets }: SharedContext,
  generators: Pumps,
  installed: Installed,
  steps: Table<HeatPumpData>,
): Term {
  const { source, toWater, delta_theta, brine, p_pumps, theta_supply } = installed;
  const table = sheets.heatPumps.table(generators.list, {
    title: t('Gas sorption heat pumps', 'Pompes à chaleur gaz à sorption'),
  });
  const ask = asker(table);
  const when = generators.heats('gas heat pump');
  const rating = ask('gasRating', {
    label: RATING,
    clause: per('10.2.3.4'),
    accepts: { choices: { ...NONE, ...choicesOf(SGUE_INST.args.rating) } },
    default: 'none',
    when,
  });
  const rated = f`AND(${when},NOT(${is(rating, 'none')}))`;
  const sgue = ask('sgue', {
    label: t('Its value', 'Sa valeur'),
    symbol: 'SGUE_h',
    accepts: SGUE_INST.args.sgue,
    when: rated,
  });
  const eta_s = ask('seasonalEfficiency', {
    label: t('Seasonal efficiency', 'Efficacité saisonnière'),
    symbol: 'η_s',
    accepts: ETA_GEN_SORPTION.args.eta_s,
    when: rated,
  });
  table.refuse(f`AND(${rated},${generators.power}=0)`, NEEDS_POWER);
  table.refuse(
    f`AND(${rated},NOT(${toWater}))`,
    t('a rating holds only if it heats water', 'une valeur déclarée ne vaut que si elle chauffe de l’eau'),
  );
  const sgue_inst = steps.calc({
    label: t('As installed', 'Une fois installée'),
    symbol: 'SGUE_inst',
    formula: call(SGUE_INST, { rating, sgue, source, theta_supply, delta_theta, brine }),
    when: rated,
  });
  const formula = iff(
    rated,
    call(ETA_GEN_SORPTION, { sgue_inst, sgue, eta_s, source, p_nom: generators.power, p_pumps }),
    unrated(installed, 'gas air-to-air heat pump', 'gas heat pump'),
  );
  return steps.calc({ ...EFFICIENCY, label: t('Gas heat pump', 'Pompe au gaz'), formula, when });
}

/** The heating efficiency of each heat pump, at this design supply temperature. */
export function heatPumps(context: SharedContext, generators: Pumps, supplyTemperature: Term) {
  const installed = { ...installation(context, generators), theta_supply: supplyTemperature };
  const { steps, efficiency, performance } = electric(context, generators, installed);
  return {
    electric: efficiency,
    gas: sorption(context, generators, installed, steps),
    performance,
    onOutdoorAir: installed.onOutdoorAir,
    onGround: flagged(steps, t('On the ground', 'Géothermique'), installed.onGround),
  };
}
