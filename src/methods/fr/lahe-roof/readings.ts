import type { Reading } from '../../../core/citation';
import { t } from '../../../core/text';
import { lahe } from '../sources';

export const LITERAL_DECAY: Reading = {
  kind: 'suspect',
  clause: lahe('4.1', 'Eq. 34, 37'),
  text: t(
    'As printed, and by default, the decay starts from hour 0 of the simulation, with h counting the hours since. After one to three weeks each volume is at A or B: about 23 K above outdoors at a clear noon, and none at night. The start is the first outdoor temperature given. Not confirmed against the official software.',
    'Comme imprimé, et par défaut, la décroissance part de l’heure 0 de la simulation, h comptant les heures écoulées. Après une à trois semaines, chaque volume est à A ou B : environ 23 K au-dessus de l’extérieur à midi par ciel clair, et rien la nuit. Le départ est la première température extérieure donnée. Non confirmé par le logiciel officiel.',
  ),
};

export const HOURLY_DECAY: Reading = {
  kind: 'convention',
  clause: lahe('4.1', 'Eq. 34, 37'),
  text: t(
    'On request, the decay restarts each hour from the previous hour’s temperature. With the printed tile capacity that gives about 4 K above outdoors at noon and 11 K at 3 h, which no tiled roof does.',
    'Sur demande, la décroissance repart chaque heure de la température de l’heure précédente. Avec la capacité imprimée des tuiles, cela donne environ 4 K au-dessus de l’extérieur à midi et 11 K à 3 h, ce que ne fait aucune toiture en tuiles.',
  ),
};

export const TILE_CAPACITY: Reading = {
  kind: 'suspect',
  clause: lahe('4.1', 'Eq. 11'),
  text: t(
    'The 800 kJ/(m²·K) of the tiles is kept. It looks like the specific heat of clay; real tiles hold about 30.',
    'Les 800 kJ/(m²·K) des tuiles sont conservés. Ils ressemblent à la chaleur massique de la terre cuite ; de vraies tuiles en ont environ 30.',
  ),
};

export const ATTIC_CONDUCTANCE: Reading = {
  kind: 'suspect',
  clause: lahe('4.1', 'Eq. 10'),
  text: t(
    'H_int = 1/U is kept, though the units call for area times U: about 0.3 K on a roof of 30 m², 1.3 K on 10 m².',
    'H_int = 1/U est conservé, bien que les unités demandent la surface fois U : environ 0,3 K sur 30 m² de toiture, 1,3 K sur 10 m².',
  ),
};

export const UNCLAMPED_SOLAR_FACTOR: Reading = {
  kind: 'suspect',
  clause: lahe('4.1', 'Eq. 5, 13'),
  text: t(
    'The tiles’ resistance comes out negative and their solar factor up to 1.38. Neither is limited: the gain over H_ext is then the usual sol-air rise.',
    'La résistance des tuiles ressort négative et leur facteur solaire atteint 1,38. Aucun n’est borné : l’apport divisé par H_ext est alors l’échauffement air-soleil habituel.',
  ),
};

export const FLOWS_AT_30: Reading = {
  kind: 'suspect',
  clause: lahe('4.1', 'Eq. 15-30'),
  text: t(
    'The flows at 30° lie far below those at 15° and 45°. They are kept, so results jump at 37.5°.',
    'Les débits à 30° sont très inférieurs à ceux de 15° et 45°. Ils sont conservés : les résultats sautent à 37,5°.',
  ),
};

export const EIGHT_VOLUMES: Reading = {
  kind: 'misprint',
  clause: lahe('4.1', 'Eq. 33-39'),
  text: t(
    'The indices would give volumes 2 to 9. There are eight heated volumes: outdoor air enters the first, and the eighth is the result. The losses are those of A and B, which the balances leave out.',
    'Les indices donneraient les volumes 2 à 9. Il y a huit volumes chauffés : l’air extérieur entre dans le premier, et le huitième est le résultat. Les pertes sont celles de A et B, que les bilans omettent.',
  ),
};

export const SMALLEST_ZONE: Reading = {
  kind: 'misprint',
  clause: lahe('4.2', 'Eq. 5, 8'),
  text: t(
    'The set of volumes inside the minimum is read as the smallest zone, as the sentence above says. Energies printed in W are Wh over the hour.',
    'L’ensemble des volumes dans le minimum est lu comme la plus petite zone, selon la phrase qui précède. Les énergies imprimées en W sont des Wh sur l’heure.',
  ),
};
