import type { Reading } from '../../core/citation';
import { t } from '../../core/text';
import { numerical } from '../be-junctions/source';

export const CUT_OFF_THICKNESS: Reading = {
  kind: 'misprint',
  clause: numerical('6.1.1.1', 'Eq. 1'),
  text: t(
    'The French text calls d the width of the element; it is its thickness, as in the Dutch text.',
    'Le texte français appelle d la largeur de l’élément ; c’est son épaisseur, comme dans le texte néerlandais.',
  ),
};

export const SOIL_ORIGIN: Reading = {
  kind: 'convention',
  clause: numerical('6.1.1.2'),
  text: t(
    'The soil is measured from the outer face of the wall, and downwards from the foot of the wall, which is the underside of the floor.',
    'Le massif de sol est mesuré depuis la face extérieure du mur, et vers le bas depuis le pied du mur, c’est-à-dire le dessous du plancher.',
  ),
};

export const POINT_ON_LINE: Reading = {
  kind: 'misprint',
  clause: numerical('6.1.4.2', 'Eq. 3'),
  text: t(
    'ΣU·A is subtracted as well, as in Eq. 7 and 8. As printed, a fixing with no effect would be charged with the flow through the whole model.',
    'ΣU·A est également soustrait, comme dans les Eq. 7 et 8. Tel qu’imprimé, une fixation sans effet se verrait attribuer le flux de tout le modèle.',
  ),
};

export const TEMPERATURE_FACTOR: Reading = {
  kind: 'convention',
  clause: numerical('6.2.2'),
  text: t(
    'The annex defines no temperature factor. It is (θ_si − θ_e)/(θ_i − θ_e), with the surface resistances of the model; an assessment of mould may prescribe a higher R_si.',
    'L’annexe ne définit pas de facteur de température. Il vaut (θ_si − θ_e)/(θ_i − θ_e), avec les résistances superficielles du modèle ; une évaluation du risque de moisissures peut imposer une R_si plus élevée.',
  ),
};

export const UNHEATED_SIGNS: Reading = {
  kind: 'misprint',
  clause: numerical('7.2', 'Eq. 9'),
  text: t(
    'Both U·A terms are subtracted, as in the Dutch text. Eq. 9 is then Eq. 5.',
    'Les deux termes U·A sont soustraits, comme dans le texte néerlandais. L’Eq. 9 revient alors à l’Eq. 5.',
  ),
};

export const UNHEATED_SURFACES: Reading = {
  kind: 'misprint',
  clause: numerical('7.2', 'Eq. 10'),
  text: t(
    'R_si is taken on both faces, as §6.2.2 requires of the model; the equation prints R_se for the second.',
    'R_si est prise sur les deux faces, comme le §6.2.2 l’impose au modèle ; l’équation imprime R_se pour la seconde.',
  ),
};
