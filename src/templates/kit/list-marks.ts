import { LIST_MARK, type PartKind } from '../../workbook/list-names';

interface Part {
  kind: PartKind;
  /** Its first column, from its first heading to its closing row. */
  target(): string;
}

/** The defined names by which the pane finds every table and card of a list, to add a row to each. */
export class ListMarks {
  private readonly parts = new Map<string, Part[]>();

  add(id: string, part: Part): void {
    this.parts.set(id, [...(this.parts.get(id) ?? []), part]);
  }

  /** A list's names take their suffix together, so that they stay apart from another template's. */
  names(taken: readonly string[]): [string, string][] {
    const isFree = (stem: string) =>
      !taken.some((name) => name.toLowerCase().startsWith(`${stem}.`.toLowerCase()));
    return [...this.parts].flatMap(([id, parts]) => {
      const wanted = `${LIST_MARK}.${id}`;
      let stem = wanted;
      for (let count = 2; !isFree(stem); count++) stem = `${wanted}_${count}`;
      return parts.map(({ kind, target }, index): [string, string] => [
        `${stem}.${kind}${index + 1}`,
        target(),
      ]);
    });
  }
}
