import { t, type Text } from '../../core/text';
import { INSOLATION } from '../../functions/be-per/climate';
import type { Shading } from '../../methods/be-per/insolation';
import { per } from '../../methods/be-per/source';
import { call, f, type Form, is, maybe, MONTH, type Table, type Term } from '../kit';

export interface PlaneData {
  orientation: number;
  slope: number;
  /** Absent for the default shading. */
  shading?: Shading;
}

const SHADING = {
  default: { fr: 'par défaut', nl: 'standaard' },
  angles: { fr: 'angles', nl: 'hoeken' },
};

const { args } = INSOLATION;

/** Asks which way a plane faces. */
export function facing<Item extends PlaneData>(table: Table<Item>) {
  return {
    orientation: table.input({
      label: t('Orientation', 'Orientation'),
      symbol: 'φ',
      accepts: args.orientation,
      value: (item) => item.orientation,
    }),
    slope: table.input({
      label: t('Slope', 'Pente'),
      symbol: 'θ',
      accepts: args.slope,
      value: (item) => item.slope,
    }),
  };
}

/** Asks for the four angles of its fixed shading. */
export function shadingAngles<Item extends PlaneData>(table: Table<Item>, when?: Term) {
  const angle = (label: Text, symbol: string, accepts: typeof args.alpha_h, side: keyof Shading) =>
    table.input({ label, symbol, accepts, when, width: 8, value: (item) => item.shading?.[side] });
  return {
    alpha_h: angle(t('Obstacle', 'Obstacle'), 'α_h', args.alpha_h, 'obstacle'),
    alpha_v: angle(t('Overhang', 'Surplomb'), 'α_v', args.alpha_v, 'overhang'),
    alpha_sl: angle(t('Left fin', 'Saillie gauche'), 'α_sL', args.alpha_sl, 'left'),
    alpha_sr: angle(t('Right fin', 'Saillie droite'), 'α_sR', args.alpha_sr, 'right'),
  };
}

/** Both, for a plane that may take the default shading. */
export function planeInputs<Item extends PlaneData>(table: Table<Item>) {
  const faces = facing(table);
  const shading = table.input({
    label: t('Shading', 'Ombrage'),
    clause: per('C.2.4'),
    accepts: { choices: SHADING },
    default: 'default',
    value: (item) => item.shading && 'angles',
  });
  const hasAngles = is(shading, 'angles');
  return { faces, hasAngles, angles: shadingAngles(table, hasAngles) };
}

export type PlaneColumns = ReturnType<typeof planeInputs>;

export const defaultObstacle = (form: Form, label: Text, value: number): Term =>
  form.constant({ label, symbol: 'α_h', unit: '°', clause: per('C.2.4'), value });

/** The month's insolation.  */
export function insolationOn({ faces, hasAngles, angles }: PlaneColumns, obstacle: Term): Term {
  return call(INSOLATION, {
    month: MONTH,
    ...faces,
    alpha_h: f`IF(${hasAngles},${angles.alpha_h},${obstacle})`,
    alpha_v: maybe(angles.alpha_v),
    alpha_sl: maybe(angles.alpha_sl),
    alpha_sr: maybe(angles.alpha_sr),
  });
}
