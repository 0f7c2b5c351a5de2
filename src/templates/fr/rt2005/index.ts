import { t } from '../../../core/text';
import { rt2005 } from '../../../methods/fr/sources';
import { template } from '../../kit';
import { caption, type Example } from '../entries';
import { building, BUILDING_SHEET } from './building';
import { envelope, ENVELOPE_SHEET } from './envelope';
import { HOUSE, OFFICE } from './examples';
import { requirements, REQUIREMENTS_SHEET } from './requirements';
import { sun, SUN_SHEET } from './sun';
import { systems, SYSTEMS_SHEET } from './systems';

export const frRt2005 = template<Example>({
  id: 'fr-rt2005',
  title: t('Reference values and verdicts of RT 2005', 'Valeurs de référence et exigences de la RT 2005'),
  description: t(
    'The reference building of the superseded French order of 24 May 2006, and its verdicts from consumptions that you enter.',
    'Le bâtiment de référence de l’arrêté du 24 mai 2006, aujourd’hui remplacé, et ses exigences d’après les consommations saisies.',
  ),
  country: 'fr',
  job: 'building',
  examples: {
    house: { title: t('Gas-heated house', 'Maison chauffée au gaz'), data: HOUSE },
    office: { title: t('Glazed office building', 'Immeuble de bureaux vitré'), data: OFFICE },
  },

  build(book, { results }, example) {
    const project = building(book, book.sheet(BUILDING_SHEET), example);
    const uRef = envelope(book.sheet(ENVELOPE_SHEET).form(), project, example);
    sun(book, book.sheet(SUN_SHEET), project, example);
    systems(book, book.sheet(SYSTEMS_SHEET), project, example);

    results.words(t('Project', 'Projet'), project.name);
    for (const requirement of requirements(book.sheet(REQUIREMENTS_SHEET), project, example))
      results.requirement(requirement);
    results.verdict();
    results.result({
      ...caption(
        'Reference transmittance of the envelope',
        'Déperditions de référence de l’enveloppe',
        'U_bât-réf',
      ),
      unit: 'W/(m²·K)',
      clause: rt2005('art. 16'),
      value: uRef,
    });
    results.result({
      ...caption('Reference air permeability', 'Perméabilité à l’air de référence', 'Q_4,réf'),
      unit: 'm³/(h·m²)',
      decimals: 2,
      clause: rt2005('art. 20'),
      value: project.permeability,
    });
  },
});
