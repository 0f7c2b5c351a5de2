import type { Reading } from '../../core/citation';
import { t } from '../../core/text';
import { nc, nc2016 } from './source';

export const CONTACT_AT_LEAST: Reading = {
  kind: 'misprint',
  clause: nc('4.1', 'Eq. 9, 14'),
  text: t(
    'The contact thickness is printed as equal to its minimum. It is read as “at least”, as in §4.1.2 and in the 2016 text.',
    'L’épaisseur de contact est imprimée égale à son minimum. On lit « au moins », comme au §4.1.2 et dans le texte de 2016.',
  ),
};

export const CONDUCTIVITY_CAP: Reading = {
  kind: 'misprint',
  clause: nc('4.1.2'),
  text: t(
    'The summary of rule 2 still gives λ ≤ 0.2 alone. The stricter Eq. 16 is applied.',
    'Le résumé de la règle 2 ne donne encore que λ ≤ 0,2. L’Eq. 16, plus stricte, est appliquée.',
  ),
};

export const COMPACTNESS: Reading = {
  kind: 'misprint',
  clause: nc('3.2', 'Eq. 4, 5'),
  text: t(
    'C is called a capacity; it is the compactness V/A_T of the unit. The factors b are those of Table 8 of annex B1, which has no annex H.',
    'C est appelé capacité ; c’est la compacité V/A_T de l’unité. Les facteurs b sont ceux du Tableau 8 de l’annexe B1, qui n’a pas d’annexe H.',
  ),
};

export const TABLES_OF_2016: Reading = {
  kind: 'misprint',
  clause: nc2016('4.2', 'Tables 1, 3'),
  text: t(
    'Our copy of the 2016 text gives −0.10 for every limit and 3.8·z + 0.03 for other penetrations. The 2019 tables are used for both editions.',
    'Notre copie du texte de 2016 donne −0,10 pour toutes les limites et 3,8·z + 0,03 pour les autres percements. Les tableaux de 2019 servent aux deux éditions.',
  ),
};

export const FRAME_RESISTANCE_2016: Reading = {
  kind: 'misprint',
  clause: nc2016('4.1.2.2', 'Eq. 13'),
  text: t(
    'At a frame, min(R_1/2; R_2/1.5; 2) is read as min(R_1/2; 1.5), as the sentence before it and the 2019 text say.',
    'Contre un châssis, min(R_1/2 ; R_2/1,5 ; 2) est lu min(R_1/2 ; 1,5), comme le disent la phrase qui précède et le texte de 2019.',
  ),
};
