import { useMemo } from 'react';
import { type Task, useTask } from '../../state/task.ts';
import type { CallOptions, Connection } from '../../worker/connect.ts';

/** Like `useTask`, for work that needs the DOM and so cannot go to a worker. Memoize `input`. */
export function useJob<I, V>(
  job: (input: I, options: CallOptions) => Promise<V>,
  input: I | null,
): Task<V> {
  const connection = useMemo(() => {
    // A job renders, which React allows only once the effect that starts it is over.
    const call = (_: string, [argument]: [I], options: CallOptions) =>
      Promise.resolve().then(() => job(argument, options));
    return { call } as Connection<{ run(input: unknown): unknown }>;
  }, [job]);
  return useTask(connection, 'run', input === null ? null : [input]) as Task<V>;
}
