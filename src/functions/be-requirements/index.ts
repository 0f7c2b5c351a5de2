import type { FunctionGroup } from '../declare';

export const BE_REQUIREMENTS: readonly FunctionGroup[] = [];
