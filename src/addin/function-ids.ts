import { FUNCTIONS } from '../functions/registry';

// The build runs this file and keeps only its value.

export const FUNCTION_IDS: string[] = FUNCTIONS.map(({ id }) => id);
