import { at } from '../../core/tables';
import type { Host } from '../../workbook/host';
import { formulaRows, type ItemRows, itemsOf, listsIn, type MarkedList } from '../../workbook/lists';
import { Lookup } from '../../workbook/lookup';
import type { Place } from '../../workbook/model';
import { textOf } from '../cells';

const INTRO_ROW = 1;

export interface ShownList extends MarkedList {
  /** Its table's title or else the heading of its first column, and where that heading stands. */
  label: string;
  place: Place;
  size: number;
  named: number;
}

function nameOf(lookup: Lookup, item: ItemRows): string {
  const [row = item.top] = formulaRows(lookup, item);
  return String(lookup.cell({ sheet: item.sheet, row, column: 0 })?.value ?? '');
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
    const label = title || textOf(lookup.cell(place)) || list.id;
    return {
      ...list,
      label,
      place,
      size: items.length,
      named: items.filter((item) => nameOf(lookup, item)).length,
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
