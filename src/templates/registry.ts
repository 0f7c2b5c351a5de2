import { InputError } from '../core/errors';
import { DWELLING_TEMPLATES } from './dwelling';
import { ENVELOPE_TEMPLATES } from './envelope';
import { FR_TEMPLATES } from './fr';
import { heating } from './heating';
import { JUNCTION_TEMPLATES } from './junction';
import type { Template } from './kit/template';
import { LU_TEMPLATES } from './lu';
import { NON_RESIDENTIAL_TEMPLATES } from './non-residential';
import { SPECIFICATION_TEMPLATES } from './specifications';

export const TEMPLATES: readonly Template[] = [
  heating,
  ...DWELLING_TEMPLATES,
  ...ENVELOPE_TEMPLATES,
  ...JUNCTION_TEMPLATES,
  ...NON_RESIDENTIAL_TEMPLATES,
  ...SPECIFICATION_TEMPLATES,
  ...LU_TEMPLATES,
  ...FR_TEMPLATES,
];

export function findTemplate(id: string): Template {
  const found = TEMPLATES.find((template) => template.id === id);
  if (found) return found;
  throw new InputError(
    `There is no template "${id}". There are: ${TEMPLATES.map(({ id }) => id).join(', ')}.`,
  );
}
