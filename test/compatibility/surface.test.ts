import { currentSurface, lacking } from '../../scripts/surface/facts';
import { readSurface } from '../../scripts/surface/file';

const [recorded, current] = [readSurface(), currentSurface()];

test('every recorded function, argument, unit, word, name and flag is still there', () => {
  expect(lacking(recorded, current)).toEqual([]);
});

test('whatever is new has been recorded by `npm run surface`', () => {
  expect(lacking(current, recorded)).toEqual([]);
});

test('a swap of arguments counts as a break', () => {
  const swapped = { ...current, 'ETA_UTIL 1': current['ETA_UTIL 2'], 'ETA_UTIL 2': current['ETA_UTIL 1'] };
  expect(lacking(recorded, swapped)).toEqual(
    expect.arrayContaining(['ETA_UTIL 1: gamma', 'ETA_UTIL 2: in [h]']),
  );
});
