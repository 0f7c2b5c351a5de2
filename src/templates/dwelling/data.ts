import { t } from '../../core/text';
import type { LimitsData } from '../envelope/limits';
import type { EnvelopeData } from '../envelope/sheets';
import type { WindowData } from '../envelope/windows';
import type { ProjectData } from '../heating/project';
import type { GeoCoolingData } from './cooling';
import type { DistributionData, HeatedSectorData } from './detailed-losses';
import type { FanData, FanZoneData } from './fans';
import type { FullGeneratorData } from './generators';
import type { ExternalHeatData } from './generators/other-sources';
import type { TapData } from './hot-water';
import type { LoopData } from './loop';
import type { BehindSpace, PassiveSolarData } from './passive-solar';
import type { PvData } from './photovoltaics';
import type { PrecoolingData } from './precooling';
import type { PumpData } from './pumps';
import type { ProtectedGlazing } from './solar-gains';
import type { SolarThermalData } from './solar-thermal';
import type { AirData } from './zones';

export type FullSectorData = HeatedSectorData & GeoCoolingData & { onSolar?: boolean };
export type FullZoneData = PrecoolingData & FanZoneData;
export type FullWindowData = WindowData & ProtectedGlazing & BehindSpace;

/** An example's entries. Each part of the template declares what it reads of a list's items. */
export interface DwellingData extends PassiveSolarData, DistributionData {
  project: ProjectData & LimitsData & { activeCooling?: boolean };
  envelope: EnvelopeData<FullWindowData>;
  air?: AirData;
  sectors: FullSectorData[];
  zones: FullZoneData[];
  airUnits?: FanData[];
  pumps?: PumpData[];
  generators: FullGeneratorData[];
  externalHeat?: ExternalHeatData;
  taps?: TapData[];
  loop?: LoopData;
  solarThermal?: SolarThermalData;
  photovoltaics?: PvData[];
}

export const WHOLE_DWELLING = t('Dwelling', 'Logement');

/** The blank template starts with the common case in use: one sector, one zone and one generator. */
export const STARTING_ROWS: Pick<DwellingData, 'sectors' | 'zones' | 'generators'> = {
  sectors: [{ name: WHOLE_DWELLING }],
  zones: [{ name: WHOLE_DWELLING }],
  generators: [{ name: t('Generator 1', 'Générateur 1') }],
};
