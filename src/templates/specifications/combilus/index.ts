import { t, type Text } from '../../../core/text';
import { combilus } from '../../../methods/be-brussels/source';
import { dash, f, iff, template } from '../../kit';
import { LINKS } from '../links';
import { NOT_A_BRUSSELS_RESULT, projectName, reported } from '../shared';
import { balance } from './balance';
import { EXAMPLES } from './examples';
import { generation } from './generation';
import type { GenerationData } from './generators';
import { heating, type HeatingData } from './heating';
import { loop, LOOP_SHEET, type LoopData } from './loop';
import { parts, type PartsData } from './losses';
import { hotWater, type OthersData, otherUnits, type WaterData } from './needs';
import { reference, type ReferenceData } from './reference';

export interface CombilusData {
  name: Text;
  loop: LoopData;
  heating: HeatingData;
  water: WaterData;
  others?: OthersData;
  parts: PartsData;
  generation: GenerationData;
  reference?: ReferenceData;
}

const UNITS_SHEET = {
  name: t('Units on the loop', 'Unités raccordées'),
  intro: t(
    'Take the figures of this unit from its own EPB calculation. Units identical to it need nothing here.',
    'Reprenez les valeurs de cette unité dans son propre calcul PEB. Les unités qui lui sont identiques ne demandent rien ici.',
  ),
};
const NEEDS_SHEET = {
  name: t('Monthly needs', 'Besoins mensuels'),
  intro: t(
    'Type the twelve net heating needs, or link them to those of the unit’s own calculation.',
    'Saisissez les douze besoins nets de chauffage, ou liez-les à ceux du calcul de l’unité.',
  ),
};
const TAPS_SHEET = {
  name: t('Taps on the loop', 'Points de puisage'),
  intro: t('The taps of this unit alone.', 'Les points de puisage de cette seule unité.'),
};

export const combilusTemplate = template<CombilusData>({
  id: 'combilus',
  title: t('Combilus', 'Combilus'),
  description: t(
    'Efficiencies and energy of a unit on one loop for heating and hot water, by the Brussels specifications.',
    'Rendements et énergie d’une unité sur une boucle unique de chauffage et d’eau chaude, selon les spécifications bruxelloises.',
  ),
  country: 'be',
  job: 'systems',
  examples: EXAMPLES,

  build(book, summary, data) {
    const form = book.sheet(LOOP_SHEET).form();
    const units = book.sheet(UNITS_SHEET).form();
    const months = book.sheet(NEEDS_SHEET).months();
    projectName(form, summary, data?.name);
    const shared = loop(form, data?.loop);
    const heat = heating(units, months, shared, data?.heating);
    const water = hotWater(book, { form: units, months, sheet: book.sheet(TAPS_SHEET) }, shared, data?.water);
    const served = { loop: shared, heating: heat, water, others: otherUnits(units, months, data?.others) };
    const network = parts(book, served, data?.parts);
    const efficiencies = book.sheet({ name: t('Loop efficiency', 'Rendement de la boucle') }).months();
    const needs = balance(book, efficiencies, served, network);
    const energy = generation(book, served, needs, data?.generation);
    reference(book, served, network, needs, data?.reference);

    form.section(t('Yearly efficiencies, weighted by energy', 'Rendements annuels, pondérés par l’énergie'));
    const report = reported(form, summary);
    const [gross, generated] = [needs.grossHeating.year, combilus('2.3')];
    report({
      label: t('System efficiency for heating', 'Rendement du système de chauffage'),
      symbol: 'η_sys,heat',
      clause: combilus('1.1'),
      name: LINKS.heatingSystem.name,
      formula: iff(f`${gross}>0`, f`${heat.need.year}/${gross}`, dash),
    });
    report({
      label: t('Efficiency of the loop for hot water', 'Rendement de la boucle pour l’eau chaude'),
      symbol: 'η_water,circ',
      clause: combilus('1.2'),
      name: LINKS.circulation.name,
      formula: f`${water.reduced}/${needs.grossWater.year}`,
    });
    report({
      label: t(
        'Preferred generator’s efficiency, heating',
        'Rendement du générateur préférentiel, chauffage',
      ),
      symbol: 'η_gen,heat',
      clause: generated,
      name: LINKS.heatingGeneration.name,
      formula: energy.heatEfficiency,
    });
    // With electricity in summer, no one efficiency stands for the year.
    report({
      label: t(
        'Preferred generator’s efficiency, hot water',
        'Rendement du générateur préférentiel, eau chaude',
      ),
      symbol: 'η_gen,water',
      clause: generated,
      name: LINKS.waterGeneration.name,
      when: f`NOT(${shared.stops})`,
      formula: energy.waterEfficiency,
    });

    const { results, sheet } = summary;
    results.section(t('Yearly energy of this unit', 'Énergie annuelle de cette unité'));
    results.result({
      label: t('Final energy for heating', 'Énergie finale pour le chauffage'),
      symbol: 'Q_heat,final',
      unit: 'MJ',
      clause: combilus('2.1'),
      value: energy.finalHeat.year,
    });
    results.result({
      label: t('Final energy for hot water', 'Énergie finale pour l’eau chaude'),
      symbol: 'Q_water,final',
      unit: 'MJ',
      clause: combilus('2.2'),
      value: f`${energy.finalWater.year}+${energy.electric.year}`,
    });
    results.result({
      label: t('Primary energy, heating and hot water', 'Énergie primaire, chauffage et eau chaude'),
      symbol: 'E_p',
      unit: 'MJ',
      clause: combilus('3'),
      value: energy.total.year,
    });
    results.note(NOT_A_BRUSSELS_RESULT);
    const label = t(
      'η_combi, taken as 1 while the loop is stopped',
      'η_combi, pris égal à 1 quand la boucle est arrêtée',
    );
    sheet.chart({
      title: t('Monthly efficiency of the combilus', 'Rendement mensuel du combilus'),
      categories: efficiencies.headings,
      series: [{ name: label, values: needs.efficiency.months, kind: 'column' }],
    });
  },
});
