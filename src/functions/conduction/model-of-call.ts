import type { Model } from '../../conduction/model';
import { InputError } from '../../core/errors';
import { adaptedModel } from '../../methods/be-numerical/ground';
import type { Declaration, Values } from '../declare';
import { readArguments } from '../evaluate';
import { HEAT_FLOW_GROUND } from './ground';
import { groundModel } from './shared-arguments';

export const solvesModel = ({ long, args }: Declaration): boolean => !!long && 'blocks' in args;

/** The model that a call solves; undefined if it solves none, or if its arguments are refused. */
export function modelOfCall(declaration: Declaration, raw: readonly unknown[]): Model | undefined {
  if (!solvesModel(declaration)) return undefined;
  try {
    const { blocks, parts, run } = readArguments(declaration, raw) as Values<typeof HEAT_FLOW_GROUND.args>;
    return declaration.id === HEAT_FLOW_GROUND.id ? adaptedModel(groundModel(blocks, parts), run) : blocks;
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}
