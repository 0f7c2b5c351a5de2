import type { Category, Class, Scale } from '../../../methods/lu/dwelling/building';
import type { Control, Setback } from '../../../methods/lu/dwelling/heating-need';
import type { Cells, Mounting } from '../../../methods/lu/dwelling/photovoltaics';
import type { Permit, ReferenceValue } from '../../../methods/lu/dwelling/reference';
import type { Obstacle } from '../../../methods/lu/dwelling/sun';
import type { Standard } from '../../../methods/lu/dwelling/ventilation';
import type { Choices } from '../../arguments';

export const CATEGORIES = {
  house: { fr: 'maison', nl: 'huis', also: ['EFH'] },
  flats: { fr: 'immeuble', nl: 'appartementen', also: ['MFH'] },
} satisfies Choices<Category>;

export const PERMITS = {
  'from 2017': { fr: 'à partir de 2017', nl: 'vanaf 2017' },
  'to 2016': { fr: 'jusqu’en 2016', nl: 'tot 2016' },
} satisfies Choices<Permit>;

export const SCALES = {
  'primary energy': { fr: 'énergie primaire', nl: 'primaire energie' },
  insulation: { fr: 'isolation', nl: 'isolatie' },
  CO2: { fr: 'CO2', nl: 'CO2' },
} satisfies Choices<Scale>;

export const LABELS = {
  A: { fr: 'A', nl: 'A' },
  B: { fr: 'B', nl: 'B' },
  C: { fr: 'C', nl: 'C' },
  D: { fr: 'D', nl: 'D' },
  E: { fr: 'E', nl: 'E' },
  F: { fr: 'F', nl: 'F' },
  G: { fr: 'G', nl: 'G' },
  H: { fr: 'H', nl: 'H' },
  I: { fr: 'I', nl: 'I' },
} satisfies Choices<Class>;

export const SETBACKS = {
  night: { fr: 'nocturne', nl: 'nacht' },
  none: { fr: 'aucune', nl: 'geen' },
  'night and weekend': { fr: 'nocturne et fin de semaine', nl: 'nacht en weekend' },
} satisfies Choices<Setback>;

export const CONTROLS = {
  'each room': { fr: 'par local', nl: 'per ruimte' },
  'reference room': { fr: 'local de référence', nl: 'referentieruimte' },
  'outdoor sensor only': { fr: 'sonde extérieure seule', nl: 'enkel buitenvoeler' },
  none: { fr: 'aucun', nl: 'geen' },
} satisfies Choices<Control>;

export const STANDARDS = {
  'without ventilation plant': { fr: 'sans ventilation mécanique', nl: 'zonder ventilatie-installatie' },
  'with ventilation plant': { fr: 'avec ventilation mécanique', nl: 'met ventilatie-installatie' },
  'energy-saving house': { fr: 'à économie d’énergie', nl: 'energiezuinige woning' },
  'low-energy house': { fr: 'à basse consommation', nl: 'lage-energiewoning' },
  'passive house': { fr: 'maison passive', nl: 'passiefhuis' },
} satisfies Choices<Standard>;

export const TIGHTNESS = {
  leaky: { fr: 'non étanche', nl: 'niet luchtdicht' },
  'rather leaky': { fr: 'peu étanche', nl: 'weinig luchtdicht' },
  tight: { fr: 'étanche', nl: 'luchtdicht' },
  'partly renovated': { fr: 'rénové partiellement', nl: 'deels gerenoveerd' },
  renovated: { fr: 'rénové', nl: 'gerenoveerd' },
} satisfies Choices;

export const WIND_PROTECTION = {
  none: { fr: 'aucune', nl: 'geen' },
  medium: { fr: 'moyenne', nl: 'gemiddeld' },
  high: { fr: 'élevée', nl: 'hoog' },
} satisfies Choices;

export const EXCHANGERS = {
  none: { fr: 'aucun', nl: 'geen' },
  standard: { fr: 'standard', nl: 'standaard' },
  'over 40 m': { fr: 'plus de 40 m', nl: 'meer dan 40 m' },
} satisfies Choices;

export const OBSTACLES = {
  horizon: { fr: 'horizon', nl: 'horizon' },
  overhang: { fr: 'surplomb horizontal', nl: 'overstek' },
  'side fin': { fr: 'surplomb latéral', nl: 'zijvin' },
} satisfies Choices<Obstacle>;

export const SURROUNDINGS = {
  open: { fr: 'dégagé', nl: 'open' },
  sheltered: { fr: 'protégé', nl: 'beschut' },
  urban: { fr: 'urbain', nl: 'stedelijk' },
  dense: { fr: 'dense', nl: 'dicht bebouwd' },
} satisfies Choices;

export const CELLS = {
  crystalline: { fr: 'cristallin', nl: 'kristallijn' },
  'amorphous or HIT': { fr: 'amorphe ou HIT', nl: 'amorf of HIT' },
  organic: { fr: 'organique', nl: 'organisch' },
} satisfies Choices<Cells>;

export const MOUNTINGS = {
  unventilated: { fr: 'non ventilés', nl: 'niet geventileerd' },
  'moderately ventilated': { fr: 'moyennement ventilés', nl: 'matig geventileerd' },
  'well ventilated': { fr: 'fortement ventilés', nl: 'sterk geventileerd' },
} satisfies Choices<Mounting>;

export const REFERENCE_VALUES = {
  g: { fr: 'g', nl: 'g' },
  'bridge surcharge': { fr: 'ponts thermiques', nl: 'koudebruggen' },
  n50: { fr: 'n50', nl: 'n50' },
  'fan power': { fr: 'puissance des ventilateurs', nl: 'ventilatorvermogen' },
  'heat recovery': { fr: 'récupération de chaleur', nl: 'warmteterugwinning' },
  f_mod: { fr: 'f_mod', nl: 'f_mod' },
} satisfies Choices<ReferenceValue>;

export const USES = {
  heating: { fr: 'chauffage', nl: 'verwarming' },
  'hot water': { fr: 'eau chaude', nl: 'warm water' },
  auxiliary: { fr: 'auxiliaires', nl: 'hulpenergie' },
} satisfies Choices;
