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

export const REFERENCE_AIR_CHANGES: Reading = {
  kind: 'misprint',
  clause: per('6.1', 'Eq. 11'),
  text: t(
    'Eq. 11 defines β_dedic,ref; it is the β_hyg,ref of Eq. 9. The “capacity” V/A_T is the compactness.',
    'L’Eq. 11 définit β_dedic,ref ; il s’agit du β_hyg,ref de l’Eq. 9. La « capacité » V/A_T est la compacité.',
  ),
};

export const SOLAR_WALL_ORIENTATION: Reading = {
  kind: 'convention',
  clause: per('7.10.4.2', 'Table 5'),
  text: t(
    'The table is interpolated between its orientations. It holds for vertical walls, with surface resistances of 0.04 and 0.13 m²·K/W.',
    'Le tableau est interpolé entre ses orientations. Il vaut pour des murs verticaux, avec des résistances superficielles de 0,04 et 0,13 m²·K/W.',
  ),
};

export const LOCAL_HEATER_LISTS: Reading = {
  kind: 'misprint',
  clause: per('9.2.2.2', 'Table 43'),
  text: t(
    'The long list of local heaters is headed §10.2.3.2.3, which leaves out wood, coal and slave heaters. It is applied to heaters under §10.2.3.2.4, and the short list to those with Ecodesign data.',
    'La longue liste des appareils locaux renvoie au §10.2.3.2.3, qui exclut le bois, le charbon et les appareils commandés à distance. Elle est appliquée aux appareils du §10.2.3.2.4, et la liste courte à ceux qui ont des données d’écoconception.',
  ),
};

export const COLLECTIVE_DETAILED: Reading = {
  kind: 'convention',
  clause: per('D.3', 'Table 23'),
  text: t(
    'Annex D details only the losses behind the emitters, so the factors of table 43 for collective heating still apply.',
    'L’annexe D ne détaille que les pertes derrière les émetteurs ; les facteurs du tableau 43 pour le chauffage collectif restent donc appliqués.',
  ),
};

export const BATH_TERM_ONLY: Reading = {
  kind: 'suspect',
  clause: per('9.3.2.2', 'Eq. 294'),
  text: t(
    'A dwelling that is not assessed counts for its bath alone, without a kitchen sink, as printed.',
    'Un logement non évalué ne compte que pour sa baignoire, sans évier de cuisine, comme imprimé.',
  ),
};

export const HEAT_PUMP_COLUMNS: Reading = {
  kind: 'misprint',
  clause: per('10.2.2', 'Table 35'),
  text: t(
    'Each row has 13 values under 12 classes. The last repeats the one before it and is dropped.',
    'Chaque ligne compte 13 valeurs pour 12 classes. La dernière répète la précédente et est écartée.',
  ),
};

export const HEAT_PUMP_CLASS: Reading = {
  kind: 'convention',
  clause: per('10.2.2', 'Eq. 329, 330'),
  text: t(
    'X_HP is defined only for electric heat pumps with product data. Any other takes the lowest class.',
    'X_HP n’est défini que pour les pompes à chaleur électriques ayant des données de produit. Toute autre prend la classe la plus basse.',
  ),
};

export const BOILER_PRODUCT: Reading = {
  kind: 'misprint',
  clause: per('10.2.3.2.2', 'Eq. 331'),
  text: t(
    'The print divides 0.003·f by the temperature gap. It is multiplied, as in table 44: the quotient would be infinite at a return of 37.5 °C.',
    'Le texte divise 0,003·f par l’écart de température. Il est multiplié, comme au tableau 44 : le quotient serait infini pour un retour à 37,5 °C.',
  ),
};

export const HOT_WATER_INTERPOLATION: Reading = {
  kind: 'convention',
  clause: per('10.3.2', 'Table 36'),
  text: t(
    'No rule is given between the rows. They are interpolated, like those of tables 34 and 35.',
    'Aucune règle n’est donnée entre les lignes. Elles sont interpolées, comme celles des tableaux 34 et 35.',
  ),
};

export const CLASS_B_PROFILE_M: Reading = {
  kind: 'suspect',
  clause: per('10.3.3.3.1', 'Table 30'),
  text: t(
    'Class B with profile M is 45 %, as printed; regulation 812/2013 may say 39 %. Prefer the declared η_wh.',
    'La classe B au profil M vaut 45 %, comme imprimé ; le règlement 812/2013 indique peut-être 39 %. Préférez le η_wh déclaré.',
  ),
};

export const DIRECTLY_HEATED_TANK: Reading = {
  kind: 'misprint',
  clause: per('10.3.3.4.2', 'Table 32'),
  text: t(
    'The cell for a condensing, directly heated tank is empty. The 0.50 above it spans both rows.',
    'La case du ballon à condensation directement chauffé est vide. Le 0,50 du dessus couvre les deux lignes.',
  ),
};

export const SOLAR_POLYNOMIAL: Reading = {
  kind: 'suspect',
  clause: per('10.4.3', 'Eq. 372, 381'),
  text: t(
    'Beyond X = 17.5 the polynomial rises with the losses. The text sets no bound, so it is kept, and the share is held between 0 and 1.',
    'Au-delà de X = 17,5 le polynôme croît avec les pertes. Le texte ne fixe pas de borne : il est conservé, et la part est maintenue entre 0 et 1.',
  ),
};

export const SOLAR_TANK_STEP: Reading = {
  kind: 'suspect',
  clause: per('10.4.3.3', 'Eq. 380'),
  text: t(
    'The loss of the tank halves just above 2000 litres, as printed.',
    'La perte du ballon diminue de moitié juste au-dessus de 2000 litres, comme imprimé.',
  ),
};

export const PUMP_INDEX: Reading = {
  kind: 'suspect',
  clause: per('11.1.1.4', 'Eq. 311'),
  text: t(
    'The factor exceeds 1 for any EEI above 0.147. It is kept, as the non-residential method prints the same.',
    'Le facteur dépasse 1 pour tout EEI supérieur à 0,147. Il est conservé, la méthode non résidentielle imprimant le même.',
  ),
};

export const COMBINATION_BOILER: Reading = {
  kind: 'convention',
  clause: per('11.1.2.2.2'),
  text: t(
    'A combination boiler with Ecodesign data is exempt as a water heater but not as a space heater. Its 10 W count once, and its gas valve runs for the heating need only. The other reading adds about 2 kWh a year.',
    'Une chaudière mixte à données d’écoconception est exemptée comme chauffe-eau, mais non pour le chauffage. Ses 10 W comptent une fois, et sa vanne gaz ne fonctionne que pour le chauffage. L’autre lecture ajoute environ 2 kWh par an.',
  ),
};

export const PRECOOLING_ENERGY: Reading = {
  kind: 'misprint',
  clause: per('11.3', 'Eq. 125, 127'),
  text: t(
    'The W on the right-hand side is the running factor w of Eq. 169 and 185, and the two rows of Eq. 125 multiply.',
    'Le W du membre de droite est le facteur de fonctionnement w des Eq. 169 et 185, et les deux lignes de l’Eq. 125 se multiplient.',
  ),
};

export const FRICTION_FACTOR: Reading = {
  kind: 'suspect',
  clause: per('11.3.1', 'Eq. 126'),
  text: t(
    'The laminar factor is Darcy’s and the turbulent one Fanning’s, four times smaller. Both are kept as printed.',
    'Le facteur laminaire est celui de Darcy et le turbulent celui de Fanning, quatre fois plus petit. Tous deux sont conservés.',
  ),
};

export const CO2_OF_AUXILIARIES: Reading = {
  kind: 'suspect',
  clause: per('14.5', 'Eq. 320'),
  text: t(
    'The CO2 of the auxiliaries leaves out the solar pump and geo-cooling, which primary energy includes. It is kept as printed.',
    'Le CO2 des auxiliaires omet la pompe solaire et le géo-cooling, que l’énergie primaire inclut. Il est conservé tel quel.',
  ),
};

export const SUMMER_RECOVERY: Reading = {
  kind: 'misprint',
  clause: per('B.2', 'Eq. 162'),
  text: t(
    'The left-hand side is printed inside the fraction. It is Eq. 157 with e_cool for e_heat.',
    'Le membre de gauche est imprimé dans la fraction. Il s’agit de l’Eq. 157 avec e_cool au lieu de e_heat.',
  ),
};

export const SLOW_FLOW: Reading = {
  kind: 'convention',
  clause: per('B.3.2.2', 'Eq. 178'),
  text: t(
    'Up to Re = 1000 the turbulent term would be negative; it is taken as 0.',
    'Jusqu’à Re = 1000 le terme turbulent serait négatif ; il est pris égal à 0.',
  ),
};

export const REYNOLDS_NUMBER: Reading = {
  kind: 'misprint',
  clause: per('B.3.2.2', 'Eq. 180, 181'),
  text: t(
    'The print divides by the diameter twice. Only one division leaves Re without a unit.',
    'Le texte divise deux fois par le diamètre. Une seule division laisse Re sans unité.',
  ),
};

export const EVAPORATION_SEASON: Reading = {
  kind: 'convention',
  clause: per('B.3.3.1', 'Eq. 185'),
  text: t(
    'Evaporative cooling runs in the months with a cooling need without it. The template judges that need before geo-cooling, which itself depends on the result.',
    'Le refroidissement par évaporation fonctionne les mois où il y aurait un besoin sans lui. Le modèle juge ce besoin avant le géo-cooling, qui dépend lui-même du résultat.',
  ),
};
