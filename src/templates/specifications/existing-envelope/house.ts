import { t } from '../../../core/text';
import type { ExistingData } from '.';

/** An invented house, in which each element is known to a different degree. */
export const HOUSE: ExistingData = {
  name: t('House of 1965', 'Maison de 1965'),
  elements: [
    {
      name: t('Façades', 'Façades'),
      element: 'outer wall',
      area: 120,
      structure: 'hidden heavy masonry',
      thickness: 0.19,
      airSpace: 'unventilated',
      cavityWall: true,
    },
    {
      name: t('Extension walls', 'Murs de l’annexe'),
      element: 'outer wall',
      area: 28,
      structure: 'perforated clay blocks',
      thickness: 0.14,
      cavityWall: true,
      first: { knowledge: 'only presence known', side: 'cavity or outside' },
    },
    {
      name: t('Main roof', 'Toiture principale'),
      element: 'pitched roof',
      area: 85,
      first: { knowledge: 'thickness and type known', material: 'mineral wool', thickness: 0.11 },
      second: { knowledge: 'type known', material: 'PUR or PIR' },
    },
    {
      name: t('Extension roof', 'Toiture de l’annexe'),
      element: 'flat roof',
      area: 20,
      first: { knowledge: 'presence unknown', year: 1992 },
    },
    {
      name: t('Floor over the cellar', 'Plancher sur cave'),
      element: 'floor over unheated space',
      area: 60,
      first: { knowledge: 'none' },
    },
    {
      name: t('Stairwell wall', 'Mur de la cage d’escalier'),
      element: 'buried wall',
      area: 8,
      structure: 'cast concrete',
      thickness: 0.34,
      depth: 1.9,
      first: { knowledge: 'none' },
    },
    {
      name: t('Extension floor', 'Plancher de l’annexe'),
      element: 'floor on ground',
      area: 20,
      first: { knowledge: 'thickness known', thickness: 0.04 },
      floorU: 0.6,
    },
  ],
  windows: [
    {
      name: t('Living room', 'Séjour'),
      area: 9,
      frame: 'wood',
      glazing: 'double',
      orientation: 0,
      protection: 'shutter worked from inside',
    },
    {
      name: t('Bedrooms', 'Chambres'),
      area: 6,
      frame: 'metal with thermal break',
      glazing: 'low-e double from 2000',
      orientation: -90,
    },
    {
      name: t('Front door', 'Porte d’entrée'),
      area: 2,
      frame: 'wood',
      glazedShare: 0.25,
      glazing: 'single',
      panel: 'not insulated',
      orientation: 180,
    },
    {
      name: t('Cellar door', 'Porte de cave'),
      area: 1.6,
      frame: 'wood',
      glazedShare: 0,
      panel: 'not insulated',
      unheated: true,
    },
  ],
  fuels: [
    { name: t('Heating', 'Chauffage'), fuel: 'natural gas H', quantity: 2400 },
    { name: t('Stove', 'Poêle'), fuel: 'dry logs', quantity: 800 },
  ],
};
