import type { Text } from '../../core/text';
import { Band } from './band';
import type { ColumnInput, ColumnTerm } from './band-spec';
import { claimBand, fitStatus, paintBand } from './band-painter';
import type { Block, Watched } from './block';
import type { Canvas } from './canvas';
import { holds } from './formula';
import type { List } from './list';
import { refer, type Scope } from './scope';
import type { SheetBuilder } from './sheet';

const NAME_WIDTH = 28;

/** How the first table of a list asks for its items' names. */
export type NameColumn<Item> = Pick<ColumnInput<Item, never>, 'label' | 'value'>;

export function ownList<Item>(list: List<Item>, band: Band<Item>, column: NameColumn<Item>): ColumnTerm {
  const name = band.input({ ...column, accepts: 'text', width: NAME_WIDTH });
  list.owner = {
    name,
    nameLabel: column.label,
    status: band.status,
    count: band.frame.single ? undefined : band.count,
  };
  return name;
}

/** A row for each item of a list. The list's first table asks for the names; later ones repeat them. */
export class Table<Item> extends Band<Item> implements Block {
  top = 0;

  readonly name: ColumnTerm;

  constructor(
    sheet: SheetBuilder,
    private readonly list: List<Item>,
    private readonly title?: Text,
    nameColumn?: NameColumn<Item>,
  ) {
    const { owner } = list;
    super({
      sheet,
      firstColumn: 0,
      size: list.size,
      top: () => this.top + (title ? 1 : 0),
      index: (scope) => list.indexIn(scope),
      item: list.itemIn,
      owner,
      required: (scope) => (owner?.count ? undefined : requirement(list, scope)),
    });
    const target = () => {
      const scope = { language: sheet.book.language, sheet: sheet.name };
      return refer(sheet.name, {
        top: this.frame.top(scope),
        bottom: this.closingRow(scope),
        left: 0,
        right: 0,
      });
    };
    sheet.book.listMarks.add(list.spec.id, { kind: 'table', target });
    if (nameColumn && !owner) this.name = ownList(list, this, nameColumn);
    else if (owner && !nameColumn)
      this.name = this.repeat({ label: owner.nameLabel, width: NAME_WIDTH }, owner.name);
    else throw new Error(`The first table of ${list.spec.id}, and only that one, gives its name column`);
  }

  get hasTitle(): boolean {
    return !!this.title;
  }

  override height(): number {
    return super.height() + (this.title ? 1 : 0);
  }

  claim = (columnWidths: number[]): void => claimBand(this, columnWidths);

  fit = (columnWidths: number[]): void => fitStatus(this, columnWidths);

  paint(canvas: Canvas): void {
    if (this.title) canvas.write(this.top, 0, this.title, 'section');
    paintBand(this, canvas, canvas.scope, this.list.each(canvas.scope));
  }

  watched = (): Watched => ({
    body: { top: this.top, bottom: this.top + this.height() - 1, left: 0, right: this.statusColumn() },
    // A table that only calculates has no status of its own, unless it is the one that counts its list.
    statusColumns: this.hasInputs() || !this.frame.owner?.count ? [this.statusColumn()] : [],
  });
}

function requirement<Item>({ required }: List<Item>, scope: Scope): string | undefined {
  if (typeof required === 'boolean') return required ? 'TRUE' : undefined;
  return holds(required, scope);
}
