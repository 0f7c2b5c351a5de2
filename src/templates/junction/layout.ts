import { t, type Text } from '../../core/text';
import { D_MIN, LAMBDA_FRAME } from '../../functions/conduction/procedures';
import { numerical } from '../../methods/be-junctions/source';
import { SOIL_CONDUCTIVITY } from '../../methods/be-numerical/rules';
import { drt } from '../../methods/be-transmission/source';
import { R_SE, R_SI } from '../../methods/be-transmission/surface-resistance';
import { call, f, type Form, type Formula, given, iff, is, type Term } from '../kit';
import type { Purpose } from './purpose';
import type { Sizes } from './sizes';

const U = { unit: 'W/(m²·K)', clause: drt('7.1', 'Eq. 8') };

function constants(form: Form) {
  form.section(t('Fixed values', 'Valeurs fixes'));
  const resistance = (label: Text, symbol: string, value: number) =>
    form.constant({ label, symbol, unit: 'm²·K/W', clause: drt('5.3', 'Table 1'), format: '0.00', value });
  return {
    rSe: resistance(t('Surface resistance outside', 'Résistance d’échange extérieure'), 'R_se', R_SE),
    rSi: resistance(
      t('Inside, at walls and floors between rooms', 'Intérieure, aux murs et planchers entre locaux'),
      'R_si',
      R_SI.horizontal,
    ),
    rUp: resistance(t('Inside, under a roof', 'Intérieure, sous une toiture'), 'R_si,up', R_SI.up),
    rDown: resistance(
      t('Inside, on a floor on the ground', 'Intérieure, sur un plancher sur sol'),
      'R_si,down',
      R_SI.down,
    ),
    soilLambda: form.constant({
      label: t('Conductivity of the soil', 'Conductivité du sol'),
      symbol: 'λ_soil',
      unit: 'W/(m·K)',
      clause: numerical('6.2.1'),
      value: SOIL_CONDUCTIVITY,
    }),
    skin: form.constant({
      label: t(
        'Least depth of an air block; it only marks a surface',
        'Épaisseur minimale d’un bloc d’air ; il ne fait que marquer une surface',
      ),
      unit: 'm',
      value: 0.001,
    }),
  };
}

/** The lines and values that the ready-made details share. The wall's outer face is at x = 0, and the room at higher x. */
export function layout(form: Form, { detail, free }: Purpose, s: Sizes) {
  const fixed = constants(form);
  const readyMade = f`NOT(${free})`;
  const distance = (label: Text, symbol: string, formula: Formula, when: Term = readyMade) =>
    form.calc({ label, symbol, unit: 'm', formula, when });

  form.section(t('Wall', 'Mur'));
  const core = distance(
    t('From the facade to the inner leaf', 'De la façade au mur porteur'),
    'x_in',
    f`${s.Outer_thickness}+${s.Insulation_thickness}`,
  );
  const wall = distance(
    t('Thickness of the wall', 'Épaisseur du mur'),
    'd_wall',
    f`${core}+${s.Inner_thickness}`,
  );
  const cutOff = t('Distance to its cut-off plane', 'Distance à son plan de coupe');
  const wallReach = distance(cutOff, 'd_min,wall', call(D_MIN, { thickness: wall }));
  const wallLayers = f`${s.Outer_thickness}/${s.Outer_lambda}+${s.Insulation_thickness}/${s.Insulation_lambda}+${s.Inner_thickness}/${s.Inner_lambda}`;
  const wallU = form.calc({
    ...U,
    label: t('U of the wall', 'U du mur'),
    symbol: 'U_wall',
    formula: f`1/(${fixed.rSe}+${wallLayers}+${fixed.rSi})`,
    when: readyMade,
  });

  form.section(t('Floor, roof or frame', 'Plancher, toiture ou châssis'));
  const withSlab = is(detail, 'balcony', 'foundation', 'parapet', 'floor edge');
  const insulated = distance(
    t('Thickness of the slab with its insulation', 'Épaisseur de la dalle avec son isolant'),
    'y_top',
    f`${s.Slab_thickness}+${s.Slab_insulation_thickness}`,
    is(detail, 'foundation', 'parapet'),
  );
  const floor = distance(
    t('Thickness of the floor or roof', 'Épaisseur du plancher ou de la toiture'),
    'd_floor',
    iff(
      is(detail, 'foundation'),
      f`${insulated}+${s.Screed_thickness}`,
      iff(is(detail, 'parapet'), insulated, s.Slab_thickness),
    ),
    withSlab,
  );
  const floorReach = distance(cutOff, 'd_min,floor', call(D_MIN, { thickness: floor }), withSlab);
  const roofU = form.calc({
    ...U,
    label: t('U of the roof', 'U de la toiture'),
    symbol: 'U_roof',
    formula: f`1/(${fixed.rSe}+${s.Slab_insulation_thickness}/${s.Slab_insulation_lambda}+${s.Slab_thickness}/${s.Slab_lambda}+${fixed.rUp})`,
    when: is(detail, 'parapet'),
  });
  const frameLambda = form.calc({
    label: t('Equivalent conductivity of the frame', 'Conductivité équivalente du châssis'),
    symbol: 'λ′_f',
    formula: call(LAMBDA_FRAME, { depth: s.Frame_depth, u_f: s.Frame_U, break_apart: s.Frame_break_apart }),
    when: is(detail, 'window jamb'),
  });
  const hasBreak = given(s.Break_lambda);
  return {
    ...s,
    ...fixed,
    core,
    wall,
    wallReach,
    wallU,
    insulated,
    floor,
    floorReach,
    roofU,
    frameLambda,
    hasBreak,
  };
}

/** All that a ready-made detail is drawn from. */
export type Layout = ReturnType<typeof layout> & { soil: Record<'inside' | 'outside' | 'below', Term> };
