import type { FunctionGroup } from '../declare';

export const BE_BRUSSELS: readonly FunctionGroup[] = [];
