import { citing } from '../../core/citation';
import { t } from '../../core/text';

export { pen } from '../be-per/source';

export const annexX = citing({
  short: 'BRU ann. X',
  title:
    'Arrêté du Gouvernement de la Région de Bruxelles-Capitale du 21 décembre 2007, annexe X (Méthode de détermination du niveau de consommation d’énergie primaire des immeubles de bureaux et de services et des bâtiments scolaires)',
  status: t(
    'Brussels offices and schools; superseded on 1 July 2017. Used only if chosen, with the Walloon PER 2019 in place of its own edition of that method.',
    'Bureaux et écoles à Bruxelles ; remplacée le 1er juillet 2017. Utilisée seulement si elle est choisie, avec la méthode PER wallonne de 2019 à la place de sa propre édition.',
  ),
});

export type Edition = 'PEN 2019' | 'annex X';
