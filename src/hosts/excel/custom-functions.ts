import { PRODUCT } from '../../core/product';

// The methods are most of the add-in's weight, so they are fetched at the first call, and the pane opens without them.

let calls: typeof import('./calls') | undefined;

async function load() {
  try {
    return (calls = await import('./calls'));
  } catch {
    const message = `${PRODUCT} could not load its functions. Check the connection, then recalculate.`;
    throw new CustomFunctions.Error(CustomFunctions.ErrorCode.notAvailable, message);
  }
}

function cancellationOf(invocation: unknown): AbortSignal {
  const stop = new AbortController();
  (invocation as CustomFunctions.CancelableInvocation).onCanceled = () => stop.abort();
  return stop.signal;
}

export function associate(ids: readonly string[]): void {
  for (const id of ids) {
    CustomFunctions.associate(id, (...args: unknown[]) => {
      // office.js puts its invocation object after the arguments, however few of them Excel sent.
      const invocation = args.pop();
      if (calls) return calls.call(id, args, () => cancellationOf(invocation));
      const cancellation = cancellationOf(invocation);
      return load().then(({ call }) => call(id, args, () => cancellation));
    });
  }
}
