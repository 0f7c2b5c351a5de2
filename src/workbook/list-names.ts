/** Each table or run of cards that shows a list has a defined name such as `EPB_list.windows.table2`. */
export const LIST_MARK = 'EPB_list';

export type PartKind = 'table' | 'cards';

const NAME = new RegExp(`^${LIST_MARK}\\.(\\w+)\\.(table|cards)(\\d+)$`);

/** The list's first part, which holds the items' names, has the order 1. */
export function readListName(name: string): { list: string; kind: PartKind; order: number } | undefined {
  const [, list, kind, order] = NAME.exec(name) ?? [];
  return list ? { list, kind: kind as PartKind, order: Number(order) } : undefined;
}
