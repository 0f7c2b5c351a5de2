import type { Reading } from '../../core/citation';
import { t } from '../../core/text';
import { agw2008 } from '../be-requirements/source';
import { drt } from './source';

export const CROSSED_INDEPENDENTLY: Reading = {
  kind: 'convention',
  clause: drt('6.2.3', 'Eq. 5'),
  text: t(
    'With several mixed layers, the sections are all the combinations of their parts, each weighted by the product of the fractions. Enter members that line up as one layer.',
    'Avec plusieurs couches non homogènes, les sections sont toutes les combinaisons de leurs parties, pondérées par le produit des fractions. Des éléments alignés se saisissent en une seule couche.',
  ),
};

export const SMALL_RAIN_CORRECTION: Reading = {
  kind: 'convention',
  clause: drt('7.2.4.2', 'Eq. 13'),
  text: t(
    'A correction under 0.01 is dropped before rounding, the only order in which both rules matter.',
    'Une correction inférieure à 0,01 est négligée avant l’arrondi, seul ordre dans lequel les deux règles servent.',
  ),
};

export const SHUTTER_HOURS: Reading = {
  kind: 'convention',
  clause: drt('8.4.5.1', 'Eq. 22'),
  text: t(
    'Annex A1 §7.7.2 has shutters closed 8 hours a day but gives no formula. The mean over the day is taken as (2·U_w + U_ws)/3.',
    'L’annexe A1 §7.7.2 ferme les volets 8 heures par jour sans donner de formule. La moyenne du jour est prise égale à (2·U_w + U_ws)/3.',
  ),
};

export const MISSING_DENSITY_BAND: Reading = {
  kind: 'misprint',
  clause: drt('A.2.3', 'Table A.7'),
  text: t(
    'The band from 500 to 600 kg/m³ is missing from the 2019 texts. Its values, 0.33 and 0.43, are borrowed from the 2008 text.',
    'La tranche de 500 à 600 kg/m³ manque dans les textes de 2019. Ses valeurs, 0,33 et 0,43, sont reprises du texte de 2008.',
  ),
};

export const DENSE_PLYWOOD: Reading = {
  kind: 'misprint',
  clause: agw2008('annex VII', 'Table A.13'),
  text: t(
    'Plywood stops at 850 kg/m³, probably through a lost row. The 2019 values are used above that density.',
    'Le contreplaqué s’arrête à 850 kg/m³, sans doute par perte d’une ligne. Les valeurs de 2019 servent au-delà.',
  ),
};

export const WOOD_WOOL: Reading = {
  kind: 'misprint',
  clause: drt('A.2.8', 'Table A.15'),
  text: t(
    'The “cement boards, magnesia boards” are wood-wool boards bonded with cement or magnesia, as the Dutch text of Brussels says.',
    'Les « plaques de ciment, plaques de magnésie » sont des plaques de laine de bois liée au ciment ou à la magnésie, selon le texte néerlandais de Bruxelles.',
  ),
};

export const FRAME_BETWEEN_ROWS: Reading = {
  kind: 'convention',
  clause: drt('D.2.2', 'Table D.2'),
  text: t(
    'Between two rows the next smaller distance is taken, as Table D.1 prescribes for wood; beyond the table, its last row.',
    'Entre deux lignes, on prend la distance inférieure, comme le Tableau D.1 le prescrit pour le bois ; au-delà du tableau, sa dernière ligne.',
  ),
};

export const UNBROKEN_FRAME: Reading = {
  kind: 'convention',
  clause: drt('D.2.3'),
  text: t(
    'A metal frame without thermal break ranges from 5.9 to 9.0. Without its area ratios, the flat-rate 9.0 is taken.',
    'Un châssis métallique sans coupure thermique va de 5,9 à 9,0. Sans ses rapports de surfaces, la valeur forfaitaire 9,0 est retenue.',
  ),
};

export const PANEL_SPACERS: Reading = {
  kind: 'misprint',
  clause: drt('E.4', 'Table E.4'),
  text: t(
    'Two rows are run together in each cell. A spacer of λ 0.2 gives the first Ψ and one of 0.4 the second, as in 2008; in between, the higher is taken.',
    'Deux lignes sont fondues dans chaque case. Un intercalaire de λ 0,2 donne le premier Ψ et un de 0,4 le second, comme en 2008 ; entre les deux, le plus élevé est retenu.',
  ),
};

export const GROUND_SURFACES: Reading = {
  kind: 'convention',
  clause: drt('F.1.2'),
  text: t(
    'The equivalent thicknesses take R_si = 0.17 for floors and 0.13 for walls, with R_se = 0.04; the text does not spell them out.',
    'Les épaisseurs équivalentes prennent R_si = 0,17 pour les planchers et 0,13 pour les murs, avec R_se = 0,04 ; le texte ne les précise pas.',
  ),
};

export const SLAB_OF_2008: Reading = {
  kind: 'misprint',
  clause: agw2008('annex VII, F.2'),
  text: t(
    'The 2008 text prints ln((π·B′ + d_t)/d_t + 1) for a slab, and R_se for the second R_si over a crawl space. The 2019 formulas serve both editions; as printed, the slab’s two branches would miss by 15 %.',
    'Le texte de 2008 imprime ln((π·B′ + d_t)/d_t + 1) pour un plancher sur sol, et R_se pour le second R_si sur vide sanitaire. Les formules de 2019 servent aux deux éditions ; telles qu’imprimées, les deux branches différeraient de 15 %.',
  ),
};
