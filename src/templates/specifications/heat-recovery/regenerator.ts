import { t } from '../../../core/text';
import { YES_NO } from '../../../functions/arguments';
import { BRU_BETA, BRU_C_F, BRU_C_REF, BRU_SIGMA } from '../../../functions/be-brussels/exchanger-series';
import { DEFAULT_CAPACITY_RATIO, type Matrix } from '../../../methods/be-brussels/exchanger-series';
import { recovery } from '../../../methods/be-brussels/source';
import { call, f, type Form, iff, is, type Term } from '../../kit';
import { asked } from '../shared';
import type { Test } from './report';
import { scalingRow, UNITS } from './siblings';

export interface RegeneratorData extends Record<'depth' | 'area' | 'freeArea' | 'speed', number> {
  matrix?: Matrix & { density: number; specificHeat: number };
}

export const REGENERATOR_SHEET = {
  name: t('Regenerator', 'Régénérateur'),
  intro: t(
    'Only for a wheel or a static regenerator scaled from its series.',
    'Seulement pour une roue ou un régénérateur statique déduit de sa série.',
  ),
};

function matrix(form: Form, unit: keyof typeof UNITS, when: Term, data?: RegeneratorData['matrix']) {
  const common = { clause: recovery('5.6.3'), when };
  const { args } = BRU_SIGMA;
  const channels = {
    plates: form.input({ ...common, ...asked(args.plates), value: data?.plates }),
    height: form.input({
      ...common,
      ...asked(args.height),
      symbol: `b_${unit}`,
      decimals: 5,
      value: data?.height,
    }),
    thickness: form.input({
      ...common,
      ...asked(args.thickness),
      symbol: `δ_${unit}`,
      decimals: 5,
      value: data?.thickness,
    }),
  };
  return {
    density: form.input({
      ...common,
      ...asked(BRU_C_REF.args.density),
      symbol: `ρ_w,${unit}`,
      value: data?.density,
    }),
    heat: form.input({
      ...common,
      ...asked(BRU_C_REF.args.specific_heat),
      symbol: `c_w,${unit}`,
      decimals: 2,
      value: data?.specificHeat,
    }),
    sigma: form.calc({
      label: t('Porosity', 'Porosité'),
      symbol: `σ_${unit}`,
      when,
      formula: call(BRU_SIGMA, channels),
    }),
    beta: form.calc({
      label: t('Exchange area for each m³', 'Densité de surface'),
      symbol: `β_${unit}`,
      when,
      formula: call(BRU_BETA, channels),
    }),
  };
}

function described(form: Form, unit: keyof typeof UNITS, when: Term, detailed: Term, data?: RegeneratorData) {
  form.section(UNITS[unit]);
  const common = { clause: recovery('5.6.1'), when };
  const { args } = BRU_C_REF;
  return {
    depth: form.input({ ...common, ...asked(args.depth), symbol: `L_${unit}`, value: data?.depth }),
    area: form.input({ ...common, ...asked(args.frontal_area), symbol: `A_fr,${unit}`, value: data?.area }),
    free: form.input({
      label: t('Free flow area', 'Surface d’écoulement libre'),
      symbol: `S_free,${unit}`,
      clause: recovery('5.7'),
      when,
      accepts: args.frontal_area,
      value: data?.freeArea,
    }),
    speed: form.input({
      ...common,
      ...asked(args.speed),
      symbol: `N_${unit}`,
      decimals: 3,
      value: data?.speed,
    }),
    ...matrix(form, unit, detailed, data?.matrix),
  };
}

export function regenerator(
  form: Form,
  { when, test }: { when: Term; test: Test },
  data?: Record<'ref' | 'ser', RegeneratorData>,
) {
  const yesNo = { accepts: { choices: YES_NO }, when };
  const same = form.input({
    ...yesNo,
    label: t(
      'Both units have the same channels, plates and material',
      'Les deux groupes ont les mêmes canaux, plaques et matériau',
    ),
    clause: recovery('5.6.3', 'Eq. 27'),
    value: data && !data.ser.matrix,
  });
  const precise = form.input({
    ...yesNo,
    label: t('Calculate C_ref in place of its default', 'Calculer C_ref au lieu de sa valeur par défaut'),
    clause: recovery('5.6.1'),
    name: 'Precise_C_ref',
    default: 'no',
  });
  const differs = f`AND(${when},${is(same, 'no')})`;
  const ref = described(
    form,
    'ref',
    when,
    f`AND(${when},OR(${is(same, 'no')},${is(precise, 'yes')}))`,
    data?.ref,
  );
  const ser = described(form, 'ser', when, differs, data?.ser);

  const row = scalingRow(form, when);
  const over = (key: keyof typeof ref) => f`${ser[key]}/${ref[key]}`;
  const orOne = (ratio: Term) => iff(differs, ratio, f`1`);
  const sigma = row(
    t('Ratio of the porosities', 'Rapport des porosités'),
    'σ*',
    recovery('5.6.3', 'Eq. 31'),
    orOne(over('sigma')),
  );
  const beta = row(
    t('Ratio of the exchange areas for each m³', 'Rapport des densités de surface'),
    'β*',
    recovery('5.6.3', 'Eq. 29'),
    orOne(over('beta')),
  );
  const diameter = row(
    t('Effect of the hydraulic diameter', 'Effet du diamètre hydraulique'),
    'D_h*',
    recovery('5.6.3', 'Eq. 30'),
    f`MAX(${sigma}/${beta},1)`,
  );
  const { args } = BRU_C_F;
  const phi = row(
    args.phi.help,
    'φ*',
    recovery('5.6.3', 'Eq. 28'),
    orOne(f`(1-${ser.sigma})/(1-${ref.sigma})*${over('heat')}*${over('density')}`),
  );
  const scaling = recovery('5.6.1', 'Eq. 22');
  const depth = row(args.depth_ratio.help, '', scaling, over('depth'));
  const area = row(args.area_ratio.help, '', scaling, over('area'));
  const speed = row(args.speed_ratio.help, '', scaling, over('speed'));
  const larger = row(
    BRU_C_REF.args.flow.help,
    '',
    recovery('5.6.4'),
    f`MAX(${test.extract},${test.supply})`,
    'm³/h',
  );
  const ideal = row(
    t('Flow at which the ideal efficiency holds', 'Débit pour lequel le rendement idéal est valable'),
    'q_v,ser',
    recovery('5.6.4', 'Eq. 40'),
    f`${larger}*${area}*${sigma}`,
    'm³/h',
  );
  const flows = row(
    t(
      'Ratio of that flow to the smaller flow of the test',
      'Rapport de ce débit au plus petit débit de l’essai',
    ),
    '',
    scaling,
    f`${ideal}/${test.smaller}`,
  );
  const byDefault = form.constant({
    label: t('Default ratio of the heat capacities', 'Rapport des capacités thermiques par défaut'),
    clause: recovery('5.6.1'),
    value: DEFAULT_CAPACITY_RATIO,
  });
  const matrixCapacity = call(BRU_C_REF, {
    depth: ref.depth,
    frontal_area: ref.area,
    sigma: ref.sigma,
    density: ref.density,
    specific_heat: ref.heat,
    speed: ref.speed,
    flow: larger,
  });
  const capacity = row(
    t(
      'Heat capacity of the matrix over that of the air',
      'Rapport des capacités thermiques du matériau et de l’air',
    ),
    'C_ref',
    BRU_C_REF.clause,
    iff(is(precise, 'yes'), matrixCapacity, byDefault),
  );
  const ratios = {
    depth_ratio: depth,
    area_ratio: area,
    speed_ratio: speed,
    phi,
    flow_ratio: flows,
    c_ref: capacity,
  };
  return {
    correction: row(
      t('Correction for heat capacity', 'Correction pour la capacité thermique'),
      'c_f',
      BRU_C_F.clause,
      call(BRU_C_F, ratios),
    ),
    ratio: row(
      t('Ratio of the transfer units', 'Rapport des unités de transfert'),
      'NTU_ser/ref',
      recovery('5.6.2', 'Eq. 25'),
      f`${area}*${depth}*${beta}/(${diameter}*${flows})`,
    ),
    flow: row(
      t('Flow at which the efficiency holds', 'Débit pour lequel le rendement est valable'),
      'q_v,ser',
      recovery('5.7', 'Eq. 41, 48, 49'),
      f`${larger}*${over('free')}`,
      'm³/h',
    ),
  };
}
