import type { Language } from './text';

/** The values a quantity may take. Both ends are always bounded, so no input can overflow a formula. */
export type Limits = ({ min: number; above?: never } | { above: number; min?: never }) & {
  max: number;
  whole?: boolean;
};

export const lowerBound = (limits: Limits): number => limits.above ?? limits.min;

export function isWithin(value: number, limits: Limits): boolean {
  const highEnough = limits.above === undefined ? value >= limits.min : value > limits.above;
  return highEnough && value <= limits.max && (!limits.whole || Number.isInteger(value));
}

function formatBound(bound: number, language: Language): string {
  const text = Math.abs(bound) >= 1e6 ? bound.toExponential().replace('+', '') : String(bound);
  return language === 'fr' ? text.replace('.', ',') : text;
}

/** "from 1 to 1.5", "over 0, up to 2 m". */
export function describeLimits(limits: Limits, unit: string, language: Language = 'en'): string {
  const low = formatBound(lowerBound(limits), language);
  const high = `${formatBound(limits.max, language)}${unit && ` ${unit}`}`;
  const open = limits.above !== undefined;
  if (language === 'fr') {
    return `${limits.whole ? 'entier ' : ''}${open ? `plus de ${low}, jusqu’à` : `de ${low} à`} ${high}`;
  }
  return `${limits.whole ? 'a whole number ' : ''}${open ? `over ${low}, up to` : `from ${low} to`} ${high}`;
}
