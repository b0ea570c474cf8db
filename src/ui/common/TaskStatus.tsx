import { useEffect, useState } from 'react';
import { InputError } from '../../formats/input-error.ts';
import type { Task } from '../../state/task.ts';

/** Work that ends sooner than this never shows its progress. */
const PATIENCE = 300;

/** Progress with Cancel, or a failure with Try again. `doing` reads like "Finding the outcome". */
export function TaskStatus({ task, doing }: { task: Task<unknown>; doing: string }) {
  if (task.status === 'running') return <Working task={task} doing={doing} />;
  if (task.status === 'idle' || task.status === 'done') return null;
  const failed = task.status === 'failed';
  return (
    <div className={failed ? 'row callout alert' : 'row callout'} role="alert">
      <span>{failed ? task.error?.message : `${doing} was cancelled.`}</span>
      {!(task.error instanceof InputError) && (
        <button type="button" onClick={task.retry}>
          Try again
        </button>
      )}
    </div>
  );
}

function Working({ task, doing }: { task: Task<unknown>; doing: string }) {
  const [late, setLate] = useState(false);
  useEffect(() => {
    const timer = setTimeout(() => setLate(true), PATIENCE);
    return () => clearTimeout(timer);
  }, []);
  if (!late) return null;
  const { done, total } = task.progress ?? {};
  return (
    <div className="row callout" role="status">
      <span>{doing}…</span>
      <progress aria-label={doing} max={total} value={total ? done : undefined} />
      <button type="button" onClick={task.cancel}>
        Cancel
      </button>
    </div>
  );
}
