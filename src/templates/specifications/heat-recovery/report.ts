import { t } from '../../../core/text';
import { YES_NO } from '../../../functions/arguments';
import { BRU_ETA_MEASURED, BRU_ETA_TEST } from '../../../functions/be-brussels/heat-recovery';
import { recovery } from '../../../methods/be-brussels/source';
import type { FanPositions } from '../../../methods/be-per/recovery-test';
import { call, f, type Form, iff, is, type Term } from '../../kit';
import { asked, provided } from '../shared';

export interface TestData {
  extractFlow: number;
  supplyFlow: number;
  efficiency?: number;
  /** t_11, t_12, t_21 and t_22. */
  temperatures?: readonly number[];
  power?: number;
  fans?: FanPositions;
}

/** The test report, which is asked for while `tested` holds. `whole` says that the fans were part of it. */
export function testReport(form: Form, { tested, whole }: Record<'tested' | 'whole', Term>, data?: TestData) {
  const { args } = BRU_ETA_MEASURED;
  const clause = recovery('6.1');
  form.section(t('Test report, to EN 308', 'Rapport d’essai, selon EN 308'));
  const extract = form.input({
    ...asked(args.q_11),
    symbol: 'q_v11,test',
    clause,
    name: 'Test_extract_flow',
    when: tested,
    value: data?.extractFlow,
  });
  const supply = form.input({
    ...asked(args.q_22),
    symbol: 'q_v22,test',
    clause,
    name: 'Test_supply_flow',
    when: tested,
    value: data?.supplyFlow,
  });
  const stated = form.input({
    label: t(
      'The report states the efficiency by these rules',
      'Le rapport donne le rendement selon ces règles',
    ),
    accepts: { choices: YES_NO },
    default: 'yes',
    when: tested,
    value: data?.temperatures && false,
  });
  const measured = provided(tested, is(stated, 'no'));
  const declared = form.input({
    label: t('Stated efficiency', 'Rendement déclaré'),
    clause: recovery('6.2'),
    name: 'Test_efficiency',
    accepts: BRU_ETA_TEST.args.eta,
    when: provided(tested, is(stated, 'yes')),
    value: data?.efficiency,
  });
  const temperature = (symbol: 't_11' | 't_12' | 't_21' | 't_22', index: number) =>
    form.input({
      label: t(`${args[symbol].help.en}: temperature`, `${args[symbol].help.fr} : température`),
      accepts: args[symbol],
      symbol,
      clause,
      when: measured,
      value: data?.temperatures?.[index],
    });
  const temperatures = {
    t_11: temperature('t_11', 0),
    t_12: temperature('t_12', 1),
    t_21: temperature('t_21', 2),
    t_22: temperature('t_22', 3),
  };
  const withFans = { clause: recovery('6.2.1', 'Table 4'), when: f`AND(${measured},${whole})` };
  const power = form.input({
    ...withFans,
    label: t('Electric power of the whole unit', 'Puissance électrique du groupe complet'),
    symbol: 'P_elec',
    accepts: args.p_elec,
    value: data?.power,
  });
  const fans = form.input({
    ...withFans,
    label: t('Air streams of the two fans', 'Flux d’air des deux ventilateurs'),
    accepts: args.fans,
    value: data?.fans,
  });
  const unit = call(BRU_ETA_MEASURED, { ...temperatures, fans, p_elec: power, q_11: extract, q_22: supply });
  const efficiency = form.calc({
    label: t('Efficiency in the test', 'Rendement de l’essai'),
    symbol: 'η_ahu, η_hx',
    when: tested,
    formula: iff(measured, iff(whole, unit, call(BRU_ETA_MEASURED, temperatures)), declared),
  });
  const smaller = form.calc({
    label: t('Smaller flow of the test', 'Plus petit débit de l’essai'),
    symbol: 'q_v,test',
    unit: 'm³/h',
    clause,
    when: tested,
    formula: f`MIN(${extract},${supply})`,
  });
  return { extract, supply, smaller, efficiency };
}

export type Test = ReturnType<typeof testReport>;
