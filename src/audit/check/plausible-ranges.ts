/** The values that ordinary buildings have. They are this product's rules of thumb, not limits of any text. */
export interface PlausibleRange {
  unit: string;
  symbol: RegExp;
  min: number;
  max: number;
  /** A template in which other values are ordinary. */
  except?: string;
}

/** The first that fits applies. */
export const PLAUSIBLE_RANGES: readonly PlausibleRange[] = [
  // From aerogel to stone. In a layer, 35 is more likely 0.035 than a metal.
  { unit: 'W/(m·K)', symbol: /^λ/, min: 0.012, max: 3.5, except: 'junction' },
  { unit: 'W/(m·K)', symbol: /^[Ψψ]/, min: -0.5, max: 1.5 },
  { unit: 'm', symbol: /^d$/, min: 0.0001, max: 0.8 },
  { unit: 'm²·K/W', symbol: /^R$/, min: 0, max: 15 },
  { unit: 'W/(m²·K)', symbol: /^ΔU/, min: 0, max: 0.3 },
  { unit: 'W/(m²·K)', symbol: /^U_?[wg]\b/, min: 0.4, max: 6 },
  { unit: 'W/(m²·K)', symbol: /^U/, min: 0.05, max: 7 },
  { unit: 'm³/(h·m²)', symbol: /50/, min: 0.3, max: 25 },
  { unit: '', symbol: /^g(_|$)/, min: 0.1, max: 0.9 },
  { unit: '', symbol: /^η_test/, min: 0.3, max: 0.95 },
  { unit: '', symbol: /^S?COP/, min: 2, max: 7 },
];

/** Volume over floor area, in metres. */
export const PLAUSIBLE_HEIGHT = { min: 2, max: 6 };
