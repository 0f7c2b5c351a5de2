import { HOUSE_ENVELOPE, HOUSE_PROJECT } from '../envelope/house';
import type { HeatingData } from '.';

export const HOUSE: HeatingData = {
  project: { ...HOUSE_PROJECT, construction: 'semi-heavy' },
  envelope: HOUSE_ENVELOPE,
  ventilation: {
    v50: 3,
    multiplier: 1.3,
    recovery: { flowIn: 300, flowOut: 290, efficiency: 0.82, selfRegulating: true },
  },
};
