import type { Reading } from '../../../core/citation';
import { t, type Text } from '../../../core/text';

/** A bound on the density in kg/m³, and whether the bound itself is in the band. */
export type Bound = { density: number; included: boolean };

export interface Band {
  from?: Bound;
  to?: Bound;
  /** λ_Ui and λ_Ue, in W/(m·K). There is no λ_Ue for a material that must stay dry. */
  inside: number;
  outside?: number;
  /** λ_Ui of 2008 where it differs; null if that text lacks the row. */
  in2008?: number | null;
  reading?: Partial<Record<'2019' | '2008', Reading>>;
}

export interface Material {
  name: Text;
  table: string;
  bands: readonly Band[];
  only2008?: boolean;
  /** Its resistance is reduced by §7.3. */
  sprayed?: boolean;
}

/** The band's top, λ_Ui, λ_Ue, and what else is to be said of it. */
type Row = readonly [top: number, inside: number, outside?: number, more?: Partial<Band>];

function banded(topIncluded: boolean) {
  return (table: string, en: string, fr: string, rows: readonly Row[]): Material => ({
    name: t(en, fr),
    table,
    bands: rows.map(([top, inside, outside, more], index) => {
      const bottom = rows[index - 1]?.[0];
      return {
        from: bottom === undefined ? undefined : { density: bottom, included: !topIncluded },
        to: top === Infinity ? undefined : { density: top, included: topIncluded },
        inside,
        outside,
        ...more,
      };
    }),
  });
}

export const upTo = banded(true);
export const below = banded(false);

export type PlainRow = readonly [
  en: string,
  fr: string,
  inside: number,
  outside?: number,
  more?: Partial<Band>,
];

export const plain = (table: string, rows: readonly PlainRow[]): Material[] =>
  rows.map(([en, fr, inside, outside, more]) => ({
    name: t(en, fr),
    table,
    bands: [{ inside, outside, ...more }],
  }));

export const between = (from: number, to: number): Partial<Band> => ({
  from: { density: from, included: true },
  to: { density: to, included: true },
});

export const SINCE_2019 = { in2008: null };

/** For a row with no λ_Ue that has more to say. */
export const DRY = undefined;
