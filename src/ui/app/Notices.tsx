import { setNotice, useNotices } from '../../state/notices.ts';
import { openHome } from '../../state/opening.ts';
import { useSession } from '../../state/session.ts';
import { IconButton } from '../common/IconButton.tsx';
import { TaskStatus } from '../common/TaskStatus.tsx';

export function Notices() {
  return Object.entries(useNotices()).map(
    ([topic, message]) =>
      message && (
        <div key={topic} className="banner callout alert" role="alert">
          {message}
          <IconButton icon="close" label="Dismiss" onClick={() => setNotice(topic, null)} />
        </div>
      ),
  );
}

export function LinkProblem({ message }: { message: string }) {
  return (
    <main>
      <div className="notice" role="alert">
        <h2>The link did not open</h2>
        <p>{message}</p>
        <p className="muted">Your own drafts are untouched.</p>
        <button type="button" className="primary" onClick={openHome}>
          Go on without it
        </button>
      </div>
    </main>
  );
}

/** Stands in for a view while there is no good problem to show. */
export function NoProblem() {
  const reading = useSession((session) => session.reading);
  return (
    <div className="notice">
      {reading.error?.name === 'InputError' ? (
        <>
          <h2>The text is not a problem yet</h2>
          <p>{reading.error.message}</p>
        </>
      ) : (
        <TaskStatus task={reading} doing="Reading the problem" />
      )}
    </div>
  );
}
