import type { Verdict } from '../../core/fairness/axioms.ts';
import type { Estimate } from '../../core/mechanisms/mechanism.ts';
import { ON_NOISE, aboutEstimate } from '../../wording/fairness/allocations.ts';
import { STATUS_WORDS } from '../../wording/fairness/axioms.ts';
import { Icon } from '../common/Icon.tsx';
import './verdicts.css';

export function Refusal({ reason }: { reason: string }) {
  return (
    <p className="notice" role="status">
      {reason}
    </p>
  );
}

export function EstimateNote({ estimate }: { estimate?: Estimate }) {
  if (!estimate) return null;
  return (
    <p className="callout small">
      {aboutEstimate(estimate)} {ON_NOISE}
    </p>
  );
}

/** A tick or a cross is a finding. What a sample leaves open is put in words instead. */
export function VerdictMark({ verdict: { status } }: { verdict: Verdict }) {
  const words = STATUS_WORDS[status];
  if (status === 'none-seen' || status === 'too-close') {
    return <span className="undecided small">{words}</span>;
  }
  return (
    <span className={`verdict ${status}`} role="img" aria-label={words}>
      {status === 'not-defined' ? '–' : <Icon name={status === 'holds' ? 'check' : 'close'} />}
    </span>
  );
}
