import manifest from '../../package.json';

export const PRODUCT = 'EPB Cells';
export const VERSION: string = manifest.version;

/** The prefix of every custom function in a formula. */
export const NAMESPACE = 'EPB';

/** What a template cell shows where it does not apply. Functions read it as a blank. */
export const NOT_APPLICABLE = '–';
