import type { EQUIPMENT } from '../../../methods/lu/functional/tables/benchmarks';
import type { Choices } from '../../arguments';

export const PERIODS = {
  'in use': { fr: 'en exploitation', nl: 'in gebruik' },
  'out of use': { fr: 'hors exploitation', nl: 'buiten gebruik' },
} satisfies Choices;

export const ENERGIES = {
  heat: { fr: 'chaleur', nl: 'warmte' },
  electricity: { fr: 'électricité', nl: 'elektriciteit' },
} satisfies Choices;

export const WAIVED_ROOMS = {
  'shop window': { fr: 'vitrine', nl: 'etalage' },
  'pool room': { fr: 'local avec bassin', nl: 'zwembadruimte' },
} satisfies Choices;

export const AIR_HANDLING = {
  'no air handling': { fr: 'sans centrale', nl: 'zonder luchtbehandeling' },
  'extract only': { fr: 'reprise seule', nl: 'enkel afvoer' },
  'supply and extract': { fr: 'amenée et reprise', nl: 'toevoer en afvoer' },
} satisfies Choices;

export const DUCT_PLACES = {
  'other zone': { fr: 'autre zone', nl: 'andere zone' },
  'unheated zone': { fr: 'zone non chauffée', nl: 'onverwarmde zone' },
  outdoors: { fr: 'air extérieur', nl: 'buiten' },
} satisfies Choices;

export const AIR_PATHS = {
  'air handler': { fr: 'groupe de ventilation', nl: 'luchtgroep' },
  duct: { fr: 'gaine', nl: 'kanaal' },
  'plant room': { fr: 'centrale de ventilation', nl: 'ventilatiecentrale' },
} satisfies Choices;

export const PROVISIONS = {
  'pre-wired spaces': { fr: 'emplacements précâblés', nl: 'voorbekabelde plaatsen' },
  'charging points': { fr: 'points de charge', nl: 'laadpunten' },
  'load management': { fr: 'gestion de charge', nl: 'laadbeheer' },
} satisfies Choices;

export const BLIND_CONTROLS = {
  'manual or timed': { fr: 'manuelle ou horaire', nl: 'manueel of op tijd' },
  'by irradiance': { fr: 'selon le rayonnement', nl: 'volgens straling' },
} satisfies Choices;

export const SEASONS = {
  winter: { fr: 'hiver', nl: 'winter' },
  summer: { fr: 'été', nl: 'zomer' },
} satisfies Choices;

export const COOLING_LEVELS = {
  '14 °C': { fr: '14 °C', nl: '14 °C', also: ['14'] },
  '16 °C': { fr: '16 °C', nl: '16 °C', also: ['16'] },
  '18 °C': { fr: '18 °C', nl: '18 °C', also: ['18'] },
  '20 °C': { fr: '20 °C', nl: '20 °C', also: ['20'] },
} satisfies Choices;

export const SERVER_LEVELS = {
  none: { fr: 'aucun', nl: 'geen' },
  low: { fr: 'faible', nl: 'laag' },
  medium: { fr: 'moyen', nl: 'gemiddeld' },
  high: { fr: 'élevé', nl: 'hoog' },
} satisfies Choices;

export const SITUATIONS = {
  none: { fr: 'aucune', nl: 'geen' },
  low: { fr: 'faibles', nl: 'laag' },
  medium: { fr: 'moyennes', nl: 'gemiddeld' },
  high: { fr: 'élevées', nl: 'hoog' },
  'very high': { fr: 'très élevées', nl: 'zeer hoog' },
  'in the ground': { fr: 'dans le sol', nl: 'in de grond' },
} satisfies Choices;

export const FLAT_CATEGORIES = {
  'workshop or garage': { fr: 'atelier ou garage', nl: 'werkplaats of garage' },
  'indoor pool': { fr: 'piscine couverte', nl: 'overdekt zwembad' },
} satisfies Choices;

export const ZONE_USES = {
  office: { fr: 'bureau', nl: 'kantoor' },
  'open-plan office': { fr: 'grand espace de bureaux', nl: 'landschapskantoor' },
  'meeting room': { fr: 'salle de réunion', nl: 'vergaderzaal' },
  reception: { fr: 'guichets ou réception', nl: 'onthaal' },
  shop: { fr: 'magasin', nl: 'winkel' },
  'shop with fresh food': { fr: 'magasin avec produits frais', nl: 'winkel met verse waren' },
  classroom: { fr: 'salle de classe', nl: 'klaslokaal' },
  'lecture hall': { fr: 'auditorium de cours', nl: 'aula' },
  ward: { fr: 'chambre d’hôpital', nl: 'ziekenkamer' },
  'hotel room': { fr: 'chambre d’hôtel', nl: 'hotelkamer' },
  canteen: { fr: 'cantine', nl: 'kantine' },
  restaurant: { fr: 'restaurant', nl: 'restaurant' },
  'electric kitchen': { fr: 'cuisine électrique', nl: 'elektrische keuken' },
  'gas kitchen': { fr: 'cuisine à gaz', nl: 'gaskeuken' },
  'kitchen preparation': { fr: 'préparation de cuisine', nl: 'keukenvoorbereiding' },
  toilets: { fr: 'sanitaires', nl: 'sanitair' },
  'other occupied room': { fr: 'autre salle de séjour', nl: 'andere verblijfsruimte' },
  'ancillary area': { fr: 'surface annexe', nl: 'nevenruimte' },
  circulation: { fr: 'circulation', nl: 'circulatie' },
  'circulation without daylight': {
    fr: 'circulation sans lumière naturelle',
    nl: 'circulatie zonder daglicht',
  },
  store: { fr: 'entrepôt', nl: 'opslag' },
  'store with reading tasks': { fr: 'entrepôt avec lecture', nl: 'opslag met leestaken' },
  'server room': { fr: 'local de serveurs', nl: 'serverruimte' },
  workshop: { fr: 'atelier', nl: 'werkplaats' },
  auditorium: { fr: 'salle de spectacle', nl: 'theaterzaal' },
  foyer: { fr: 'foyer', nl: 'foyer' },
  stage: { fr: 'scène', nl: 'podium' },
  'fair or congress': { fr: 'foire ou congrès', nl: 'beurs of congres' },
  museum: { fr: 'exposition ou musée', nl: 'museum' },
  'library reading room': { fr: 'salle de lecture', nl: 'leeszaal' },
  'library lending area': { fr: 'zone d’échange de bibliothèque', nl: 'uitleenzone' },
  'library stacks': { fr: 'dépôt de bibliothèque', nl: 'boekenmagazijn' },
  'sports hall': { fr: 'salle de sport', nl: 'sporthal' },
  'private car park': { fr: 'parking privé', nl: 'privéparking' },
  'public car park': { fr: 'parking public', nl: 'openbare parking' },
  dwelling: { fr: 'habitation', nl: 'woning' },
} satisfies Choices<keyof typeof EQUIPMENT>;
