import type { FunctionGroup } from '../declare';

export const CONDUCTION: readonly FunctionGroup[] = [];
