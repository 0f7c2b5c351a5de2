import { BE_JUNCTIONS } from './be-junctions';
import { BE_PER } from './be-per';
import { BE_TRANSMISSION } from './be-transmission';
import type { Declaration, FunctionGroup } from './declare';

export const GROUPS: readonly FunctionGroup[] = [BE_TRANSMISSION, BE_JUNCTIONS, BE_PER];

export const FUNCTIONS: readonly Declaration[] = GROUPS.flatMap((group) => group.functions);

const byId = new Map(FUNCTIONS.map((declaration) => [declaration.id, declaration]));

export const findFunction = (id: string): Declaration | undefined => byId.get(id.toUpperCase());
