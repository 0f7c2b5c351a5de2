import { t } from '../../../core/text';
import { type DwellingData, WHOLE_DWELLING } from '../data';
import { bath, CONDENSING_COMBI, PUMP, shower, sink, WELL_CONTROLLED } from './parts';

const GLASS = { g: 0.6, slope: 90 };

/** A masonry house with radiators and system C, on the defaults for shading, the multiplier and the fans. */
export const GAS_HOUSE: DwellingData = {
  project: {
    name: t('House with a gas boiler', 'Maison à chaudière gaz'),
    volume: 560,
    floorArea: 190,
    construction: 'semi-heavy',
    permitDate: '2019-09-02',
  },
  envelope: {
    lossArea: 420,
    hT: 148,
    hTSummer: 148,
    windows: [
      { ...GLASS, name: t('South', 'Sud'), orientation: 0, glazedArea: 10.5 },
      { ...GLASS, name: t('West', 'Ouest'), orientation: 90, glazedArea: 4.2 },
      { ...GLASS, name: t('North', 'Nord'), orientation: 180, glazedArea: 3.5 },
      { ...GLASS, name: t('East', 'Est'), orientation: -90, glazedArea: 4.2 },
      { name: t('Roof, south', 'Toiture, sud'), orientation: 0, slope: 45, glazedArea: 1.4, g: 0.5 },
    ],
  },
  air: { v50: 4, airing: 'low' },
  sectors: [{ ...WELL_CONTROLLED, emitter: 'radiators' }],
  zones: [{ name: WHOLE_DWELLING, system: 'C' }],
  pumps: [{ name: PUMP, control: 'regulated wet rotor', index: 0.2, power: 45 }],
  generators: [{ ...CONDENSING_COMBI, efficiency: 0.975, returnTemperature: 70, waterHeatingEfficiency: 84 }],
  taps: [bath(6), shower(8), sink(9)],
};
