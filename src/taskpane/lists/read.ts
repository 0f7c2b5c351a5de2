import { at } from '../../core/tables';
import type { Host } from '../../workbook/host';
import { formulaRows, type ItemRows, itemsOf, listsIn, type MarkedList } from '../../workbook/lists';
import { Lookup } from '../../workbook/lookup';
import type { Place } from '../../workbook/model';
import { textOf } from '../cells';

const INTRO_ROW = 1;

export interface ShownList extends MarkedList {
  /** Its table's title. Without one, the heading of its first column, unless the sheet's name says enough. */
  label: string;
  /** Where that heading stands. */
  place: Place;
  size: number;
  inUse: number;
}

function nameOf(lookup: Lookup, item: ItemRows): string {
  const [row = item.top] = formulaRows(lookup, item);
  return String(lookup.cell({ sheet: item.sheet, row, column: 0 })?.value ?? '');
}

/** A list may go without names, as the layers of one construction do. */
function isInUse(lookup: Lookup, item: ItemRows): boolean {
  const [row = item.top] = formulaRows(lookup, item);
  const cells = lookup.cellsIn({ sheet: item.sheet, top: row, bottom: row, left: 0, right: Infinity });
  return cells.some(({ value = '', formula, column }) => value !== '' && (!formula || column === 0));
}

/** In the order of the sheets. */
export async function readLists(host: Host): Promise<ShownList[]> {
  const lists = listsIn((await host.read([])).names);
  const workbook = await host.read(lists.map(({ parts }) => at(parts, 0).sheet));
  const lookup = new Lookup(workbook);
  const shown = lists.map((list) => {
    const owner = at(list.parts, 0);
    const [place, items] = [{ sheet: owner.sheet, row: owner.top, column: 0 }, itemsOf(lookup, owner)];
    const title = owner.top - 1 > INTRO_ROW && textOf(lookup.cell({ ...place, row: owner.top - 1 }));
    const isAlone = lists.every((other) => other === list || at(other.parts, 0).sheet !== owner.sheet);
    const label = title || (isAlone ? '' : textOf(lookup.cell(place)));
    return {
      ...list,
      label,
      place,
      size: items.length,
      inUse: items.filter((item) => isInUse(lookup, item)).length,
    };
  });
  const order = ({ place }: ShownList) => workbook.sheets.findIndex(({ name }) => name === place.sheet);
  return shown.sort((a, b) => order(a) - order(b) || a.place.row - b.place.row);
}

/** The card in which the active cell stands, with the data of its sheet. */
export async function readSelectedCard(host: Host) {
  const [selected, { names }] = [await host.selection(), await host.read([])];
  const { sheet, row } = selected;
  const holds = (rows: ItemRows) => rows.sheet === sheet && rows.top <= row && row <= rows.bottom;
  const list = listsIn(names).find(({ parts }) => parts.some((part) => part.kind === 'cards' && holds(part)));
  const part = list?.parts.find(holds);
  if (!list || !part) return null;
  const workbook = await host.read([sheet]);
  const lookup = new Lookup(workbook);
  const card = itemsOf(lookup, part).find(holds);
  return card ? { list, card, selected, workbook, name: nameOf(lookup, card) } : null;
}
