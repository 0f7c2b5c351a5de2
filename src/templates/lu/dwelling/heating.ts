import { t, type Text } from '../../../core/text';
import {
  LU_AUX_H_S,
  LU_AUX_H_V,
  LU_C_H,
  LU_ICE_STORE_POWER,
  LU_QH_S,
  LU_QH_V,
} from '../../../functions/lu/dwelling/heating';
import { FRACTION } from '../../../functions/measures';
import { SPECIFIC } from '../../../methods/lu/dwelling/building';
import type { Location } from '../../../methods/lu/dwelling/by-area';
import {
  type Buffer,
  BUFFER_TABLE,
  type Circuit,
  type Combination,
  EMISSION_FANS,
  ICE_STORE_SIZES,
  type Role,
} from '../../../methods/lu/dwelling/heating-plant';
import { hab } from '../../../methods/lu/source';
import { type Book, call, f, type Form, iff, is, later, type Term } from '../../kit';
import { orZero, PER_AREA, replaceable, YES_OR_NO, ZERO } from '../rows';
import { type GeneratorData, heatGenerator } from './generators';
import type { Dwelling } from './project';
import { SMALL_ENERGY, together } from './supply';

export interface HeatingPlantData {
  circuit: Circuit;
  mains: Location;
  risers: Location;
  controlledPumps: boolean;
  buffer?: Buffer;
  bufferLocation?: Location;
  combination?: Combination;
  base: GeneratorData;
  peak?: GeneratorData;
}

const SHEET = {
  name: t('Heating', 'Chauffage'),
  title: t('Heating system', 'Installation de chauffage'),
  intro: t(
    'For plant that no table lists, choose the nearest and enter the figures found by DIN V 4701-10.',
    'Pour une installation absente des tableaux, choisissez la plus proche et saisissez les valeurs obtenues selon la DIN V 4701-10.',
  ),
};

function distribution(form: Form, { area: a_n, isDetailed: when }: Dwelling, data?: HeatingPlantData) {
  form.section(t('Distribution', 'Distribution'));
  const circuit = form.input({
    label: LU_QH_V.args.circuit.help,
    clause: hab('6.3.1.3'),
    name: 'Circuit',
    accepts: LU_QH_V.args.circuit,
    when,
    value: data?.circuit,
  });
  const isWater = is(circuit, '35/28 °C', '55/45 °C', '70/55 °C', '90/70 °C');
  const isCentral = f`OR(${isWater},${is(circuit, 'supply air')})`;
  const { args } = LU_QH_V;
  const mains = form.input({
    label: args.mains.help,
    name: 'Mains',
    accepts: args.mains,
    when: isCentral,
    value: data?.mains,
  });
  const risers = form.input({
    label: args.risers.help,
    name: 'Risers',
    accepts: args.risers,
    when: isWater,
    value: data?.risers,
  });
  const controlled = form.input({
    label: LU_AUX_H_V.args.controlled.help,
    name: 'Controlled_pumps',
    accepts: YES_OR_NO,
    when: isWater,
    value: data?.controlledPumps,
  });
  const stirring = form.input({
    label: t('Fans stir the room air', 'Des ventilateurs brassent l’air des locaux'),
    clause: hab('6.3.1.5'),
    name: 'Emission_fans',
    accepts: YES_OR_NO,
    default: 'no',
    when,
  });
  const fans = form.constant({
    label: t('Their auxiliary energy, if there are any', 'Leur énergie auxiliaire, le cas échéant'),
    symbol: 'q_H,Hilf,Ü',
    unit: SPECIFIC,
    clause: hab('6.3.1.5'),
    value: EMISSION_FANS,
  });
  const shared = { ...PER_AREA, when, enteredInstead: { accepts: SMALL_ENERGY } };
  const loss = form.calc({
    ...shared,
    label: t('Distribution loss', 'Déperditions de distribution'),
    symbol: 'q_H,V',
    name: 'Distribution_loss',
    formula: call(LU_QH_V, {
      a_n,
      circuit,
      mains: f`IF(${isCentral},${mains},"inside")`,
      risers: f`IF(${isWater},${risers},"inside")`,
    }),
  });
  const pumps = form.calc({
    ...shared,
    label: t('Pumps', 'Pompes'),
    symbol: 'q_H,Hilf,V',
    name: 'Distribution_pumps',
    formula: iff(isWater, call(LU_AUX_H_V, { a_n, circuit, controlled }), ZERO),
  });
  return {
    circuit,
    isWater,
    loss: orZero(loss),
    auxiliary: f`${orZero(pumps)}+IF(${is(stirring, 'yes')},${fans},0)`,
  };
}

function bufferTank(
  form: Form,
  a_n: Term,
  { circuit, isWater }: ReturnType<typeof distribution>,
  isBiomass: Term,
  data?: HeatingPlantData,
) {
  form.section(t('Storage', 'Accumulation'));
  const buffer = form.input({
    label: LU_AUX_H_S.args.buffer.help,
    clause: BUFFER_TABLE,
    name: 'Buffer',
    accepts: LU_AUX_H_S.args.buffer,
    default: 'none',
    when: isWater,
    value: data?.buffer,
  });
  const when = is(buffer, 'in parallel', 'in series');
  const location = form.input({
    label: LU_QH_S.args.location.help,
    name: 'Buffer_location',
    accepts: LU_QH_S.args.location,
    when,
    value: data?.bufferLocation,
  });
  const shared = { ...PER_AREA, when, enteredInstead: { accepts: SMALL_ENERGY } };
  const loss = form.calc({
    ...shared,
    label: t(
      'Storage loss; × 2.6 if a generator burns wood',
      'Déperditions d’accumulation ; × 2,6 si un producteur brûle du bois',
    ),
    symbol: 'q_H,S',
    name: 'Buffer_loss',
    formula: call(LU_QH_S, { a_n, circuit, location, biomass: isBiomass }),
  });
  const pump = form.calc({
    ...shared,
    label: t('Loading pump', 'Pompe de charge'),
    symbol: 'q_H,Hilf,S',
    name: 'Buffer_pump',
    formula: call(LU_AUX_H_S, { a_n, buffer }),
  });
  return { loss: orZero(loss), auxiliary: orZero(pump) };
}

function shares(form: Form, { isSimplified }: Dwelling, data?: HeatingPlantData) {
  form.section(t('Shares of the generators', 'Taux de couverture'));
  const { args, clause } = LU_C_H;
  const combination = form.input({
    label: args.combination.help,
    clause,
    name: 'Combination',
    accepts: args.combination,
    default: 'single generator',
    value: data?.combination,
  });
  const solar = form.input({
    label: args.solar.help,
    clause,
    name: 'Solar_heating',
    accepts: YES_OR_NO,
    default: 'no',
  });
  const shareOf = (role: Role, label: Text, name: string) =>
    replaceable(form, {
      label,
      symbol: 'c_H',
      name,
      formula: call(LU_C_H, { role, combination, solar, simplified: isSimplified }),
      enteredInstead: { accepts: { ...FRACTION, max: 0.5 } },
    });
  const peak = shareOf('peak', t('Share of the second generator', 'Taux du second producteur'), 'Peak_share');
  const sun = shareOf('solar', t('Share of the sun', 'Taux solaire'), 'Solar_heating_share');
  const base = form.calc({
    label: t('Share of the main generator', 'Taux du producteur principal'),
    symbol: 'c_H',
    clause,
    formula: f`1-${peak}-${sun}`,
  });
  return { combination, base, peak };
}

export function heatingPlant(book: Book, dwelling: Dwelling, need: Term, data?: HeatingPlantData) {
  const form = book.sheet(SHEET).form();
  const pipes = distribution(form, dwelling, data);
  const isBiomass: Term = later(() => f`OR(${base.burnsWood},${peak.burnsWood})`);
  const tank = bufferTank(form, dwelling.area, pipes, isBiomass, data);
  const supplied = form.calc({
    ...PER_AREA,
    label: t('Heat to generate', 'Chaleur de chauffage mise à disposition'),
    symbol: 'Q_H',
    clause: hab('5.2.3'),
    formula: f`${need}+${pipes.loss}+${tank.loss}`,
  });
  const share = shares(form, dwelling, data);
  const duty = { combination: share.combination, circuit: pipes.circuit, need, supplied };
  form.section(t('Main generator', 'Producteur principal'));
  const base = heatGenerator(
    form,
    dwelling,
    { ...duty, prefix: 'Heating', role: 'base', share: share.base },
    data?.base,
  );
  form.section(t('Second generator', 'Second producteur'));
  const peak = heatGenerator(
    form,
    dwelling,
    { ...duty, prefix: 'Peak', role: 'peak', share: share.peak, when: f`${share.peak}>0` },
    data?.peak,
  );
  form.section(t('Whole system', 'Ensemble de l’installation'));
  const auxiliary = form.calc({
    ...PER_AREA,
    label: t('Auxiliary energy for heating', 'Énergie auxiliaire du chauffage'),
    symbol: 'Q_Hilf,H',
    clause: hab('5.4.2'),
    formula: f`${base.auxiliary}+${peak.auxiliary}+${pipes.auxiliary}+${tank.auxiliary}`,
  });
  return { form, generators: [base, peak], purchase: together(base.purchase, peak.purchase), auxiliary };
}

export type HeatingPlant = ReturnType<typeof heatingPlant>;

/** The least collectors and store with which the factors of an ice store heat pump hold. */
export function iceStore(form: Form, when: Term, losses: Record<'h_t' | 'h_v' | 'h_wb', Term>): void {
  const { clause } = LU_ICE_STORE_POWER;
  form.section(t('Least size of an ice store', 'Dimensions minimales d’un accumulateur de glace'));
  const power = form.calc({
    label: t('Power of the heat pump', 'Puissance de la pompe à chaleur'),
    symbol: 'P_tot',
    when,
    formula: call(LU_ICE_STORE_POWER, losses),
  });
  const collector = form.constant({
    label: t('Collectors for each kW', 'Collecteurs par kW'),
    unit: 'm²/kW',
    clause,
    value: ICE_STORE_SIZES.collector,
  });
  const volume = form.constant({
    label: t('Store for each kW', 'Accumulateur par kW'),
    unit: 'L/kW',
    clause,
    value: ICE_STORE_SIZES.volume,
  });
  form.calc({
    label: t('Collectors', 'Collecteurs'),
    unit: 'm²',
    clause,
    name: 'Ice_collectors',
    when,
    formula: f`${power}*${collector}`,
  });
  form.calc({
    label: t('Store', 'Accumulateur'),
    unit: 'L',
    clause,
    name: 'Ice_store',
    when,
    formula: f`${power}*${volume}`,
  });
}
