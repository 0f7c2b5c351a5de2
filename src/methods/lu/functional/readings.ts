import type { Reading } from '../../../core/citation';
import { t } from '../../../core/text';
import { fon } from '../source';

export const EXTENSION_COLUMNS: Reading = {
  kind: 'misprint',
  clause: fon('1.1', 'Table 2'),
  text: t(
    'The columns are headed "outside" and "ground", but hold the values of Table 16 for rooms above 18 °C and at 12 to 18 °C. The room temperature chooses the column.',
    'Les colonnes s’intitulent « extérieur » et « sol », mais portent les valeurs du tableau 16 pour des locaux à plus de 18 °C et de 12 à 18 °C. La température du local choisit la colonne.',
  ),
};

export const SUMMER_WEIGHTS: Reading = {
  kind: 'misprint',
  clause: fon('1.2.3'),
  text: t(
    't_s is printed as a product with "+ 0.4" and "+ 1.4". These are the weights of a sum, as in Table 16 and §6.20.3.2.',
    't_s est imprimé comme un produit avec « + 0,4 » et « + 1,4 ». Ce sont les poids d’une somme, comme au tableau 16 et au §6.20.3.2.',
  ),
};

export const WHOLE_SPACES: Reading = {
  kind: 'convention',
  clause: fon('1.11'),
  text: t(
    'One space in four, and three in twenty, are rounded up to a whole space.',
    'Un emplacement sur quatre, et trois sur vingt, sont arrondis à l’emplacement supérieur.',
  ),
};

export const REFERENCE_CLASS: Reading = {
  kind: 'misprint',
  clause: fon('3.1'),
  text: t(
    'The prose puts the reference building at the top of class D. Figure 3 puts it at the top of class A, which is followed.',
    'Le texte place le bâtiment de référence en limite de la classe D. La figure 3 le place en limite de la classe A, ce qui est retenu.',
  ),
};

export const DEMAND_SPLIT: Reading = {
  kind: 'misprint',
  clause: fon('6.18.1'),
  text: t(
    'The prose spreads only heating over the day, the formula every use. The formula is followed, since only then do the parts add up.',
    'Le texte ne répartit que le chauffage sur la journée, la formule tous les usages. La formule est suivie, car les parts ne s’additionnent qu’ainsi.',
  ),
};

export const IDLE_DAYS: Reading = {
  kind: 'misprint',
  clause: fon('6.18.4.1'),
  text: t(
    'The first term is printed on all the hours out of use. It is taken on the idle days, so that the daytime parts add up.',
    'Le premier terme est imprimé sur toutes les heures hors exploitation. Il est pris sur les jours sans exploitation, pour que les parts diurnes s’additionnent.',
  ),
};

export const PV_RATIO: Reading = {
  kind: 'misprint',
  clause: fon('6.18.4.3', 'Table 20'),
  text: t(
    'The ratio is printed as demand over production; the legend and the table have production over demand. The missing 3.60 is interpolated.',
    'Le ratio est imprimé comme besoin sur production ; la légende et le tableau ont production sur besoin. La valeur manquante 3,60 est interpolée.',
  ),
};

export const STACKED_MINIMUM: Reading = {
  kind: 'misprint',
  clause: fon('6.18'),
  text: t(
    'Minima are printed as the minimum of a fraction. The least of the stacked terms is taken.',
    'Les minima sont imprimés comme le minimum d’une fraction. Le plus petit des termes superposés est retenu.',
  ),
};

export const WIND_CAP: Reading = {
  kind: 'misprint',
  clause: fon('6.18.5.2'),
  text: t(
    'f_WEA,korr,2 is printed as the minimum of one term. The other is taken as 1.',
    'f_WEA,korr,2 est imprimé comme le minimum d’un seul terme. L’autre est pris égal à 1.',
  ),
};

export const CHP_OPERATION: Reading = {
  kind: 'suspect',
  clause: fon('6.18.6.1'),
  text: t(
    'f_Betrieb is garbled. It is read as 0.1424 ln n + 0.3645 held between 0.6 and 1, with n in per cent; a lost minus sign with n as a fraction is also possible.',
    'f_Betrieb est altéré. Il est lu 0,1424 ln n + 0,3645, borné entre 0,6 et 1, avec n en pour cent ; un signe moins perdu avec n en fraction est aussi possible.',
  ),
};

export const CREDIT_SIGN: Reading = {
  kind: 'misprint',
  clause: fon('6.18.10'),
  text: t(
    'The credits are printed negative and then subtracted. They are taken as positive, so that self-use lowers q_p.',
    'Les crédits sont imprimés négatifs, puis soustraits. Ils sont pris positifs, pour que l’autoconsommation diminue q_p.',
  ),
};

export const BLIND_SLOPE: Reading = {
  kind: 'convention',
  clause: fon('6.19.1'),
  text: t(
    'Tilts between the rows are interpolated linearly, as orientations are.',
    'Les inclinaisons entre les lignes sont interpolées linéairement, comme les orientations.',
  ),
};

export const YEARLY_COOLING: Reading = {
  kind: 'misprint',
  clause: fon('6.19.6.1'),
  text: t(
    'q_c,b is a yearly value here, though a daily one in §6.19.5.',
    'q_c,b est ici une valeur annuelle, bien que journalière au §6.19.5.',
  ),
};

export const FLAT_ROOFLIGHT: Reading = {
  kind: 'convention',
  clause: fon('6.20.2'),
  text: t(
    'f_OL holds tan 90° for a horizontal rooflight. Its limit, 1, is taken.',
    'f_OL contient tan 90° pour une lucarne horizontale. Sa limite, 1, est retenue.',
  ),
};

export const DAYLIGHT_OVERLAP: Reading = {
  kind: 'misprint',
  clause: fon('6.20.2'),
  text: t(
    'The best area is that of the source with the shorter lighting time, less the overlap; the worst likewise.',
    'La meilleure surface est celle de la source à la durée d’éclairage la plus courte, moins le chevauchement ; de même pour la moins bonne.',
  ),
};

export const CLASS_BOUNDARIES: Reading = {
  kind: 'convention',
  clause: fon('6.20.3.1', 'Table 28'),
  text: t(
    'The boundaries are in no class. Each goes to the better insulated one, as does a value under 0.15.',
    'Les bornes ne sont dans aucune classe. Chacune va à la mieux isolée, de même qu’une valeur inférieure à 0,15.',
  ),
};

export const SHADE_BOUNDARIES: Reading = {
  kind: 'convention',
  clause: fon('6.20.4', 'Table 33'),
  text: t(
    'An angle on a boundary goes to the lower class.',
    'Un angle situé sur une borne va à la classe inférieure.',
  ),
};

export const HEAT_BENCHMARK: Reading = {
  kind: 'suspect',
  clause: fon('7.1'),
  text: t(
    'As printed, e_Ref,w is about 0.85 for a need of 100 kWh/m². It is read as a ratio and multiplied by the need.',
    'Comme imprimé, e_Ref,w vaut environ 0,85 pour un besoin de 100 kWh/m². Il est lu comme un rapport et multiplié par le besoin.',
  ),
};

export const PARTIAL_TOTAL: Reading = {
  kind: 'misprint',
  clause: fon('7.9'),
  text: t(
    'The partial total is said to include the missing bills. It excludes them, or they would count twice.',
    'Le total partiel est dit comprendre les factures manquantes. Il les exclut, sinon elles compteraient deux fois.',
  ),
};
