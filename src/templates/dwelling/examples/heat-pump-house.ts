import { t } from '../../../core/text';
import { type DwellingData, WHOLE_DWELLING } from '../data';
import { AIR_HANDLER, bath, EC_FAN, PUMP, ROOF_ARRAY, shaded, sink, WELL_CONTROLLED } from './parts';

const GLASS = { g: 0.53, slope: 90 };
const SCREEN = { position: 'external', control: 'automatic', gCombined: 0.08 } as const;

/** A low-energy house with floor heating, heat recovery, screens and panels. */
export const HEAT_PUMP_HOUSE: DwellingData = {
  project: {
    name: t('House with a heat pump', 'Maison à pompe à chaleur'),
    volume: 620,
    floorArea: 205,
    construction: 'slightly heavy',
    permitDate: '2021-03-01',
  },
  envelope: {
    lossArea: 440,
    hT: 112,
    hTSummer: 112,
    windows: [
      {
        ...GLASS,
        name: t('Living room, south', 'Séjour, sud'),
        orientation: 15,
        glazedArea: 14,
        shading: shaded(10, 35),
        blind: SCREEN,
      },
      {
        ...GLASS,
        name: t('Upstairs, south', 'Étage, sud'),
        orientation: 15,
        glazedArea: 5,
        shading: shaded(5),
        blind: SCREEN,
      },
      {
        ...GLASS,
        name: t('West', 'Ouest'),
        orientation: 105,
        glazedArea: 6,
        shading: shaded(20, 0, 30),
        blind: { position: 'external', control: 'manual' },
      },
      { ...GLASS, name: t('North', 'Nord'), orientation: -165, glazedArea: 3 },
      { ...GLASS, name: t('East', 'Est'), orientation: -75, glazedArea: 4, shading: shaded(15) },
    ],
  },
  air: { v50: 1.2, airing: 'medium', fanMethod: 'installed' },
  sectors: [{ ...WELL_CONTROLLED, emitter: 'floor heating' }],
  zones: [
    {
      name: WHOLE_DWELLING,
      system: 'D',
      quality: 'annex B',
      supply: { required: 310, setting: '100 to 120 %' },
      extract: { required: 275, setting: '100 to 120 %' },
    },
  ],
  // Two fans of 85 W.
  airUnits: [
    {
      ...EC_FAN,
      name: AIR_HANDLER,
      flowIn: 320,
      flowOut: 310,
      efficiency: 0.85,
      selfRegulating: true,
      bypass: 'full',
      power: 170,
    },
  ],
  pumps: [{ name: PUMP, control: 'on/off' }],
  generators: [
    {
      name: t('Air-to-water heat pump', 'Pompe à chaleur air-eau'),
      type: 'electric heat pump',
      power: 6,
      source: 'outdoor air',
      medium: 'water',
      rating: 'SCOP at 35 °C',
      cop: 4.5,
      supplyTemperature: 40,
      returnTemperature: 33,
      spread: 7,
      reversible: false,
      thermostatOff: 0.015,
      crankcase: 0.01,
      off: 0.012,
      standby: 0.012,
      waterEcodesign: true,
      waterHeatingEfficiency: 110,
      tank: 'separate',
      standingLoss: 62,
    },
  ],
  taps: [bath(10), sink(20)],
  photovoltaics: [
    {
      name: ROOF_ARRAY,
      peak: 3600,
      orientation: 15,
      slope: 35,
      shading: shaded(10, 0, 20),
      thinFilm: false,
      transformerless: true,
      notIntegrated: true,
    },
  ],
};
