import { t, type Text } from '../../core/text';
import { DELTA_U_F, DELTA_U_R } from '../../functions/be-transmission/corrections';
import { D_INSULATION, R_TOTAL } from '../../functions/be-transmission/layers';
import { WALL_TIES } from '../../methods/be-transmission/corrections';
import { drt, type Edition } from '../../methods/be-transmission/source';
import { call, f, type Form, given, iff, is, join, later, maybe, template, type Term } from '../kit';
import { BUILD_UP, type BuildUpData, CORRECTED_U, PLAIN_RESISTANCE, TOTAL_RESISTANCE } from './build-up';
import { FIXING, type FixingData } from './corrections';
import { type CrossingData, crossings } from './crossings';
import { CAVITY_WALL, PIR, PIR_CONDUCTIVITY } from './house';
import { type LayerData, type Layers, layers } from './layers';
import { editionOf2008, materials, MATERIALS_SHEET } from './materials';

interface Data extends BuildUpData, FixingData {
  name?: Text;
  layers: (LayerData & { description?: Text })[];
  crossings?: CrossingData[];
  edition?: Edition;
  finish?: string;
  target?: number;
}

const FIXINGS = {
  none: { fr: 'aucune', nl: 'geen' },
  'wall ties': { fr: 'crochets de mur', nl: 'spouwhaken' },
  other: { fr: 'autre', nl: 'andere' },
};

function fasteners(form: Form, stack: Layers, plainTotal: Term, data?: Data): Term {
  const fixing = form.input({
    label: t('Fasteners through the main insulation', 'Fixations à travers l’isolant principal'),
    clause: drt('7.2.3'),
    name: 'Fasteners',
    accepts: { choices: FIXINGS },
    default: 'none',
    value: data?.fixing,
  });
  const when = is(fixing, 'wall ties', 'other');
  const figure = (key: keyof typeof WALL_TIES) =>
    form.input({ ...FIXING[key], when: is(fixing, 'other'), value: data?.[key] });
  const own = { count: figure('count'), section: figure('section'), lambda_fixing: figure('conductivity') };
  const length = form.input({ ...FIXING.length, when, value: data?.length });
  const { thickness, conductivity } = stack.insulation;
  const shared = { thickness, conductivity, r_total: plainTotal, fixing, length };
  return form.calc({
    label: t('Correction for fasteners', 'Correction pour les fixations'),
    symbol: 'ΔU_f',
    when,
    formula: iff(is(fixing, 'other'), call(DELTA_U_F, { ...shared, ...own }), call(DELTA_U_F, shared)),
  });
}

function rain(form: Form, stack: Layers, total: Term, data?: Data): Term {
  const finish = form.input({
    label: t('Inverted roof: its XPS boards or finish', 'Toiture inversée : plaques XPS ou finition'),
    clause: drt('7.2.4'),
    accepts: DELTA_U_R.args.finish,
    optional: true,
    value: data?.finish,
  });
  return form.calc({
    label: t('Correction for rain', 'Correction pour la pluie'),
    symbol: 'ΔU_r',
    when: f`${finish}<>"–"`,
    formula: call(DELTA_U_R, { r_xps: stack.insulation.resistance, r_total: total, finish }),
  });
}

const NEEDED = {
  label: t(
    'Thickness of the main insulation for the target',
    'Épaisseur de l’isolant principal pour la cible',
  ),
  symbol: 'd',
  unit: 'm',
};

function targetThickness(
  form: Form,
  stack: Layers,
  { total, correction }: Record<'total' | 'correction', Term>,
  data?: Data,
): Term {
  const { thickness, resistance } = stack.insulation;
  form.section(t('Target', 'Cible'));
  const target = form.input({
    label: t('U to be reached', 'U à atteindre'),
    symbol: 'U',
    name: 'U_target',
    accepts: D_INSULATION.args.u_target,
    optional: true,
    value: data?.target,
  });
  const needed = form.calc({
    ...NEEDED,
    name: 'D_for_target',
    when: f`AND(${given(target)},ISNUMBER(${thickness}))`,
    formula: call(D_INSULATION, {
      u_target: target,
      conductivity: f`N(${thickness})/${resistance}`,
      r_others: f`${total}-${resistance}`,
      delta_u: correction,
    }),
  });
  form.note(
    t(
      'The main insulation is the layer with the greatest share, and needs a thickness. Corrections and the bounds of mixed layers change a little with the thickness: enter it, and read it again.',
      'L’isolant principal est la couche de plus grande part, et doit avoir une épaisseur. Les corrections et les limites des couches mixtes varient un peu avec l’épaisseur : saisissez-la, puis relisez-la.',
    ),
  );
  return needed;
}

const DESCRIPTION = {
  label: t('Layer', 'Couche'),
  optional: true,
  value: (layer: Data['layers'][number]) => layer.description,
};

export const uValue = template<Data>({
  id: 'u-value',
  title: t('U-value of a construction', 'Valeur U d’une composition'),
  description: t(
    'One wall, roof or floor from its layers, with each layer’s share and the insulation that reaches a target.',
    'Un mur, une toiture ou un plancher à partir de ses couches, avec la part de chacune et l’isolant qui atteint une cible.',
  ),
  country: 'be',
  job: 'envelope',
  firstSheet: t('U-value', 'Valeur U'),
  examples: {
    'cavity-wall': {
      title: t('Cavity wall', 'Mur creux'),
      data: {
        name: t('Cavity wall', 'Mur creux'),
        heatFlow: 'horizontal',
        boundary: 'outside',
        layers: CAVITY_WALL.map((layer) =>
          layer.material === PIR
            ? { description: PIR, thickness: layer.thickness, conductivity: PIR_CONDUCTIVITY }
            : layer,
        ),
        fixing: 'wall ties',
        target: 0.15,
      },
    },
  },

  build(book, { sheet, results }, data) {
    const table = sheet.table(book.list({ id: 'layers', items: data?.layers, rows: 8, required: true }), {
      title: t('Layers, from inside to outside', 'Couches, de l’intérieur vers l’extérieur'),
      name: DESCRIPTION,
    });
    const form = sheet.form();
    const name = form.input({
      label: t('Name of the construction', 'Nom de la composition'),
      name: 'Construction_name',
      accepts: 'text',
      optional: true,
      value: data?.name,
    });
    const heatFlow = form.input({
      ...BUILD_UP.heatFlow,
      name: 'Heat_flow',
      default: 'horizontal',
      value: data?.heatFlow,
    });
    const boundary = form.input({
      ...BUILD_UP.boundary,
      name: 'Cold_side',
      default: 'outside',
      value: data?.boundary,
    });
    const openings = form.input({
      ...BUILD_UP.openings,
      label: t(
        'Vents of slightly ventilated air, per m or m²',
        'Ouvertures de l’air peu ventilé, par m ou m²',
      ),
      when: later(() => stack.isSlightlyVentilated),
      value: data?.openings,
    });
    const bound = form.input({
      ...BUILD_UP.bound,
      label: t(
        'Mixed layers: mean of the bounds of R_T, or the lower',
        'Couches mixtes : moyenne des limites de R_T, ou limite inférieure',
      ),
      value: data?.bound,
    });
    const is2008 = editionOf2008(form, data?.edition);
    const library = {
      materials: materials(book, book.sheet({ name: MATERIALS_SHEET.name, hidden: true }), { is2008 }),
      crossings: crossings(book, sheet, data?.crossings),
    };
    const stack: Layers = layers(table, library, { heatFlow, openings });
    const plain = { ...stack.plain, heat_flow: heatFlow, boundary };
    const total = form.calc({
      ...TOTAL_RESISTANCE,
      name: 'R_total',
      formula: call(R_TOTAL, { ...plain, ...stack.crossed, bound }),
    });
    const plainTotal = form.calc({ ...PLAIN_RESISTANCE, formula: call(R_TOTAL, plain) });

    form.section(t('Corrections', 'Corrections'));
    const parts = [fasteners(form, stack, plainTotal, data), rain(form, stack, total, data)];
    const other = form.input({ ...BUILD_UP.correction, value: data?.correction });
    const correction = form.calc({
      ...CORRECTED_U,
      label: t('All corrections', 'Toutes les corrections'),
      symbol: 'ΔU',
      clause: drt('7.2.1', 'Eq. 10'),
      formula: f`SUM(${join([...parts.map(maybe), other], ',')})`,
    });
    const u = form.calc({
      ...CORRECTED_U,
      name: 'U_value',
      formula: f`1/${total}+${correction}`,
      result: true,
    });
    const needed = targetThickness(form, stack, { total, correction }, data);

    results.words(t('Construction', 'Composition'), name);
    results.result({ ...CORRECTED_U, value: u, decimals: 2 });
    results.result({ ...TOTAL_RESISTANCE, clause: drt('6'), value: total, decimals: 2 });
    results.result({ ...NEEDED, value: needed });
  },
});
