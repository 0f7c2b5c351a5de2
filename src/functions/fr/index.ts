import type { FunctionGroup } from '../declare';

export const FR: readonly FunctionGroup[] = [];
