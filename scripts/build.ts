import { built, BUNDLES } from './bundles';

// Builds the bundles that are named, or all of them, side by side.

const named = process.argv.slice(2);

void Promise.all(BUNDLES.filter((bundle) => named.length === 0 || named.includes(bundle)).map(built));
