import { useState } from 'react';
import type { ViewProps } from '../../common/view-props.ts';
import { TieTest } from '../../explain/Priorities.tsx';

/** Section 4's test of the priorities, run when it is asked for. */
export function Ties({ problem, source }: ViewProps) {
  const [isOpen, setOpen] = useState(false);
  return (
    <details onToggle={({ currentTarget }) => setOpen(currentTarget.open)}>
      <summary className="muted">Do these ties rule out strategy-proofness?</summary>
      {isOpen && <TieTest problem={problem} source={source} />}
    </details>
  );
}
