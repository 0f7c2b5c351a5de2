import { inBoth, t, type Text } from '../../core/text';
import { rowName } from '../../methods/be-transmission/materials';
import { HOLLOW_PRODUCTS, PLASTERBOARD } from '../../methods/be-transmission/tables/hollow-products';
import { MATERIALS } from '../../methods/be-transmission/tables/materials';

/** A row of the materials' drop-down. An air layer has no figure of its own. */
export interface CatalogueRow {
  name: Text;
  inside?: number;
  outside?: number;
  resistance?: number;
  sprayed?: boolean;
  /** λ_Ui of 2008 where it differs; null if that text lacks the row. */
  in2008?: number | null;
  table: string;
  /** Its figures are borrowed or its name repaired; the function reference says why. */
  repaired?: boolean;
}

export const AIR = {
  unventilated: t('Air, unventilated', 'Air non ventilé'),
  slightly: t('Air, slightly ventilated', 'Air peu ventilé'),
  well: t('Air, well ventilated', 'Air fortement ventilé'),
};

const sized = (name: Text, size: string): Text =>
  inBoth((language) => `${name[language]}, ${language === 'fr' ? size.replace('.', ',') : size} cm`);

export const CATALOGUE: readonly CatalogueRow[] = [
  ...Object.values(AIR).map((name) => ({ name, table: '2' })),
  ...MATERIALS.filter((material) => !material.only2008).flatMap((material) =>
    material.bands.map((band) => ({
      name: rowName(material, band),
      inside: band.inside,
      outside: band.outside,
      sprayed: material.sprayed,
      in2008: band.in2008,
      table: material.table,
      repaired: !!band.reading?.[2019],
    })),
  ),
  ...Object.values(HOLLOW_PRODUCTS).flatMap(({ name, sizes }) =>
    sizes.map(([size, resistance]) => ({ name: sized(name, String(size)), resistance, table: 'B.1' })),
  ),
  { name: sized(PLASTERBOARD.name, `d < ${PLASTERBOARD.from}`), resistance: PLASTERBOARD.thin, table: 'B.1' },
  {
    name: sized(PLASTERBOARD.name, `d ≥ ${PLASTERBOARD.from}`),
    resistance: PLASTERBOARD.thick,
    table: 'B.1',
  },
];

/** A row's name in both languages, for an example. */
export function material(english: string): Text {
  const row = CATALOGUE.find(({ name }) => name.en === english);
  if (!row) throw new Error(`There is no material "${english}"`);
  return row.name;
}
