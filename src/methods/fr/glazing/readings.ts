import type { Reading } from '../../../core/citation';
import { t } from '../../../core/text';
import { thU } from '../sources';

export const GAP_ITERATION: Reading = {
  kind: 'convention',
  clause: thU('2.3.1.1'),
  text: t(
    'The text iterates from three gaps on and gives no rule. The 15 K are shared in proportion to the resistances from two gaps on, as its triple-glazing tables require.',
    'Le texte itère à partir de trois lames, sans donner de règle. Les 15 K sont répartis au prorata des résistances dès deux lames, comme l’exigent ses tableaux de triples vitrages.',
  ),
};

export const EMISSIVITY_BEYOND_TABLE: Reading = {
  kind: 'convention',
  clause: thU('2.3.1.3.2', 'Table VII'),
  text: t(
    'Below 0.03 and above 0.89, the nearest ratio of the table is held.',
    'Sous 0,03 et au-delà de 0,89, le rapport le plus proche du tableau est conservé.',
  ),
};

export const SINGLE_PANE: Reading = {
  kind: 'suspect',
  clause: thU('3.1.1.1'),
  text: t(
    'Eq. 16 gives 5.7 for a vertical 4 mm pane, where the default value is 5.8. Each is kept in its own function.',
    'L’Eq. 16 donne 5,7 pour un verre vertical de 4 mm, alors que la valeur par défaut est 5,8. Chacune est conservée dans sa fonction.',
  ),
};

export const SHUTTER_AT_8_MM: Reading = {
  kind: 'misprint',
  clause: thU('2.2.3.1'),
  text: t(
    'A total gap of 8 mm is printed in both class 3 and class 4. Class 3, the safe side, is taken.',
    'Un jeu total de 8 mm figure à la fois en classe 3 et en classe 4. La classe 3, sécuritaire, est retenue.',
  ),
};

export const BLOCK_BORDER: Reading = {
  kind: 'misprint',
  clause: thU('2.2.8.2'),
  text: t(
    'L_2 is defined as the perimeter of the opening, but the three worked examples measure the inner edge of the border. They are followed.',
    'L_2 est défini comme le périmètre de l’ouverture, mais les trois exemples mesurent le bord intérieur du cadre. Ils sont suivis.',
  ),
};

export const CAVITY_RADIATION: Reading = {
  kind: 'misprint',
  clause: thU('2.3.2.1.3.2.1', 'Eq. 24'),
  text: t(
    'Eq. 24 differs by 1 to 9 % from Eq. 27, its own special case, whose 2.11 comes from the product E·F. Eq. 27 is used with the default emissivities and temperature, and the product otherwise. Not confirmed against EN ISO 10077-2.',
    'L’Eq. 24 s’écarte de 1 à 9 % de l’Eq. 27, son cas particulier, dont le 2,11 vient du produit E·F. L’Eq. 27 sert avec les émissivités et la température par défaut, et le produit sinon. Non confirmé par la NF EN ISO 10077-2.',
  ),
};

export const FRAME_FLOW: Reading = {
  kind: 'misprint',
  clause: thU('2.3.2.1.5', 'Eq. 28a'),
  text: t(
    'The heat flow is divided by ΔT, as in Eq. 28b and as the units require.',
    'Le flux est divisé par ΔT, comme dans l’Eq. 28b et comme l’exigent les unités.',
  ),
};

export const BOX_HEIGHT: Reading = {
  kind: 'misprint',
  clause: thU('2.3.5.1', 'Eq. 35'),
  text: t(
    'The legend swaps H_c and L_c. H_c is the height, as under Eq. 36.',
    'La légende inverse H_c et L_c. H_c est la hauteur, comme sous l’Eq. 36.',
  ),
};

export const BOX_BEHIND_LINTEL: Reading = {
  kind: 'convention',
  clause: thU('2.2.5.3.2'),
  text: t(
    'No formula is printed for a box behind the lintel. U_bb,jn is U_jn, as U_bb,w is U_w.',
    'Aucune formule n’est imprimée pour un coffre derrière le linteau. U_bb,jn vaut U_jn, comme U_bb,w vaut U_w.',
  ),
};

export const BETWEEN_ENTRIES: Reading = {
  kind: 'convention',
  clause: thU('3'),
  text: t(
    'Between two entries of a default table, the value is interpolated linearly, also along the axes for which the text does not say so. Beyond the table there is no value.',
    'Entre deux entrées d’un tableau par défaut, la valeur est interpolée linéairement, y compris selon les axes où le texte ne le précise pas. Au-delà du tableau, il n’y a pas de valeur.',
  ),
};

export const COPIED_COLUMN: Reading = {
  kind: 'suspect',
  clause: thU('3.3.3', 'Table XLVI'),
  text: t(
    'The column for U_f = 1.2 repeats that of the door without a panel. It is kept.',
    'La colonne U_f = 1,2 répète celle de la porte-fenêtre sans soubassement. Elle est conservée.',
  ),
};

export const ROOFLIGHT_RATIO: Reading = {
  kind: 'suspect',
  clause: thU('3.8.2'),
  text: t(
    'Multiplying a tabulated value by A_t/A_p also scales the upstand, unlike the formula of §2.2.2.1. It is kept.',
    'Multiplier une valeur tabulée par A_t/A_p majore aussi la costière, contrairement à la formule du §2.2.2.1. La règle est conservée.',
  ),
};
