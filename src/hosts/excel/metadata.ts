import { formatCitation } from '../../core/citation';
import { type Language, t } from '../../core/text';
import type { Argument } from '../../functions/arguments';
import type { Declaration } from '../../functions/declare';
import { describeDefault, describeValues } from '../../functions/notation';

/** Excel's tips and its argument dialog have room for little more. The help page has it all. */
const LONGEST_VALUES = 120;

const BY_DEFAULT = t('Default:', 'Par défaut :');

export const givesRange = ({ example }: Declaration): boolean => Array.isArray(example.value);

export function describeFunction({ help, unit, clause }: Declaration, language: Language): string {
  return `${help[language]}${unit && ` [${unit}]`}. ${formatCitation(clause, language)}`;
}

export function describeArgument(argument: Argument<unknown>, language: Language): string {
  const values = describeValues(argument, language);
  const shown =
    values.length > LONGEST_VALUES ? `${values.slice(0, values.lastIndexOf(',', LONGEST_VALUES))}…` : values;
  const byDefault = describeDefault(argument, language);
  return `${argument.help[language]}${shown && ` (${shown})`}${byDefault ? `. ${BY_DEFAULT[language]} ${byDefault}` : ''}`;
}

/**
 * What Excel reads as functions.json. Every argument is `any`, so that Excel converts nothing and the function's own
 * checks name the fault. Choices are in the descriptions: custom enums are reported to stop functions from installing.
 */
export function metadata(
  declarations: readonly Declaration[],
  language: Language,
  helpUrl: (id: string) => string,
) {
  const functions = declarations.map((declaration) => ({
    id: declaration.id,
    name: declaration.id,
    description: describeFunction(declaration, language),
    helpUrl: helpUrl(declaration.id),
    parameters: Object.entries(declaration.args).map(([name, argument]) => ({
      name,
      description: describeArgument(argument, language),
      type: 'any',
      ...(argument.range && { dimensionality: 'matrix' }),
      ...(argument.omitted && { optional: true }),
    })),
    result: givesRange(declaration) ? { dimensionality: 'matrix' } : {},
    ...(declaration.long && { options: { cancelable: true } }),
  }));
  return { functions };
}
