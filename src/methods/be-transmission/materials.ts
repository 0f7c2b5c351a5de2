import { InputError, OutsideTableError } from '../../core/errors';
import { fold, inBoth, LANGUAGES, type Text } from '../../core/text';
import type { Step } from '../../core/trace';
import { agw2008 } from '../be-requirements/source';
import { drt, type Edition } from './source';
import { HOLLOW_PRODUCTS, MOISTURE, PLASTERBOARD } from './tables/hollow-products';
import type { Band, Material } from './tables/material';
import { MATERIALS } from './tables/materials';

/** "700 < ρ ≤ 800", or nothing where any density will do. */
export function describeBand({ from, to }: Band): string {
  if (!to) return from ? `ρ ${from.included ? '≥' : '>'} ${from.density}` : '';
  const top = `ρ ${to.included ? '≤' : '<'} ${to.density}`;
  return from ? `${from.density} ${from.included ? '≤' : '<'} ${top}` : top;
}

/** As the drop-down offers it. */
export const rowName = ({ name }: Material, band: Band): Text =>
  inBoth((language) => [name[language], describeBand(band)].filter(Boolean).join(', '));

const holds = ({ from, to }: Band, density: number) =>
  (!from || density > from.density || (from.included && density === from.density)) &&
  (!to || density < to.density || (to.included && density === to.density));

type Found = { material: Material; bands: readonly Band[] };

/** "Mineral wool (MW)" is also "Mineral wool" and "MW". */
const spellings = (name: string) => [
  name,
  ...(/^(.*) \((.*)\)$/.exec(name)?.slice(1) ?? []).flatMap((part) => part.split('/')),
];

function indexByName(): Map<string, Found> {
  const index = new Map<string, Found>();
  for (const material of MATERIALS) {
    for (const language of LANGUAGES) {
      for (const name of spellings(material.name[language]))
        index.set(fold(name), { material, bands: material.bands });
      for (const band of material.bands)
        index.set(fold(rowName(material, band)[language]), { material, bands: [band] });
    }
  }
  return index;
}

let byName: Map<string, Found> | undefined;

function find(name: string): Found {
  const wanted = fold(name);
  const found = (byName ??= indexByName()).get(wanted);
  if (found) return found;
  const near = MATERIALS.flatMap(
    ({ name }) => Object.values(name).find((words) => fold(words).includes(wanted)) ?? [],
  );
  const hint =
    near.length > 0
      ? `Did you mean "${near.slice(0, 3).join('", "')}"?`
      : 'The Materials sheet lists the names.';
  throw new OutsideTableError(`material "${name.slice(0, 40)}" is not in annex A. ${hint}`, drt('A.2'));
}

export interface MaterialUse {
  name: string;
  density?: number;
  exposed: boolean;
  edition: Edition;
}

/** Default design conductivity, in W/(m·K). */
export function defaultConductivity({ name, density, exposed, edition }: MaterialUse, step: Step): number {
  const { material, bands } = find(name);
  const table = `Table ${edition === '2008' ? material.table.replace(/[ab]$/, '') : material.table}`;
  const clause =
    edition === '2008' ? agw2008('annex VII', table) : drt('A.2', material.only2008 ? undefined : table);
  const subject = `material "${material.name.en}"`;
  if (density === undefined && bands.length > 1)
    throw new InputError(`density is needed for the ${subject}.`, clause);
  const band = bands.find((band) => density === undefined || holds(band, density));
  if (!band)
    throw new OutsideTableError(`density ${density} kg/m³ is outside the table for the ${subject}.`, clause);
  if (edition === '2008' ? band.in2008 === null : material.only2008) {
    throw new OutsideTableError(`The ${edition} edition has no such row for the ${subject}.`, clause);
  }
  const reading = band.reading?.[edition];
  if (reading) step.reading(reading);
  const row = rowName(material, band).en;
  if (!exposed)
    return step.table('λ_Ui', 'W/(m·K)', clause, (edition === '2008' && band.in2008) || band.inside, row);
  if (!band.outside)
    throw new OutsideTableError(`The ${subject} has no λ_Ue: it is not to be exposed to moisture.`, clause);
  return step.table('λ_Ue', 'W/(m·K)', clause, band.outside, row);
}

/** R_Ui of a product with voids, in m²·K/W, from its thickness in m. */
export function hollowResistance(
  product: keyof typeof HOLLOW_PRODUCTS | 'plasterboard',
  thickness: number,
  step: Step,
): number {
  const clause = drt('annex B', 'Table B.1');
  const centimetres = Number((thickness * 100).toPrecision(9));
  if (product === 'plasterboard') {
    return step.table(
      'R_Ui',
      'm²·K/W',
      clause,
      centimetres < PLASTERBOARD.from ? PLASTERBOARD.thin : PLASTERBOARD.thick,
    );
  }
  const { name, sizes } = HOLLOW_PRODUCTS[product];
  const row = sizes.find(([size]) => size === centimetres);
  if (row) return step.table('R_Ui', 'm²·K/W', clause, row[1], name.en);
  const listed = sizes.map(([size]) => size / 100).join(', ');
  throw new OutsideTableError(`thickness is ${thickness}; this product is listed at ${listed} m.`, clause);
}

export interface Measured {
  conductivity: number;
  material: keyof typeof MOISTURE;
  exposed: boolean;
  /** At the measurement, in the unit of the material's row. */
  moisture: number;
}

/** Design conductivity from a declared one, in W/(m·K). */
export function moistConductivity(
  { conductivity, material, exposed, moisture }: Measured,
  step: Step,
): number {
  const clause = drt('annex C', 'Table C.1');
  const row = MOISTURE[material];
  const symbol = row.unit === 'kg/kg' ? 'u' : 'Ψ';
  const design = step.table(`${symbol}_2`, row.unit, clause, exposed ? row.outside : row.inside, material);
  const factor = step.table(`f_${symbol}`, row.unit, clause, row.factor);
  return step('λ_U', 'W/(m·K)', drt('A.1', 'Eq. 53'), conductivity * Math.exp(factor * (design - moisture)));
}
