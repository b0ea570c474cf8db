import { memo, useState } from 'react';
import type { Step } from '../../core/dc/step.ts';
import type { Outcome } from '../../core/limit/outcome.ts';
import type { Problem } from '../../core/problem.ts';
import { pairKey } from '../../figure/scene.ts';
import { openDialog } from '../../state/dialogs.ts';
import { StandingKey } from '../common/ProblemStrip.tsx';
import { Matrix } from './Matrix.tsx';

export interface MatrixPanelProps {
  problem: Problem;
  shown: Step | Outcome;
  /** Shades the cells that the step's proposals have changed. */
  showsChange?: boolean;
  /** Offered for comparison with a step. */
  outcome?: Outcome;
  /** Whether a press on a cell asks why the agent ends with that share. */
  explains?: boolean;
  lists?: 'always' | 'if-listed';
  reveal?: number;
}

export const allocationIn = (shown: Step | Outcome) =>
  'assignment' in shown ? shown.assignment : shown.allocation;

const explain = (agent: number, object: number) => openDialog({ name: 'why', agent, object });

/** M^k for the step on view, or the outcome. */
export const MatrixPanel = memo(function MatrixPanel(props: MatrixPanelProps) {
  const { problem, shown, outcome, lists } = props;
  const step = 'assignment' in shown ? shown : undefined;
  const [comparing, setComparing] = useState(false);
  const changed = new Set<number>();
  for (const { agent, object, source } of (props.showsChange && step?.proposals) || []) {
    changed.add(pairKey({ agent, object })).add(pairKey({ agent, object: source ?? object }));
  }
  const onCell = props.explains ? explain : undefined;
  const shares = step ? 'held or proposed' : 'the outcome';

  return (
    <section className="matrix-panel" aria-label="Matrix" data-part="matrix">
      <h2>
        M{step && <sup>{step.number}</sup>} <span className="muted">{shares}</span>
        {lists && <StandingKey problem={problem} allocation={allocationIn(shown)} />}
      </h2>
      <Matrix
        problem={problem}
        allocation={allocationIn(shown)}
        demand={shown.demand}
        label="Assignment matrix"
        title={step ? `Matrix at step ${step.number}` : 'Outcome'}
        lists={lists}
        reveal={props.reveal}
        mark={(agent, object) => (changed.has(pairKey({ agent, object })) ? 'changed' : undefined)}
        onCell={onCell}
      />
      {step && outcome && (
        <details
          open={comparing}
          onToggle={({ currentTarget }) => setComparing(currentTarget.open)}
        >
          <summary className="muted">Compare with the outcome</summary>
          {comparing && (
            <Matrix
              problem={problem}
              allocation={outcome.allocation}
              demand={outcome.demand}
              label="Outcome"
              onCell={onCell}
            />
          )}
        </details>
      )}
    </section>
  );
});
