import { type Citation, formatCitation } from './citation';

export type InputErrorCode = '#VALUE!' | '#N/A';

/** Input that the method cannot take. Excel shows a message for these two codes only. */
export class InputError extends Error {
  readonly code: InputErrorCode = '#VALUE!';

  constructor(message: string, clause?: Citation) {
    super(clause ? `${message} (${formatCitation(clause)})` : message);
  }
}

/** Sound input for which a table has no entry. */
export class OutsideTableError extends InputError {
  override readonly code = '#N/A';
}

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));
