import { t } from '../../../core/text';
import { thE } from '../../../methods/fr/sources';
import { template } from '../../kit';
import { caption, type Example } from '../entries';
import { building, BUILDING_SHEET, inertia, INERTIA_SHEET } from './building';
import { HOUSE, OFFICE } from './examples';
import { exposures, EXPOSURES_SHEET, sun, SUN_SHEET } from './exposures';
import { gains, GAINS_SHEET, hourSeries } from './gains';
import { network, NETWORK_SHEET } from './network';
import { temperatures, TEMPERATURES_SHEET } from './temperatures';
import { walls, WALLS_SHEET } from './walls';
import { windows, WINDOWS_SHEET } from './windows';

export const frSummer = template<Example>({
  id: 'fr-summer',
  title: t('Summer temperature (Th-E, RT 2000)', 'Température d’été (Th-E, RT 2000)'),
  description: t(
    'The 24 hours of the hot reference day and T_ic, by the superseded French method of RT 2000.',
    'Les 24 heures de la journée chaude de référence et T_ic, selon la méthode de la RT 2000, aujourd’hui remplacée.',
  ),
  country: 'fr',
  job: 'comfort',
  examples: {
    house: { title: t('Cross-ventilated house', 'Maison traversante'), data: HOUSE },
    office: { title: t('Office floor', 'Plateau de bureaux'), data: OFFICE },
  },

  build(book, { sheet: summary, results }, example) {
    const zone = building(book.sheet(BUILDING_SHEET).form(), example);
    const mass = inertia(book, book.sheet(INERTIA_SHEET), zone, example);
    const planes = exposures(book, book.sheet(EXPOSURES_SHEET), example);
    const opaque = walls(book, book.sheet(WALLS_SHEET), zone, planes, example);
    const glazed = windows(book, book.sheet(WINDOWS_SHEET), zone, planes, example);
    const temperatureSheet = book.sheet(TEMPERATURES_SHEET);
    const gainSheet = book.sheet(GAINS_SHEET);
    const hours = hourSeries(gainSheet, t('Weather, air and gains', 'Climat, air et apports'));
    const irradiance = sun(book.sheet(SUN_SHEET), zone, planes, hours);
    const room = network(book.sheet(NETWORK_SHEET), { zone, mass, planes, opaque, glazed });
    const day = gains(gainSheet, hours, { zone, glazed, room, irradiance });
    const { hour, operative, air, warmest, drop, tIc } = temperatures(temperatureSheet, {
      zone,
      mass,
      room,
      day,
    });

    results.words(t('Project', 'Projet'), zone.name);
    results.result({
      ...caption('Conventional indoor temperature', 'Température intérieure conventionnelle', 'T_ic'),
      unit: '°C',
      clause: thE('2.3'),
      value: tIc,
    });
    results.result({
      ...caption('Mean of the three warmest hours', 'Moyenne des trois heures les plus chaudes', 'T_op,max'),
      unit: '°C',
      decimals: 2,
      clause: thE('2.3'),
      value: warmest,
    });
    results.result({
      ...caption('Lowering by the inertia over several days', 'Abaissement par l’effet séquentiel', 'DTI'),
      unit: 'K',
      decimals: 2,
      clause: thE('2.2'),
      value: drop,
    });
    summary.chart({
      title: t(
        'Temperatures of the hot reference day by solar hour, °C',
        'Températures de la journée chaude de référence par heure solaire, °C',
      ),
      categories: hour,
      series: [
        { name: t('Operative temperature', 'Température opérative'), values: operative, kind: 'line' },
        { name: t('Indoor air', 'Air intérieur'), values: air, kind: 'line' },
        { name: t('Outdoor air', 'Air extérieur'), values: day.outdoor.all, kind: 'line' },
      ],
    });
  },
});
