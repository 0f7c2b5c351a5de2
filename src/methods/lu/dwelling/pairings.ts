import type { Carrier } from '../carriers';
import type { Combination } from './heating-plant';

// Generators are told by their names, so that one rule serves the tables for new and for existing plant.

const GASES = ['natural gas', 'LPG', 'biogas'] as const;
const OILS = ['fuel oil', 'rapeseed oil'] as const;
const COALS = ['hard coal', 'lignite'] as const;
export const WOODS = ['wood chips', 'firewood', 'pellets'] as const;
const LOCAL_CHP = ['local renewable CHP', 'local fossil CHP'] as const;
const NETWORKS = [
  'district renewable CHP',
  'district fossil CHP',
  'district renewable plant',
  'district fossil plant',
  'district with waste heat',
] as const;

/** The rows of Tables 50 and 51 that a generator may take. The first pattern that fits decides. */
const SUPPLIES: [RegExp, readonly Carrier[]][] = [
  [/\bgas\b/, GASES],
  [/heat pump|electric|night storage/, ['electricity']],
  [/^instantaneous/, ['electricity', ...GASES]],
  [/^(logs|pellets|wood)/, WOODS],
  [/^oil/, OILS],
  [/^coal/, COALS],
  [/^district heat or CHP/, [...NETWORKS, ...LOCAL_CHP]],
  [/^district/, NETWORKS],
  [/^CHP/, LOCAL_CHP],
  // The text gives a fuel cell no row of its own.
  [/^fuel cell/, [...LOCAL_CHP, ...GASES]],
];
const FUELS = [...GASES, ...OILS, ...COALS, ...WOODS];

export const carriersOf = (generator: string): readonly Carrier[] =>
  SUPPLIES.find(([pattern]) => pattern.test(generator))?.[1] ?? FUELS;

const BOILER = /boiler|logs|pellets/;

/** Table 22: what each of the two generators must be. A single generator may be any. */
export const PAIRS = {
  'heat pump and boiler': { base: /heat pump/, peak: BOILER },
  'heat pump and electric': { base: /heat pump/, peak: /electric|night storage/ },
  'CHP and boiler': { base: /CHP/, peak: BOILER },
  'fuel cell and boiler': { base: /fuel cell|or CHP/, peak: BOILER },
} satisfies Partial<Record<Combination, unknown>>;
