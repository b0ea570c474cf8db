import { dc } from '../../core/mechanisms/dc.ts';
import { mechanismFor } from '../../core/mechanisms/list.ts';
import type { Problem } from '../../core/problem.ts';
import { tiedLists, withTiesBroken, withoutLastTies } from '../../core/ties.ts';
import { editProblem, undo } from '../../state/editing.ts';
import { useSession } from '../../state/session.ts';
import { changeSettings } from '../../state/settings.ts';
import { MECHANISM_WORDS, mechanismTitle, refusal } from '../../wording/mechanisms.ts';
import { tiesSentence } from '../../wording/ties.ts';
import { TieRemedies } from '../import/TieRemedies.tsx';

/** Leads from a problem that DC is not defined for to one that it is, or to another mechanism. */
export default function OutsideDomain({ problem }: { problem: Problem }) {
  const canUndo = useSession((session) => session.past.length > 0);
  const other = mechanismFor(problem);
  const ties = tiedLists(problem);
  return (
    <div className="notice">
      <h2>{ties ? 'Some preferences are tied' : 'This problem needs another mechanism'}</h2>
      <p>{ties ? tiesSentence(ties) : refusal(dc, problem)}</p>
      <div className="row">
        <button
          type="button"
          className="primary"
          onClick={() => changeSettings({ view: 'division', mechanism: other.name })}
        >
          Run {mechanismTitle(other)}
        </button>
        {ties && (
          <TieRemedies
            ties={ties}
            onBreak={(how) => editProblem(withTiesBroken(problem, how))}
            onDropLast={() => editProblem(withoutLastTies(problem))}
          />
        )}
        {canUndo && (
          <button type="button" onClick={undo}>
            Undo the last change
          </button>
        )}
      </div>
      <p className="muted small">
        {mechanismTitle(other)}: {MECHANISM_WORDS[other.name].summary}
      </p>
    </div>
  );
}
