import type { Reading } from '../../core/citation';
import { t } from '../../core/text';
import { combilus, combilus2017, district, openings, recovery, tubes } from './source';

export const CAPACITY_FLOW: Reading = {
  kind: 'misprint',
  clause: recovery('5.6.1', 'Eq. 23'),
  text: t(
    'The flow is printed in m³/h beside a speed per second. It is divided by 3600; otherwise C_ref would be 3600 times too small beside its default of 2.',
    'Le débit est imprimé en m³/h à côté d’une vitesse par seconde. Il est divisé par 3600 ; sinon C_ref serait 3600 fois trop petit face à sa valeur par défaut de 2.',
  ),
};

export const REGENERATOR_NTU: Reading = {
  kind: 'misprint',
  clause: recovery('5.6.2', 'Eq. 25'),
  text: t(
    'β* is printed twice. It counts once, as the exchange area does in NTU = h·A/C. The Dutch Eq. 30 has φ* for the French σ*, which is followed.',
    'β* est imprimé deux fois. Il compte une fois, comme la surface d’échange dans NTU = h·A/C. L’Eq. 30 néerlandaise porte φ* au lieu du σ* français, qui est suivi.',
  ),
};

export const EXCHANGER_FIGURES: Reading = {
  kind: 'convention',
  clause: recovery('5.10'),
  text: t(
    'The figures that define the dimensions A to G are not at hand. Their descriptions are inferred from the equations: check them against the figures.',
    'Les figures qui définissent les dimensions A à G ne sont pas disponibles. Leur description est déduite des équations : vérifiez-la sur les figures.',
  ),
};

export const LOWEST_POINT: Reading = {
  kind: 'misprint',
  clause: openings('2.3'),
  text: t(
    'The French list gives no reference point for heights and loses its last bullet. As in Dutch, heights are those of a surface’s lowest point and there are seven cases. In the last, the surface projects, as in French.',
    'La liste française ne dit pas où se mesurent les hauteurs et perd sa dernière puce. Comme en néerlandais, elles sont prises au point le plus bas de la surface et il y a sept cas. Dans le dernier, la surface est en saillie, comme en français.',
  ),
};

export const TURBULENT_ROOT: Reading = {
  kind: 'misprint',
  clause: tubes('2.1'),
  text: t(
    'In Nu_turb the French root also covers (Pr^⅔ − 1), which is negative. It covers f/2 alone, as in the Dutch §2.1.',
    'Dans Nu_turb, la racine française couvre aussi (Pr^⅔ − 1), qui est négatif. Elle ne couvre que f/2, comme au §2.1 néerlandais.',
  ),
};

export const SINGLE_TUBE: Reading = {
  kind: 'convention',
  clause: tubes('2.1'),
  text: t(
    'A single tube has no spacing. Its soil is taken 0.25 m thick, as for tubes far apart.',
    'Un tube seul n’a pas d’écartement. Son massif de terre est pris épais de 0,25 m, comme pour des tubes éloignés.',
  ),
};

export const FRICTION_JUMP: Reading = {
  kind: 'suspect',
  clause: tubes('2.2'),
  text: t(
    'The friction factor is Darcy’s below Re = 2300 and Fanning’s, four times smaller, from there on, so the fan’s energy drops at that point. It is kept as printed.',
    'Le facteur de friction est celui de Darcy sous Re = 2300 et celui de Fanning, quatre fois moindre, au-delà : l’énergie du ventilateur y chute. Il est gardé tel qu’imprimé.',
  ),
};

export const RUNNING_FACTOR: Reading = {
  kind: 'misprint',
  clause: tubes('2.2'),
  text: t(
    'W_soil/air stands on both sides of the equation. The right-hand one is the time factor w, as in §3.2.',
    'W_soil/air figure des deux côtés de l’équation. Celui de droite est le facteur de temps w, comme au §3.2.',
  ),
};

export const HEATING_TIME_CAP: Reading = {
  kind: 'convention',
  clause: combilus('1.3.1.2', 'Eq. 50'),
  text: t(
    'Nothing holds the heating time within the month. It is held there, so that no loss is negative.',
    'Rien ne borne la durée de chauffage à celle du mois. Elle y est bornée, pour qu’aucune perte ne soit négative.',
  ),
};

export const STORAGE_FACTOR_ONCE: Reading = {
  kind: 'convention',
  clause: combilus2017('2.3', 'Eq. 30'),
  text: t(
    'Eq. 30 multiplies η_gen,water by f_stor>gen, which the Walloon §10.3.3.4.1 already includes. It counts once: give η_gen,water without it when f_stor>gen is given.',
    'L’Eq. 30 multiplie η_gen,water par f_stor>gen, que le §10.3.3.4.1 wallon inclut déjà. Il compte une fois : donnez η_gen,water sans lui si f_stor>gen est donné.',
  ),
};

export const SCHOOL_PUMP: Reading = {
  kind: 'misprint',
  clause: combilus('5.1', 'Eq. 70'),
  text: t(
    'The factor 0.83 is said to apply to Eq. 69, which is an efficiency. It is applied to Eq. 70.',
    'Le facteur 0,83 est dit s’appliquer à l’Eq. 69, qui est un rendement. Il est appliqué à l’Eq. 70.',
  ),
};

export const WALLOON_CLAUSES: Reading = {
  kind: 'convention',
  clause: combilus('1.3.1'),
  text: t(
    'The specifications take the climate, pipe resistances, soil temperatures and reference values from the Brussels PER and PEN methods, which are not at hand. The Walloon clauses of 2019 stand in for them.',
    'Les spécifications prennent le climat, la résistance des conduites, la température du sol et les valeurs de référence dans les méthodes PER et PEN bruxelloises, non disponibles. Les clauses wallonnes de 2019 en tiennent lieu.',
  ),
};

export const BURIED_CORRECTION: Reading = {
  kind: 'suspect',
  clause: district('5.3.4', 'Eq. 17'),
  text: t(
    'The division by 0.6 seems meant to cancel a factor of the Brussels §E.3.3, which is not at hand. The Walloon §E.3.3 used here has none, and its §E.2 applies f_insul instead. Both are kept as printed.',
    'La division par 0,6 semble annuler un facteur du §E.3.3 bruxellois, non disponible. Le §E.3.3 wallon utilisé ici n’en a pas, et son §E.2 applique f_insul à la place. Tous deux sont gardés tels qu’imprimés.',
  ),
};

export const BURIED_AMBIENT: Reading = {
  kind: 'convention',
  clause: district('5.3.4', 'Eq. 16'),
  text: t(
    'No ambient temperature is given for a buried pipe. The outdoor air’s is taken, since R_E reaches the surface.',
    'Aucune température ambiante n’est donnée pour une conduite enterrée. Celle de l’air extérieur est retenue, R_E allant jusqu’à la surface.',
  ),
};

export const WATER_SIDE: Reading = {
  kind: 'suspect',
  clause: district('5.3.2.1', 'Eq. 11'),
  text: t(
    'The French text speaks of heat pumps with water as their source, the Dutch of water as the medium that they heat. The Dutch is followed, as the factors of Eq. 11 are those of the water side.',
    'Le texte français vise les pompes à chaleur dont l’eau est la source, le néerlandais celles qui chauffent de l’eau. Le néerlandais est suivi, les facteurs de l’Eq. 11 étant ceux du côté eau.',
  ),
};

export const COVERED_DEMAND: Reading = {
  kind: 'convention',
  clause: district('5.3.6', 'Eq. 25'),
  text: t(
    'Once the earlier generators reach the reference power, β has no positive denominator. Nothing is then left to share, so the later ones get 0.',
    'Dès que les générateurs précédents atteignent la puissance de référence, β n’a plus de dénominateur positif. Il ne reste alors rien à répartir, et les suivants reçoivent 0.',
  ),
};

export const RUNNING_TIME_UNIT: Reading = {
  kind: 'misprint',
  clause: district('5.3.7', 'Eq. 32'),
  text: t(
    'The running time is printed in MJ. It is in Ms, as its legend says.',
    'Le temps de fonctionnement est imprimé en MJ. Il est en Ms, comme le dit sa légende.',
  ),
};

export const SLOW_AIR: Reading = {
  kind: 'convention',
  clause: tubes('2.1'),
  text: t(
    'Nu_turb is negative below Re = 1000, and Nu has no positive value below about 610. A flow of Re = 1000 or less is refused.',
    'Nu_turb est négatif sous Re = 1000, et Nu n’a plus de valeur positive sous 610 environ. Un débit de Re = 1000 ou moins est refusé.',
  ),
};

export const DESIGN_COLD: Reading = {
  kind: 'misprint',
  clause: combilus('1.3.1.2', 'Eq. 53'),
  text: t(
    'The Dutch equation has θ_i + θ. It is θ_i + 8, as in French, for a design temperature of −8 °C.',
    'L’équation néerlandaise porte θ_i + θ. Il faut θ_i + 8, comme en français, pour une température de base de −8 °C.',
  ),
};

export const REFERENCE_FRACTION: Reading = {
  kind: 'misprint',
  clause: combilus('4', 'Eq. 66-68'),
  text: t(
    'The French braces do not balance, and its dwellings are "not PEB units". As in Dutch, the fraction is Q/(Q + losses), and those dwellings are the ones that are not PER units.',
    'Les accolades françaises sont mal appariées, et ses logements ne sont "pas des unités PEB". Comme en néerlandais, la fraction est Q/(Q + pertes), et ces logements sont ceux qui ne sont pas des unités PER.',
  ),
};

export const DOWNSTREAM_PIPES: Reading = {
  kind: 'misprint',
  clause: district('5.3.5', 'Eq. 19, 21'),
  text: t(
    'The sums are printed over the whole network. As the words say, each segment downstream of the device counts with its own loss.',
    'Les sommes sont imprimées sur tout le réseau. Comme le dit le texte, chaque segment en aval de l’appareil compte pour sa propre perte.',
  ),
};

export const STORAGE_TABLE: Reading = {
  kind: 'convention',
  clause: district('4.2'),
  text: t(
    'For storage the text refers to Table 46 of the Brussels PER method, which is not at hand. The 0.05 of Table 38 of 2017 stands in for it.',
    'Pour le stockage, le texte renvoie au tableau 46 de la méthode PER bruxelloise, non disponible. Les 0,05 du tableau 38 de 2017 en tiennent lieu.',
  ),
};
