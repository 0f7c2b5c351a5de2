import { InputError } from '../core/errors';
import { heating } from './heating';
import type { Template } from './kit/template';

export const TEMPLATES: readonly Template[] = [heating];

export function findTemplate(id: string): Template {
  const found = TEMPLATES.find((template) => template.id === id);
  if (found) return found;
  throw new InputError(
    `There is no template "${id}". There are: ${TEMPLATES.map(({ id }) => id).join(', ')}.`,
  );
}
