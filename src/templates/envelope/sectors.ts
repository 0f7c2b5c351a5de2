import { t, type Text } from '../../core/text';
import { type ColumnInput, type ColumnTerm, f, iff, type List, type Table, type Term } from '../kit';

/** Values from elsewhere, in place of what the lists give. */
export interface EnteredTotals {
  lossArea?: number;
  hT?: number;
  /** For overheating and cooling. If only `hT` is entered, it serves for both. */
  hTSummer?: number;
}

export interface Sectors<Sector = unknown> {
  list: List<Sector>;
  /** `.names` of the list's first table. */
  names: Term;
  /** The heading that asks for one, where they are not called sectors. */
  chosenAs?: Text;
  entered?(sector: Sector): EnteredTotals | undefined;
}

export interface InSector {
  /** The first sector if absent. */
  sector?: Text;
}

export const CHOSEN_SECTOR = t('Sector (the first if empty)', 'Secteur (le premier si vide)');

/** What the template calls one: a sector, or a functional part. */
export const sectorWord = ({ list }: Sectors): Text => list.owner?.nameLabel ?? t('Sector', 'Secteur');

/** Asks for an item's sector, if the unit has sectors. */
export function sectorInput<Item extends InSector>(table: Table<Item>, sectors?: Sectors): Term | undefined {
  if (!sectors) return undefined;
  const spec: ColumnInput<Item, never> = {
    label: sectors.chosenAs ?? CHOSEN_SECTOR,
    accepts: { among: sectors.names },
    optional: true,
    width: 16,
    value: (item) => item.sector,
  };
  return table.input(spec);
}

/** The sector that counts: the one chosen, or else the first. */
export function sectorUsed<Item>(
  table: Table<Item>,
  chosen?: Term,
  sectors?: Sectors,
): ColumnTerm | undefined {
  if (!sectors || !chosen) return undefined;
  const { names } = sectors;
  const first = f`IF(INDEX(${names},1)<>"",INDEX(${names},1),IFERROR(INDEX(${names},MATCH("?*",${names},0)),""))`;
  return table.calc({
    label: sectorWord(sectors),
    text: true,
    width: 16,
    formula: iff(f`${chosen}=""`, first, chosen),
  });
}
