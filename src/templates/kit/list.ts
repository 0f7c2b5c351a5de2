import type { Text } from '../../core/text';
import type { Term } from './formula';
import type { Scope } from './scope';

export interface ListSpec<Item> {
  /** What `epb new --rows ID=N` calls it: part of the public surface. */
  id: string;
  /** An example's entries. */
  items?: readonly Item[];
  /** The rows of a blank template. */
  rows: number;
  /** The rows left free after an example's entries; two by default. */
  spare?: number;
  /** Whether it must have an entry; may be set later through `requireWhen`. */
  required?: boolean;
}

/** Things of one kind: windows, rooms, generators. Several tables, on any sheets, may show the same list. */
export class List<Item> {
  required: Term | boolean;
  /** The name of the item in scope, its status, and the number of items; set by the first table that shows the list. */
  owner?: { name: Term; nameLabel: Text; status(scope: Scope): string; count?: Term };

  constructor(
    readonly spec: ListSpec<Item>,
    readonly size: number,
  ) {
    this.required = spec.required ?? false;
  }

  requireWhen(condition: Term): void {
    this.required = condition;
  }

  indexIn(scope: Scope): number {
    if (scope.item?.list !== this) {
      throw new Error(
        `A column of ${this.spec.id} is used outside its rows on ${scope.sheet}; use .all, .total or .of()`,
      );
    }
    return scope.item.index;
  }

  itemIn = (scope: Scope): Item | undefined => this.spec.items?.[this.indexIn(scope)];

  /** The scopes of its rows. */
  each = (scope: Scope): Scope[] =>
    Array.from({ length: this.size }, (_, index) => ({ ...scope, item: { list: this, index } }));
}
