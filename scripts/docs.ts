import { mkdirSync, writeFileSync } from 'node:fs';
import { GROUPS } from '../src/functions/registry';
import { referenceIndex, referencePage } from './function-reference';

mkdirSync('docs/functions', { recursive: true });
writeFileSync('docs/functions/README.md', referenceIndex(GROUPS));
for (const group of GROUPS) writeFileSync(`docs/functions/${group.id}.md`, referencePage(group));
