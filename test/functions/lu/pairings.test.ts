import { carriersOf } from '../../../src/methods/lu/dwelling/pairings';

test.each([
  ['condensing boiler', 'fuel oil', 'electricity'],
  ['standard or wood boiler', 'natural gas', 'district fossil plant'],
  ['gas air heat pump', 'LPG', 'electricity'],
  ['tank heat pump on cellar air', 'electricity', 'natural gas'],
  ['instantaneous gas', 'natural gas', 'electricity'],
  ['instantaneous heater', 'electricity', 'pellets'],
  ['pellets indirect', 'pellets', 'natural gas'],
  ['wood boiler', 'firewood', 'fuel oil'],
  ['oil stove', 'fuel oil', 'firewood'],
  ['coal stove', 'lignite', 'LPG'],
  ['district heat', 'district with waste heat', 'local fossil CHP'],
  ['district heat or CHP', 'local fossil CHP', 'natural gas'],
  ['CHP', 'local renewable CHP', 'district renewable CHP'],
  ['fuel cell', 'local fossil CHP', 'electricity'],
])('%s takes %s but not %s', (generator, suited, unsuited) => {
  expect(carriersOf(generator)).toContain(suited);
  expect(carriersOf(generator)).not.toContain(unsuited);
});
