export const DETAILS = {
  'outer corner': { fr: 'angle sortant', nl: 'buitenhoek' },
  'inner corner': { fr: 'angle rentrant', nl: 'binnenhoek' },
  balcony: { fr: 'balcon', nl: 'balkon' },
  foundation: { fr: 'fondation', nl: 'fundering' },
  parapet: { fr: 'acrotère', nl: 'dakopstand' },
  'window jamb': { fr: 'retour de baie', nl: 'dagkant' },
  'floor edge': { fr: 'rive de plancher', nl: 'vloerrand' },
  'bar through insulation': { fr: 'barre traversante', nl: 'staaf door isolatie' },
  'free blocks': { fr: 'blocs libres', nl: 'vrije blokken' },
} as const;

export type Detail = keyof typeof DETAILS;
export type ReadyMade = Exclude<Detail, 'free blocks'>;

export const PROCEDURES = {
  'linear junction': { fr: 'nœud linéaire', nl: 'lineaire bouwknoop' },
  'slab on ground': { fr: 'plancher sur sol', nl: 'vloer op volle grond' },
  'floor over cellar': { fr: 'plancher sur cave', nl: 'vloer boven kelder' },
  'point junction': { fr: 'nœud ponctuel', nl: 'puntbouwknoop' },
  'point on a line': { fr: 'ponctuel sur linéaire', nl: 'punt op lijn' },
  'U of an element': { fr: 'U d’une paroi', nl: 'U van een element' },
} as const;

export type Procedure = keyof typeof PROCEDURES;
