import type { BilledIn, Carrier } from '../../../methods/lu/carriers';
import type { BridgeProof, Element, Faces, PipeRun, SpecialCase } from '../../../methods/lu/insulation';
import type { Edition } from '../../../methods/lu/source';
import type { Construction } from '../../../methods/lu/summer';
import type { Choices } from '../../arguments';

export const EDITIONS = {
  dwellings: { fr: 'habitation', nl: 'woningen' },
  functional: { fr: 'fonctionnel', nl: 'functioneel' },
} satisfies Choices<Edition>;

export const OPAQUE_ELEMENTS = {
  wall: { fr: 'mur', nl: 'muur' },
  floor: { fr: 'plancher', nl: 'vloer' },
  roof: { fr: 'toit', nl: 'dak' },
  door: { fr: 'porte', nl: 'deur' },
} satisfies Choices;

export const GLAZED_ELEMENTS = {
  window: { fr: 'fenêtre', nl: 'venster' },
  'rooflight dome': { fr: 'coupole', nl: 'lichtkoepel' },
} satisfies Choices;

export const ELEMENTS = {
  ...OPAQUE_ELEMENTS,
  ...GLAZED_ELEMENTS,
} satisfies Choices<Element>;

export const FACES = {
  outside: { fr: 'extérieur', nl: 'buiten' },
  ground: { fr: 'sol', nl: 'grond' },
  'unheated room': { fr: 'local non chauffé', nl: 'onverwarmde ruimte' },
  'buried cellar': { fr: 'cave enterrée', nl: 'ingegraven kelder' },
  'buffer room': { fr: 'local tampon', nl: 'bufferruimte' },
  'uninsulated attic': { fr: 'combles non aménagés', nl: 'niet-geïsoleerde zolder' },
  'insulated attic': { fr: 'combles aménagés', nl: 'geïsoleerde zolder' },
  'single-glazed atrium': { fr: 'atrium simple vitrage', nl: 'atrium enkel glas' },
  'double-glazed atrium': { fr: 'atrium double vitrage', nl: 'atrium dubbel glas' },
  'insulating-glazed atrium': { fr: 'atrium vitrage isolant', nl: 'atrium isolerend glas' },
  'slightly heated room': { fr: 'local très peu chauffé', nl: 'licht verwarmde ruimte' },
} satisfies Choices<Faces>;

export const SPECIAL_CASES = {
  none: { fr: 'aucun', nl: 'geen' },
  'heated surface': { fr: 'surface chauffante', nl: 'verwarmd oppervlak', also: ['behind a radiator'] },
  'inside insulation': { fr: 'isolation intérieure', nl: 'binnenisolatie' },
  'large shop window': { fr: 'grande vitrine', nl: 'grote etalage' },
} satisfies Choices<SpecialCase>;

export const BRIDGE_PROOFS = {
  'no proof': { fr: 'sans justification', nl: 'zonder bewijs' },
  'DIN 4108 details': { fr: 'détails DIN 4108', nl: 'details DIN 4108' },
  'inside insulation': { fr: 'isolation intérieure', nl: 'binnenisolatie' },
} satisfies Choices<BridgeProof>;

export const PIPE_RUNS = {
  general: { fr: 'cas général', nl: 'algemeen' },
  crossing: { fr: 'traversée ou croisement', nl: 'doorvoer' },
  'between users': { fr: 'entre utilisateurs', nl: 'tussen gebruikers' },
  'below 35 °C': { fr: 'moins de 35 °C', nl: 'onder 35 °C' },
  'in a floor': { fr: 'dans un plancher', nl: 'in een vloer' },
} satisfies Choices<PipeRun>;

export const CONSTRUCTIONS = {
  light: { fr: 'légère', nl: 'licht' },
  medium: { fr: 'moyennement lourde', nl: 'middelzwaar' },
  heavy: { fr: 'lourde', nl: 'zwaar' },
} satisfies Choices<Construction>;

export const BILLING_UNITS = {
  'litres or kg or m³': { fr: 'litres ou kg ou m³', nl: 'liter of kg of m³' },
  'net kWh': { fr: 'kWh PCI', nl: 'kWh onderwaarde' },
  'gross kWh': { fr: 'kWh PCS', nl: 'kWh bovenwaarde' },
} satisfies Choices<BilledIn>;

export const FUELS = {
  'natural gas': { fr: 'gaz naturel', nl: 'aardgas' },
  'fuel oil': { fr: 'fioul', nl: 'stookolie', also: ['mazout'] },
  LPG: { fr: 'gaz liquéfié', nl: 'vloeibaar gas' },
  pellets: { fr: 'pellets', nl: 'pellets' },
  'wood chips': { fr: 'copeaux de bois', nl: 'houtsnippers' },
  firewood: { fr: 'bois de chauffage', nl: 'brandhout' },
  biogas: { fr: 'biogaz', nl: 'biogas' },
  'rapeseed oil': { fr: 'huile de colza', nl: 'koolzaadolie' },
  'hard coal': { fr: 'houille', nl: 'steenkool' },
  lignite: { fr: 'lignite', nl: 'bruinkool' },
} satisfies Choices;

export const CARRIERS = {
  electricity: { fr: 'électricité', nl: 'elektriciteit' },
  ...FUELS,
  'local renewable CHP': { fr: 'PCCE locale renouvelable', nl: 'lokale hernieuwbare WKK' },
  'local fossil CHP': { fr: 'PCCE locale fossile', nl: 'lokale fossiele WKK' },
  'district renewable CHP': { fr: 'réseau PCCE renouvelable', nl: 'warmtenet hernieuwbare WKK' },
  'district fossil CHP': { fr: 'réseau PCCE fossile', nl: 'warmtenet fossiele WKK' },
  'district renewable plant': { fr: 'réseau centrale renouvelable', nl: 'warmtenet hernieuwbare centrale' },
  'district fossil plant': { fr: 'réseau centrale fossile', nl: 'warmtenet fossiele centrale' },
  'district with waste heat': { fr: 'réseau avec chaleur fatale', nl: 'warmtenet met restwarmte' },
} satisfies Choices<Carrier>;
