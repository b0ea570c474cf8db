import { useMemo } from 'react';
import { share } from '../../core/allocation.ts';
import type { Decision } from '../../core/explain/decision.ts';
import { explainer } from '../../state/workers.ts';
import { explainShare, tellDecision, tellShare } from '../../wording/shares.ts';
import { moveTo } from '../../state/cursor.ts';
import { closeDialog } from '../../state/dialogs.ts';
import { useRun } from '../../state/run.ts';
import { changeSettings, useShows } from '../../state/settings.ts';
import { useTask } from '../../state/task.ts';
import { Dialog } from '../common/Dialog.tsx';
import { Prose } from '../common/Prose.tsx';
import { TaskStatus } from '../common/TaskStatus.tsx';
import { Paragraphs } from './Paragraphs.tsx';
import './explain.css';

function jumpTo({ step, rejected }: Decision) {
  closeDialog();
  changeSettings({ show: null });
  moveTo({ step, beat: rejected ? 'choose' : 'propose' });
}

/** Why one agent ends with her share of one object. */
export default function WhyDialog({ agent, object }: { agent: number; object: number }) {
  const { source, problem, outcome, step } = useRun((run) => run.frame) ?? {};
  const known = problem?.agents[agent] && problem.objects[object] && source;
  // The step that decides a share, or that none does, tells of the run's ending.
  const showsEnding = useShows('ending');
  const task = useTask(
    explainer,
    'decision',
    known && showsEnding ? [source, agent, object] : null,
  );
  const story = useMemo(
    () => known && outcome && explainShare(problem, outcome, agent, object),
    [known, problem, outcome, agent, object],
  );
  if (!problem || !outcome || !story) return null;

  const decision = task.value;
  const final = share(outcome.allocation, agent, object);
  const now = step && { step: step.number, share: share(step.assignment, agent, object) };
  return (
    <Dialog title="Why this share?">
      <div className="stack why">
        <Paragraphs
          problem={problem}
          sentences={[tellShare(agent, object, final, now)]}
          className="lead"
        />
        <Paragraphs problem={problem} sentences={[story.hers]} />
        {story.rest.length > 0 && <h3>The rest of it</h3>}
        <Paragraphs problem={problem} sentences={story.rest} />
        <TaskStatus task={task} doing="Finding the step" />
        {decision && (
          <div className="row">
            <span className="muted">
              <Prose problem={problem} sentence={tellDecision(decision)} />
            </span>
            <button type="button" className="primary push" onClick={() => jumpTo(decision)}>
              Go to step {decision.step}
            </button>
          </div>
        )}
      </div>
    </Dialog>
  );
}
