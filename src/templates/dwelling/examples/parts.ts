import { t } from '../../../core/text';
import type { Shading } from '../../../methods/be-per/insolation';
import { type FullSectorData, WHOLE_DWELLING } from '../data';
import type { FanData } from '../fans';
import type { TapData } from '../hot-water';

// What the examples have in common. All four are invented.

export const shaded = (obstacle: number, overhang = 0, left = 0, right = 0): Shading => ({
  obstacle,
  overhang,
  left,
  right,
});

/** Central heating with a thermostat in every room, a variable supply temperature and no pipe outside. */
export const WELL_CONTROLLED: FullSectorData = {
  name: WHOLE_DWELLING,
  roomControl: true,
  variable: true,
  beforeGlazing: false,
  pipesInside: true,
};

export const EC_FAN: Omit<FanData, 'name'> = {
  motor: 'EC or frequency control',
  strategy: 'variable pressure',
};

export const bath = (length: number): TapData => ({ name: t('Bath', 'Baignoire'), tap: 'bath', length });
export const shower = (length: number): TapData => ({ name: t('Shower', 'Douche'), tap: 'bath', length });
export const sink = (length: number): TapData => ({
  name: t('Kitchen sink', 'Évier de cuisine'),
  tap: 'sink',
  length,
});

export const PUMP = t('Heating pump', 'Circulateur');
export const AIR_HANDLER = t('Air handler', 'Groupe de ventilation');
export const ROOF_ARRAY = t('South roof', 'Toiture sud');

export const CONDENSING_COMBI = {
  name: t('Combination boiler', 'Chaudière mixte'),
  type: 'condensing boiler',
  carrier: 'natural gas',
  power: 24,
  ecodesign: true,
  testTemperature: 30,
  inside: true,
  coolsDown: true,
  valve: true,
  waterEcodesign: true,
  tank: 'none',
} as const;
