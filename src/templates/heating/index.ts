import { t } from '../../core/text';
import { per } from '../../methods/be-per/source';
import { type EnvelopeData, envelopeSheets } from '../envelope/sheets';
import type { WindowData } from '../envelope/windows';
import { template } from '../kit';
import { balance, BALANCE_SHEET } from './balance';
import { balanceChart, NET_NEED } from './balance-rows';
import { HOUSE } from './house';
import { project, PROJECT_SHEET, type ProjectData } from './project';
import { type GlazingData, sun, SUN_SHEET } from './sun';
import { ventilation, VENTILATION_SHEET, type VentilationData } from './ventilation';

export interface HeatingData {
  project: ProjectData;
  envelope: EnvelopeData<WindowData & GlazingData>;
  ventilation: VentilationData;
}

export const heating = template<HeatingData>({
  id: 'heating',
  title: t('Heating need of a dwelling', 'Besoins de chauffage d’un logement'),
  description: t(
    'From the layers of its walls to its monthly net heating need, by the Walloon PER method.',
    'Des couches de ses parois à ses besoins nets mensuels de chauffage, selon la méthode PER wallonne.',
  ),
  country: 'be',
  job: 'building',
  examples: { house: { title: t('Detached house', 'Maison quatre façades'), data: HOUSE } },

  build(book, { sheet: summary, results }, data) {
    const projectForm = book.sheet(PROJECT_SHEET).form();
    const { name, ...dwelling } = project(projectForm, data?.project);
    const envelope = envelopeSheets(book, projectForm, dwelling, data?.envelope);
    const { hT, lossArea, windows, windowSheet } = envelope;
    const hV = ventilation(
      book.sheet(VENTILATION_SHEET).form(),
      { ...dwelling, lossArea },
      data?.ventilation,
    );
    const solarGains = sun(book.sheet(SUN_SHEET), windowSheet, windows);
    const { months, losses, gains, need, specificNeed } = balance(book.sheet(BALANCE_SHEET), {
      ...dwelling,
      hT,
      hV,
      solarGains,
    });
    envelope.placeDetailsLast();

    results.words(t('Project', 'Projet'), name);
    results.result({ ...NET_NEED, value: need.year });
    results.result({
      label: t('Net heating need per m² of floor', 'Besoins nets de chauffage par m² de plancher'),
      symbol: 'q_heat,net',
      unit: 'kWh/m²',
      value: specificNeed,
    });
    results.result({
      label: t('Losses', 'Déperditions'),
      symbol: 'Q_L',
      unit: 'MJ',
      clause: per('7.4.2', 'Eq. 19'),
      value: losses.year,
    });
    results.result({
      label: t('Gains, before the utilisation factor', 'Gains, avant le taux d’utilisation'),
      symbol: 'Q_g',
      unit: 'MJ',
      clause: per('7.5', 'Eq. 22'),
      value: gains.year,
    });
    results.result({
      label: t('Heat transfer by transmission', 'Transfert thermique par transmission'),
      symbol: 'H_T',
      unit: 'W/K',
      clause: per('7.7.2', 'Eq. 27'),
      value: hT,
    });
    results.result({
      label: t('Heat transfer by ventilation', 'Transfert thermique par ventilation'),
      symbol: 'H_V',
      unit: 'W/K',
      clause: per('7.8.2', 'Eq. 29'),
      value: hV,
    });
    summary.chart(balanceChart(months, { need, gains, losses }));
  },
});
