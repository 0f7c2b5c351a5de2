import { t } from '../../../core/text';
import { thU } from '../../../methods/fr/sources';
import { f, join, template } from '../../kit';
import { caption, type Example } from '../entries';
import { curtainWalls, CURTAIN_WALLS_SHEET, rooflights, ROOFLIGHTS_SHEET } from './assemblies';
import { defaultValues, DEFAULTS_SHEET } from './default-values';
import { HOUSE, OFFICE } from './examples';
import { glazing, GLAZING_SHEET } from './glazing';
import { pipesAndBlocks, PIPES_SHEET, profiles, PROFILES_SHEET } from './other-elements';
import { shutters, SHUTTERS_SHEET } from './shutters';
import { SPECIAL_WINDOWS_SHEET, windows, WINDOWS_SHEET } from './windows';

export const frGlazing = template<Example>({
  id: 'fr-glazing',
  title: t('Glazed walls (Th-U)', 'Parois vitrées (Th-U)'),
  description: t(
    'U-values of glazing, windows, shutters, curtain walls and rooflights by the French Th-U rules. Fill in only the sheets that you need.',
    'Coefficients U des vitrages, fenêtres, fermetures, façades rideaux et lanterneaux selon les règles Th-U. Ne remplissez que les feuilles utiles.',
  ),
  country: 'fr',
  job: 'envelope',
  examples: {
    house: { title: t('Windows of a house', 'Fenêtres d’une maison'), data: HOUSE },
    office: {
      title: t('Curtain wall and rooflights of an office', 'Façade rideau et lanterneaux de bureaux'),
      data: OFFICE,
    },
  },

  build(book, { results }, example) {
    const glass = glazing(book, book.sheet(GLAZING_SHEET), example);
    const sheets = { main: book.sheet(WINDOWS_SHEET), special: book.sheet(SPECIAL_WINDOWS_SHEET) };
    const bare = windows(book, sheets, glass.uG, example);
    const closed = shutters(book.sheet(SHUTTERS_SHEET), bare);
    const facade = curtainWalls(book, book.sheet(CURTAIN_WALLS_SHEET), example);
    const roof = rooflights(book, book.sheet(ROOFLIGHTS_SHEET), example);
    const others = [
      facade.count,
      roof.count,
      ...pipesAndBlocks(book, book.sheet(PIPES_SHEET), example),
      ...profiles(book, book.sheet(PROFILES_SHEET), example),
      ...defaultValues(book, book.sheet(DEFAULTS_SHEET), example),
    ];
    glass.requireWhen(f`OR(${bare.count}>0,${join(others, '+')}=0)`);

    const unit = 'W/(m²·K)';
    const mean = { unit, decimals: 2 };
    results.words(t('Project', 'Projet'), glass.name);
    results.result({
      ...caption('Glazing', 'Vitrage', 'U_g'),
      unit,
      decimals: 1,
      clause: thU('2.3.1'),
      value: glass.uG,
    });
    results.result({
      ...caption('Windows, bare (mean by area)', 'Fenêtres nues (moyenne pondérée par les aires)', 'U_w'),
      ...mean,
      clause: thU('2.2.1'),
      value: bare.mean,
    });
    results.result({
      ...caption(
        'Windows, with shutters or blinds closed',
        'Fenêtres, fermetures ou stores en place',
        'U_ws',
      ),
      ...mean,
      clause: thU('2.2.3'),
      value: closed.uWs,
    });
    results.result({
      ...caption('Windows, day-night mean', 'Fenêtres, moyenne jour-nuit', 'U_jn'),
      ...mean,
      clause: thU('2.2.4'),
      value: closed.uJn,
    });
    results.result({
      ...caption('Curtain wall', 'Façade rideau', 'U_cw'),
      ...mean,
      clause: thU('2.2.6'),
      value: facade.mean,
    });
    results.result({
      ...caption('Rooflights (mean by area)', 'Lanterneaux (moyenne pondérée par les aires)', 'U_w'),
      ...mean,
      clause: thU('2.2.2'),
      value: roof.mean,
    });
  },
});
