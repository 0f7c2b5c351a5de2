import { HOUSE_ENVELOPE, HOUSE_PROJECT } from '../../envelope/house';
import { type DwellingData, WHOLE_DWELLING } from '../data';
import {
  AIR_HANDLER,
  bath,
  CONDENSING_COMBI,
  EC_FAN,
  PUMP,
  ROOF_ARRAY,
  shaded,
  shower,
  sink,
  WELL_CONTROLLED,
} from './parts';

const SCREEN = { position: 'external', control: 'manual', gCombined: 0.1 } as const;

/** The house of the envelope template, with screens to the south and west, heat recovery and some panels. */
export const HOUSE: DwellingData = {
  project: { ...HOUSE_PROJECT, construction: 'semi-heavy' },
  envelope: {
    ...HOUSE_ENVELOPE,
    windows: HOUSE_ENVELOPE.windows?.map((window) =>
      [0, 90].includes(window.orientation) ? { ...window, blind: SCREEN } : window,
    ),
  },
  air: { v50: 3, airing: 'medium', fanMethod: 'installed' },
  sectors: [{ ...WELL_CONTROLLED, emitter: 'floor heating' }],
  zones: [
    {
      name: WHOLE_DWELLING,
      system: 'D',
      quality: 'annex B',
      supply: { required: 290, setting: '100 to 120 %' },
      extract: { required: 275, setting: '100 to 120 %' },
    },
  ],
  airUnits: [
    {
      ...EC_FAN,
      name: AIR_HANDLER,
      flowIn: 300,
      flowOut: 290,
      efficiency: 0.82,
      testFlow: 350,
      selfRegulating: true,
      bypass: 'full',
      power: 160,
    },
  ],
  pumps: [{ name: PUMP, control: 'regulated wet rotor', index: 0.2, power: 45 }],
  generators: [{ ...CONDENSING_COMBI, efficiency: 0.98, waterHeatingEfficiency: 85 }],
  taps: [bath(5), shower(7), sink(6)],
  photovoltaics: [
    {
      name: ROOF_ARRAY,
      peak: 1600,
      orientation: 0,
      slope: 35,
      shading: shaded(10),
      transformerless: true,
      notIntegrated: true,
    },
  ],
};
