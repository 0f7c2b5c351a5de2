import { t } from '../../../core/text';
import { CHP_OPERATION, EXTENSION_COLUMNS, HEAT_BENCHMARK } from '../../../methods/lu/functional/readings';
import { fon } from '../../../methods/lu/source';
import { dash, f, maybe, template, type Term } from '../../kit';
import type { Results } from '../../kit/summary/results';
import { summer } from '../summer';
import { Warnings } from '../warnings';
import { benchmarks } from './benchmarks';
import { calculators } from './calculators';
import { classes } from './classes';
import { envelope } from './envelope';
import { finalEnergy, referenceEnergy } from './final-energy';
import { generation } from './generation';
import { meteredElectricity, meteredHeat } from './metered';
import { meteredMean } from './metered-mean';
import { type FunctionalData, OFFICE } from './office';
import { type Functional, project } from './project';
import { plantRequirements } from './requirements';
import { selfUse } from './self-use';
import { zones } from './zones';

/** The months and the list of final energy are typed apart, so their totals are shown to agree. */
function electricityCheck(
  { form, isWhole }: Functional,
  results: Results,
  listed: Term,
  monthly: Term,
): void {
  const caption = {
    label: t(
      'Gap between the Electricity and Final energy sheets, which should be nil',
      'Écart entre les feuilles Électricité et Énergie finale, qui doit être nul',
    ),
    unit: 'kWh',
    clause: fon('6.18.1'),
  };
  form.section(t('Consistency', 'Cohérence'));
  results.result({
    ...caption,
    value: form.calc({
      ...caption,
      name: 'Electricity_mismatch',
      when: isWhole,
      formula: f`${monthly}-${listed}`,
    }),
  });
}

export const luFunctional = template<FunctionalData>({
  id: 'lu-functional',
  title: t('Functional building in Luxembourg', 'Bâtiment fonctionnel au Luxembourg'),
  description: t(
    'Requirements, classes and benchmarks, by an undated draft of the regulation. The DIN V 18599 balance is not calculated: its results are inputs.',
    'Exigences, classes et valeurs de référence, selon un projet non daté du règlement. Le bilan DIN V 18599 n’est pas calculé : ses résultats sont à saisir.',
  ),
  country: 'lu',
  job: 'building',
  examples: { office: { title: OFFICE.project.name, data: OFFICE } },

  build(book, { results }, data) {
    const building = project(book, data?.project);
    const needs = zones(book, building, data?.zones);
    const own = finalEnergy(book, building, data?.energy);
    const reference = referenceEnergy(book, building, data?.referenceEnergy);
    const sources = generation(book, building, data?.generation);
    const used = selfUse(book, building, sources, needs.schedule);
    const { primary, primaryLimit, co2, need, all } = classes(book, building, {
      own,
      reference,
      needs,
      used,
      chp: sources.chp,
    });

    results.words(t('Project', 'Projet'), building.name);
    results.section(t('Classes', 'Classes'));
    for (const { caption, label } of all)
      results.result({ label: caption.label, clause: fon('3'), text: true, value: label });
    results.section(t('Results and requirements', 'Résultats et exigences'));
    results.result({ ...co2.caption, value: co2.value });
    results.requirement({
      ...primary.caption,
      clause: fon('2.2'),
      value: primary.value,
      limit: primaryLimit,
    });
    results.requirement({
      ...need.caption,
      clause: fon('2.3'),
      value: need.value,
      limit: f`IF(${building.isNew},${maybe(need.limit)},${dash})`,
    });
    envelope(book, results, building, data?.elements);
    summer(book, results, building, data?.summer);
    plantRequirements(book, results, building, data?.requirements);
    results.verdict();
    electricityCheck(building, results, own.electricity, sources.demand.year);

    const bills = {
      heat: meteredHeat(book, data?.heatBills),
      electricity: meteredElectricity(book, data?.electricityBills),
    };
    const { form, usesFuel, ...benchmark } = benchmarks(book, building, { own, needs }, data?.benchmarks);
    results.section(t('Consumption', 'Consommation'));
    for (const kind of ['heat', 'electricity'] as const) {
      results.result(meteredMean(form, kind, building.area, bills[kind], benchmark[kind].value));
      results.result(benchmark[kind]);
    }

    const warnings = new Warnings(book);
    warnings.add(HEAT_BENCHMARK, usesFuel);
    warnings.add(CHP_OPERATION, sources.chp.exists);
    warnings.add(EXTENSION_COLUMNS, building.isExtension);
    warnings.summarise(results);
    calculators(book);
  },
});
