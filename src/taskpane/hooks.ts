import { type DependencyList, useCallback, useEffect, useState } from 'react';
import { messageOf } from '../core/errors';
import type { Host } from '../workbook/host';

/** One edit brings a burst of notifications; the pane reads once the burst is over. */
const QUIET_MS = 200;

export interface Live<Value> {
  /** The last that was read; undefined until then. */
  value?: Value;
  error?: string;
}

/** Reads from the host, and again whenever cells change or the selection moves. Reads never overlap. */
export function useLive<Value>(
  host: Host,
  on: readonly ('change' | 'selection')[],
  read: () => Promise<Value>,
  dependencies: DependencyList = [],
): Live<Value> {
  const [live, setLive] = useState<Live<Value>>({});
  useEffect(() => {
    let [mounted, latest] = [true, 0];
    let reading = Promise.resolve();
    let timer: ReturnType<typeof setTimeout>;
    const refresh = () => {
      const turn = ++latest;
      reading = reading.then(async () => {
        if (!mounted || turn !== latest) return;
        try {
          const value = await read();
          if (mounted) setLive({ value });
        } catch (error) {
          if (mounted) setLive(({ value }) => ({ value, error: messageOf(error) }));
        }
      });
    };
    const soon = () => {
      clearTimeout(timer);
      timer = setTimeout(refresh, QUIET_MS);
    };
    const stops = on.map((event) => (event === 'change' ? host.onChange(soon) : host.onSelection(soon)));
    refresh();
    return () => {
      mounted = false;
      clearTimeout(timer);
      for (const stop of stops) stop();
    };
  }, [host, ...dependencies]);
  return live;
}

export interface Action {
  busy: boolean;
  /** What the last run said, or why it failed. */
  outcome?: { intent: 'success' | 'error'; text: string };
  run(work: () => Promise<string | undefined>): void;
}

/** The state of a button's work. Show it with `Outcome`. */
export function useAction(): Action {
  const [state, setState] = useState<Omit<Action, 'run'>>({ busy: false });
  const run = useCallback<Action['run']>((work) => {
    setState({ busy: true });
    work().then(
      (text) => setState({ busy: false, outcome: text ? { intent: 'success', text } : undefined }),
      (error) => setState({ busy: false, outcome: { intent: 'error', text: messageOf(error) } }),
    );
  }, []);
  return { ...state, run };
}
