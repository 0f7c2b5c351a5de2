import { t } from '../../../core/text';
import {
  LU_AUX_WW,
  LU_AUX_WW_EXISTING,
  LU_AUX_WW_SOLAR,
  LU_C_E,
  LU_C_WW_SOLAR,
  LU_E_WW,
  LU_E_WW_EXISTING,
  LU_QWW,
} from '../../../functions/lu/dwelling/hot-water';
import { FRACTION } from '../../../functions/measures';
import type { Carrier } from '../../../methods/lu/carriers';
import { HEAT_PUMPS, type WaterHeater } from '../../../methods/lu/dwelling/tables/generators';
import { hab } from '../../../methods/lu/source';
import { type Book, call, f, type Form, iff, is } from '../../kit';
import { orZero, PER_AREA, replaceable, YES_OR_NO } from '../rows';
import type { Dwelling } from './project';
import { EXPENDITURE, SMALL_ENERGY, supply } from './supply';
import { pipesAndTank, type WaterDistributionData } from './water-distribution';

export interface HotWaterData extends WaterDistributionData {
  generator: WaterHeater;
  carrier?: Carrier;
  backUp?: boolean;
  solar?: boolean;
}

const SHEET = {
  name: t('Hot water', 'Eau chaude'),
  title: t('Hot water system', 'Production d’eau chaude sanitaire'),
  intro: t(
    'In a house, a circulation pump that a timer limits to three hours a day counts as no circulation.',
    'Dans une maison, une pompe de circulation limitée par horloge à trois heures par jour compte comme une absence de circulation.',
  ),
};

function heater(form: Form, { isDetailed, isSimplified }: Dwelling, data?: HotWaterData) {
  form.section(t('Water heater', 'Producteur'));
  const generator = form.input({
    label: LU_E_WW.args.generator.help,
    clause: LU_E_WW.clause,
    name: 'Water_heater',
    accepts: LU_E_WW.args.generator,
    when: isDetailed,
    value: data?.generator,
  });
  const backUp = form.input({
    label: LU_C_E.args.back_up.help,
    clause: LU_C_E.clause,
    name: 'Water_back_up',
    accepts: YES_OR_NO,
    default: 'no',
    when: is(generator, ...(Object.keys(HEAT_PUMPS) as WaterHeater[])),
    value: data?.backUp,
  });
  const old = form.input({
    label: LU_E_WW_EXISTING.args.generator.help,
    clause: LU_E_WW_EXISTING.clause,
    name: 'Water_existing',
    accepts: LU_E_WW_EXISTING.args.generator,
    when: isSimplified,
  });
  const circulation = form.input({
    label: LU_E_WW_EXISTING.args.circulation.help,
    name: 'Water_circulation',
    accepts: YES_OR_NO,
    when: isSimplified,
  });
  const solar = form.input({
    label: LU_E_WW_EXISTING.args.solar.help,
    name: 'Solar_hot_water',
    accepts: YES_OR_NO,
    default: 'no',
    value: data?.solar,
  });
  return {
    generator,
    backUp,
    old,
    circulation,
    solar,
    ...supply(form, 'Water', [generator, old], data?.carrier),
  };
}

export function hotWater(book: Book, dwelling: Dwelling, data?: HotWaterData) {
  const { area: a_n, category, isDetailed, isSimplified } = dwelling;
  const form = book.sheet(SHEET).form();
  const { generator, backUp, old, circulation, solar, isElectric, buys } = heater(form, dwelling, data);
  const { pipes, location, losses, pumps } = pipesAndTank(form, dwelling, data);

  form.section(t('Energy', 'Énergie'));
  const need = form.calc({
    ...PER_AREA,
    label: t('Hot water need', 'Besoin en eau chaude sanitaire'),
    symbol: 'q_WW',
    formula: call(LU_QWW, { category }),
  });
  const useful = form.calc({
    ...PER_AREA,
    label: t('Heat to generate', 'Énergie utile'),
    symbol: 'Q_WW',
    clause: hab('5.3.1'),
    formula: f`${need}+${losses}`,
  });
  const hasCollectors = f`AND(${isDetailed},${is(solar, 'yes')})`;
  const sun = orZero(
    replaceable(form, {
      label: t('Share of the sun', 'Taux de couverture solaire'),
      symbol: 'c_WW,1',
      name: 'Solar_water_share',
      when: hasCollectors,
      formula: call(LU_C_WW_SOLAR, { a_n, pipes, location }),
      enteredInstead: { accepts: FRACTION },
    }),
  );
  const ofRest = form.calc({
    label: t('Share of the heater in what the sun leaves', 'Taux de couverture du producteur, hors solaire'),
    symbol: 'c_e',
    name: 'Water_heater_share',
    formula: iff(isDetailed, call(LU_C_E, { generator, back_up: is(backUp, 'yes') }), f`1`),
    enteredInstead: { accepts: FRACTION },
  });
  const share = form.calc({
    label: t('Share of the heater', 'Taux de couverture du producteur'),
    symbol: 'c_WW,2',
    clause: LU_C_E.clause,
    formula: f`(1-${sun})*${ofRest}`,
  });
  const factor = replaceable(form, {
    label: t('Expenditure factor', 'Facteur de dépense'),
    symbol: 'e_E,WW',
    clause: hab('5.3.2'),
    name: 'Water_factor',
    formula: iff(
      isSimplified,
      call(LU_E_WW_EXISTING, {
        generator: old,
        category,
        circulation,
        insulation: dwelling.pipeInsulation,
        solar,
      }),
      call(LU_E_WW, { generator, a_n }),
    ),
    enteredInstead: { accepts: EXPENDITURE },
  });
  const final = form.calc({
    ...PER_AREA,
    label: t('Final energy of the heater', 'Énergie finale du producteur'),
    symbol: 'Q_E,WW,2',
    clause: hab('5.3.2'),
    formula: f`${useful}*${share}*${factor}`,
  });
  const topUp = form.calc({
    ...PER_AREA,
    label: t('Electric back-up', 'Complément électrique'),
    symbol: 'Q_E,WW,3',
    clause: hab('6.3.2.1', 'Table 32'),
    formula: f`${useful}*(1-${sun})*(1-${ofRest})`,
  });
  const own = replaceable(form, {
    ...PER_AREA,
    label: t('Auxiliary energy of the heater', 'Énergie auxiliaire du producteur'),
    symbol: 'q_WW,Hilf',
    clause: hab('5.4.2'),
    name: 'Water_auxiliary',
    formula: iff(
      isSimplified,
      call(LU_AUX_WW_EXISTING, { generator: old, category, circulation }),
      call(LU_AUX_WW, { generator, a_n }),
    ),
    enteredInstead: { accepts: SMALL_ENERGY },
  });
  const solarPump = form.calc({
    ...PER_AREA,
    label: t('Solar pump', 'Pompe solaire'),
    name: 'Solar_pump',
    when: hasCollectors,
    formula: call(LU_AUX_WW_SOLAR, { a_n }),
    enteredInstead: { accepts: SMALL_ENERGY },
  });
  const auxiliary = form.calc({
    ...PER_AREA,
    label: t('Auxiliary energy for hot water', 'Énergie auxiliaire de l’eau chaude'),
    symbol: 'Q_Hilf,WW',
    clause: hab('5.4.2'),
    formula: f`${share}*${own}+${orZero(solarPump)}+${pumps}`,
  });

  const isLocal = f`OR(${is(pipes, 'one tap', 'one room', 'two adjoining rooms', 'each flat')},${is(old, 'small electric tank', 'instantaneous electric', 'instantaneous gas')})`;
  const isInstantaneous = f`OR(${is(generator, 'instantaneous heater')},${is(old, 'instantaneous electric')})`;
  return {
    generator,
    solar,
    hasCollectors,
    isLocal,
    isElectric,
    isInstantaneous,
    purchase: buys(final),
    topUp,
    auxiliary,
  };
}

export type HotWater = ReturnType<typeof hotWater>;
