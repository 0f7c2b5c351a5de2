import { fold, t, type Text } from '../../core/text';
import { parseRegion, type Region } from '../../workbook/address';
import { referencesIn } from '../../workbook/formulas';
import { Lookup, type PlacedCell } from '../../workbook/lookup';
import type { Place, Workbook } from '../../workbook/model';
import { numberOf, says, textOf } from '../cells';

const HEADINGS = {
  material: t('Material', 'Matériau'),
  thickness: t('Thickness', 'Épaisseur'),
  ownConductivity: t('Own λ', 'λ propre'),
  ownResistance: t('Own R', 'R propre'),
  conductivity: t('λ used', 'λ retenu'),
  resistance: t('R used', 'R retenue'),
  u: t('U-value', 'Valeur U'),
};

/** The most rows that a card's head, or the headings of its layers, take. */
const HEAD_ROWS = 6;

export interface Layer {
  /** The cell of its material. */
  place: Place;
  material: string;
  thickness?: number;
  conductivity?: number;
  resistance?: number;
  /** The user typed a λ or an R, which stands above any material's. */
  hasOwnFigure: boolean;
}

export interface Construction {
  name: string;
  u?: PlacedCell;
  /** From inside to outside, with the spare rows. */
  layers: Layer[];
  /** Where its layers look their materials up. */
  library?: Required<Region>;
}

export const isInUse = ({ material, thickness, hasOwnFigure }: Layer): boolean =>
  material !== '' || thickness !== undefined || hasOwnFigure;

/** The construction at or just below the active cell; on a sheet with no table of layers, none. */
export function constructionAt(
  workbook: Workbook,
  { sheet, row: selected }: Place,
): Construction | undefined {
  const lookup = new Lookup(workbook);
  const rows = (top: number, bottom = top) =>
    lookup.cellsIn({ sheet, top, bottom, left: 0, right: Infinity });
  const columnOf = (row: number, heading: Text) => rows(row).find((cell) => says(cell, heading))?.column;
  const calculates = (row: number) => rows(row).some(({ formula }) => formula);
  const tables = rows(0, Infinity)
    .filter((cell) => says(cell, HEADINGS.resistance) && columnOf(cell.row, HEADINGS.material) !== undefined)
    .map(({ row: heading }) => {
      const first = rows(heading, heading + HEAD_ROWS).find(({ formula }) => formula)?.row ?? heading + 1;
      let closing = first;
      while (calculates(closing)) closing++;
      return { heading, first, closing };
    });
  const table = tables.find(({ closing }) => selected <= closing + 1) ?? tables.at(-1);
  if (!table) return undefined;

  const { heading, first, closing } = table;
  const layers = Array.from({ length: closing - first }, (_, index): Layer => {
    const place = (words: Text) => ({ sheet, row: first + index, column: columnOf(heading, words) ?? -1 });
    const figure = (words: Text) => numberOf(lookup.cell(place(words)));
    return {
      place: place(HEADINGS.material),
      material: textOf(lookup.cell(place(HEADINGS.material))),
      thickness: figure(HEADINGS.thickness),
      conductivity: figure(HEADINGS.conductivity),
      resistance: figure(HEADINGS.resistance),
      hasOwnFigure: (figure(HEADINGS.ownConductivity) ?? figure(HEADINGS.ownResistance)) !== undefined,
    };
  });
  const uColumn = rows(Math.max(0, heading - HEAD_ROWS), heading - 1).find(
    (cell) => says(cell, HEADINGS.u) && cell.column > 0,
  )?.column;
  const head = (column: number) => (uColumn ? lookup.cell({ sheet, row: heading - 1, column }) : undefined);
  return {
    name: textOf(head(0)),
    u: uColumn ? head(uColumn) : namedU(workbook, lookup, sheet),
    layers,
    library: libraryOf(workbook, rows(first)),
  };
}

/** A template of one construction has no card, and gives its U a name. */
function namedU({ names }: Workbook, lookup: Lookup, sheet: string): PlacedCell | undefined {
  const places = Object.keys(names).flatMap((name) =>
    /^U_value(_\d+)?$/.test(name) ? (lookup.place(name) ?? []) : [],
  );
  const place = places.find((named) => named.sheet === sheet);
  return place && lookup.cell(place);
}

/** Of the workbook's tables of materials, the one that this layer's formulas read. */
function libraryOf({ names }: Workbook, layer: PlacedCell[]): Required<Region> | undefined {
  const read = layer.flatMap(({ formula = '', sheet }) =>
    referencesIn(formula).map((reference) => parseRegion(reference)?.sheet ?? sheet),
  );
  return Object.entries(names)
    .flatMap(([name, target]) => (/^Materials_table(_\d+)?$/.test(name) ? (parseRegion(target) ?? []) : []))
    .find((region): region is Required<Region> => read.includes(region.sheet ?? ''));
}

export interface Material {
  name: string;
  conductivity?: number;
  resistance?: number;
}

/** The user's products, then the defaults of the text, without the headings between them. */
export function materialsIn(workbook: Workbook, library: Required<Region>): Material[] {
  const lookup = new Lookup(workbook);
  return lookup.cellsIn({ ...library, right: library.left }).flatMap((cell) => {
    const beside = (columns: number) => lookup.cell({ ...cell, column: cell.column + columns });
    if (!textOf(cell) || textOf(beside(1))) return [];
    return [{ name: textOf(cell), conductivity: numberOf(beside(1)), resistance: numberOf(beside(3)) }];
  });
}

export function matching(materials: readonly Material[], query: string): Material[] {
  const words = fold(query).split(' ');
  return materials.filter(({ name }) => words.every((word) => fold(name).includes(word)));
}
