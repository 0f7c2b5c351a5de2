export const MONTHS = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12] as const;
export type Month = (typeof MONTHS)[number];

export const inMonth = <Value>(values: readonly Value[], month: Month): Value => values[month - 1] as Value;

const names = (list: string) => list.split(' ');

export const MONTH_NAMES = {
  en: names('January February March April May June July August September October November December'),
  fr: names('janvier février mars avril mai juin juillet août septembre octobre novembre décembre'),
  nl: names('januari februari maart april mei juni juli augustus september oktober november december'),
};

export const SHORT_MONTH_NAMES = {
  en: names('Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec'),
  fr: names('janv. févr. mars avr. mai juin juil. août sept. oct. nov. déc.'),
  nl: names('jan feb mrt apr mei jun jul aug sep okt nov dec'),
};
