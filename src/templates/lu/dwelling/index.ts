import { t } from '../../../core/text';
import { hab } from '../../../methods/lu/source';
import { dash, f, template, type Term } from '../../kit';
import { PER_AREA } from '../rows';
import { summer } from '../summer';
import { balance } from './balance';
import { dwellingDoubts, usesIceStore } from './doubts';
import { elements } from './elements';
import { energy } from './energy';
import { type DwellingData, FLATS, HOUSE } from './examples';
import { heatingPlant } from './heating';
import { hotWater } from './hot-water';
import { iceStore } from './ice-store';
import { metered } from './metered';
import { photovoltaics } from './photovoltaics';
import { project } from './project';
import { referenceBuilding } from './reference';
import { minimumRequirements } from './requirements';
import { transmission } from './transmission';
import { ventilation } from './ventilation';
import { sun, windows } from './windows';

export const luDwelling = template<DwellingData>({
  id: 'lu-dwelling',
  title: t('Dwelling in Luxembourg', 'Bâtiment d’habitation au Luxembourg'),
  description: t(
    'From U-values to the three classes, for a new or existing dwelling. It follows a 2018 draft of the 2007 regulation, which has been superseded.',
    'Des valeurs U aux trois classes, pour une habitation neuve ou existante. Selon un projet de 2018 modifiant le règlement de 2007, aujourd’hui abrogé.',
  ),
  country: 'lu',
  job: 'building',
  examples: {
    house: { title: HOUSE.project.name, data: HOUSE },
    flats: { title: FLATS.project.name, data: FLATS },
  },

  build(book, { sheet: summary, results }, data) {
    const dwelling = project(book, data?.project);
    const opaque = elements(book, data?.elements);
    const glazed = windows(book, dwelling, data?.windows);
    const { area: envelopeArea, hT, hWb } = transmission(book, opaque, glazed, data?.transmission);
    const air = ventilation(book, dwelling, data?.ventilation);
    const { power, clearPower } = sun(book, dwelling, glazed);
    const months = balance(book, dwelling, { hT, hV: air.hV, solarPower: power });
    const need = months.specificNeed;
    const heating = heatingPlant(book, dwelling, need, data?.heating);
    const water = hotWater(book, dwelling, data?.hotWater);
    iceStore(heating.form, usesIceStore(heating, water), { h_t: hT, h_v: air.hV, h_wb: hWb });
    const plant = { heating, water, fans: air.fans };
    const selfUsed = photovoltaics(book, dwelling, { ...plant, balance: months }, data?.arrays);
    const { primary, co2, classes, ...final } = energy(book, dwelling, need, { ...plant, selfUsed });
    const reference = referenceBuilding(book, dwelling, {
      opaque,
      glazed,
      envelopeArea,
      air,
      clearPower,
      balance: months,
    });

    const needLabel = t('Heating need', 'Besoin en chaleur de chauffage');
    const ifNew = (limit: Term) => f`IF(${dwelling.isNew},${limit},${dash})`;
    results.words(t('Project', 'Projet'), dwelling.name);
    classes.forEach((label) => results.result(label));
    results.result(co2);
    results.requirement({
      ...PER_AREA,
      label: needLabel,
      symbol: 'q_H',
      clause: hab('2.1'),
      value: need,
      limit: ifNew(reference.need),
    });
    results.requirement({ ...primary, clause: hab('2.2'), limit: ifNew(reference.primary) });
    minimumRequirements(book, results, dwelling, { opaque, glazed, hT, air }, data?.pipes);
    summer(book, results, dwelling, data?.summer);
    results.verdict();
    results.result(metered(book, dwelling, { ...final, water, n50: air.n50, envelopeArea }, data?.metered));
    dwellingDoubts(book, results, dwelling, { opaque, heating, water, need, primary: primary.value });
    summary.chart({
      title: t('Monthly balance, kWh', 'Bilan mensuel, kWh'),
      categories: months.headings,
      series: [
        { name: needLabel, values: months.need.months, kind: 'column' },
        { name: t('Gains', 'Gains'), values: months.gains.months, kind: 'line' },
        { name: t('Losses', 'Déperditions'), values: months.losses.months, kind: 'line' },
      ],
    });
  },
});
