import type { Verdict } from '../../../core/fairness/axioms.ts';
import type { Problem } from '../../../core/problem.ts';
import { type Axiom, STATUS_WORDS, reasonFor } from '../../../wording/fairness/axioms.ts';
import { Prose } from '../../common/Prose.tsx';

interface Props {
  problem: Problem;
  axiom: Axiom;
  verdict: Verdict;
}

export function Finding({ problem, axiom, verdict }: Props) {
  const reason = reasonFor(problem, axiom.name, verdict);
  return (
    <>
      <h2>
        {axiom.title}: <span className={verdict.status}>{STATUS_WORDS[verdict.status]}</span>
      </h2>
      {reason && (
        <p className="said">
          <Prose problem={problem} sentence={reason} />
        </p>
      )}
      <p className="muted small">
        <b>Definition.</b> {axiom.meaning}
      </p>
    </>
  );
}
