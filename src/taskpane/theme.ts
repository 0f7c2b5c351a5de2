import {
  type BrandVariants,
  createDarkTheme,
  createLightTheme,
  type Theme,
} from '@fluentui/react-components';

/** Around the colour of the sheets' headings. */
const BRAND: BrandVariants = {
  10: '#03141A',
  20: '#06222B',
  30: '#09303C',
  40: '#0C3C4B',
  50: '#10495B',
  60: '#14566B',
  70: '#176078',
  80: '#1A6A84',
  90: '#3489A3',
  100: '#5AAEC6',
  110: '#78BFD3',
  120: '#93CCDC',
  130: '#ACD8E5',
  140: '#C4E3EC',
  150: '#D8ECF2',
  160: '#EBF5F8',
};

/** Fluent falls back on the system's font, which on Linux is often too wide for the tabs. */
const fontFamilyBase =
  "'Segoe UI', -apple-system, BlinkMacSystemFont, 'Liberation Sans', Carlito, Arial, sans-serif";

export const LIGHT: Theme = { ...createLightTheme(BRAND), fontFamilyBase };
export const DARK: Theme = { ...createDarkTheme(BRAND), fontFamilyBase };
