import { t } from '../../../core/text';
import {
  CERT_A_C,
  CERT_F_C,
  CERT_F_C_AWNING,
  CERT_G_CALC,
  CERT_INSOLATION,
} from '../../../functions/be-certification/sun';
import { cert } from '../../../methods/be-certification/source';
import {
  type Calculation,
  type Control,
  type Protection,
  SIMPLIFIED_OBSTACLE,
  SOILING,
  TABLE_75,
} from '../../../methods/be-certification/sun';
import {
  type Book,
  call,
  f,
  type Form,
  iff,
  is,
  type List,
  maybe,
  MONTH,
  type Table,
  type Term,
} from '../../kit';
import { asked } from '../shared';
import type { WindowData, Windows } from './windows';

export interface SunData {
  orientation?: number;
  slope?: number;
  protection?: Protection;
  control?: Control;
  awning?: number;
  obstacle?: number;
}

const EXPOSURE_SHEET = {
  name: t('Sun and shading', 'Soleil et ombrage'),
  intro: t(
    'Orientations go in steps of 22.5° (south 0, west 90), slopes and obstacles in steps of 15°, other angles in steps of 30°. Control and shading angles count only for cooling, or overheating with cooling.',
    'Les orientations vont par 22,5° (sud 0, ouest 90), les pentes et obstructions par 15°, les autres angles par 30°. La commande et les angles d’ombrage ne comptent que pour le refroidissement, ou la surchauffe avec refroidissement.',
  ),
};
const GAINS_SHEET = { name: t('Solar gains', 'Gains solaires') };

function shading(table: Table<WindowData>, when: Term) {
  const { args } = CERT_INSOLATION;
  const angle = { clause: TABLE_75, when };
  return {
    alpha_h: table.input({
      ...angle,
      label: t('Obstacle angle', 'Angle d’obstruction'),
      symbol: 'α_h',
      accepts: args.alpha_h,
      value: (item) => item.obstacle,
    }),
    alpha_v: table.input({
      ...angle,
      label: t('Overhang', 'Saillie au-dessus'),
      symbol: 'α_v',
      accepts: args.alpha_v,
      default: 0,
    }),
    alpha_sl: table.input({
      ...angle,
      label: t('Left fin', 'Saillie à gauche'),
      symbol: 'α_sL',
      accepts: args.alpha_sl,
      default: 0,
    }),
    alpha_sr: table.input({
      ...angle,
      label: t('Right fin', 'Saillie à droite'),
      symbol: 'α_sR',
      accepts: args.alpha_sr,
      default: 0,
    }),
  };
}

export function sun(
  book: Book,
  form: Form,
  list: List<WindowData>,
  windows: Windows,
  calculation: Term<Calculation>,
) {
  const soiling = form.constant({
    label: t('Reduction for soiling', 'Réduction pour salissure'),
    clause: cert('G.3', 'Eq. 181'),
    value: SOILING,
  });
  const obstacle = form.constant({
    label: t('Obstacle angle of the simplified calculation', 'Angle d’obstruction du calcul simplifié'),
    symbol: 'α_h',
    unit: '°',
    clause: cert('G.2.2'),
    value: SIMPLIFIED_OBSTACLE,
  });
  const sunlit = f`AND(${windows.glazed},${is(windows.unheated, 'no')})`;
  const detailed = f`AND(${sunlit},${is(calculation, 'overheating with cooling', 'cooling')})`;

  const table = book.sheet(EXPOSURE_SHEET).table(list);
  const { args } = CERT_INSOLATION;
  const orientation = table.input({
    label: t('Orientation', 'Orientation'),
    accepts: args.orientation,
    when: sunlit,
    value: (item) => item.orientation,
  });
  const slope = table.input({
    label: t('Slope', 'Pente'),
    accepts: args.slope,
    default: 90,
    when: sunlit,
    value: (item) => item.slope,
  });
  const protection = table.input({
    ...asked(CERT_A_C.args.protection),
    default: 'none',
    value: (item) => item.protection,
  });
  const control = table.input({
    label: t('Control of the protection', 'Commande de la protection'),
    accepts: CERT_A_C.args.control,
    default: 'manual',
    when: f`AND(${detailed},NOT(${is(protection, 'none')}))`,
    value: (item) => item.control,
  });
  const hasAwning = f`AND(${detailed},${is(protection, 'awning')})`;
  const awning = table.input({
    label: t('Angle of the awning', 'Angle du store incliné'),
    symbol: 'α_v',
    accepts: CERT_F_C_AWNING.args.alpha_awning,
    when: hasAwning,
    value: (item) => item.awning,
  });
  const angles = shading(table, detailed);

  const sheet = book.sheet(GAINS_SHEET);
  const plane = { month: MONTH, orientation, slope };
  const insolation = sheet.table(list).monthly({
    label: t('Insolation', 'Ensoleillement'),
    symbol: 'I_s,shad',
    when: sunlit,
    formula: iff(
      detailed,
      call(CERT_INSOLATION, { ...plane, ...angles }),
      call(CERT_INSOLATION, { ...plane, alpha_h: obstacle }),
    ),
  });
  const use = table.calc({
    label: t('Use factor', 'Facteur d’utilisation'),
    symbol: 'a_c',
    decimals: 1,
    when: sunlit,
    formula: call(CERT_A_C, { calculation, protection, control: maybe(control) }),
  });
  const inPlane = table.calc({
    label: t('Reduction factor', 'Facteur de réduction'),
    symbol: 'F_c',
    decimals: 2,
    when: f`AND(${sunlit},NOT(${hasAwning}))`,
    formula: iff(
      windows.glazingKnown,
      call(CERT_F_C, { calculation, protection, u_g: windows.uGlazing }),
      call(CERT_F_C, { calculation, protection }),
    ),
  });
  const reduction = sheet.table(list).monthly({
    label: t('Reduction factor of the solar protection', 'Facteur de réduction de la protection solaire'),
    symbol: 'F_c',
    when: sunlit,
    formula: iff(hasAwning, call(CERT_F_C_AWNING, { ...plane, alpha_awning: awning, ...angles }), inPlane),
  });
  const g = sheet.table(list).monthly({
    label: t('Mean solar factor', 'Facteur solaire moyen'),
    symbol: 'g_calc',
    when: sunlit,
    formula: call(CERT_G_CALC, { g: windows.g, a_c: use, f_c: reduction }),
  });
  const gains = sheet.table(list).monthly({
    label: t('Solar gains', 'Gains solaires'),
    symbol: 'Q_s',
    unit: 'MJ',
    clause: cert('G.3', 'Eq. 181'),
    when: sunlit,
    year: true,
    total: true,
    formula: f`${soiling}*${g}*${windows.infill}*${windows.share}*${windows.area}*${insolation}`,
  });
  return { gains: gains.year.total, hasShutter: is(protection, 'shutter worked from inside') };
}
