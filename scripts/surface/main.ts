import { currentSurface, lacking } from './facts';
import { readSurface, writeSurface } from './file';

const current = currentSurface();
const broken = lacking(readSurface(), current);
if (broken.length === 0) writeSurface(current);
else {
  console.error(`Users rely on these, so the record is left as it was:\n${broken.join('\n')}`);
  process.exitCode = 1;
}
