import type { Ctor } from '@univerjs/core';
import {
  ArrayValueObject,
  BaseFunction,
  type BaseValueObject,
  BooleanValueObject,
  type ErrorType,
  ErrorValueObject,
  NumberValueObject,
  StringValueObject,
} from '@univerjs/engine-formula';
import type { Result } from '../../functions/declare';
import { evaluate, type Outcome } from '../../functions/evaluate';
import { qualifiedName } from '../../functions/notation';
import { FUNCTIONS } from '../../functions/registry';
import type { Position } from '../../workbook/model';

/** Univer's errors carry no text, so the message of each refused call is kept beside the grid. */
export class Refusals {
  private readonly messages = new Map<string, string>();

  private static key = (sheetId: string, { row, column }: Position) => `${sheetId}:${row}:${column}`;

  get(sheetId: string, position: Position): string | undefined {
    return this.messages.get(Refusals.key(sheetId, position));
  }

  set(sheetId: string, position: Position, message: string): void {
    this.messages.set(Refusals.key(sheetId, position), message);
  }
}

export interface Call extends Position {
  sheetId: string;
  id: string;
  /** A reference or an array is a matrix, with null for a blank; null alone is an argument left out. */
  args: unknown[];
  outcome: Outcome;
}

export type CallObserver = (call: Call) => void;

function cellsOf(argument: BaseValueObject): (BaseValueObject | undefined)[][] {
  if (!argument.isArray()) return [[argument]];
  const array = argument as ArrayValueObject;
  return Array.from({ length: array.getRowCount() }, (_, row) =>
    Array.from({ length: array.getColumnCount() }, (_, column) => array.get(row, column) ?? undefined),
  );
}

const toRaw = (cell: BaseValueObject | undefined) => (!cell || cell.isNull() ? null : cell.getValue());

function toValueObject(result: Result): BaseValueObject {
  if (Array.isArray(result)) return ArrayValueObject.createByArray(result);
  if (typeof result === 'number') return NumberValueObject.create(result);
  return typeof result === 'string' ? StringValueObject.create(result) : BooleanValueObject.create(result);
}

/** For the engine plugin's `function` option. Unlike `registerFunction`, it keeps blanks and errors apart from 0. */
export const customFunctions = (refusals: Refusals, onCall?: CallObserver): [Ctor<BaseFunction>, string][] =>
  FUNCTIONS.map((declaration) => [
    class extends BaseFunction {
      override calculate(...given: BaseValueObject[]): BaseValueObject {
        const ranges = given.map(cellsOf);
        // Excel passes an error on without calling the function.
        const error = ranges.flat(2).find((cell) => cell?.isError());
        if (error) return error;
        const args = ranges.map((rows, index) =>
          given[index]?.isArray() ? rows.map((row) => row.map(toRaw)) : toRaw(given[index]),
        );
        const outcome = evaluate(declaration, args);
        const [sheetId, row, column] = [this.subUnitId ?? '', this.row, this.column];
        onCall?.({ sheetId, row, column, id: declaration.id, args, outcome });
        if ('value' in outcome) return toValueObject(outcome.value);
        refusals.set(sheetId, this, outcome.message);
        return ErrorValueObject.create(outcome.error as ErrorType);
      }
    },
    qualifiedName(declaration),
  ]);
