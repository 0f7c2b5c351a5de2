import { t } from '../../core/text';
import type { AirUnitData } from '../dwelling/air-units';
import type { FullGeneratorData as DwellingGenerator } from '../dwelling/generators';
import type { ExternalHeatData } from '../dwelling/generators/other-sources';
import type { LoopData } from '../dwelling/loop';
import type { BehindSpace, PassiveSolarData } from '../dwelling/passive-solar';
import type { PvData } from '../dwelling/photovoltaics';
import type { PrecoolingData } from '../dwelling/precooling';
import type { SolarThermalData } from '../dwelling/solar-thermal';
import type { ZoneData as DwellingZone } from '../dwelling/zones';
import type { EnteredTotals } from '../envelope/sectors';
import type { EnvelopeData } from '../envelope/sheets';
import type { WindowData } from '../envelope/windows';
import type { ChillerData } from './chillers';
import type { ProjectData } from './context';
import type { EmitterData } from './emitters';
import type { ExtraVentilationData } from './extra-ventilation';
import type { FanData } from './fans';

import type { MoistPartData, TapData } from './hot-water';

import type { LargeGeneratorData } from './large-generators';
import type { LuminaireData, OpeningData } from './luminaires';
import type { FloorData, MassiveLayerData, OtherFloorData } from './mass';
import type { PumpData } from './pumps';
import type { LitRoomData } from './room-lighting';
import type { RoomData } from './rooms';
import type { PartData, SectorData, ZoneData } from './structure';
import type { ShadedGlazing } from './sun';
import type { VentilatedZoneData } from './ventilation';

export type FullPartData = PartData &
  FloorData &
  ExtraVentilationData &
  MoistPartData & { envelope?: EnteredTotals };
export type FullSectorData = SectorData & EmitterData & { onSolar?: boolean };
export type FullZoneData = ZoneData & VentilatedZoneData & Omit<PrecoolingData, keyof DwellingZone>;
export type FullRoomData = RoomData & LitRoomData;
export type FullWindowData = WindowData & ShadedGlazing & BehindSpace;
export type FullGeneratorData = DwellingGenerator & LargeGeneratorData;

export interface UnitData extends PassiveSolarData {
  project: ProjectData;
  parts: FullPartData[];
  sectors: FullSectorData[];
  zones: FullZoneData[];
  rooms: FullRoomData[];
  luminaires?: LuminaireData[];
  openings?: OpeningData[];
  otherFloors?: OtherFloorData[];
  massiveLayers?: MassiveLayerData[];
  /** An item's `sector` is its functional part. */
  envelope: EnvelopeData<FullWindowData>;
  v50?: number;
  airUnits?: AirUnitData[];
  fans?: FanData[];
  pumps?: PumpData[];
  generators: FullGeneratorData[];
  chillers?: ChillerData[];
  externalHeat?: Omit<ExternalHeatData, 'co2'>;
  taps?: TapData[];
  loop?: LoopData;
  solarThermal?: SolarThermalData;
  photovoltaics?: PvData[];
}

export const WHOLE_UNIT = t('Whole unit', 'Toute l’unité');

/** The blank template starts with the common case in use: one of each. */
export const STARTING_ROWS: Partial<UnitData> = {
  parts: [{ name: t('Part 1', 'Partie 1') }],
  sectors: [{ name: WHOLE_UNIT }],
  zones: [{ name: WHOLE_UNIT }],
  generators: [{ name: t('Generator 1', 'Générateur 1') }],
};
