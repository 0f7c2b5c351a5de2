import type { Rule } from './accepts';
import type { Content } from './canvas';
import type { Term } from './formula';
import type { Link } from './links';
import type { Caption, Entry } from './quantity';
import type { Scope } from './scope';

export interface EntryColumn<Item> extends Caption {
  rule: Rule;
  value?: (item: Item) => Entry;
  optional?: boolean;
  when?: Term;
  link?: Link;
  /** A default that is the same for every row; it stands in the heading. */
  constant?: number | string;
  /** Another column stands in while this one is empty. */
  standIn?: 'byDefault' | 'enteredInstead';
}

export interface Column<Item> {
  caption: Caption;
  left: number;
  /** 12 for a monthly quantity. */
  span: number;
  width: number;
  /** Present for an input. */
  entry?: EntryColumn<Item>;
  /** Present for a calculation. */
  content?(scope: Scope): Content;
  sum?: Term;
}
