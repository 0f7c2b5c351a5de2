import type { FunctionGroup } from '../declare';

export const LU: readonly FunctionGroup[] = [];
