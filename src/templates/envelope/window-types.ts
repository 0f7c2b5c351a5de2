import { t, type Text } from '../../core/text';
import { YES_NO } from '../../functions/arguments';
import { PSI_G_DEFAULT, U_DEFAULT, U_F_DEFAULT } from '../../functions/be-transmission/window-defaults';
import { U_DOUBLE, U_ROOFLIGHT, U_WINDOW_SIMPLE } from '../../functions/be-transmission/windows';
import { AREA, LENGTH, TRANSMITTANCE } from '../../functions/measures';
import type { Frame } from '../../methods/be-transmission/frames';
import { drt } from '../../methods/be-transmission/source';
import { R_SE, R_SI } from '../../methods/be-transmission/surface-resistance';
import {
  type Book,
  call,
  cases,
  f,
  type Form,
  type Formula,
  iff,
  is,
  type SheetBuilder,
  type Table,
  type Term,
} from '../kit';
import type { Acceptable } from '../kit/accepts';
import { citing, countWhere, sumWhere } from './terms';
import { type WindowPartData, windowParts } from './window-parts';
import type { Windows } from './windows';

const METHODS = {
  simplified: { fr: 'simplifiée', nl: 'vereenvoudigd' },
  detailed: { fr: 'détaillée', nl: 'gedetailleerd' },
  'door or façade': { fr: 'porte ou façade', nl: 'deur of gevel' },
  rooflight: { fr: 'lanterneau', nl: 'lichtkoepel' },
};
const PANES = {
  single: { fr: 'simple', nl: 'enkel' },
  double: { fr: 'double', nl: 'dubbel' },
  triple: { fr: 'triple', nl: 'drievoudig' },
};
const OUTER_LEAVES = {
  'double window': { fr: 'double fenêtre', nl: 'dubbel venster' },
  'coupled sash': { fr: 'vantail dédoublé', nl: 'gekoppelde vleugel' },
};

type Figure =
  | 'size'
  | 'uG'
  | 'uF'
  | 'psi'
  | 'glassArea'
  | 'frameArea'
  | 'edge'
  | 'outerU'
  | 'gap'
  | 'declaredU'
  | 'developedArea'
  | 'projectedArea';

export interface WindowTypeData extends Partial<Record<Figure, number>> {
  name: Text;
  method: keyof typeof METHODS;
  frame?: Frame;
  panes?: keyof typeof PANES;
  coated?: boolean;
  spacer?: 'normal' | 'improved';
  inRoof?: boolean;
  outerLeaf?: keyof typeof OUTER_LEAVES;
}

export const WINDOW_DETAILS_SHEET = {
  name: t('Window details', 'Détails des fenêtres'),
  intro: t(
    'Shutters and special kinds of window, then window types whose U is worked out from their parts. The simplified method needs no sizes, but must serve for all the windows or for none. A curtain wall is one module, with its mullions as the frame.',
    'Volets et sortes particulières de fenêtres, puis types de fenêtre dont U est calculé d’après leurs composants. La méthode simplifiée se passe de dimensions, mais vaut pour toutes les fenêtres ou aucune. Une façade légère se décrit par un module, ses meneaux formant l’encadrement.',
  ),
};

type TypeTable = Table<WindowTypeData>;
const UNIT = TRANSMITTANCE.unit;

const asking =
  (table: TypeTable, when: Term) => (key: Figure, label: Text, symbol: string, accepts: Acceptable<never>) =>
    table.input({ label, symbol, accepts, when, value: (item) => item[key] });

function components(table: TypeTable, values: TypeTable, when: Term) {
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
    label: t('Coated', 'Avec coating'),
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
function outerLeaf(table: TypeTable, figures: Form, inRoof: Term<'yes' | 'no'>) {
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
    t('Surfaces of an upright window', 'Échanges d’une fenêtre verticale'),
    R_SI.horizontal,
  );
  const sloped = surfaces(t('Surfaces of a roof window', 'Échanges d’une fenêtre de toit'), R_SI.up);
  return (kind: keyof typeof OUTER_LEAVES, inner: Term) =>
    iff(
      is(leaf, kind),
      f`1/(1/${inner}+${gap}+1/${outer}-IF(${is(inRoof, 'yes')},${sloped},${upright}))`,
      inner,
    );
}

function rooflight(table: TypeTable, when: Term): Term {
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
      t('Its developed area', 'Sa surface développée'),
      'A_rc',
      args.developed_area,
    ),
    projected_area: ask(
      'projectedArea',
      t('Its projected area', 'Sa surface projetée'),
      'A_p',
      args.projected_area,
    ),
  });
}

export function windowTypes(
  book: Book,
  sheet: SheetBuilder,
  glazed: Pick<Windows, 'type' | 'area'>,
  figures: Form,
  data?: { windowTypes?: WindowTypeData[]; windowParts?: WindowPartData[] },
) {
  const list = book.list({ id: 'window_types', items: data?.windowTypes, rows: 2 });
  const table = sheet.table(list, {
    title: t('Window types', 'Types de fenêtre'),
    name: { label: t('Window type', 'Type de fenêtre'), value: (item) => item.name },
  });
  const method = table.input({
    label: t('Method', 'Méthode'),
    accepts: { choices: METHODS },
    value: (item) => item.method,
  });
  table.refuse(
    f`AND(${is(method, 'detailed')},${countWhere(method, f`${t('simplified', METHODS.simplified.fr)}`)}>0)`,
    citing(
      t('another type is simplified, so all must be', 'un autre type est simplifié : tous doivent l’être'),
      drt('8.5', 'note 1'),
    ),
  );
  const framed = f`NOT(${is(method, 'rooflight')})`;
  const values = sheet.table(list, { title: t('Their components', 'Leurs composants') });
  const { inRoof, glass, u_f, psi_g } = components(table, values, framed);

  const sizes = sheet.table(list, {
    title: t('Their sizes and outer leaves', 'Leurs dimensions et éléments extérieurs'),
  });
  const ask = asking(sizes, is(method, 'detailed', 'door or façade'));
  const glassArea = ask('glassArea', t('Area of glass', 'Surface du vitrage'), 'A_g', AREA);
  const frameArea = ask('frameArea', t('Area of frame', 'Surface de l’encadrement'), 'A_f', AREA);
  const edge = ask('edge', t('Length of glass edge', 'Périmètre du vitrage'), 'l_g', LENGTH);
  const withOuter = outerLeaf(sizes, figures, inRoof);
  const ofRooflight = rooflight(sizes, is(method, 'rooflight'));
  const parts = windowParts(book, sheet, table.names, data?.windowParts)(table.name);

  const results = sheet.table(list, { title: t('U of each type', 'U de chaque type') });
  const shown = (label: Text, symbol: string, unit: string, formula: Formula, when = framed) =>
    results.calc({ label, symbol, unit, formula, when });
  const u_g = results.calc({
    label: t('Glazing', 'Vitrage'),
    symbol: 'U_g',
    unit: UNIT,
    clause: drt('8.4.2', 'Eq. 21'),
    when: framed,
    formula: withOuter('coupled sash', glass),
  });
  const window_area = shown(
    t('Area of the set', 'Surface de l’ensemble'),
    'ΣA_wd',
    'm²',
    sumWhere(table.name, glazed.type, glazed.area),
  );
  const areas = shown(t('Area of its parts', 'Surface de ses composants'), 'ΣA', 'm²', parts.area);
  const u_values = shown(
    t('Their mean U', 'Leur U moyen'),
    'U',
    UNIT,
    iff(f`${areas}>0`, f`${parts.plain}/${areas}`, f`0`),
  );
  const plain = { u_g, u_f, psi_g };
  const detailed = f`(${glassArea}*${u_g}+${frameArea}*${u_f}+${edge}*${psi_g}+${parts.plain}+${parts.linear})/(${glassArea}+${frameArea}+${areas})`;
  const single = results.calc({
    label: t('One window', 'Une fenêtre'),
    symbol: 'U_w',
    clause: drt('8.3, 8.5, 10.4.2, 11.2'),
    formula: cases(method, {
      rooflight: ofRooflight,
      simplified: iff(
        f`${window_area}*${areas}>0`,
        call(U_WINDOW_SIMPLE, { ...plain, window_area, areas, u_values }),
        call(U_WINDOW_SIMPLE, plain),
      ),
      detailed,
      'door or façade': detailed,
    }),
  });
  const u = results.calc({
    label: t('U used', 'U retenu'),
    symbol: 'U_w',
    unit: UNIT,
    clause: drt('8.4.1', 'Eq. 20'),
    formula: withOuter('double window', single),
    result: true,
  });
  return { names: table.names, u, glass: u_g };
}

export type WindowTypes = ReturnType<typeof windowTypes>;
