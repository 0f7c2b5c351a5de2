import { t, type Text } from '../../../core/text';
import { LU_BATTERY_USE, LU_CHP_HOURS, LU_WIND_USE } from '../../../functions/lu/functional/self-use';
import { KWH, YEARLY_HOURS } from '../../../functions/lu/shared-arguments';
import { FUELS } from '../../../functions/lu/words/shared';
import { AREA, POSITIVE_FRACTION } from '../../../functions/measures';
import { REFERENCE_PV_POWER } from '../../../methods/lu/functional/requirements';
import { fon } from '../../../methods/lu/source';
import { type Book, f, type Form, given, type Term } from '../../kit';
import { orZero } from '../rows';
import type { Functional } from './project';

export interface GenerationData {
  demand: number[];
  pv?: number[];
  referenceDemand: number[];
  referencePv: number[];
  roofArea: number;
}

const SHEET = {
  name: t('Electricity', 'Électricité'),
  title: t('Electricity needed and generated', 'Électricité requise et produite'),
  intro: t(
    'Type the monthly results of DIN V 18599. Leave empty the rows of what the building does not have.',
    'Saisissez les résultats mensuels de la DIN V 18599. Laissez vides les lignes de ce que le bâtiment n’a pas.',
  ),
};

function cogeneration(form: Form, when: Term) {
  const clause = fon('6.18.6');
  const { args } = LU_CHP_HOURS;
  const power = form.input({
    label: t('Thermal power of cogeneration', 'Puissance thermique de la cogénération'),
    symbol: 'P_th,CHP',
    clause,
    name: 'CHP_power',
    accepts: args.power,
    optional: true,
    when,
  });
  const exists = given(power);
  const share = form.input({
    label: t(
      'Share of cogeneration in the thermal power needed',
      'Part de la cogénération dans la puissance requise',
    ),
    symbol: 'n_CHP',
    clause,
    name: 'CHP_share',
    accepts: args.share,
    when: exists,
  });
  const thermal = form.input({
    label: t('Thermal efficiency of cogeneration', 'Rendement thermique de la cogénération'),
    symbol: 'η_th',
    clause,
    name: 'CHP_thermal_efficiency',
    accepts: POSITIVE_FRACTION,
    when: exists,
  });
  const electric = form.input({
    label: t('Electric efficiency of cogeneration', 'Rendement électrique de la cogénération'),
    symbol: 'η_el',
    clause,
    name: 'CHP_electric_efficiency',
    accepts: POSITIVE_FRACTION,
    when: exists,
  });
  const fuel = form.input({
    label: t('Fuel of cogeneration', 'Combustible de la cogénération'),
    name: 'CHP_fuel',
    accepts: { choices: FUELS },
    when: exists,
  });
  const electricPower = form.calc({
    label: t('Electric power of cogeneration', 'Puissance électrique de la cogénération'),
    symbol: 'P_el,CHP',
    unit: 'kW',
    clause,
    when: exists,
    formula: f`${power}*${electric}/${thermal}`,
  });
  return { exists, power, share, fuel, electricPower, efficiency: f`${orZero(thermal)}+${orZero(electric)}` };
}

/** What the self-use of electricity starts from. */
export function generation(book: Book, { isWhole: when }: Functional, data?: GenerationData) {
  const sheet = book.sheet(SHEET);
  const [months, form] = [sheet.months(), sheet.form()];
  const row = (
    label: Text,
    name: string,
    clause: string,
    more: { values?: number[]; optional?: boolean; when?: Term },
  ) =>
    months.input({
      label,
      name: `${name}_months`,
      clause: fon(clause),
      accepts: KWH,
      year: true,
      when,
      ...more,
    });
  const [needed, fromSun] = [
    t('Electricity needed', 'Besoin en électricité'),
    t('Photovoltaic yield', 'Production photovoltaïque'),
  ];
  months.section(t('Building', 'Bâtiment'));
  const demand = row(needed, 'Electricity', '6.18.1', { values: data?.demand });
  const pv = row(fromSun, 'PV', '6.18.4', { values: data?.pv, optional: true });
  const wind = row(t('Wind yield', 'Production éolienne'), 'Wind', '6.18.5', { optional: true });
  months.section(t('Reference building', 'Bâtiment de référence'));
  const referenceDemand = row(needed, 'Reference_electricity', '6.18.1', { values: data?.referenceDemand });
  const referencePv = row(fromSun, 'Reference_PV', '2.4', { values: data?.referencePv });

  form.section(
    t('Photovoltaics of the reference: south, at 35°', 'Photovoltaïque de référence : au sud, à 35°'),
  );
  const clause = fon('2.4', 'Table 16');
  const roof = form.input({
    label: t('Roof area of the thermal envelope', 'Surface de toiture de l’enveloppe thermique'),
    name: 'Roof_area',
    accepts: AREA,
    optional: true,
    value: data?.roofArea,
  });
  const density = form.constant({
    label: t('Power for each m² of roof', 'Puissance par m² de toiture'),
    unit: 'kW/m²',
    clause,
    value: REFERENCE_PV_POWER,
  });
  form.calc({
    label: t('Peak power to calculate its yield with', 'Puissance de crête pour calculer sa production'),
    unit: 'kW',
    clause,
    name: 'Reference_PV_power',
    when: given(roof),
    formula: f`${roof}*${density}`,
  });
  form.section(t('Wind, cogeneration and battery', 'Éolienne, cogénération et batterie'));
  const hasWind = f`AND(${when},NOT(${wind.isEmpty}))`;
  const runningHours = form.input({
    label: LU_WIND_USE.args.running_hours.help,
    clause: fon('6.18.5.2'),
    name: 'Wind_hours',
    accepts: YEARLY_HOURS,
    when: hasWind,
  });
  const chp = cogeneration(form, when);
  const { args } = LU_BATTERY_USE;
  const capacity = form.input({
    label: args.capacity.help,
    symbol: 'Q_Bat',
    clause: fon('6.18.7'),
    name: 'Battery_capacity',
    accepts: args.capacity,
    default: 0,
    when,
  });
  const hasBattery = f`${orZero(capacity)}>0`;
  const efficiency = form.input({
    label: args.efficiency.help,
    symbol: 'η_Bat',
    name: 'Battery_efficiency',
    accepts: args.efficiency,
    when: hasBattery,
  });

  months.section(
    t(
      'With cogeneration: heat needed, less solar heat',
      'Avec cogénération : chaleur requise, moins l’apport solaire',
    ),
  );
  const loads = {
    heating: row(t('Space heating', 'Chauffage'), 'CHP_heating', '6.18.6.1', { when: chp.exists }),
    hot_water: row(t('Hot water', 'Eau chaude sanitaire'), 'CHP_hot_water', '6.18.6.1', {
      when: chp.exists,
      optional: true,
    }),
    cooling: row(t('Absorption cooling', 'Froid à absorption'), 'CHP_cooling', '6.18.6.1', {
      when: chp.exists,
      optional: true,
    }),
  };
  return {
    demand,
    pv,
    wind,
    hasWind,
    runningHours,
    chp,
    loads,
    battery: { exists: hasBattery, capacity, efficiency },
    referenceDemand,
    referencePv,
  };
}

export type Generation = ReturnType<typeof generation>;
