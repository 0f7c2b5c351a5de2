import { withClause } from '../../core/citation';
import { t, type Text } from '../../core/text';
import { DELTA_U_F, DELTA_U_R, U_TAPERED } from '../../functions/be-transmission/corrections';
import { AREA } from '../../functions/measures';
import { WALL_TIES } from '../../methods/be-transmission/corrections';
import { drt } from '../../methods/be-transmission/source';
import type { Wedge } from '../../methods/be-transmission/tapered';
import {
  type Book,
  call,
  type ColumnTerm,
  f,
  is,
  maybe,
  type SheetBuilder,
  type Table,
  type Term,
} from '../kit';
import { found, lookedUp, sumNamed } from '../kit/by-name';

interface OnConstruction {
  name: Text;
  construction: Text;
}

export interface FixingData {
  fixing?: 'wall ties' | 'other';
  count?: number;
  section?: number;
  conductivity?: number;
  length?: number;
}

export interface CorrectionsData {
  fasteners?: (OnConstruction & FixingData)[];
  invertedRoofs?: (OnConstruction & { finish: string; resistance?: number })[];
  tapers?: (OnConstruction &
    Pick<Wedge, 'shape' | 'slope'> &
    Record<'area' | 'thickness' | 'conductivity', number> & { middle?: number })[];
}

/** Columns of the constructions' overview. */
type Figures = Record<'total' | 'plain' | 'thickness' | 'conductivity', ColumnTerm>;

export const CORRECTIONS_SHEET = {
  name: t('Corrections', 'Corrections'),
  title: t(
    'Fasteners, inverted roofs and tapered roofs',
    'Fixations, toitures inversées et toitures à pente intégrée',
  ),
  intro: t(
    'Each row changes the U of the construction that it names. The insulation is that construction’s layer of greatest resistance, unless you give another; ties in a cavity without insulation need no row. For a tapered roof, leave the wedge out of the construction and list parts that cover the whole roof.',
    'Chaque ligne modifie le U de la composition qu’elle désigne. L’isolant est sa couche la plus résistante, sauf si vous en donnez un autre ; des crochets dans un vide non isolé ne comptent pas. Pour une toiture à pente intégrée, omettez la partie inclinée dans la composition et listez des parties qui couvrent toute la toiture.',
  ),
};

export const FIXING = {
  count: {
    label: t('Number of fasteners', 'Nombre de fixations'),
    symbol: 'n_f',
    accepts: DELTA_U_F.args.count,
  },
  section: {
    label: t('Section of a fastener', 'Section d’une fixation'),
    symbol: 'A_f',
    accepts: DELTA_U_F.args.section,
    format: '0.0000000',
  },
  conductivity: {
    label: t('λ of a fastener', 'λ d’une fixation'),
    symbol: 'λ_f',
    accepts: DELTA_U_F.args.lambda_fixing,
  },
  length: {
    label: t('Length of a recessed fastener', 'Longueur d’une fixation noyée'),
    symbol: 'd_1',
    accepts: DELTA_U_F.args.length,
    optional: true,
  },
};

function listOn<Item extends OnConstruction>(
  book: Book,
  sheet: SheetBuilder,
  names: Term,
  spec: { id: string; title: Text; items?: Item[] },
) {
  const table: Table<Item> = sheet.table(book.list({ ...spec, rows: 2 }), {
    title: spec.title,
    name: { label: t('Name', 'Nom'), value: (item) => item.name },
  });
  const construction = table.input({
    label: t('Construction', 'Composition'),
    accepts: { among: names },
    width: 20,
    value: (item) => item.construction,
  });
  return { table, construction };
}

type Rows<Key extends keyof CorrectionsData> = ReturnType<
  typeof listOn<NonNullable<CorrectionsData[Key]>[number]>
>;

/** The user's figure if there is one, otherwise the construction's. */
const orElse = (own: Term, fallback: Term): Term => f`IF(${own}="",${fallback},${own})`;

function fasteners({ table, construction }: Rows<'fasteners'>, figures: Figures) {
  const { args } = DELTA_U_F;
  const fixing = table.input({
    label: t('Kind', 'Nature'),
    accepts: args.fixing,
    value: (item) => item.fixing ?? 'wall ties',
  });
  const figure = (key: keyof typeof WALL_TIES) =>
    lookedUp(table, { ...FIXING[key], default: WALL_TIES[key], value: (item) => item[key] });
  const [count, section, lambda_fixing] = [figure('count'), figure('section'), figure('conductivity')];
  const own = { count, section, lambda_fixing };
  table.refuse(
    f`AND(${is(fixing, 'other')},COUNT(${count.typedHere},${section.typedHere},${lambda_fixing.typedHere})<3)`,
    withClause(
      t('only wall ties have defaults', 'seuls les crochets de mur ont des valeurs par défaut'),
      drt('7.2.3'),
    ),
  );
  const length = table.input({ ...FIXING.length, value: (item) => item.length });
  const thickness = table.input({
    label: t('Other insulation: thickness', 'Autre isolant : épaisseur'),
    symbol: 'd_ins',
    accepts: args.thickness,
    optional: true,
  });
  const conductivity = table.input({
    label: t('Other insulation: λ', 'Autre isolant : λ'),
    symbol: 'λ_ins',
    accepts: args.conductivity,
    optional: true,
  });
  return table.calc({
    label: t('Correction', 'Correction'),
    symbol: 'ΔU_f',
    formula: call(DELTA_U_F, {
      thickness: orElse(thickness, figures.thickness.of(construction)),
      conductivity: orElse(conductivity, figures.conductivity.of(construction)),
      r_total: found(figures.plain, construction),
      fixing,
      ...own,
      length,
    }),
  });
}

function invertedRoofs({ table, construction }: Rows<'invertedRoofs'>, figures: Figures) {
  const { args } = DELTA_U_R;
  const finish = table.input({
    label: t('Boards or finish', 'Plaques ou finition'),
    accepts: args.finish,
    value: (item) => item.finish,
  });
  const own = table.input({
    label: t('R of the XPS, if not the main insulation', 'R du XPS, si autre que l’isolant principal'),
    symbol: 'R_XPS',
    accepts: args.r_xps,
    optional: true,
    value: (item) => item.resistance,
  });
  const best = f`IFERROR(${figures.thickness.of(construction)}/${figures.conductivity.of(construction)},"–")`;
  return table.calc({
    label: t('Correction', 'Correction'),
    symbol: 'ΔU_r',
    formula: call(DELTA_U_R, {
      r_xps: orElse(own, best),
      r_total: found(figures.total, construction),
      finish,
    }),
  });
}

function tapers({ table, construction }: Rows<'tapers'>, figures: Figures) {
  const { args } = U_TAPERED;
  const shape = table.input({ label: t('Shape', 'Forme'), accepts: args.shape, value: (item) => item.shape });
  const area = table.input({
    label: t('Area', 'Surface'),
    symbol: 'A',
    accepts: AREA,
    value: (item) => item.area,
  });
  const slope = table.input({
    label: t('Slope, as a fraction', 'Pente, en fraction'),
    accepts: args.slope,
    value: (item) => item.slope,
  });
  const conductivity = table.input({
    label: t('λ of the wedge', 'λ de la partie inclinée'),
    symbol: 'λ',
    accepts: args.conductivity,
    value: (item) => item.conductivity,
  });
  const thickness = table.input({
    label: t('Greatest thickness', 'Épaisseur maximale'),
    symbol: 'd',
    accepts: args.thickness,
    value: (item) => item.thickness,
  });
  const middle = table.input({
    label: t('Middle thickness', 'Épaisseur intermédiaire'),
    accepts: args.middle_thickness,
    when: is(shape, 'three depths'),
    value: (item) => item.middle,
  });
  const wedge = { shape, thickness, conductivity, slope, middle_thickness: maybe(middle) };
  const u = table.calc({
    label: t('U-value', 'Valeur U'),
    symbol: 'U',
    formula: call(U_TAPERED, { ...wedge, r_0: found(figures.total, construction) }),
  });
  const loss = table.calc({
    label: t('Heat transfer', 'Transfert thermique'),
    symbol: 'U·A',
    unit: 'W/K',
    formula: f`${u}*${area}`,
  });
  return { area, loss };
}

/** Lays the three lists out. `calculate` fills them once the overview that they read stands below them. */
export function corrections(book: Book, sheet: SheetBuilder, names: Term, data?: CorrectionsData) {
  const fixed = listOn(book, sheet, names, {
    id: 'fasteners',
    title: t('Wall ties and other fasteners', 'Crochets de mur et autres fixations'),
    items: data?.fasteners,
  });
  const inverted = listOn(book, sheet, names, {
    id: 'inverted_roofs',
    title: t('Inverted roofs with XPS', 'Toitures inversées en XPS'),
    items: data?.invertedRoofs,
  });
  const wedges = listOn(book, sheet, names, {
    id: 'tapers',
    title: t('Parts of tapered roofs', 'Parties de toitures à pente intégrée'),
    items: data?.tapers,
  });
  return {
    calculate(figures: Figures) {
      const [ofFixings, ofRain, parts] = [
        fasteners(fixed, figures),
        invertedRoofs(inverted, figures),
        tapers(wedges, figures),
      ];
      return {
        correction: (name: Term) =>
          f`${sumNamed(name, fixed.construction, ofFixings)}+${sumNamed(name, inverted.construction, ofRain)}`,
        tapered: {
          area: (name: Term) => sumNamed(name, wedges.construction, parts.area),
          loss: (name: Term) => sumNamed(name, wedges.construction, parts.loss),
        },
      };
    },
  };
}
