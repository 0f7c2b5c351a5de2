import { t, type Text } from '../../core/text';
import { SUN_SHEET } from '../heating/sun';
import type { Book, SheetBuilder } from '../kit';
import type { SheetSpec } from '../kit/sheet';

export const sheet = (name: Text, intro: Text, title?: Text): SheetSpec => ({ name, intro, title });

const NOTHING_TO_ENTER = t('Nothing is entered here.', 'Rien n’est à saisir ici.');

export const PROJECT_SHEET = sheet(
  t('Project', 'Projet'),
  t(
    'Volumes and areas are on exterior dimensions. Fill in the sheets from here to Photovoltaics; those after Limits are for special cases and for the steps of the calculation.',
    'Volumes et surfaces sont en dimensions extérieures. Remplissez les feuilles d’ici à Photovoltaïque ; celles qui suivent Limites servent aux cas particuliers et aux étapes du calcul.',
  ),
  t('Project data', 'Données du projet'),
);

export const SECTORS_SHEET = sheet(
  t('Sectors', 'Secteurs'),
  t(
    'Most dwellings are one energy sector. Add one for each part with another ventilation system, other emitters or another generator. Empty cells follow the Project sheet.',
    'La plupart des logements forment un seul secteur énergétique. Ajoutez-en un par partie dont la ventilation, les émetteurs ou le générateur diffèrent. Les cellules vides suivent la feuille Projet.',
  ),
  t('Energy sectors and geo-cooling', 'Secteurs énergétiques et géo-cooling'),
);

/** What every dwelling needs, then the results. */
export const USUAL = {
  ventilation: sheet(
    t('Ventilation', 'Ventilation'),
    t(
      'System A is natural, B mechanical supply, C mechanical extract, D both. The defaults are severe; annex B and fan methods 2 and 3 ask for more on “Ventilation details”.',
      'Le système A est naturel, B à insufflation, C à extraction, D à double flux. Les valeurs par défaut sont sévères ; l’annexe B et les méthodes 2 et 3 des ventilateurs se complètent sur « Détails ventilation ».',
    ),
  ),
  heating: sheet(
    t('Heating', 'Chauffage'),
    t(
      'How the heat reaches the rooms. A dwelling without heating counts as having electronic electric heaters (§5.3.4). A heater with Ecodesign data takes one of the two “Ecodesign” choices.',
      'Comment la chaleur atteint les locaux. Un logement sans chauffage est réputé chauffé par des convecteurs électriques à régulation électronique (§5.3.4). Un appareil local à données d’écoconception prend l’un des deux choix « écoconception ».',
    ),
  ),
  generators: sheet(
    t('Generators', 'Générateurs'),
    t(
      'A row for each appliance that heats the rooms, the water or both. Heat pumps are completed on “Heat pumps”; back-ups, cogeneration and external heat on “Other generators”. A local heater’s efficiency is η_s with Ecodesign data, else η_nom of a solid-fuel stove.',
      'Une ligne par appareil qui chauffe les locaux, l’eau ou les deux. Les pompes à chaleur se complètent sur « Pompes à chaleur » ; appoints, cogénération et chaleur externe sur « Autres générateurs ». Le rendement d’un appareil local est η_s avec données d’écoconception, sinon η_nom d’un poêle à combustible solide.',
    ),
  ),
  hotWater: sheet(
    t('Hot water', 'Eau chaude'),
    t(
      'Only baths, showers and kitchen sinks count. A circulation loop goes on “Pipes”.',
      'Seuls comptent les baignoires, les douches et les éviers de cuisine. Une boucle de circulation se décrit sur « Conduites ».',
    ),
  ),
  photovoltaics: sheet(
    t('Photovoltaics', 'Photovoltaïque'),
    t(
      'A row for each array on the plot, if any. There is no default shading: enter all four angles, 0 where nothing shades. A shared array is split by volume.',
      'Une ligne par champ de panneaux sur la parcelle, s’il y en a. Il n’y a pas d’ombrage par défaut : saisissez les quatre angles, 0 sans ombrage. Un champ commun est réparti au prorata des volumes.',
    ),
  ),
  variants: sheet(
    t('Variants', 'Variantes'),
    t(
      'To keep the present results, use “Keep as a variant” in the pane, or paste the values of the column “Now” into a free column.',
      'Pour garder les résultats actuels, utilisez « Garder comme variante » dans le volet, ou collez les valeurs de la colonne « Actuel » dans une colonne libre.',
    ),
  ),
  energy: sheet(
    t('Energy', 'Énergie'),
    NOTHING_TO_ENTER,
    t('Final energy, primary energy and CO2', 'Énergie finale, énergie primaire et CO2'),
  ),
  balance: sheet(
    t('Balance', 'Bilan'),
    t(
      'The three balances of the whole dwelling. With several sectors, heating and cooling are balanced sector by sector, so the dwelling has no γ, λ or η of its own.',
      'Les trois bilans de tout le logement. Avec plusieurs secteurs, le chauffage et le refroidissement sont calculés par secteur : le logement n’a alors ni γ, ni λ, ni η propres.',
    ),
    t('Monthly balances', 'Bilans mensuels'),
  ),
};

export const SPECIAL = {
  ventilationDetails: sheet(
    t('Ventilation details', 'Détails ventilation'),
    t(
      'For the multiplier by annex B, fans by methods 2 and 3, heating by air, and pre-cooling. The status names what a choice still needs.',
      'Pour le facteur m selon l’annexe B, les méthodes 2 et 3 des ventilateurs, le chauffage par air et le pré-refroidissement. L’état indique ce qu’un choix demande encore.',
    ),
  ),
  heatPumps: sheet(
    t('Heat pumps', 'Pompes à chaleur'),
    t(
      'For space heating. Without a rating, a heat pump takes the default efficiency of the text.',
      'Pour le chauffage des locaux. Sans valeur déclarée, une pompe à chaleur prend le rendement par défaut du texte.',
    ),
  ),
  otherGenerators: sheet(
    t('Other generators', 'Autres générateurs'),
    t(
      'Generators in parallel, cogeneration and external heat. A back-up (non-preferred) generator takes what its main (preferred) one cannot supply.',
      'Générateurs en parallèle, cogénération et chaleur externe. Un appoint (non préférentiel) fournit ce que son générateur principal (préférentiel) ne couvre pas.',
    ),
  ),
  pipes: sheet(
    t('Pipes', 'Conduites'),
    t(
      'Detailed emission (annex D), a heating network outside the protected volume (annex E), and a hot-water circulation loop.',
      'Émission détaillée (annexe D), réseau de chauffage hors du volume protégé (annexe E) et boucle de circulation d’eau chaude.',
    ),
    t('Emitters, pipes and loop', 'Émetteurs, conduites et boucle'),
  ),
  solarThermal: sheet(
    t('Solar thermal', 'Solaire thermique'),
    t(
      'One system, with a row for each field of collectors. It must meet the Minister’s quality rules and heat no swimming pool (PER §10.4).',
      'Un système, avec une ligne par champ de capteurs. Il doit satisfaire aux règles de qualité du Ministre et ne chauffer aucune piscine (PER §10.4).',
    ),
  ),
  passiveSolar: sheet(
    t('Passive solar', 'Solaire passif'),
    t(
      'Sun that comes through an unheated space such as a conservatory (PER annex A), and unventilated solar walls.',
      'Soleil qui traverse un espace non chauffé, tel qu’une véranda (PER annexe A), et murs solaires non ventilés.',
    ),
  ),
};

export const STEPS = {
  sun: { ...SUN_SHEET, intro: NOTHING_TO_ENTER },
  air: sheet(
    t('Air', 'Air'),
    NOTHING_TO_ENTER,
    t('Ventilation losses and fans', 'Déperditions par ventilation et ventilateurs'),
  ),
  needs: sheet(t('Needs', 'Besoins'), NOTHING_TO_ENTER, t('Net needs by sector', 'Besoins nets par secteur')),
  demand: sheet(
    t('Gross needs', 'Besoins bruts'),
    NOTHING_TO_ENTER,
    t('Gross needs by sector and by tap', 'Besoins bruts par secteur et par point de puisage'),
  ),
  networks: sheet(
    t('Networks', 'Réseaux'),
    t(
      'The heating network, the loop, the solar system and pre-cooling, month by month. Twelve values from elsewhere may be entered where a row offers it.',
      'Le réseau de chauffage, la boucle, le système solaire et le pré-refroidissement, mois par mois. Douze valeurs venues d’ailleurs peuvent être saisies là où une ligne le propose.',
    ),
  ),
  generation: sheet(
    t('Generation', 'Production'),
    NOTHING_TO_ENTER,
    t('Final energy by generator', 'Énergie finale par générateur'),
  ),
};

export function addSheets<Key extends string>(
  book: Book,
  specs: Record<Key, SheetSpec>,
): Record<Key, SheetBuilder> {
  const added = Object.entries<SheetSpec>(specs).map(([key, spec]) => [key, book.sheet(spec)]);
  return Object.fromEntries(added);
}

export type Sheets = Record<
  keyof typeof USUAL | keyof typeof SPECIAL | keyof typeof STEPS | 'sectors',
  SheetBuilder
>;
