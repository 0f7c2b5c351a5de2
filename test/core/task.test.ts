import { runAtOnce, runInSlices } from '../../src/core/task';

function* countTo(last) {
  for (let count = 0; count < last; count++) yield;
  return last;
}

test('a task gives the same at once and in slices', async () => {
  expect(runAtOnce(countTo(5))).toBe(5);
  expect(await runInSlices(countTo(5))).toBe(5);
});

test('an endless task lets timers run, stops when cancelled, and makes way for the next', async () => {
  const stop = new AbortController();
  setTimeout(() => stop.abort(), 30);
  const results = await Promise.all([runInSlices(countTo(Infinity), stop.signal), runInSlices(countTo(1))]);
  expect(results).toEqual([undefined, 1]);
});

test('a task that fails does not hold up the next', async () => {
  function* failing() {
    yield;
    throw new Error('refused');
  }
  await expect(runInSlices(failing())).rejects.toThrow('refused');
  expect(await runInSlices(countTo(1))).toBe(1);
});
