import { t, type Text } from '../../../core/text';

interface Product {
  name: Text;
  /** Thickness in cm, and R_Ui in m²·K/W. */
  sizes: readonly (readonly [number, number])[];
}

/** Table B.1. */
// prettier-ignore
export const HOLLOW_PRODUCTS = {
  'heavy block': { name: t('Hollow heavy-concrete block', 'Bloc creux de béton lourd'), sizes: [[14, 0.11], [19, 0.14], [29, 0.2]] },
  'light block': { name: t('Hollow light-concrete block', 'Bloc creux de béton léger'), sizes: [[14, 0.3], [19, 0.35], [29, 0.45]] },
  'clay floor, one void': { name: t('Hollow clay floor, one void', 'Hourdis en terre cuite, un creux'), sizes: [[8, 0.08], [12, 0.11]] },
  'clay floor, two voids': { name: t('Hollow clay floor, two voids', 'Hourdis en terre cuite, deux creux'), sizes: [[12, 0.13], [16, 0.16], [20, 0.19]] },
  'concrete floor': { name: t('Hollow concrete floor', 'Hourdis en béton lourd'), sizes: [[12, 0.11], [16, 0.13], [20, 0.15]] },
} satisfies Record<string, Product>;

/** Thinner than `from` (in cm), or not. */
export const PLASTERBOARD = {
  name: t('Plasterboard', 'Plaque de plâtre'),
  from: 1.4,
  thin: 0.05,
  thick: 0.08,
};

/** Table C.1: the moisture content indoors and exposed, and its coefficient, by volume unless by mass. */
export const MOISTURE = {
  clay: { inside: 0.007, outside: 0.075, factor: 10, unit: 'm³/m³' },
  'calcium silicate': { inside: 0.012, outside: 0.09, factor: 10, unit: 'm³/m³' },
  concrete: { inside: 0.025, outside: 0.09, factor: 4, unit: 'm³/m³' },
  'expanded-clay concrete': { inside: 0.02, outside: 0.09, factor: 4, unit: 'kg/kg' },
  'other light concrete': { inside: 0.03, outside: 0.09, factor: 4, unit: 'm³/m³' },
  'aerated concrete': { inside: 0.026, outside: 0.15, factor: 4, unit: 'kg/kg' },
  'polystyrene concrete': { inside: 0.015, outside: 0.09, factor: 5, unit: 'm³/m³' },
  mortar: { inside: 0.04, outside: 0.15, factor: 4, unit: 'm³/m³' },
};
