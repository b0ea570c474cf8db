import { useState } from 'react';
import { pairKey } from '../../figure/scene.ts';
import { openDialog } from '../../state/dialogs.ts';
import type { Frame } from '../../state/run.ts';
import { Matrix } from './Matrix.tsx';

/** M^k for the step on view, or the outcome. */
export function MatrixPanel({ frame }: { frame: Frame }) {
  const { problem, step, outcome, procedure } = frame;
  const [comparing, setComparing] = useState(false);
  const changed = new Set<number>();
  for (const { agent, object, source } of frame.beat === 'propose' ? frame.step.proposals : []) {
    changed.add(pairKey({ agent, object })).add(pairKey({ agent, object: source ?? object }));
  }
  const explain =
    procedure === 'dc' && outcome
      ? (agent: number, object: number) => openDialog({ name: 'why', agent, object })
      : undefined;
  const shown = frame.step ?? frame.outcome;

  return (
    <section className="matrix-panel" aria-label="Matrix">
      <h2>
        M{step && <sup>{step.number}</sup>}{' '}
        <span className="muted small">{step ? 'held or proposed' : 'the outcome'}</span>
      </h2>
      <Matrix
        problem={problem}
        allocation={'assignment' in shown ? shown.assignment : shown.allocation}
        demand={shown.demand}
        label="Assignment matrix"
        title={step ? `Matrix at step ${step.number}` : 'Outcome'}
        mark={(agent, object) => (changed.has(pairKey({ agent, object })) ? 'changed' : undefined)}
        onCell={explain}
      />
      {step && outcome && (
        <details
          open={comparing}
          onToggle={({ currentTarget }) => setComparing(currentTarget.open)}
        >
          <summary className="muted small">Compare with the outcome</summary>
          {comparing && (
            <Matrix
              problem={problem}
              allocation={outcome.allocation}
              demand={outcome.demand}
              label="Outcome"
              onCell={explain}
            />
          )}
        </details>
      )}
    </section>
  );
}
