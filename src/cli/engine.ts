import { ALL_IMPLEMENTED_FUNCTIONS } from '@univerjs/engine-formula';
import type { Engine } from '../audit/calculation';
import { calculate } from '../hosts/univer/calculate';

const NATIVE = new Set(ALL_IMPLEMENTED_FUNCTIONS.map(([, name]) => String(name)));

export const ENGINE: Engine = { calculate, knows: (name) => NATIVE.has(name) };
