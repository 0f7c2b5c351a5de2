import { t } from '../../../core/text';
import type { RecoveryData } from '.';

// Invented units.

const TESTED: RecoveryData = {
  name: t('Tested unit for a house', 'Groupe testé pour une maison'),
  basis: 'tested unit',
  flow: 320,
  test: {
    extractFlow: 250,
    supplyFlow: 255,
    temperatures: [25, 8.4, 5, 22.9],
    power: 85,
    fans: 'supply and exhaust',
  },
};

const PLATES = { a: 0.4, b: 0.25, c: 0.3, d: 0.15, e: 0.2, f11: 0.002, f22: 0.002, g: 0.0001 };

const COUNTERFLOW: RecoveryData = {
  name: t('Larger counterflow unit', 'Groupe à contre-courants plus grand'),
  basis: 'same series',
  flow: 480,
  test: { extractFlow: 300, supplyFlow: 290, efficiency: 0.86 },
  exchanger: 'counterflow',
  plates: { ref: PLATES, ser: { ...PLATES, a: 0.38, c: 0.45, e: 0.18 } },
};

const FOIL = {
  plates: 'corrugated',
  height: 0.0016,
  thickness: 0.00008,
  density: 2700,
  specificHeat: 0.9,
} as const;

const WHEEL: RecoveryData = {
  name: t('Larger heat wheel', 'Roue thermique plus grande'),
  basis: 'same series',
  flow: 6000,
  test: { extractFlow: 3000, supplyFlow: 2900, efficiency: 0.78 },
  exchanger: 'regenerator',
  regenerator: {
    ref: { depth: 0.2, area: 0.6, freeArea: 0.26, speed: 0.2, matrix: FOIL },
    ser: { depth: 0.2, area: 1.1, freeArea: 0.49, speed: 0.17, matrix: { ...FOIL, height: 0.0019 } },
  },
};

export const EXAMPLES = {
  tested: { title: TESTED.name, data: TESTED },
  counterflow: { title: COUNTERFLOW.name, data: COUNTERFLOW },
  wheel: { title: WHEEL.name, data: WHEEL },
};
