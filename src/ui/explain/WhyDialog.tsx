import { useMemo } from 'react';
import { share } from '../../core/allocation.ts';
import type { Decision } from '../../core/explain/share.ts';
import { explainer } from '../../state/workers.ts';
import { say } from '../../wording/sentence.ts';
import { explainShare } from '../../wording/shares.ts';
import { moveTo } from '../../state/cursor.ts';
import { closeDialog } from '../../state/dialogs.ts';
import { useRun } from '../../state/run.ts';
import { changeSettings } from '../../state/settings.ts';
import { useTask } from '../../state/task.ts';
import { Dialog } from '../common/Dialog.tsx';
import { Prose } from '../common/Prose.tsx';
import { TaskStatus } from '../common/TaskStatus.tsx';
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
  const task = useTask(explainer, 'decision', known ? [source, agent, object] : null);
  const story = useMemo(
    () => known && outcome && explainShare(problem, outcome, agent, object),
    [known, problem, outcome, agent, object],
  );
  if (!problem || !outcome || !story) return null;

  const decision = task.value;
  const final = share(outcome.allocation, agent, object);
  const now = step && share(step.assignment, agent, object);
  const meanwhile =
    now && !now.equals(final) ? say` At step ${step.number} she is still at ${now}.` : [];
  return (
    <Dialog title="Why this share?">
      <div className="stack why">
        <p className="lead">
          <Prose
            problem={problem}
            sentence={say`In the outcome, ${{ agent }} gets ${{ object }} with probability ${final}.${meanwhile}`}
          />
        </p>
        <p>
          <Prose problem={problem} sentence={story.hers} />
        </p>
        {story.rest.length > 0 && <h3>The rest of it</h3>}
        {story.rest.map((sentence, index) => (
          <p key={index}>
            <Prose problem={problem} sentence={sentence} />
          </p>
        ))}
        <TaskStatus task={task} doing="Finding the step" />
        {decision && (
          <div className="row">
            <span className="muted">
              {decision.final
                ? `Step ${decision.step} decides it.`
                : `No one step decides it: it takes a whole series, from step ${decision.step} on.`}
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
