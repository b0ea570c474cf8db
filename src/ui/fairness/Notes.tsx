import type { Verdict } from '../../core/fairness/axioms.ts';
import type { Estimate } from '../../core/mechanisms/mechanism.ts';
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
  const { samples, seed, standardError } = estimate;
  return (
    <p className="callout small">
      An estimate from {samples.toLocaleString('en-US')} orderings (seed {seed}), with standard
      errors up to {standardError.toPrecision(2)}. What is said of it here is true of the sample,
      and may be chance.
    </p>
  );
}

export function VerdictMark({ verdict: { status } }: { verdict: Verdict }) {
  return (
    <span className={`verdict ${status}`} role="img" aria-label={status.replace('-', ' ')}>
      {status === 'not-defined' ? '–' : <Icon name={status === 'holds' ? 'check' : 'close'} />}
    </span>
  );
}
