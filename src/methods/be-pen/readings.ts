import type { Citation, Reading } from '../../core/citation';
import { t } from '../../core/text';
import { annexX, pen } from './source';

const reading = (kind: Reading['kind'], clause: Citation, en: string, fr: string): Reading => ({
  kind,
  clause,
  text: t(en, fr),
});

export const INTERMITTENT_HEATING = reading(
  'misprint',
  pen('5.2.2.3'),
  'The difference between the set point and the mean is printed inside the logarithm. It multiplies it, as in §C.2.1.3: only then does the formula meet its two neighbours.',
  'L’écart entre la consigne et la moyenne est imprimé dans le logarithme. Il le multiplie, comme au §C.2.1.3 : la formule ne rejoint ses deux voisines qu’ainsi.',
);

export const DAYTIME_OCCUPATION = reading(
  'convention',
  pen('5.4', 'Table 45'),
  'Table 2 does not say which occupation is permanent, by day or by night. From 0 to 24 h is taken as permanent and all the rest as by day.',
  'Le tableau 2 ne dit pas quelle occupation est permanente, diurne ou nocturne. De 0 à 24 h, elle est tenue pour permanente ; sinon, pour diurne.',
);

export const SEPTEMBER_AIR = reading(
  'suspect',
  pen('5.4', 'Table 45'),
  'Column 4 has 17.4 °C in September where its pattern gives 17.5. It is kept as printed.',
  'La colonne 4 porte 17,4 °C en septembre, là où sa logique donne 17,5. La valeur imprimée est gardée.',
);

export const DAY_BOOST = reading(
  'suspect',
  pen('5.6.3.3.1', 'Eq. 383'),
  'The temperature correction turns negative above λ = 3.33. The text sets no floor, and none is applied.',
  'La correction de température devient négative au-delà de λ = 3,33. Le texte ne la borne pas, et elle ne l’est pas ici.',
);

export const VENTILATION_TIME = reading(
  'misprint',
  pen('5.6.5', 'Table 7'),
  'The merged cells are scattered. Each row’s figure is read as f_vent,heat; f_vent,cool is 1 with natural ventilation and else the same, as in annex X.',
  'Les cellules fusionnées sont dispersées. Le chiffre de chaque ligne est lu comme f_vent,heat ; f_vent,cool vaut 1 en ventilation naturelle et sinon le même, comme à l’annexe X.',
);

export const FAN_HEAT = reading(
  'convention',
  pen('5.7'),
  'The cases of r_fans overlap. They are taken in this order: extract only, supply on the default fan power, recovery or recirculation, balanced, any other.',
  'Les cas de r_fans se recouvrent. Ils sont pris dans cet ordre : extraction seule, insufflation à puissance forfaitaire, récupération ou recyclage, double flux, autres cas.',
);

export const SYSTEM_ROWS = reading(
  'misprint',
  pen('6.3', 'Table 16'),
  'Rows 3 and 5 to 8 are shifted in print. They are read as in table 10 of annex X.',
  'Les lignes 3 et 5 à 8 sont décalées à l’impression. Elles sont lues comme au tableau 10 de l’annexe X.',
);

export const REFRIGERANT = reading(
  'suspect',
  pen('6.3'),
  'The correction for a refrigerant can make a loss term negative. The text sets no floor, and none is applied.',
  'La correction pour un réfrigérant peut rendre un terme de pertes négatif. Le texte ne le borne pas, et il ne l’est pas ici.',
);

export const PROFILE_COLUMNS = reading(
  'misprint',
  pen('7.3.1', 'Table 47'),
  'The heading stands one cell to the left. The columns are read as constant then fluctuating, each switched then additive; the three fluctuating kinds of “lodging” are those of assembly.',
  'L’en-tête est décalé d’une cellule. Les colonnes sont lues : profil constant puis fluctuant, chacun à commutation puis additionnel ; les trois « hébergements » fluctuants sont les rassemblements.',
);

export const UNRATED_HEAT_PUMP = reading(
  'convention',
  pen('7.3.1', 'Table 48'),
  'A heat pump without a rating has no X_HP, and takes the lowest class.',
  'Une pompe à chaleur sans valeur déclarée n’a pas de X_HP et prend la classe la plus basse.',
);

export const COOLING_BANDS = reading(
  'convention',
  pen('7.3.2', 'Table 19'),
  'The bands share their bounds. A bound belongs to the upper band, as in table 11 of annex X.',
  'Les classes partagent leurs bornes. Une borne appartient à la classe supérieure, comme au tableau 11 de l’annexe X.',
);

export const VRF_SUM = reading(
  'misprint',
  pen('7.5.1.1', 'Eq. 414'),
  'The two powers are printed as a ratio, which is 0 or infinite in a month of one mode. They are added, as in annex X.',
  'Les deux puissances sont imprimées en rapport, nul ou infini dans un mois à un seul mode. Elles sont additionnées, comme à l’annexe X.',
);

export const ZONE_TEMPERATURE = reading(
  'convention',
  pen('B.1', 'Eq. 402'),
  'The indoor temperature depends on the pre-cooling only in a part of almost no inertia. The lowest set point of the zone is used.',
  'La température intérieure ne dépend du pré-refroidissement que dans une partie presque sans inertie. La plus basse consigne de la zone est retenue.',
);

export const REFERENCE_COOLING = reading(
  'convention',
  pen('C.2.3', 'Eq. 359, 361'),
  'The reference uses the monthly indoor temperature for transmission too, the fresh air of the real ventilation system, and λ where Eq. 357 prints γ.',
  'La référence prend aussi la température intérieure mensuelle pour la transmission, l’air neuf du système de ventilation réel, et λ là où l’Eq. 357 imprime γ.',
);

export const REFERENCE_WITHOUT_LOSS = reading(
  'suspect',
  pen('C.2.3', 'Eq. 406'),
  'Without any loss the reference needs no cooling, while the real part needs all its gains removed. Each is kept as printed.',
  'Sans aucune déperdition, la référence n’a pas de besoin de froid, alors que la partie réelle doit évacuer tous ses gains. Chacune reste telle qu’imprimée.',
);

export const REFERENCE_AREA = reading(
  'misprint',
  pen('C.2.4', 'Eq. 418'),
  'The legend calls A_T,E the opaque area. It is the whole loss area, from which the equation subtracts the transparent one.',
  'La légende appelle A_T,E la surface opaque. C’est toute la surface de déperdition, dont l’équation retranche la surface transparente.',
);

export const NIGHT_INERTIA = reading(
  'convention',
  annexX('5.5.3.1.2'),
  'The factor 0.70 is read as holding for a raised floor with D up to 180, and for any closed false ceiling.',
  'Le facteur 0,70 est lu comme valant pour un plancher surélevé avec D jusqu’à 180, et pour tout faux plafond fermé.',
);

export const SUMMER_PREHEATING = reading(
  'misprint',
  annexX('5.5.4'),
  'The sector’s r_preh for cooling is set to the zone’s factor for heating. That for cooling is used; otherwise the rules on bypasses would serve nothing.',
  'Le r_preh de refroidissement du secteur est égalé au facteur de chauffage de la zone. Celui de refroidissement est retenu ; sinon les règles sur les by-pass seraient sans objet.',
);
