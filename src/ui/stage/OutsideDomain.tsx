import { dc } from '../../core/mechanisms/dc.ts';
import { mechanismFor } from '../../core/mechanisms/list.ts';
import type { Problem } from '../../core/problem.ts';
import { undo } from '../../state/editing.ts';
import { useSession } from '../../state/session.ts';
import { changeSettings } from '../../state/settings.ts';
import { refusal, mechanismTitle } from '../../wording/mechanisms.ts';

/** Leads from a problem that DC is not defined for to a mechanism that is. */
export default function OutsideDomain({ problem }: { problem: Problem }) {
  const canUndo = useSession((session) => session.past.length > 0);
  const other = mechanismFor(problem);
  return (
    <div className="notice">
      <h2>This problem needs another mechanism</h2>
      <p>{refusal(dc, problem)}</p>
      <div className="row">
        <button
          type="button"
          className="primary"
          onClick={() => changeSettings({ view: 'division', mechanism: other.name })}
        >
          Run {mechanismTitle(other)}
        </button>
        {canUndo && (
          <button type="button" onClick={undo}>
            Undo the last change
          </button>
        )}
      </div>
    </div>
  );
}
