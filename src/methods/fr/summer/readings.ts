import type { Reading } from '../../../core/citation';
import { t } from '../../../core/text';
import { thE } from '../sources';

export const CAPACITY_IN_JOULES: Reading = {
  kind: 'misprint',
  clause: thE('2.1.2', 'Eq. B1'),
  text: t(
    'C_m is given in kJ/K but divided by 3600 as if in J/K. It is multiplied by 1000 here; as printed, T_ic would be 8 to 20 K higher.',
    'C_m est donnée en kJ/K mais divisée par 3600 comme si elle était en J/K. Elle est ici multipliée par 1000 ; sinon T_ic serait plus haute de 8 à 20 K.',
  ),
};

export const FULL_PERIODICITY: Reading = {
  kind: 'convention',
  clause: thE('2.1.2'),
  text: t(
    'No starting temperature is given, and stopping at 0.01 K would leave a trace of it. The day is repeated until it changes by less than 1e-7 K; after 2000 days that is an error.',
    'Aucune température initiale n’est donnée, et un arrêt à 0,01 K en garderait la trace. La journée est répétée jusqu’à varier de moins de 1e-7 K ; après 2000 jours, c’est une erreur.',
  ),
};

export const RADIANT_SHARES: Reading = {
  kind: 'misprint',
  clause: thE('2.1.3', 'Eq. B22, B23'),
  text: t(
    'The equations swap the two pairs of shares against their definitions. P_rsd and P_rmd go with the sun, P_rs and P_rm with the internal gains; about 0.01 K.',
    'Les équations inversent les deux paires de parts par rapport à leurs définitions. P_rsd et P_rmd vont au soleil, P_rs et P_rm aux apports internes ; environ 0,01 K.',
  ),
};

export const OPAQUE_SOLAR_FACTOR: Reading = {
  kind: 'convention',
  clause: thE('7.3.4'),
  text: t(
    'Absorptances are given, but the solar factor is left to Th-S. It is taken as α·U/h_e, or α·Ψ/h_e, with h_e = 13.5.',
    'Les coefficients d’absorption sont donnés, mais le facteur solaire est renvoyé aux Th-S. Il est pris égal à α·U/h_e, ou α·Ψ/h_e, avec h_e = 13,5.',
  ),
};

export const TWELVE_DAY_CYCLE: Reading = {
  kind: 'misprint',
  clause: thE('2.2'),
  text: t(
    'The constant is read as 4.76e-4, which is (2π/288 h)², a cycle of twelve days. H_ei is the mean of the 24 hours.',
    'La constante est lue 4,76e-4, soit (2π/288 h)², un cycle de douze jours. H_ei est la moyenne des 24 heures.',
  ),
};

export const THREE_HOUR_MEAN: Reading = {
  kind: 'misprint',
  clause: thE('2.3'),
  text: t(
    'The sum over the hours inside the maximum is dropped, as the sentence above it requires. The three hours may run past midnight.',
    'La somme sur les heures, dans le maximum, est supprimée, comme l’exige la phrase qui précède. Les trois heures peuvent chevaucher minuit.',
  ),
};

export const ALTITUDE_SIGNS: Reading = {
  kind: 'misprint',
  clause: thE('3.1.2'),
  text: t(
    'The corrections are added as −0.004 z, 0.78 − 0.0066 z and −4.5, which meet at 300 m and 800 m. Among the steps, 450 m and 600 m take the smaller correction.',
    'Les corrections sont ajoutées sous la forme −0,004 z, 0,78 − 0,0066 z et −4,5, qui se raccordent à 300 m et 800 m. Par paliers, 450 m et 600 m prennent la plus petite correction.',
  ),
};

export const CURVE_AT_15: Reading = {
  kind: 'suspect',
  clause: thE('3.1.2'),
  text: t(
    'C from 14 to 15 h is kept at 0.9365, though 0.9635 would make the 24 values add up to zero; under 0.02 K on T_ic.',
    'C de 14 à 15 h est conservé à 0,9365, bien que 0,9635 annulerait la somme des 24 valeurs ; moins de 0,02 K sur T_ic.',
  ),
};

export const DIRECT_AT_15: Reading = {
  kind: 'suspect',
  clause: thE('3.2.1'),
  text: t(
    'In the south, 741 W/m² from 14 to 15 h is kept, though its mirror hour has 745.',
    'Au sud, 741 W/m² de 14 à 15 h est conservé, bien que l’heure symétrique ait 745.',
  ),
};

export const SUN_POSITION: Reading = {
  kind: 'convention',
  clause: thE('3.2.2.1'),
  text: t(
    'The month is 7 and the sun stands at the middle of each hour. Its azimuth is made negative before noon, without which east walls would get no direct sun.',
    'Le mois est 7 et le soleil est pris au milieu de chaque heure. Son azimut est rendu négatif avant midi, sans quoi les parois est ne recevraient aucun soleil direct.',
  ),
};

export const SECTOR_ORDER: Reading = {
  kind: 'convention',
  clause: thE('3.2.3.3.4'),
  text: t(
    'The four sectors run from left to right as seen from outside, like the fins: from west to east for a south wall.',
    'Les quatre tranches vont de gauche à droite vues de l’extérieur, comme les masques verticaux : de l’ouest à l’est pour une paroi sud.',
  ),
};

export const LEGAL_HOURS: Reading = {
  kind: 'convention',
  clause: thE('4.2'),
  text: t(
    'The hours of presence name no clock. They are taken as legal time, two hours ahead of the sun.',
    'Les heures de présence ne précisent pas l’horloge. Elles sont prises en temps légal, en avance de deux heures sur le soleil.',
  ),
};

export const PREVIOUS_HOUR: Reading = {
  kind: 'convention',
  clause: thE('5.1.2.3'),
  text: t(
    'The indoor air temperature that drives the flow is that of the previous hour, like the operative temperature that opens the windows.',
    'La température d’air intérieur qui entraîne le débit est celle de l’heure précédente, comme la température opérative qui ouvre les baies.',
  ),
};
