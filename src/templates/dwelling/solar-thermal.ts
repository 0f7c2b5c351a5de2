import { t, type Text } from '../../core/text';
import { COLLECTOR_DEFAULT, F_AS_HEAT, F_AS_WATER, H_AS_LOOP } from '../../functions/be-per/solar-thermal';
import { AREA, POSITIVE_FRACTION } from '../../functions/measures';
import { type Collector } from '../../methods/be-per/solar-thermal';
import { per } from '../../methods/be-per/source';
import { insolationOn, type PlaneData, planeInputs } from '../heating/planes';
import { call, type ColumnTerm, f, type List, MONTH, type Table, type Term, type WordOf } from '../kit';
import type { Acceptable } from '../kit/accepts';
import { firstTable, type Named } from '../kit/by-number';
import { isYes, NO_BY_DEFAULT, YES_BY_DEFAULT } from '../kit/choices';
import { asker, elseZero, flagged } from '../kit/columns';
import type { SharedContext } from './context';
import { forUse, type Use } from './generators/list';
import { ONE_SPARE } from './shared';
import { type CircuitData, installation } from './solar-circuit';

export interface CollectorData extends Named, PlaneData {
  collector: Collector;
  area: number;
  eta_0?: number;
  IAM?: number;
  a_1?: number;
  a_2?: number;
}

export interface SolarThermalData extends CircuitData {
  collectors?: CollectorData[];
}

/** The collectors, and the sums over them that the system needs. */
export function collectors({ book, sheets }: SharedContext, obstacle: Term, items?: CollectorData[]) {
  const list = book.list({ id: 'collectors', items, ...ONE_SPARE });
  const table = firstTable(
    sheets.solarThermal,
    list,
    t('Collectors', 'Capteurs'),
    t(
      'Collectors and their shading (south 0°, west 90°, east −90°)',
      'Capteurs et ombrage (sud 0°, ouest 90°, est −90°)',
    ),
  );
  const collector = asker(table)('collector', {
    label: t('Kind', 'Type'),
    accepts: COLLECTOR_DEFAULT.args.collector,
  });
  const area = asker(table)('area', {
    label: t('Aperture area', 'Surface d’entrée'),
    symbol: 'A_as',
    accepts: AREA,
  });
  const plane = planeInputs(table);
  const property = (
    on: Table<CollectorData>,
    key: WordOf<typeof COLLECTOR_DEFAULT.args.property>,
    label: Text,
    accepts: Acceptable<never>,
  ) =>
    asker(on)(key, {
      label,
      symbol: key.replace('eta', 'η'),
      accepts,
      decimals: 3,
      default: call(COLLECTOR_DEFAULT, { collector, property: key }),
    });
  const optics = sheets.solarThermal.table(list, {
    title: t('Optical properties', 'Caractéristiques optiques'),
  });
  const losses = sheets.solarThermal.table(list, {
    title: t('Loss coefficients', 'Coefficients de déperdition'),
  });
  const optical = property(optics, 'eta_0', t('Optical efficiency', 'Rendement optique'), POSITIVE_FRACTION);
  const incidence = property(optics, 'IAM', t('Incidence modifier', 'Modificateur d’incidence'), {
    unit: '',
    above: 0,
    max: 2,
  });
  const linear = property(
    losses,
    'a_1',
    t('Linear loss coefficient', 'Déperdition linéaire'),
    H_AS_LOOP.args.a_1,
  );
  const quadratic = property(
    losses,
    'a_2',
    t('Quadratic loss coefficient', 'Déperdition quadratique'),
    H_AS_LOOP.args.a_2,
  );
  const insolation = sheets.sun.table(list, { title: t('Solar collectors', 'Capteurs solaires') }).monthly({
    label: t('Insolation', 'Ensoleillement'),
    symbol: 'I_as',
    formula: insolationOn(plane, obstacle),
  });
  return {
    present: f`${table.count}>0`,
    area: f`SUM(${area.all})`,
    linear: f`MAX(${linear.all})`,
    quadratic: f`MAX(${quadratic.all})`,
    incident: f`SUMPRODUCT(${area.all},${insolation.all})`,
    collected: f`SUMPRODUCT(${area.all},${insolation.all},${incidence.all},${optical.all})`,
  };
}

type Field = ReturnType<typeof collectors>;

export interface SolarUser<Item> {
  list: List<Item>;
  gross: ColumnTerm;
}

type Flagged = { onSolar?: boolean };

/** What is left of each sector's and each tap's gross need after the sun, and the electricity of the collector pumps. */
export function solarThermal<Sector extends Flagged, Tap extends Flagged>(
  context: SharedContext,
  field: Field,
  users: { heating: SolarUser<Sector>; water: SolarUser<Tap> },
  data?: SolarThermalData,
) {
  const { sheets, networks, kWh } = context;
  const when = field.present;
  const { area, location, pump, time, h_loop, h_store } = installation(context, field, data);
  networks.section(t('Solar thermal system', 'Système solaire thermique'));
  const energy = { unit: 'MJ', year: true, when };
  const demand = <Item extends Flagged>(use: Use, { list, gross }: SolarUser<Item>) => {
    const table = sheets.solarThermal.table(list, {
      title: forUse(t('What the system serves', 'Ce que le système dessert'), use),
    });
    const answer = table.input({
      ...(use === 'water' ? YES_BY_DEFAULT : NO_BY_DEFAULT),
      label: t('Served by the system', 'Desservi par le système'),
      when,
      value: (item) => item.onSolar,
    });
    const served = flagged(table, t('Served', 'Desservi'), f`AND(${when},${isYes(answer)})`);
    const total = networks.calc({
      ...energy,
      label: forUse(t('Demand served', 'Demande desservie'), use),
      symbol: 'Q_demand',
      clause: per('10.4.1', 'Eq. 368, 369'),
      formula: f`SUMPRODUCT(${served.all},${gross.all})`,
    });
    const rest = (share: Term) =>
      sheets.demand
        .table(list, {
          title:
            use === 'water' ? t('Left for the generators', 'Reste à fournir par les générateurs') : undefined,
        })
        .monthly({
          label: forUse(t('Gross need less the solar share', 'Besoins bruts hors part solaire'), use),
          symbol: '(1−f_as)·Q',
          unit: 'MJ',
          clause: per(use === 'water' ? '10.3.2' : '10.2.2'),
          formula: f`(1-${served}*${share})*${gross}`,
          year: true,
        });
    return { total, rest };
  };
  const [water, heating] = [demand('water', users.water), demand('heating', users.heating)];
  const incident = networks.calc({
    ...energy,
    label: t('Insolation on the collectors', 'Ensoleillement des capteurs'),
    symbol: 'ΣA·I',
    clause: per('11.1.3'),
    formula: field.incident,
  });
  const q_collected = networks.calc({
    ...energy,
    label: t('Of which absorbed', 'Dont absorbé'),
    symbol: 'ΣA·I·IAM·η_0',
    clause: per('10.4.3.2'),
    formula: field.collected,
  });
  const system = { month: MONTH, q_water: water.total, q_heat: heating.total, q_collected, area, h_loop };
  const share = (use: Use, name: string, formula: Term) =>
    networks.calc({
      label: forUse(t('Solar share', 'Part solaire'), use),
      symbol: name,
      formula,
      ...elseZero(when),
    });
  const asked = {
    water: water.rest(share('water', 'f_as,water', call(F_AS_WATER, { ...system, h_store, location }))),
    heating: heating.rest(share('heating', 'f_as,heat', call(F_AS_HEAT, system))),
  };
  const electricity = networks.calc({
    label: t('Collector pumps', 'Pompes des capteurs'),
    symbol: 'W_aux,as',
    unit: 'kWh',
    clause: per('11.1.3', 'Eq. 384'),
    decimals: 1,
    formula: f`${pump}*${incident}/${incident.year}*${time}/${kWh}`,
    ...elseZero(when),
  });
  return { asked, electricity };
}
