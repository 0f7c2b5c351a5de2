import { t, type Text } from '../../core/text';
import { YES_NO } from '../../functions/arguments';
import { PSI_G_DEFAULT, U_DEFAULT, U_F_DEFAULT } from '../../functions/be-transmission/window-defaults';
import { U_DOUBLE, U_ROOFLIGHT, U_WINDOW_SIMPLE } from '../../functions/be-transmission/windows';
import { TRANSMITTANCE } from '../../functions/measures';
import { drt } from '../../methods/be-transmission/source';
import { R_SE, R_SI } from '../../methods/be-transmission/surface-resistance';
import { call, cases, f, type Form, type Formula, iff, is, type Table, type Term } from '../kit';
import type { Acceptable } from '../kit/accepts';
import type { Figure, WindowTypeData } from './window-types';

export const PANES = {
  single: { fr: 'simple', nl: 'enkel' },
  double: { fr: 'double', nl: 'dubbel' },
  triple: { fr: 'triple', nl: 'drievoudig' },
};
export const OUTER_LEAVES = {
  'double window': { fr: 'double fenêtre', nl: 'dubbel venster' },
  'coupled sash': { fr: 'vantail dédoublé', nl: 'gekoppelde vleugel' },
};

type TypeTable = Table<WindowTypeData>;

export const asking =
  (table: TypeTable, when: Term) => (key: Figure, label: Text, symbol: string, accepts: Acceptable<never>) =>
    table.input({ label, symbol, accepts, when, value: (item) => item[key] });

export function components(table: TypeTable, values: TypeTable, when: Term) {
  const frame = table.input({
    label: t('Frame', 'Encadrement'),
    accepts: U_F_DEFAULT.args.frame,
    when,
    value: (item) => item.frame,
  });
  const panes = table.input({
    label: t('Glazing', 'Vitrage'),
    accepts: { choices: PANES },
    when,
    value: (item) => item.panes,
  });
  const coated = table.input({
    label: t('Low-e coating', 'Couche basse émissivité'),
    accepts: { choices: YES_NO },
    when,
    default: 'yes',
    value: (item) => item.coated,
  });
  const spacer = table.input({
    label: t('Spacer', 'Intercalaire'),
    accepts: PSI_G_DEFAULT.args.spacer,
    when,
    default: 'normal',
    value: (item) => item.spacer,
  });
  const size = table.input({
    label: t('Thickness of wood or thermal break', 'Épaisseur du bois ou de la coupure'),
    accepts: U_F_DEFAULT.args.size,
    optional: true,
    value: (item) => item.size,
  });
  const inRoof = table.input({
    label: t('In a roof', 'En toiture'),
    accepts: U_F_DEFAULT.args.roof_window,
    when,
    default: 'no',
    value: (item) => item.inRoof,
  });

  const orDefault = (
    key: Figure,
    label: Text,
    symbol: string,
    accepts: Acceptable<never>,
    fallback: Formula,
  ) => values.input({ label, symbol, accepts, when, default: fallback, value: (item) => item[key] });
  const edge = (glazing: 'single' | 'coated' | 'uncoated') => call(PSI_G_DEFAULT, { frame, glazing, spacer });
  const glass = cases(panes, {
    single: call(U_DEFAULT, { part: 'single glazing' }),
    double: call(U_DEFAULT, { part: 'double glazing' }),
    triple: call(U_DEFAULT, { part: 'triple glazing' }),
  });
  const psi = iff(
    is(panes, 'single'),
    edge('single'),
    iff(is(coated, 'yes'), edge('coated'), edge('uncoated')),
  );
  return {
    inRoof,
    glass: orDefault('uG', t('Glazing', 'Vitrage'), 'U_g', TRANSMITTANCE, glass),
    u_f: orDefault(
      'uF',
      t('Frame', 'Encadrement'),
      'U_f',
      TRANSMITTANCE,
      call(U_F_DEFAULT, { frame, size, roof_window: inRoof }),
    ),
    psi_g: orDefault('psi', t('Glass edge', 'Bord du vitrage'), 'Ψ_g', U_WINDOW_SIMPLE.args.psi_g, psi),
  };
}

/** Eq. 20 and 21 are native here: a call would lengthen the chain to H_T. */
export function outerLeaf(table: TypeTable, figures: Form, inRoof: Term<'yes' | 'no'>) {
  const leaf = table.input({
    label: t('Outer leaf, sealed to 3 mm', 'Élément extérieur, fentes ≤ 3 mm'),
    accepts: { choices: OUTER_LEAVES },
    optional: true,
    value: (item) => item.outerLeaf,
  });
  const ask = asking(table, f`${leaf}<>""`);
  const outer = ask(
    'outerU',
    t('Its U_w, or U_g if coupled', 'Son U_w, ou U_g si dédoublé'),
    'U_2',
    U_DOUBLE.args.u_outer,
  );
  const gap = ask('gap', t('R of the air between', 'R de l’air intermédiaire'), 'R_s', U_DOUBLE.args.r_gap);
  const surfaces = (label: Text, value: number) =>
    figures.constant({
      label,
      symbol: 'R_si + R_se',
      unit: 'm²·K/W',
      clause: drt('5.3', 'Table 1'),
      value: value + R_SE,
    });
  const upright = surfaces(
    t('Surface resistances, upright window', 'Résistances d’échange, fenêtre verticale'),
    R_SI.horizontal,
  );
  const sloped = surfaces(
    t('Surface resistances, roof window', 'Résistances d’échange, fenêtre de toit'),
    R_SI.up,
  );
  return (kind: keyof typeof OUTER_LEAVES, inner: Term) =>
    iff(
      is(leaf, kind),
      f`1/(1/${inner}+${gap}+1/${outer}-IF(${is(inRoof, 'yes')},${sloped},${upright}))`,
      inner,
    );
}

export function rooflight(table: TypeTable, when: Term): Term {
  const { args } = U_ROOFLIGHT;
  const ask = asking(table, when);
  return call(U_ROOFLIGHT, {
    u_declared: ask(
      'declaredU',
      t('Rooflight: declared U', 'Lanterneau : U déclaré'),
      'U_rc',
      args.u_declared,
    ),
    developed_area: ask(
      'developedArea',
      t('Rooflight: developed area', 'Lanterneau : surface développée'),
      'A_rc',
      args.developed_area,
    ),
    projected_area: ask(
      'projectedArea',
      t('Rooflight: projected area', 'Lanterneau : surface projetée'),
      'A_p',
      args.projected_area,
    ),
  });
}
