import { t } from '../../core/text';
import { WATTS } from '../../functions/be-per/shared-arguments';
import { F_AS_WATER, H_AS_LOOP, H_AS_STOR, P_PUMP_SOLAR } from '../../functions/be-per/solar-thermal';
import type { Location } from '../../methods/be-per/pipes';
import { SOLAR_PUMP_TIME } from '../../methods/be-per/solar-thermal';
import { per } from '../../methods/be-per/source';
import { call, type Term } from '../kit';
import type { SharedContext } from './context';

export interface CircuitData {
  litres?: number;
  bivalent?: boolean;
  location?: Location;
  pumpPower?: number;
}

type Field = Record<'present' | 'area' | 'linear' | 'quadratic', Term>;

/** The tank and the pumps of a solar thermal system, and the heat that its circuit and its tank lose. */
export function installation({ sheets }: SharedContext, field: Field, data?: CircuitData) {
  const form = sheets.solarThermal.form();
  form.section(t('Tank and circuit', 'Ballon et circuit'));
  const when = field.present;
  const area = form.calc({
    label: H_AS_LOOP.args.area.help,
    symbol: 'ΣA_as',
    unit: 'm²',
    formula: field.area,
    when,
  });
  const a_1 = form.calc({
    label: H_AS_LOOP.args.a_1.help,
    symbol: 'a_1',
    unit: 'W/(m²·K)',
    formula: field.linear,
    when,
  });
  const a_2 = form.calc({
    label: H_AS_LOOP.args.a_2.help,
    symbol: 'a_2',
    unit: 'W/(m²·K²)',
    decimals: 3,
    formula: field.quadratic,
    when,
  });
  const { args } = H_AS_STOR;
  const store = {
    litres: form.input({
      label: args.litres.help,
      symbol: 'V_as,stor',
      name: 'Solar_tank_volume',
      accepts: args.litres,
      when,
      value: data?.litres,
    }),
    bivalent: form.input({
      label: args.bivalent.help,
      clause: per('10.4.3.1'),
      accepts: args.bivalent,
      when,
      value: data?.bivalent,
    }),
  };
  const location = form.input({
    label: t('Where the tank stands', 'Emplacement du ballon'),
    clause: per('10.4.3.3'),
    accepts: F_AS_WATER.args.location,
    when,
    value: data?.location,
  });
  const h_measured = form.input({
    label: t(
      'Heat loss of the tank, if measured to EN 12977-3',
      'Déperdition du ballon, si mesurée (NBN EN 12977-3)',
    ),
    symbol: 'H_as,stor',
    accepts: args.h_measured,
    optional: true,
    when,
  });
  const pump = form.input({
    label: t('Power of the collector pumps', 'Puissance des pompes des capteurs'),
    symbol: 'P_pumps,as',
    accepts: WATTS,
    default: call(P_PUMP_SOLAR, { area }),
    when,
    value: data?.pumpPower,
  });
  const time = form.constant({
    label: t('Yearly running time of these pumps', 'Durée annuelle de fonctionnement de ces pompes'),
    symbol: 't_on,as',
    unit: 'Ms',
    clause: per('11.1.3'),
    value: SOLAR_PUMP_TIME,
  });
  const h_loop = form.calc({
    label: t('Heat loss of the collector circuit', 'Déperdition du circuit des capteurs'),
    symbol: 'A·H·f',
    formula: call(H_AS_LOOP, { area, a_1, a_2, ...store }),
    when,
  });
  const h_store = form.calc({
    label: t('Heat loss of the solar part of the tank', 'Déperdition de la partie solaire du ballon'),
    symbol: 'H·f',
    formula: call(H_AS_STOR, { ...store, h_measured }),
    when,
  });
  return { area, location, pump, time, h_loop, h_store };
}
