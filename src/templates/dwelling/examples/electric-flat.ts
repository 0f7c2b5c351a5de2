import { t } from '../../../core/text';
import { type DwellingData, WHOLE_DWELLING } from '../data';
import { EC_FAN, shaded, shower, sink } from './parts';

const GLASS = { g: 0.6, slope: 90 };

/** A mid-floor flat with convectors and a split cooler. Its H_T for heating holds 8.4 W/K of flat-rate junctions. */
export const ELECTRIC_FLAT: DwellingData = {
  project: {
    name: t('All-electric flat', 'Appartement tout électrique'),
    volume: 180,
    floorArea: 60,
    construction: 'heavy',
    activeCooling: true,
    permitDate: '2019-09-02',
  },
  envelope: {
    lossArea: 42,
    hT: 34.4,
    hTSummer: 26,
    windows: [
      {
        ...GLASS,
        name: t('Balcony door', 'Porte du balcon'),
        orientation: 45,
        glazedArea: 5.5,
        shading: shaded(20, 50, 40, 25),
        blind: { position: 'internal', control: 'manual' },
      },
      {
        ...GLASS,
        name: t('Bedroom', 'Chambre'),
        orientation: 45,
        glazedArea: 2.2,
        shading: shaded(20),
        blind: { position: 'awning', control: 'manual', overhang: 60 },
      },
      {
        ...GLASS,
        name: t('Kitchen, on a light well', 'Cuisine, sur courette'),
        orientation: -135,
        glazedArea: 1.2,
        shading: shaded(70),
      },
    ],
  },
  air: { airing: 'none', fanMethod: 'installed' },
  sectors: [{ name: WHOLE_DWELLING, emitter: 'electronic heater' }],
  zones: [
    {
      name: WHOLE_DWELLING,
      system: 'C',
      quality: 'annex B',
      inlets: 'P3',
      reduction: { heating: 0.9 },
      supply: { required: 140 },
      extract: { required: 150, setting: '100 to 120 %' },
    },
  ],
  airUnits: [{ ...EC_FAN, name: t('Extract fan', 'Extracteur'), power: 40 }],
  generators: [
    {
      name: t('Convectors', 'Convecteurs'),
      type: 'local heater',
      carrier: 'electricity',
      water: 'no',
      ecodesign: false,
    },
    {
      name: t('Storage water heater', 'Chauffe-eau à accumulation'),
      type: 'electric resistance',
      heating: 'no',
      waterEcodesign: true,
      waterHeatingEfficiency: 37,
      tank: 'rated with it',
    },
  ],
  taps: [shower(2), sink(5)],
};
