import { t, type Text } from '../../../core/text';
import { RATINGS } from '../../../functions/be-per/heat-pump-arguments';
import { ETA_GEN_HP, F_AHU, F_PUMPS, SCOP_INST, SPF_HP, X_HP } from '../../../functions/be-per/heat-pumps';
import { per } from '../../../methods/be-per/source';
import { call, f, given, iff, is, maybe, type Term } from '../../kit';
import { YES_OR_NO } from '../../kit/choices';
import { asker, flagged } from '../../kit/columns';
import type { SharedContext } from '../context';
import {
  EFFICIENCY,
  installation,
  type Installed,
  NONE,
  type Pumps,
  RATING,
  unrated,
} from './heat-pump-installation';
import { NEEDS_POWER } from './list';
import { sorption } from './sorption';

function airCoupling({ sheets }: SharedContext, generators: Pumps, when: Term): Term {
  const table = sheets.heatPumps.table(generators.list, {
    title: t(
      'Electric heat pumps on the ventilation air',
      'Pompes à chaleur électriques sur l’air de ventilation',
    ),
  });
  const { args } = F_AHU;
  const coupling = asker(table)('coupling', {
    label: t('Ventilation air as sole source or sink', 'Air de ventilation, seule source ou seul fluide'),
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
  const { isElectric: when, source, medium, toWater, delta_theta, brine, p_pumps, theta_supply } = installed;
  const table = sheets.heatPumps.table(list, {
    title: t(
      'Electric heat pumps: SCOP is Ecodesign data, COP an EN 14511 test',
      'Pompes à chaleur électriques : SCOP d’écoconception, ou COP selon la NBN EN 14511',
    ),
  });
  const ask = asker(table);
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
    label: t('Rated value', 'Valeur déclarée'),
    symbol: 'SCOP, COP',
    name: 'Heat_pump_rating',
    accepts: X_HP.args.cop,
    when: rated,
  });
  const testSpread = ask('testSpread', {
    label: t('Rise over the condenser in the test', 'Écart au condenseur à l’essai'),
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
    p_to: idle('thermostatOff', t('Power, thermostat off', 'Puissance, arrêt par thermostat'), 'P_TO'),
    p_cch: idle('crankcase', t('Power, crankcase heater', 'Puissance, résistance de carter'), 'P_CCH'),
    p_off: idle('off', t('Power, off', 'Puissance, arrêt'), 'P_off'),
    p_sb: idle('standby', t('Power, standby', 'Puissance, veille'), 'P_SB'),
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
    label: t('Factor for the source’s pumps', 'Facteur des pompes de la source'),
    symbol: 'f_pumps',
    formula: call(F_PUMPS, { source, p_pumps: maybe(p_pumps), p_heat_pump: maybe(taken) }),
    when: rated,
  });
  const common = { rating, cop, theta_supply };
  const performance = steps.calc({
    label: t('Rating at its emitters', 'Valeur pour ses émetteurs'),
    symbol: 'X_HP',
    formula: call(X_HP, common),
    when: rated,
  });
  const corrected = { ...common, f_pumps, f_ahu, delta_theta };
  const scop = steps.calc({
    label: t('SCOP as installed', 'SCOP installé'),
    symbol: 'SCOP_inst',
    formula: call(SCOP_INST, { ...corrected, source, brine }),
    when: seasonal,
  });
  const efficiency = steps.calc({
    ...EFFICIENCY,
    label: t('Efficiency, if electric', 'Rendement, si électrique'),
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

/** The heating efficiency of each heat pump, at this design supply temperature. */
export function heatPumps(context: SharedContext, generators: Pumps, supplyTemperature: Term) {
  const installed = { ...installation(context, generators), theta_supply: supplyTemperature };
  const { steps, efficiency, performance } = electric(context, generators, installed);
  return {
    electric: efficiency,
    gas: sorption(context, generators, installed, steps),
    performance,
    onOutdoorAir: installed.onOutdoorAir,
    onGround: flagged(steps, t('Ground source', 'Source : le sol'), installed.onGround),
  };
}
