import type { Reading } from '../../core/citation';
import { t } from '../../core/text';
import { cert } from './source';

export const INNER_ELEMENTS: Reading = {
  kind: 'convention',
  clause: cert('U.2.1', 'Table 88'),
  text: t(
    'The text replaces R_se by R_si for inner walls. The same is done for floors that meet an unheated space, and an attic floor loses its heat upward, as a roof does.',
    'Le texte remplace R_se par R_si pour les murs intérieurs. Il en va de même des planchers contre un espace non chauffé, et un plancher de combles perd sa chaleur vers le haut, comme une toiture.',
  ),
};

export const DECISION_TREE: Reading = {
  kind: 'convention',
  clause: cert('U.3', 'Eq. 245'),
  text: t(
    'The decision tree (figure 3) is not at hand, so the terms follow the written rules. The thickness of a wall leaves out its insulation, air space and facing, which have terms of their own.',
    'L’arbre de décision (figure 3) n’est pas disponible : les termes suivent les règles écrites. L’épaisseur d’un mur exclut l’isolant, la lame d’air et le parement, qui ont leur propre terme.',
  ),
};

export const WINDOW_FORMULA: Reading = {
  kind: 'misprint',
  clause: cert('U.4.1.1', 'Eq. 252'),
  text: t(
    'The last terms of Eq. 252 and the conditions of Tables 99 and 100 are garbled. They are read as in the transmission document: (1 − f_gp)·U_f + 3·Ψ_g, the lower Ψ_g for U_f ≥ 5.9, and f_gp = 0.7 if the infill’s U is at most U_f.',
    'Les derniers termes de l’Eq. 252 et les conditions des tableaux 99 et 100 sont illisibles. Ils sont lus comme dans le document de référence pour la transmission : (1 − f_gp)·U_f + 3·Ψ_g, le Ψ_g le plus bas pour U_f ≥ 5,9, et f_gp = 0,7 si le U du remplissage ne dépasse pas U_f.',
  ),
};

export const THIN_POLYCARBONATE: Reading = {
  kind: 'misprint',
  clause: cert('U.5', 'Table 103'),
  text: t(
    'Polycarbonate up to 20 mm is printed with U = 14.0, more than bare surfaces allow. It is read as 4.0, the value for an unknown thickness.',
    'Le polycarbonate jusqu’à 20 mm est imprimé avec U = 14,0, plus que ne le permettent les seules surfaces. Il est lu 4,0, la valeur pour une épaisseur inconnue.',
  ),
};

export const SOLAR_FACTOR_FORMULA: Reading = {
  kind: 'misprint',
  clause: cert('G.3.1', 'Eq. 182'),
  text: t(
    'The end of Eq. 182 is garbled. From its legend it is read as 0.9·(a_c·F_c + 1 − a_c)·g·f_film, with f_film = 1.',
    'La fin de l’Eq. 182 est illisible. D’après sa légende, elle est lue 0,9·(a_c·F_c + 1 − a_c)·g·f_film, avec f_film = 1.',
  ),
};

export const SCREEN_CONDITION: Reading = {
  kind: 'misprint',
  clause: cert('G.3.1.2', 'Table 77'),
  text: t(
    'The condition for F_c = 0.25 is lost. It is read as U_g ≤ 3.3, the complement of the row above.',
    'La condition pour F_c = 0,25 est perdue. Elle est lue U_g ≤ 3,3, le complément de la ligne précédente.',
  ),
};

export const BURIED_SYMBOLS: Reading = {
  kind: 'misprint',
  clause: cert('U.2.3', 'Eq. 244'),
  text: t(
    'The legend calls d_t the wall’s equivalent thickness and z a thickness. From its note, d_t = 1.16 is the floor’s, and z is the depth below ground.',
    'La légende appelle d_t l’épaisseur équivalente du mur et z une épaisseur. D’après sa note, d_t = 1,16 est celle du plancher, et z la profondeur enterrée.',
  ),
};
