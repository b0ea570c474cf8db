import { useEffect, useRef } from 'react';
import { type Query, isFutile } from '../../core/find/search.ts';
import { closeDialog } from '../../state/dialogs.ts';
import { openRevision } from '../../state/opening.ts';
import { useTask } from '../../state/task.ts';
import { searcher } from '../../state/workers.ts';
import { counted } from '../../wording/counts.ts';
import { clausesOf, tellFunnel, tellSearch } from '../../wording/find.ts';
import type { Findings, Offer } from '../../worker/find.ts';
import { TaskStatus } from '../common/TaskStatus.tsx';
import { nextSeed, useForm } from './form.ts';

/** A search or, with `source`, the shrinking of that problem. */
export interface Request {
  query: Query;
  realNames: boolean;
  source: string | null;
}

interface Props {
  request: Request;
  /** Null goes back to the form. */
  onRequest(request: Request | null): void;
}

/** How many times as long the next attempt may take. */
const LONGER = 6;

export function Results({ request, onRequest }: Props) {
  const { query, realNames, source } = request;
  const searching = useTask(searcher, 'findProblem', source ? null : [query, realNames]);
  const shrinking = useTask(searcher, 'shrinkProblem', source ? [source, query] : null);
  const task = source ? shrinking : searching;
  const { tally, smaller, shrunk, whole, unfinished } = task.value ?? {};
  const tried = source ? 0 : (task.progress?.done ?? 0);
  const couldGoOn = tally && !shrunk ? !isFutile(tally) && tally.tried !== tally.total : unfinished;

  // The button that was pressed is gone, so the focus goes to the likeliest next one.
  const buttons = useRef<HTMLDivElement>(null);
  useEffect(() => buttons.current!.querySelector('button')!.focus(), [task.value]);

  function open({ text, settings }: Offer) {
    openRevision({ text, notes: {}, draft: null }, settings);
    if (!source) nextSeed();
    closeDialog();
  }

  const again = (change: Partial<Query>) =>
    onRequest({ ...request, query: { ...query, ...change } });

  function another() {
    nextSeed();
    again({ seed: Number(useForm.getState().seed) });
  }

  return (
    <div className="finder stack">
      <p className="muted">
        {source ? 'Your problem, shrunk while' : `From seed ${query.seed}, a problem where`}{' '}
        {clausesOf(query.conditions)}.
      </p>
      <TaskStatus task={task} doing={source ? 'Shrinking' : 'Searching'} />
      {tried > 0 && <p className="muted small">{counted(tried, 'problem')} tried so far.</p>}
      <div className="stack report" role="status">
        {task.value && <Report query={query} {...task.value} />}
      </div>
      {shrunk && (
        <pre tabIndex={0} role="region" aria-label="The problem found">
          {shrunk.lists}
        </pre>
      )}
      <div className="row" ref={buttons}>
        {shrunk && (
          <button type="button" className="primary" onClick={() => open(shrunk)}>
            Open it
          </button>
        )}
        {whole && (
          <button type="button" onClick={() => open(whole)}>
            Open it unshrunk
          </button>
        )}
        {shrunk && !source && (
          <button type="button" onClick={another}>
            Find another
          </button>
        )}
        {smaller && (
          <button type="button" className="primary" onClick={() => again({ shape: smaller })}>
            Find that one
          </button>
        )}
        {couldGoOn && (
          <button type="button" onClick={() => again({ seconds: query.seconds * LONGER })}>
            Try for {counted((query.seconds * LONGER) / 60, 'minute')}
          </button>
        )}
        <button type="button" className="push" onClick={() => onRequest(null)}>
          Back
        </button>
      </div>
    </div>
  );
}

function Report({ query, tally, remark }: Findings & { query: Query }) {
  const [verdict, ...details] = tally ? tellSearch(query.shape, tally) : [];
  const funnel = tally ? tellFunnel(tally) : [];
  return (
    <>
      {verdict && <h3>{verdict}</h3>}
      {verdict && <p>{details.join(' ')}</p>}
      {funnel.length > 0 && (
        <ul>
          {funnel.map((line, index) => (
            <li key={index}>{line}</li>
          ))}
        </ul>
      )}
      {remark && <p>{remark}</p>}
    </>
  );
}
