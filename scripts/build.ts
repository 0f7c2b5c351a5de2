import { built, BUNDLES } from './bundles';

void Promise.all(BUNDLES.map(built));
