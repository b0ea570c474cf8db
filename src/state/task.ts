import { startTransition, useEffect, useState } from 'react';
import { useShallow } from 'zustand/react/shallow';
import type { Args, Connection, Value } from '../worker/connect.ts';
import type { Progress } from '../worker/messages.ts';

/** Work in a worker, as a view sees it. */
export interface Task<V> {
  status: 'idle' | 'running' | 'done' | 'failed' | 'cancelled';
  value?: V;
  error?: Error;
  progress?: Progress;
  cancel(): void;
  retry(): void;
}

const nothing = () => {};

export const IDLE: Task<never> = { status: 'idle', cancel: nothing, retry: nothing };
const STARTING: Task<never> = { ...IDLE, status: 'running' };

/** Runs a task and reports each change of its state. Returns a function that abandons it. */
export function startTask<T, K extends keyof T & string>(
  connection: Connection<T>,
  name: K,
  args: Args<T[K]>,
  report: (task: Task<Value<T[K]>>) => void,
): () => void {
  let controller: AbortController;
  const tell = (state: Omit<Task<Value<T[K]>>, 'cancel' | 'retry'>) =>
    report({ ...state, cancel, retry });

  function cancel() {
    controller.abort();
    tell({ status: 'cancelled' });
  }

  function retry() {
    controller?.abort();
    controller = new AbortController();
    const { signal } = controller;
    tell({ status: 'running' });
    const onProgress = (progress: Progress) => tell({ status: 'running', progress });
    connection.call(name, args, { signal, onProgress }).then(
      (value) => signal.aborted || tell({ status: 'done', value }),
      (error: Error) => signal.aborted || tell({ status: 'failed', error }),
    );
  }

  retry();
  return () => controller.abort();
}

/**
 * Runs a worker's task whenever its arguments change (compared one by one, by identity), and not
 * at all while they are null. `value` is for these arguments only. `latest` outlives a change of
 * any but the first, the problem's text, so that a slider need not blank the view.
 */
export function useTask<T, K extends keyof T & string>(
  connection: Connection<T>,
  name: K,
  args: Args<T[K]> | null,
): Task<Value<T[K]>> & { latest?: Value<T[K]> } {
  type V = Value<T[K]>;
  const stable = useShallow(() => args)(null);
  const [state, setState] = useState<{ args: unknown[]; task: Task<V>; latest?: V }>();
  useEffect(() => {
    if (!stable) return undefined;
    return startTask(connection, name, stable, (task) =>
      // As a transition, a large result is rendered in slices.
      startTransition(() =>
        setState((before) => ({
          args: stable,
          task,
          latest: task.value ?? (before?.args[0] === stable[0] ? before?.latest : undefined),
        })),
      ),
    );
  }, [connection, name, stable]);
  if (!stable) return IDLE;
  const latest = state?.args[0] === stable[0] ? state?.latest : undefined;
  return { ...(state?.args === stable ? state.task : STARTING), latest };
}
