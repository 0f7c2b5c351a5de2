import type { FunctionGroup } from '../declare';

export const BE_PEN: readonly FunctionGroup[] = [];
