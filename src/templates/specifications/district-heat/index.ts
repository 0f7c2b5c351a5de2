import { t, type Text } from '../../../core/text';
import { BRU_F_P_DH } from '../../../functions/be-brussels/district-generators';
import { BRU_ETA_DH, BRU_Q_MEASURED } from '../../../functions/be-brussels/district-network';
import {
  DEFAULT_AUXILIARIES,
  DEFAULT_GENERATION,
  type Substation,
} from '../../../methods/be-brussels/district-network';
import { district } from '../../../methods/be-brussels/source';
import { call, f, iff, is, template, type Term } from '../../kit';
import { LINKS } from '../links';
import { asked, NOT_A_BRUSSELS_RESULT, projectName, provided, reported } from '../shared';
import { type ConsumerData, consumers, CONSUMERS_SHEET } from './consumers';
import { EXAMPLES } from './examples';
import { auxiliaries, type GeneratorData, generators, type PumpData } from './generators';
import { type LossData, losses } from './losses';

const METHODS = {
  default: { fr: 'par défaut', nl: 'bij ontstentenis' },
  detailed: { fr: 'détaillée', nl: 'gedetailleerd' },
};

export interface DistrictData {
  name: Text;
  method: keyof typeof METHODS;
  substation?: Substation;
  electricity?: number;
  consumers?: ConsumerData[];
  losses?: LossData;
  generators?: GeneratorData[];
  pumps?: PumpData[];
}

const SHEET = {
  name: t('Heat network', 'Réseau de chaleur'),
  intro: t(
    'With the default method no other sheet is needed. The detailed one needs the consumers and the generators; pipes and auxiliaries may stay at their flat rates.',
    'Avec la méthode par défaut, aucune autre feuille n’est utile. Pour la méthode détaillée, décrivez les demandeurs de chaleur et les générateurs ; conduites et auxiliaires peuvent rester au forfait.',
  ),
};

export const districtHeat = template<DistrictData>({
  id: 'district-heat',
  title: t('External heat supply', 'Fourniture de chaleur externe'),
  description: t(
    'Efficiency and primary energy factor of a heat network, by the Brussels specifications.',
    'Rendement et facteur d’énergie primaire d’un réseau de chaleur, selon les spécifications bruxelloises.',
  ),
  country: 'be',
  job: 'systems',
  examples: EXAMPLES,

  build(book, summary, data) {
    const form = book.sheet(SHEET).form();
    const report = reported(form, summary);
    projectName(form, summary, data?.name);
    const substation = form.input({
      ...asked(BRU_ETA_DH.args.substation),
      clause: district('4.1'),
      name: 'Substation',
      default: 'not insulated',
      value: data?.substation,
    });
    report({
      label: t('Efficiency for heating and hot water', 'Rendement pour le chauffage et l’eau chaude'),
      symbol: 'η_equiv,dh',
      decimals: 2,
      name: LINKS.districtEfficiency.name,
      formula: call(BRU_ETA_DH, { substation }),
    });
    const accepts = { choices: METHODS };
    const when = is(
      form.input({
        label: t('Method for the primary energy factor', 'Méthode pour le facteur d’énergie primaire'),
        clause: district('5'),
        name: 'Factor_method',
        accepts,
        value: data?.method,
      }),
      'detailed',
    );
    const yearly = { unit: 'MJ', when };

    form.section(t('Heat', 'Chaleur'));
    const list = book.list({ id: 'consumers', items: data?.consumers, rows: 8 });
    list.requireWhen(when);
    const byConsumer = consumers(book.sheet(CONSUMERS_SHEET), list);
    const delivered = report({
      ...yearly,
      label: t('Heat delivered in a year', 'Chaleur fournie par an'),
      symbol: 'Q_del,dh',
      clause: district('5.2', 'Eq. 5'),
      name: 'Bru_Q_del',
      formula: byConsumer.total,
    });
    const lossMethod = form.input({
      label: t('Method for the losses', 'Méthode pour les déperditions'),
      clause: district('5.3.3'),
      name: 'Loss_method',
      accepts,
      default: 'default',
      when,
      value: data?.losses && 'detailed',
    });
    const detailedLosses = provided(when, is(lossMethod, 'detailed'));
    const { linear, local } = losses(
      book,
      form,
      detailedLosses,
      { list, delivered: byConsumer },
      data?.losses,
    );
    const lost = (label: Text, symbol: string, clause: string, formula: Term) =>
      form.calc({ label, symbol, unit: 'MJ', clause: district(clause), when: detailedLosses, formula });
    const inPipes = lost(
      t('Losses of the pipes', 'Déperditions des conduites'),
      'Q_lossdist',
      '5.3.4',
      linear,
    );
    const inDevices = lost(t('Local losses', 'Déperditions locales'), 'Q_lossloc', '5.3.5', local);
    const flatRate = form.constant({
      label: t(
        'Default ratio of heat produced to heat delivered',
        'Rapport par défaut de la chaleur produite à la chaleur fournie',
      ),
      clause: district('5.3.3', 'Eq. 15'),
      value: DEFAULT_GENERATION,
    });
    const generated = report({
      ...yearly,
      label: t('Heat produced in a year', 'Chaleur produite par an'),
      symbol: 'Q_gen,dh',
      clause: district('5.3.3'),
      name: 'Bru_Q_gen',
      formula: iff(detailedLosses, f`${delivered}+${inPipes}+${inDevices}`, f`${flatRate}*${delivered}`),
      enteredInstead: { accepts: BRU_Q_MEASURED.args.year_1 },
    });
    const plant = generators(book, generated, when, data?.generators);

    form.section(t('Auxiliaries', 'Auxiliaires'));
    const auxiliaryMethod = form.input({
      label: t('Method for the auxiliaries', 'Méthode pour les auxiliaires'),
      clause: district('5.3.7'),
      name: 'Auxiliary_method',
      accepts,
      default: 'default',
      when,
      value: data?.pumps && 'detailed',
    });
    const detailedAuxiliaries = provided(when, is(auxiliaryMethod, 'detailed'));
    const itemised = auxiliaries(book, form, detailedAuxiliaries, plant, data?.pumps);
    const share = form.constant({
      label: t(
        'Default ratio of electricity to heat produced',
        'Rapport par défaut de l’électricité à la chaleur produite',
      ),
      clause: district('5.3.7', 'Eq. 33'),
      value: DEFAULT_AUXILIARIES,
    });
    const auxiliary = form.calc({
      ...yearly,
      label: t('Electricity for auxiliaries', 'Électricité des auxiliaires'),
      symbol: 'E_aux,el',
      clause: district('5.3.7'),
      name: 'Bru_E_aux',
      formula: iff(detailedAuxiliaries, itemised, f`${share}*${generated}`),
    });

    form.section(t('Primary energy', 'Énergie primaire'));
    const electricity = form.input({
      label: t('Primary energy factor of electricity', 'Facteur d’énergie primaire de l’électricité'),
      symbol: 'f_p,el',
      clause: district('5.3'),
      name: 'Electricity_factor',
      accepts: { unit: '', above: 0, max: 10 },
      when,
      value: data?.electricity,
    });
    const primary = report({
      ...yearly,
      label: t(
        'Primary energy, net of the electricity made',
        'Énergie primaire, électricité produite déduite',
      ),
      symbol: 'E_p,dh',
      clause: district('5.3', 'Eq. 8'),
      name: 'Bru_E_p',
      formula: f`${plant.primary}+${electricity}*(${auxiliary}-${plant.produced})`,
    });
    const balance = { e_p: primary, q_del: delivered };
    form.calc({
      label: t(
        'Factor for a network downstream, without the floor of 0.7',
        'Facteur pour un réseau en aval, sans le plancher de 0,7',
      ),
      name: 'Bru_f_p_upstream',
      when,
      formula: call(BRU_F_P_DH, { ...balance, upstream: 'yes' }),
    });
    report({
      label: t('Primary energy factor', 'Facteur d’énergie primaire'),
      symbol: 'f_p,dh',
      name: LINKS.districtFactor.name,
      formula: iff(when, call(BRU_F_P_DH, balance), call(BRU_F_P_DH, {})),
    });
    summary.results.note(NOT_A_BRUSSELS_RESULT);
  },
});
