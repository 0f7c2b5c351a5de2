import { t } from '../../core/text';
import {
  BETA_FANS,
  F_CTRL,
  PHI_FANS_HEAT,
  PHI_FANS_VENT,
  W_FANS_MONTH,
} from '../../functions/be-per/auxiliaries';
import { heatOutput, POSITIVE_WATTS, WATTS } from '../../functions/be-per/shared-arguments';
import type { Motor, Strategy } from '../../methods/be-per/fans';
import { per } from '../../methods/be-per/source';
import { call, type ColumnTerm, f, iff, is, maybe, MONTH, type Term } from '../kit';
import { countWhere, pick, sumWhere } from '../kit/by-number';
import { isYes, NO_BY_DEFAULT, YES_BY_DEFAULT } from '../kit/choices';
import { asker, overridable } from '../kit/columns';
import type { AirLosses } from './air-losses';
import type { AirUnitData, AirUnits } from './air-units';
import type { Context } from './context';
import { elseNothing, SHARE } from './shared';
import type { ZoneData, Zones } from './zones';

export interface FanData extends AirUnitData {
  ventilates?: boolean;
  power?: number;
  motor?: Motor;
  strategy?: Strategy;
  heatingPower?: number;
  share?: number;
}

export interface FanZoneData extends ZoneData {
  extractHeatPump?: boolean;
  automaticFan?: boolean;
  airHeaterPower?: number;
  fanPower?: number;
}

export interface Fanned {
  zones: Zones<FanZoneData>;
  units: AirUnits<FanData>;
  air: AirLosses;
  /** For each sector: 1 if it is heated by air, and its gross need. */
  byAir: ColumnTerm;
  gross: ColumnTerm;
}

/** Methods 2 and 3: in a zone's row, its fans' power while they ventilate and while they heat. */
function fanByFan({ sheets }: Context, { zones, units }: Fanned) {
  const when = f`NOT(${is(zones.fanMethod, 'flat rate')})`;
  const ratio = zones.steps.calc({
    label: t('Flow ratio of its fans', 'Rapport de débit des ventilateurs'),
    symbol: 'β_V',
    formula: iff(
      is(zones.fanMethod, 'measured'),
      call(BETA_FANS, { system: zones.system, ...zones.required, ...zones.measured }),
      call(BETA_FANS, { system: zones.system, ...zones.required }),
    ),
    ...elseNothing(zones.forFans, 3),
  });
  const table = sheets.ventilationDetails.table(units.list, {
    title: t('Fans by methods 2 and 3', 'Ventilateurs selon les méthodes 2 et 3'),
  });
  const [ask, { args }] = [asker(table), F_CTRL];
  const purpose = ask('ventilates', {
    ...YES_BY_DEFAULT,
    label: t('Serves the ventilation', 'Sert à la ventilation'),
    when,
  });
  const ventilates = f`AND(${when},${units.mechanical},${isYes(purpose)})`;
  const power = ask('power', {
    label: t('Installed or measured power', 'Puissance installée ou mesurée'),
    symbol: 'P_fans',
    clause: per('11.2.3.1'),
    accepts: POSITIVE_WATTS,
    when: ventilates,
  });
  const motor = ask('motor', {
    label: t('Speed control', 'Variation de vitesse'),
    accepts: args.motor,
    default: 'other',
    when: ventilates,
  });
  const strategy = ask('strategy', {
    label: t('Control of the system', 'Régulation du système'),
    accepts: args.strategy,
    default: 'throttling or other',
    when: ventilates,
  });
  const heats = ask('heatingPower', {
    label: t('Installed power, if it heats by air', 'Puissance installée, s’il chauffe par air'),
    symbol: 'P_fans,max',
    clause: per('11.2.3.2'),
    accepts: POSITIVE_WATTS,
    optional: true,
    when,
  });
  const share = ask('share', { ...SHARE, when });

  const { steps, zone } = units;
  const beta = steps.calc({
    label: t('Flow ratio', 'Rapport de débit'),
    symbol: 'β_V',
    formula: pick(ratio, zone),
    when: ventilates,
  });
  const f_reduc = steps.calc({
    label: t('Factor for demand control', 'Facteur de ventilation à la demande'),
    symbol: 'f_reduc,heat',
    formula: pick(zones.heatingReduction, zone),
    when: ventilates,
  });
  const control = steps.calc({
    label: t('Factor for control', 'Facteur de régulation'),
    symbol: 'f_ctrl',
    formula: call(F_CTRL, { motor, strategy, beta, f_reduc }),
    when: ventilates,
  });
  const ventilating = steps.calc({
    label: t('Power in ventilation mode', 'Puissance en mode ventilation'),
    symbol: 'Φ_vent',
    unit: 'W',
    clause: per('11.2.3.1'),
    formula: f`${control}*${power}*${share}`,
    ...elseNothing(ventilates, 1),
  });
  const heating = steps.calc({
    label: t('Power in heating mode', 'Puissance en mode chauffage'),
    symbol: 'Φ_heat',
    unit: 'W',
    clause: per('11.2.3.2'),
    formula: iff(f`${heats}=""`, ventilating, f`${heats}*${share}`),
    ...elseNothing(when, 1),
  });
  return {
    ventilating: sumWhere(zone, zones.number, ventilating),
    heating: sumWhere(zone, zones.number, heating),
    noFan: f`AND(${zones.forFans},${countWhere(zone, zones.number)}=0)`,
    noHeatingFan: f`AND(${when},SUMIF(${zone.all},${zones.number},${heats.all})=0)`,
  };
}

/** The month's electricity for all the fans, in kWh. */
export function fans(context: Context, fanned: Fanned): Term {
  const { sheets, unit } = context;
  const { zones, air, byAir, gross } = fanned;
  const detailed = fanByFan(context, fanned);
  const flat = is(zones.fanMethod, 'flat rate');
  const table = sheets.ventilationDetails.table(zones.list, {
    title: t('Fan power by zone', 'Puissance des ventilateurs par zone'),
  });
  const ask = asker(table);
  const heatsByAir = f`${sumWhere(air.zone, zones.number, byAir)}>0`;
  const heat_pump = ask('extractHeatPump', {
    ...NO_BY_DEFAULT,
    label: t('Heat pump on the extract air', 'Pompe à chaleur sur l’air repris'),
    when: f`AND(${flat},${is(zones.system, 'C', 'D')})`,
  });
  const automatic = ask('automaticFan', {
    ...NO_BY_DEFAULT,
    label: t('Heating fan has automatic control', 'Ventilateur de chauffage à régulation automatique'),
    when: f`AND(${flat},${heatsByAir})`,
  });
  const p_nom = ask('airHeaterPower', {
    label: t('Output of the air heaters', 'Puissance des générateurs d’air chaud'),
    symbol: 'P_nom',
    clause: per('11.2.2.3'),
    accepts: heatOutput,
    when: heatsByAir,
  });
  const volume = zones.steps.calc({
    label: t('Volume of the zone', 'Volume de la zone'),
    symbol: 'ΣV_sec',
    unit: 'm³',
    formula: air.zoneVolume,
  });
  const ventilating = overridable(table, {
    label: t('Power in ventilation mode', 'Puissance en mode ventilation'),
    symbol: 'Φ_vent',
    clause: per('11.2'),
    name: 'Fan_power',
    formula: iff(
      flat,
      call(PHI_FANS_VENT, { system: zones.system, volume, unit_volume: unit.volume, heat_pump }),
      detailed.ventilating,
    ),
    enteredInstead: { accepts: WATTS, value: (item) => item.fanPower },
  });
  const heating = table.calc({
    label: t('Power in heating mode', 'Puissance en mode chauffage'),
    symbol: 'Φ_heat',
    clause: per('11.2'),
    formula: iff(flat, call(PHI_FANS_HEAT, { volume, automatic }), detailed.heating),
    when: heatsByAir,
  });
  table.refuse(air.zoneIsEmpty, t('no sector is in this zone', 'aucun secteur n’est dans cette zone'));
  table.refuse(
    f`AND(${detailed.noFan},${ventilating.isEmpty})`,
    t('list its fans on “Ventilation”', 'listez ses ventilateurs sur « Ventilation »'),
  );
  table.refuse(
    f`AND(${heatsByAir},${detailed.noHeatingFan})`,
    t('none of its fans heats by air', 'aucun de ses ventilateurs ne chauffe'),
  );

  const q_gross = sheets.air.table(zones.list, { title: t('Fans', 'Ventilateurs') }).monthly({
    label: t(
      'Gross need that sets the time in heating mode',
      'Besoins bruts qui fixent la durée du mode chauffage',
    ),
    symbol: 'Q_heat,gross',
    unit: 'MJ',
    clause: per('11.2', 'Eq. 264, 281'),
    formula: iff(
      flat,
      sumWhere(air.zone, zones.number, gross),
      f`SUMPRODUCT(--(${air.zone.all}=${zones.number}),${byAir.all},${gross.all})`,
    ),
    when: heatsByAir,
  });
  const formula = call(W_FANS_MONTH, {
    month: MONTH,
    phi_vent: ventilating,
    phi_heat: maybe(heating),
    q_gross: maybe(q_gross),
    p_nom: maybe(p_nom),
  });
  return sheets.air.table(zones.list).monthly({
    label: t('Electricity for fans', 'Électricité des ventilateurs'),
    symbol: 'W_aux,fans',
    formula,
    decimals: 1,
    total: true,
    year: true,
  }).total;
}
