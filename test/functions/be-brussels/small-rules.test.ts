import { expectClose } from '../../support/expect';
import { outcome, value } from '../../support/functions';

// Expected values are read from annexes 2 and 5 of 2019, and article 2 of 2017.

test.each([
  [[2.4, 0.9, 'none'], true],
  [[2.41, 0.9, 'none'], false],
  [[1, 3.5], true],
  [[1, 3.51], false],
  [[6], true],
  [[6, 1, 'nearby', 2.4, 1, 1], true],
  [[6, 1, 'nearby', 2.41], false],
  [[6, 1, 'nearby', 1, 1.01], false],
  [[6, 1, 'nearby', 1, 0, 1.01], false],
  [[9, 1, 'low roof', 5], true],
  [[9, 4, 'low roof'], false],
])('an opening %j is accessible: %s', (args, expected) =>
  expect(value('BRU_ACCESSIBLE', ...args)).toBe(expected),
);

test.each([
  [['reached by a fixed stair', 40, 'yes'], true],
  [['ground or water', 41, 'yes'], false],
  [['above ground', 0, 'no', 2, 2, 3], false],
  [['above ground', 0, 'yes', 0.4, 0.4, 3.5], true],
  [['above ground', 0, 'yes', 3, 0.39, 3], false],
  [['above a common passage', 0, 'yes', 1, 1, 3.5, 1], true],
  [['above a common passage', 0, 'yes', 1, 1, 3.5, 0.9], false],
  [['above an access surface', 0, 'yes', 1, 1, 2.5, 1], false],
  [['below an access surface', 0, 'yes', 0.4, 1, 3.5, 1], true],
  [['below an access surface', 0, 'yes', 0.9, 0.9, 3.5, 1], false],
])('a surface %j gives access: %s', (args, expected) =>
  expect(value('BRU_ACCESS_SURFACE', ...args)).toBe(expected),
);

test.each([
  ['buried evaporator', 'outdoor air', 'DX1.5/A2'],
  ['ground loop', 'embedded condenser', 'B0/DX35'],
  ['exhaust air', 'embedded condenser', 'A20/DX35'],
  ['exhaust air with recovery', 'embedded condenser', 'A2/DX35'],
  ['waste water', 'outdoor air with recovery', 'W2*/A20'],
  ['water loop', 'water', 'W10/W35'],
])('%s to %s is tested at %s', (source, sink, point) =>
  expect(value('BRU_TEST_POINT', source, sink)).toBe(point),
);

test.each([
  ['water loop', 'water', 2017],
  ['water loop', 'embedded condenser', 2019],
  ['outdoor air', 'water', 2019],
])('%s to %s has no test point in %s', (...args) =>
  expect(outcome('BRU_TEST_POINT', ...args).error).toBe('#N/A'),
);

test('temperature factor and default hot-water efficiencies', () => {
  expectClose(value('BRU_F_THETA', 38, 33), 1.13);
  expectClose(
    ['electric resistance', 'heat pump', 'boiler'].map((kind) => value('BRU_ETA_WH', kind, 0.8)),
    [38, 95, 76],
  );
  expect(value('BRU_ETA_GEN_STOR', 0.6, 'no')).toBe(0.6);
});
