import type { Text } from '../../core/text';
import type { Template } from '../../templates/kit/template';
import { TEMPLATES } from '../../templates/registry';

// The build runs this file and keeps only its value, so the list costs none of the templates' code.

export interface Listed extends Pick<Template, 'id' | 'title' | 'description' | 'country' | 'job'> {
  examples: { id: string; title: Text }[];
}

export const CATALOGUE: Listed[] = TEMPLATES.map(({ id, title, description, country, job, examples }) => ({
  id,
  title,
  description,
  country,
  job,
  examples: Object.entries(examples).map(([name, example]) => ({ id: name, title: example.title })),
}));
