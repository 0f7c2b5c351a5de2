import { t, type Text } from '../../core/text';
import { D_MIN, U_TO_UNHEATED } from '../../functions/conduction/procedures';
import { AREA, LENGTH, LINEAR_TRANSMITTANCE, TRANSMITTANCE } from '../../functions/measures';
import { numerical } from '../../methods/be-junctions/source';
import type { HeatFlow } from '../../methods/be-transmission/surface-resistance';
import { type Book, call, f, iff, is, type List, type SheetBuilder } from '../kit';
import { FLANK_COLUMNS } from './columns';
import type { Purpose } from './purpose';

const SIDES = {
  outside: { fr: 'extérieur', nl: 'buiten' },
  unheated: { fr: 'non chauffé', nl: 'onverwarmd' },
} as const;

const ENDS = {
  'cut-off plane': { fr: 'plan de coupe', nl: 'snijvlak' },
  'symmetry plane': { fr: 'plan de symétrie', nl: 'symmetrievlak' },
  glazing: { fr: 'vitrage', nl: 'beglazing' },
} as const;

export interface FlankData {
  name: Text;
  area: number;
  u?: number;
  unheated?: { resistance: number; heatFlow?: HeatFlow };
  end?: keyof typeof ENDS;
  thickness?: number;
  reach?: number;
}

export interface LineData {
  name: Text;
  psi: number;
  length: number;
}

export const FLANKS_SHEET = {
  name: t('Flanks', 'Parois adjacentes'),
  title: t('Flanking elements of the free blocks', 'Parois adjacentes des blocs libres'),
  intro: t(
    'The elements whose U·A is subtracted, on exterior dimensions; in 2D, the area is the length times 1 m. For a window, list the wall and the frame; for a slab on the ground, the wall alone. An element with studs needs a U from its own model.',
    'Les parois dont U·A est soustrait, en dimensions extérieures ; en 2D, la surface est la longueur fois 1 m. Pour une fenêtre, le mur et le châssis ; pour un plancher sur sol, le mur seul. Une paroi à ossature demande un U issu de son propre modèle.',
  ),
};

function transmittances(sheet: SheetBuilder, list: List<FlankData>) {
  const table = sheet.table(list, { name: { ...FLANK_COLUMNS.name, value: (item) => item.name } });
  const area = table.input({ ...FLANK_COLUMNS.area, accepts: AREA, value: (item) => item.area });
  const side = table.input({
    label: t('Cold side', 'Côté froid'),
    accepts: { choices: SIDES },
    default: 'outside',
    value: (item) => item.unheated && 'unheated',
  });
  const unheated = is(side, 'unheated');
  const entered = table.input({
    ...FLANK_COLUMNS.u,
    label: t('U, if outside', 'U, si extérieur'),
    width: 12,
    accepts: TRANSMITTANCE,
    when: is(side, 'outside'),
    value: (item) => item.u,
  });
  const layers = table.input({
    label: t('R of its layers, if unheated', 'R des couches, si non chauffé'),
    symbol: 'ΣR',
    width: 13,
    accepts: U_TO_UNHEATED.args.r_layers,
    when: unheated,
    value: (item) => item.unheated?.resistance,
  });
  const heatFlow = table.input({
    label: t('Heat flow', 'Sens du flux'),
    accepts: U_TO_UNHEATED.args.heat_flow,
    default: 'horizontal',
    when: unheated,
    value: (item) => item.unheated?.heatFlow,
  });
  const u = table.calc({
    ...FLANK_COLUMNS.u,
    label: t('U used', 'U retenu'),
    width: 14,
    formula: iff(unheated, call(U_TO_UNHEATED, { r_layers: layers, heat_flow: heatFlow }), entered),
  });
  return { uValues: u.all, areas: area.all };
}

/** The sum of what the elements lack of d_min, in m. */
function cutOffs(sheet: SheetBuilder, list: List<FlankData>) {
  const table = sheet.table(list, {
    title: t('Where each element is cut off', 'Plan de coupe de chaque paroi'),
  });
  const end = table.input({
    label: t('Ends at', 'S’arrête à'),
    accepts: { choices: ENDS },
    default: 'cut-off plane',
    value: (item) => item.end,
  });
  const cut = is(end, 'cut-off plane');
  const thickness = table.input({
    label: t('Thickness', 'Épaisseur'),
    symbol: 'd',
    accepts: D_MIN.args.thickness,
    when: cut,
    value: (item) => item.thickness,
  });
  const reach = table.input({
    label: t('Length modelled beyond the junction', 'Longueur modélisée au-delà du nœud'),
    symbol: 'l',
    accepts: { ...LENGTH, max: 100 },
    when: cut,
    value: (item) => item.reach,
  });
  const least = table.calc({
    label: t('Least distance', 'Distance minimale'),
    symbol: 'd_min',
    formula: call(D_MIN, { thickness }),
    when: cut,
  });
  return table.calc({
    label: t('Shortfall', 'Longueur manquante'),
    unit: 'm',
    formula: f`MAX(ROUND(${least}-${reach},3),0)`,
    when: cut,
    total: true,
  }).total;
}

function linearJunctions(book: Book, sheet: SheetBuilder, items?: LineData[]) {
  const table = sheet.table(book.list({ id: 'lines', items, rows: 3 }), {
    title: t(
      'For a point junction: the linear junctions in its model',
      'Pour un nœud ponctuel : les nœuds linéaires de son modèle',
    ),
    name: { label: t('Linear junction', 'Nœud linéaire'), value: (item) => item.name },
  });
  const psi = table.input({
    label: t('Linear transmittance', 'Coefficient linéique'),
    symbol: 'Ψ_e',
    clause: numerical('7.1', 'Eq. 8'),
    accepts: LINEAR_TRANSMITTANCE,
    value: (item) => item.psi,
  });
  const length = table.input({
    label: t('Length', 'Longueur'),
    symbol: 'L',
    accepts: LENGTH,
    value: (item) => item.length,
  });
  return { psi_values: psi.all, lengths: length.all };
}

export function flanks(
  book: Book,
  sheet: SheetBuilder,
  { free, element }: Purpose,
  data?: { flanks?: FlankData[]; lines?: LineData[] },
) {
  const list = book.list({ id: 'flanks', items: data?.flanks, rows: 4 });
  list.requireWhen(f`AND(${free},NOT(${element}))`);
  return {
    ...transmittances(sheet, list),
    shortfall: cutOffs(sheet, list),
    lines: linearJunctions(book, sheet, data?.lines),
  };
}
