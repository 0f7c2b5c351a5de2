import { t, type Text } from '../../../core/text';
import { YES_NO } from '../../../functions/arguments';
import { BRU_ETA_SER } from '../../../functions/be-brussels/exchanger-series';
import { BRU_ETA_TEST } from '../../../functions/be-brussels/heat-recovery';
import type { Exchanger } from '../../../methods/be-brussels/exchanger-series';
import { BARE_EXCHANGER, type Basis } from '../../../methods/be-brussels/heat-recovery';
import { recovery } from '../../../methods/be-brussels/source';
import { call, f, iff, is, template } from '../../kit';
import { LINKS } from '../links';
import { asked, NOT_A_BRUSSELS_RESULT, projectName, provided, reported } from '../shared';
import { EXAMPLES } from './examples';
import { type PlateData, plates, PLATES_SHEET } from './plates';
import { regenerator, REGENERATOR_SHEET, type RegeneratorData } from './regenerator';
import { type TestData, testReport } from './report';

export interface RecoveryData {
  name: Text;
  basis: Basis;
  flow?: number;
  test?: TestData;
  exchanger?: Exchanger;
  plates?: Record<'ref' | 'ser', PlateData>;
  regenerator?: Record<'ref' | 'ser', RegeneratorData>;
}

const SHEET = {
  name: t('Heat recovery', 'Récupérateur'),
  intro: t(
    'Choose “same series” if the test is of another unit with the same makers, type and layout of exchanger, casing and fan positions (§5.1).',
    'Choisissez « même série » si l’essai porte sur un autre groupe qui a les mêmes fabricants, les mêmes type et disposition d’échangeur, le même caisson et la même position des ventilateurs (§5.1).',
  ),
};

const PROJECT_FLOW = { label: BRU_ETA_TEST.args.flow.help, symbol: 'q_v,proj', clause: recovery('4') };

export const heatRecovery = template<RecoveryData>({
  id: 'heat-recovery',
  title: t('Efficiency of heat recovery', 'Rendement d’un récupérateur de chaleur'),
  description: t(
    'η_test at the project’s flow, from a test of the unit or of another in its series, by the Brussels specifications.',
    'η_test au débit du projet, d’après l’essai du groupe ou d’un autre de sa série, selon les spécifications bruxelloises.',
  ),
  country: 'be',
  job: 'systems',
  examples: EXAMPLES,

  build(book, summary, data) {
    const form = book.sheet(SHEET).form();
    projectName(form, summary, data?.name);
    const { args, clause } = BRU_ETA_TEST;
    const basis = form.input({ ...asked(args.basis), clause, name: 'Recovery_basis', value: data?.basis });
    const tested = is(basis, 'tested unit', 'tested exchanger', 'same series');
    const series = is(basis, 'same series');
    const flow = form.input({
      ...PROJECT_FLOW,
      accepts: args.flow,
      name: 'Project_flow',
      when: tested,
      value: data?.flow,
    });
    const exchanger = form.input({
      ...asked(BRU_ETA_SER.args.exchanger),
      clause: recovery('5.2'),
      name: 'Exchanger_type',
      when: series,
      value: data?.exchanger,
    });
    const alone = form.input({
      label: t('The reference exchanger was tested alone', 'L’échangeur de référence a été testé seul'),
      clause: recovery('5.3'),
      name: 'Tested_alone',
      accepts: { choices: YES_NO },
      default: 'no',
      when: series,
    });
    const whole = f`IF(${series},${is(alone, 'no')},${is(basis, 'tested unit')})`;
    const test = testReport(form, { tested, whole }, data?.test);

    const rotary = provided(series, is(exchanger, 'regenerator'));
    const plate = plates(
      book.sheet(PLATES_SHEET).form(),
      { exchanger, when: f`AND(${series},NOT(${rotary}))`, test },
      data?.plates,
    );
    const wheel = regenerator(
      book.sheet(REGENERATOR_SHEET).form(),
      { when: rotary, test },
      data?.regenerator,
    );

    form.section(t('Efficiency', 'Rendement'));
    const bare = form.constant({
      label: t('Share that counts of an exchanger tested alone', 'Part retenue pour un échangeur testé seul'),
      clause: recovery('5.3', 'Eq. 12'),
      value: BARE_EXCHANGER,
    });
    const reference = form.calc({
      label: BRU_ETA_SER.args.eta_ref.help,
      symbol: 'η_ahu,ref',
      clause: recovery('5.3'),
      when: series,
      formula: iff(whole, test.efficiency, f`${bare}*${test.efficiency}`),
    });
    const sibling = { exchanger, eta_ref: reference };
    const scaled = form.calc({
      label: t('Efficiency scaled to the project’s unit', 'Rendement transposé au groupe du projet'),
      symbol: 'η_ser',
      name: 'Bru_eta_ser',
      when: series,
      formula: iff(
        rotary,
        call(BRU_ETA_SER, { ...sibling, ntu_ratio: wheel.ratio, c_f: wheel.correction }),
        call(BRU_ETA_SER, { ...sibling, ntu_ratio: plate.ratio }),
      ),
    });
    const report = reported(form, summary);
    summary.results.result({ ...PROJECT_FLOW, unit: 'm³/h', decimals: 0, value: flow });
    const rated = report({
      decimals: 0,
      label: t(
        'Greatest flow at which the efficiency holds in full',
        'Débit maximal sans réduction du rendement',
      ),
      symbol: 'q_v',
      unit: 'm³/h',
      clause,
      name: 'Bru_rated_flow',
      when: tested,
      formula: iff(series, iff(rotary, wheel.flow, plate.flow), test.smaller),
    });
    const atFlow = (eta: typeof scaled) => call(BRU_ETA_TEST, { basis, flow, eta, rated_flow: rated });
    report({
      label: t('Efficiency at the project’s flow', 'Rendement au débit du projet'),
      symbol: 'η_test',
      name: LINKS.etaTest.name,
      formula: iff(
        tested,
        iff(series, atFlow(scaled), atFlow(test.efficiency)),
        call(BRU_ETA_TEST, { basis }),
      ),
    });
    summary.results.note(
      t(
        'Beyond the greatest flow the efficiency falls by up to 0.05, and beyond 1.56 times it, to 0.',
        'Au-delà du débit maximal, le rendement baisse de 0,05 au plus, et au-delà de 1,56 fois ce débit, il tombe à 0.',
      ),
    );
    summary.results.note(NOT_A_BRUSSELS_RESULT);
  },
});
