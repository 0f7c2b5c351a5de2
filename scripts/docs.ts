import { mkdirSync, writeFileSync } from 'node:fs';
import { GROUPS } from '../src/functions/registry';
import { referencePage } from './function-reference';

mkdirSync('docs/functions', { recursive: true });
for (const group of GROUPS) writeFileSync(`docs/functions/${group.id}.md`, referencePage(group));
