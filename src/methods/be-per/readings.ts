import type { Reading } from '../../core/citation';
import { t } from '../../core/text';
import { per } from './source';

export const HOUR_GRID: Reading = {
  kind: 'convention',
  clause: per('C.3.2', 'Eq. 188'),
  text: t(
    'The text gives the step of 15° but not where it starts. Whole solar hours are used, with the hour angle positive in the morning. Half hours would move a shaded winter month by up to 30 %.',
    'Le texte donne le pas de 15° mais pas son origine. Les heures solaires entières sont retenues, l’angle horaire étant positif le matin. Les demi-heures changeraient un mois d’hiver ombragé de 30 % au plus.',
  ),
};

export const ALTITUDE_IN_DEGREES: Reading = {
  kind: 'suspect',
  clause: per('C.3.2', 'Eq. 416, 417'),
  text: t(
    'The altitude β is taken in degrees, as the legend says. Radians would move a month by up to 1.5 %.',
    'La hauteur β est prise en degrés, comme l’indique la légende. Des radians changeraient un mois de 1,5 % au plus.',
  ),
};

export const SKY_RECTANGLE: Reading = {
  kind: 'convention',
  clause: per('C.4.1.2'),
  text: t(
    'No formula is given for the transformed sun angles. They are measured from the outward normal of the plane, upward and sideways, which matches the solid angle of Eq. 203. Left and right are seen looking outward: left of a south window is east.',
    'Aucune formule n’est donnée pour les angles solaires transformés. Ils sont mesurés depuis la normale extérieure au plan, vers le haut et sur le côté, ce qui correspond à l’angle solide de l’Eq. 203. Gauche et droite s’entendent en regardant vers l’extérieur : la gauche d’une fenêtre sud est l’est.',
  ),
};

export const CLAMPED_SKY_SHARE: Reading = {
  kind: 'convention',
  clause: per('C.4.1.3', 'Eq. 203'),
  text: t(
    'Each bracket is held at 0 or above, so that two negative brackets do not give sunshine.',
    'Chaque parenthèse est maintenue à 0 au moins, pour que deux parenthèses négatives ne donnent pas d’ensoleillement.',
  ),
};
