/** Long work that pauses every few milliseconds, so that its host can stay responsive or give it up. */
export type Task<Value> = Generator<void, Value, void>;

/** Milliseconds of work between two turns of the event loop. */
const SLICE = 25;

export function runAtOnce<Value>(task: Task<Value>): Value {
  for (;;) {
    const state = task.next();
    if (state.done) return state.value;
  }
}

/** A hidden page's timers are slowed to one a second; its messages are not. */
function nextTurn(): Promise<void> {
  if (typeof MessageChannel === 'undefined') return new Promise((resolve) => setTimeout(resolve));
  const { port1, port2 } = new MessageChannel();
  return new Promise((resolve) => {
    port1.onmessage = () => {
      port1.close();
      resolve();
    };
    port2.postMessage(null);
  });
}

async function sliced<Value>(task: Task<Value>, signal?: AbortSignal): Promise<Value | undefined> {
  for (await nextTurn(); !signal?.aborted; await nextTurn()) {
    const end = performance.now() + SLICE;
    do {
      const state = task.next();
      if (state.done) return state.value;
    } while (performance.now() < end);
  }
  return undefined;
}

let lastInLine: Promise<unknown> = Promise.resolve();

/** Gives undefined if it is cancelled. Tasks take turns, so that only one holds its working memory at a time. */
export function runInSlices<Value>(task: Task<Value>, signal?: AbortSignal): Promise<Value | undefined> {
  const result = lastInLine.then(() => sliced(task, signal));
  lastInLine = result.catch(() => undefined);
  return result;
}
