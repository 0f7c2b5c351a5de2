import { type Citation, citing, type Source } from '../../core/citation';
import { t } from '../../core/text';

export const BRUSSELS_2017: Source = {
  short: 'BRU 2017',
  title:
    'Arrêté ministériel du 9 novembre 2017 portant modification et exécution des annexes XII et XIII de l’arrêté du Gouvernement de la Région de Bruxelles-Capitale du 21 décembre 2007',
  status: t(
    'Brussels, from 1 July 2017. Annexes 2 and 3 were superseded on 1 January 2019. It serves the Brussels methods, which are not covered, nor are later orders.',
    'Bruxelles, dès le 1er juillet 2017. Les annexes 2 et 3 sont remplacées depuis le 1er janvier 2019. Il sert les méthodes bruxelloises, non couvertes, de même que les arrêtés ultérieurs.',
  ),
};

export const BRUSSELS_2019: Source = {
  short: 'BRU 2019',
  title:
    'Arrêté ministériel du 18 janvier 2019 portant exécution des annexes V, XVII et XVIII de l’arrêté du Gouvernement de la Région de Bruxelles-Capitale du 21 décembre 2007',
  status: t(
    'Brussels, from 1 January 2019. It serves the Brussels methods, which are not covered, nor are later orders.',
    'Bruxelles, dès le 1er janvier 2019. Il sert les méthodes bruxelloises, non couvertes, de même que les arrêtés ultérieurs.',
  ),
};

export type Edition = '2019' | '2017';

/** Sections and equations are numbered afresh in every annex. */
const annex =
  (source: Source, number: number) =>
  (section: string, item?: string): Citation =>
    citing(source)(`annex ${number} §${section}`, item);

export const order2017 = citing(BRUSSELS_2017);
export const airtightness = annex(BRUSSELS_2017, 1);
export const combilus2017 = annex(BRUSSELS_2017, 2);
export const heatPumps2017 = annex(BRUSSELS_2017, 3);
export const fans = annex(BRUSSELS_2017, 4);
export const tubes = annex(BRUSSELS_2017, 5);
export const recovery = annex(BRUSSELS_2017, 6);
export const openings = annex(BRUSSELS_2019, 2);
export const combilus = annex(BRUSSELS_2019, 3);
export const district = annex(BRUSSELS_2019, 4);
export const heatPumps = annex(BRUSSELS_2019, 5);
