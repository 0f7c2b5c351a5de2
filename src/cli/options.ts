import { InvalidArgumentError, Option } from 'commander';
import { type Language, LANGUAGES } from '../core/text';

export interface PrintOptions {
  lang?: Language;
  json?: boolean;
}

export const languageOption = (
  description = 'language of the output; by default that of the workbook',
): Option => new Option('--lang <language>', description).choices(LANGUAGES);

/** Collects a repeated NAME=VALUE option. */
export const assignments =
  <Value>(read: (text: string) => Value) =>
  (assignment: string, earlier: Record<string, Value> = {}): Record<string, Value> => {
    const split = assignment.indexOf('=');
    if (split < 1) throw new InvalidArgumentError('Write it as NAME=VALUE.');
    return { ...earlier, [assignment.slice(0, split).trim()]: read(assignment.slice(split + 1)) };
  };
