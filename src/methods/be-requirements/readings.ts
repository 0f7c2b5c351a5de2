import type { Reading } from '../../core/citation';
import { t } from '../../core/text';
import { agw2008, vhn } from './source';

export const ROUNDED_FOR_LIMITS: Reading = {
  kind: 'convention',
  clause: agw2008('annex III'),
  text: t(
    'U and R are rounded to two decimals, as final results are, before they are compared with their limits. The texts are silent on this.',
    'U et R sont arrondis à deux décimales, comme les résultats finaux, avant d’être comparés à leurs limites. Les textes n’en disent rien.',
  ),
};

export const PRESSURE_EXPONENT: Reading = {
  kind: 'misprint',
  clause: agw2008('annex VI, 6.3.1'),
  text: t(
    'The 2008 text prints the exponent as 0.65. The 1/0.65 of 2019, which inverts the law of leakage, serves both editions.',
    'Le texte de 2008 imprime l’exposant 0,65. Le 1/0,65 de 2019, qui inverse la loi de fuite, sert aux deux éditions.',
  ),
};

export const FIRE_DOOR_PRESSURE: Reading = {
  kind: 'misprint',
  clause: vhn('7.10'),
  text: t(
    'For an open fire door, 0.80 m³/h per cm² is printed against 2 Pa. It is read as 10 Pa, as for a gap under a door.',
    'Pour une porte coupe-feu ouverte, 0,80 m³/h par cm² est imprimé pour 2 Pa. On lit 10 Pa, comme pour une fente sous une porte.',
  ),
};
