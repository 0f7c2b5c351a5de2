import { BE_BRUSSELS } from './be-brussels';
import { BE_CERTIFICATION } from './be-certification';
import { BE_JUNCTIONS } from './be-junctions';
import { BE_PEN } from './be-pen';
import { BE_PER } from './be-per';
import { BE_REQUIREMENTS } from './be-requirements';
import { BE_TRANSMISSION } from './be-transmission';
import { CONDUCTION } from './conduction';
import type { Declaration, FunctionGroup } from './declare';
import { FR } from './fr';
import { LU } from './lu';

export const GROUPS: readonly FunctionGroup[] = [
  BE_TRANSMISSION,
  BE_JUNCTIONS,
  CONDUCTION,
  BE_REQUIREMENTS,
  BE_PER,
  BE_PEN,
  BE_BRUSSELS,
  BE_CERTIFICATION,
  LU,
  FR,
].flat();

export const FUNCTIONS: readonly Declaration[] = GROUPS.flatMap((group) => group.functions);

const byId = new Map(FUNCTIONS.map((declaration) => [declaration.id, declaration]));

export const findFunction = (id: string): Declaration | undefined => byId.get(id.toUpperCase());
