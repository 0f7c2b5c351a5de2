import type { Reading } from '../../../core/citation';
import { t } from '../../../core/text';
import { rt2005 } from '../sources';

export const SIXTH_WITHOUT_DOORS: Reading = {
  kind: 'convention',
  clause: rt2005('art. 12'),
  text: t(
    'Whether doors count in the sixth of the living area rests on annex III, which is not at hand. The sixth applies to A_7 alone; the difference from the project’s windows goes to or from A_1.',
    'La prise en compte des portes dans le sixième de la surface habitable dépend de l’annexe III, non disponible. Le sixième s’applique à A_7 seule ; l’écart avec les baies du projet est reporté sur A_1.',
  ),
};

export const BRIDGES_UNTIL_2007: Reading = {
  kind: 'misprint',
  clause: rt2005('art. 16'),
  text: t(
    'The value of 0.7 until the end of 2007 is printed for a_8 and a_10. It is applied to a_9 and a_10, the two that depend on the kind of building. Not confirmed against an official copy.',
    'La valeur de 0,7 jusqu’à fin 2007 est imprimée pour a_8 et a_10. Elle est appliquée à a_9 et a_10, les deux qui dépendent du type de bâtiment. Non confirmé par un exemplaire officiel.',
  ),
};

export const NOISY_ROOFLIGHT: Reading = {
  kind: 'misprint',
  clause: rt2005('art. 18'),
  text: t(
    'The 0,0 of a horizontal window in BR2 or BR3 is read as 0.10, as in the same table of the order of 13 June 2008.',
    'Le 0,0 d’une baie horizontale en BR2 ou BR3 est lu 0,10, comme dans le même tableau de l’arrêté du 13 juin 2008.',
  ),
};

export const DECIMAL_LOGARITHM: Reading = {
  kind: 'convention',
  clause: rt2005('art. 26'),
  text: t(
    'The logarithm is to base 10, which gives the printed values at 400 kW.',
    'Le logarithme est décimal, ce qui redonne les valeurs imprimées à 400 kW.',
  ),
};

export const NEGATIVE_EXPONENTS: Reading = {
  kind: 'misprint',
  clause: rt2005('art. 28'),
  text: t(
    'The three exponents are negative. The two electric formulas then nearly meet at 500 litres; as printed, a 200-litre tank would lose 65 kWh a day.',
    'Les trois exposants sont négatifs. Les deux formules électriques se rejoignent alors presque à 500 litres ; sinon un ballon de 200 litres perdrait 65 kWh par jour.',
  ),
};

export const EXCESS_PRO_RATA: Reading = {
  kind: 'convention',
  clause: rt2005('art. 12'),
  text: t(
    'The text does not say which windows go when there are too many. The template cuts ordinary and special ones (a_6 = 5.8) alike, and shares the horizontal excess between A_2 and A_3 by their areas.',
    'Le texte ne dit pas quelles baies retirer en cas d’excès. Le modèle réduit au même taux les baies courantes et particulières (a_6 = 5,8), et répartit l’excès horizontal entre A_2 et A_3 selon leurs surfaces.',
  ),
};
