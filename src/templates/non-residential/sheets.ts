import { t, type Text } from '../../core/text';
import { sheet, SPECIAL as SHARED_SPECIAL, STEPS as SHARED_STEPS, USUAL as SHARED } from '../dwelling/sheets';
import type { SheetBuilder } from '../kit';
import type { SheetSpec } from '../kit/sheet';

const NOTHING_TO_ENTER = SHARED.energy.intro;

export const FIRST = {
  project: sheet(
    t('Project', 'Projet'),
    t(
      'Fill in the sheets from here to Photovoltaics. Energy and Level give the results; the sheets after Limits are for special cases and for the steps of the calculation. The volume and the loss area are on exterior dimensions.',
      'Remplissez les feuilles d’ici à Photovoltaïque. Énergie et Niveau donnent les résultats ; les feuilles qui suivent Limites servent aux cas particuliers et aux étapes du calcul. Le volume et la surface de déperdition sont en dimensions extérieures.',
    ),
    t('Project data', 'Données du projet'),
  ),
  parts: sheet(
    t('Parts', 'Parties'),
    t(
      'A functional part gathers the rooms of one function. It lies in an energy sector (one kind of heating and cooling), which lies in a ventilation zone. A floor is light under 100 kg/m² and heavy over 400.',
      'Une partie fonctionnelle réunit les locaux d’une même fonction. Elle appartient à un secteur énergétique (un mode de chauffage et de refroidissement), lui-même dans une zone de ventilation. Un plancher est léger sous 100 kg/m² et lourd au-delà de 400.',
    ),
    t('Functional parts, sectors and zones', 'Parties fonctionnelles, secteurs et zones'),
  ),
  rooms: sheet(
    t('Rooms', 'Locaux'),
    t(
      'A row for each room, or for each group of like ones; the figures are for one room. The usable area is measured inside. The least flow comes from the ventilation rules; for a special room, repeat its design flow.',
      'Une ligne par local, ou par groupe de locaux semblables ; les valeurs sont celles d’un local. La surface d’utilisation se mesure à l’intérieur. Le débit minimal vient des règles de ventilation ; pour un espace spécial, répétez son débit de conception.',
    ),
  ),
  lighting: sheet(
    t('Lighting', 'Éclairage'),
    t(
      'Counts only for parts whose lighting is “by room” on “Parts”. A room without a luminaire takes the default. Leave the flux empty for a luminaire that is not on the ceiling or has no flux code. Presence detection switches on by itself, absence detection by hand; in an empty room either switches off or dims.',
      'Ne compte que pour les parties dont l’éclairage est « par local » sur « Parties ». Un local sans luminaire prend la valeur par défaut. Laissez le flux vide pour un luminaire hors plafond ou sans code de flux. La détection de présence allume seule, celle d’absence demande un allumage manuel ; dans un local vide, toutes deux éteignent ou réduisent le flux.',
    ),
  ),
};

const steps = (name: Text, title: Text): SheetSpec => ({ name, title, intro: NOTHING_TO_ENTER });

export const USUAL = {
  ventilation: sheet(
    t('Ventilation', 'Ventilation'),
    t(
      'Without a listed fan, a part takes the default fan power. Extra ventilation for cooling and pre-cooling go on “Ventilation details”.',
      'Sans ventilateur listé, une partie prend la puissance forfaitaire. La ventilation additionnelle et le pré-refroidissement se décrivent sur « Détails ventilation ».',
    ),
  ),
  heating: sheet(
    t('Systems', 'Systèmes'),
    t(
      'How heat and cold reach each sector. Choose what carries the heat, with what carries the cold if that is made centrally; “local” is for heat made in the rooms. A sector without a cold generator is charged for notional cooling. Surface heating is by the floor, the walls or the ceiling.',
      'Comment la chaleur et le froid atteignent chaque secteur. Choisissez ce qui transporte la chaleur, et le froid s’il est produit centralement ; « local » vaut pour une chaleur produite dans les locaux. Un secteur sans générateur de froid se voit compter un refroidissement fictif. Le chauffage de surface se fait par le sol, les murs ou le plafond.',
    ),
  ),
  generators: SHARED.generators,
  cooling: sheet(
    t('Cooling', 'Refroidissement'),
    t(
      'A row for each cold generator, or group of like ones; none if there is no active cooling. The kind names the condenser’s fluid, then the evaporator’s. Of several back-ups, enter the one with the least primary energy, with the output of all.',
      'Une ligne par générateur de froid, ou groupe semblable ; aucune sans refroidissement actif. Le type nomme le fluide du condenseur, puis celui de l’évaporateur. De plusieurs appoints, saisissez celui qui consomme le moins d’énergie primaire, avec la puissance de tous.',
    ),
  ),
  hotWater: sheet(
    SHARED.hotWater.name,
    t(
      'Every hot tap counts, except by annex X. A sink is one in a kitchen that prepares meals; a basin is “other”. A circulation loop goes on “Pipes”.',
      'Tout point de puisage d’eau chaude compte, sauf selon l’annexe X. Un évier est celui d’une cuisine où l’on prépare des repas ; un lavabo est « autre ». Une boucle se décrit sur « Conduites ».',
    ),
  ),
  photovoltaics: SHARED.photovoltaics,
  energy: {
    ...SHARED.energy,
    title: t('Needs, electricity and primary energy', 'Besoins, électricité et énergie primaire'),
  },
  level: steps(t('Level', 'Niveau'), t('The level and its limit', 'Le niveau et sa limite')),
};

export const SPECIAL = {
  ...SHARED_SPECIAL,
  ventilationDetails: sheet(
    SHARED_SPECIAL.ventilationDetails.name,
    t(
      'Extra ventilation for cooling counts in offices and teaching only. The window areas follow the Minister’s rules; other windows are side-hung, pivoting, sliding or sash.',
      'La ventilation additionnelle ne compte que pour les bureaux et l’enseignement. Les surfaces de fenêtre suivent les règles du Ministre ; les autres fenêtres sont battantes, basculantes, coulissantes ou à guillotine.',
    ),
  ),
  pipes: sheet(
    SHARED_SPECIAL.pipes.name,
    t(
      'A hot-water circulation loop, and heat recovery from the drain.',
      'Boucle de circulation d’eau chaude et récupération de chaleur sur l’évacuation.',
    ),
  ),
  mass: sheet(
    t('Thermal mass', 'Masse thermique'),
    t(
      'For floors that differ from the rest of their part, or for the detailed method: a part that has a layer here takes its capacity from its layers alone. Partitions that bear no load do not count.',
      'Pour les planchers qui diffèrent du reste de leur partie, ou pour la méthode détaillée : une partie qui a une couche ici tire sa capacité de ses seules couches. Les cloisons non portantes ne comptent pas.',
    ),
  ),
  daylight: sheet(
    t('Daylight', 'Lumière du jour'),
    t(
      'For rooms whose daylight is given by openings. The length is that of the glass plus up to 0.5 m on each side, within the room. A rooflight counts from a light transmittance of 0.6.',
      'Pour les locaux dont la lumière du jour est donnée par baies. La longueur est celle du vitrage plus 0,5 m au plus de chaque côté, dans le local. Un lanterneau compte dès une transmission lumineuse de 0,6.',
    ),
  ),
};

export const STEPS = {
  light: steps(t('Light', 'Lumière'), t('Rooms and their lighting', 'Locaux et leur éclairage')),
  ...SHARED_STEPS,
  needs: steps(
    SHARED_STEPS.needs.name,
    t('Net needs by functional part', 'Besoins nets par partie fonctionnelle'),
  ),
  networks: {
    ...SHARED_STEPS.networks,
    intro: t(
      'The loop, the solar system and pre-cooling, month by month. Twelve values from elsewhere may be entered where a row offers it.',
      'La boucle, le système solaire et le pré-refroidissement, mois par mois. Douze valeurs venues d’ailleurs peuvent être saisies là où une ligne le propose.',
    ),
  },
  pumps: sheet(
    t('Pumps', 'Circulateurs'),
    t(
      'The steps for the pumps listed on “Systems”. Only the power of the reference may be entered instead, as for a combilus.',
      'Les étapes du calcul des circulateurs de « Systèmes ». Seule la puissance de la référence peut être saisie à la place, comme pour un combilus.',
    ),
    t('Power and running time of the pumps', 'Puissance et temps de fonctionnement des circulateurs'),
  ),
  cold: steps(
    t('Cold', 'Froid'),
    t('Final energy by cold generator', 'Énergie finale par générateur de froid'),
  ),
  reference: steps(
    t('Reference', 'Référence'),
    t('The reference unit of annex C', 'L’unité de référence de l’annexe C'),
  ),
  constants: steps(t('Constants', 'Constantes'), t('Constants of the method', 'Constantes de la méthode')),
};

export type Sheets = Record<
  keyof typeof FIRST | keyof typeof USUAL | keyof typeof SPECIAL | keyof typeof STEPS,
  SheetBuilder
>;
