import type { FunctionGroup } from '../declare';

export const BE_CERTIFICATION: readonly FunctionGroup[] = [];
