import { t } from '../../../core/text';
import { lahe } from '../../../methods/fr/sources';
import { template } from '../../kit';
import { caption, type Example } from '../entries';
import { eligibility, ELIGIBILITY_SHEET } from './eligibility';
import { HOUSE } from './example';
import { hours, HOURS_SHEET, roof, ROOF_SHEET } from './roof';
import { tank, TANK_SHEET } from './tank';

export const frLaheRoof = template<Example>({
  id: 'fr-lahe-roof',
  title: t('Lahe-Roof: air from under the tiles', 'Lahe-Roof : l’air sous les tuiles'),
  description: t(
    'Whether a house is within the French Title V approval under RT 2012, and the air that its water heater draws. It gives no energy saving.',
    'Le domaine d’application de l’agrément titre V de la RT 2012, et l’air qu’aspire le chauffe-eau. Aucun gain d’énergie n’est calculé.',
  ),
  country: 'fr',
  job: 'systems',
  examples: {
    house: { title: t('House on a clear day in May', 'Maison par un jour clair de mai'), data: HOUSE },
  },

  build(book, { sheet: summary, results }, example) {
    const tiles = roof(book.sheet(ROOF_SHEET).form(), example);
    const { requirements, isLargeEnough } = eligibility(book.sheet(ELIGIBILITY_SHEET).form(), tiles, example);
    const air = hours(book, book.sheet(HOURS_SHEET), tiles, isLargeEnough, example);
    tank(book, book.sheet(TANK_SHEET), example);

    results.words(t('Project', 'Projet'), tiles.name);
    for (const requirement of requirements) results.requirement(requirement);
    results.verdict(t('Within the approval', 'Dans le domaine d’application'));
    results.result({
      ...caption('Warmest air drawn', 'Air aspiré le plus chaud', 'θ_amont'),
      unit: '°C',
      clause: lahe('4.1', 'Eq. 39'),
      value: air.warmest,
    });
    results.result({
      ...caption('Mean rise above outdoors', 'Gain moyen sur l’extérieur', 'Δθ'),
      unit: 'K',
      value: air.meanRise,
    });
    // Columns, since a line would drop to 0 on the spare rows.
    summary.chart({
      title: t('Air temperature by hour, °C', 'Température de l’air par heure, °C'),
      categories: air.names,
      series: [
        { name: t('Under the tiles', 'Sous les tuiles'), values: air.inlet, kind: 'column' },
        { name: t('Outdoors', 'Extérieur'), values: air.outdoor, kind: 'column' },
      ],
    });
  },
});
