// How the Fairness view and the command name an allocation, and mark one that is an estimate.
import { findMechanism } from '../../core/mechanisms/list.ts';
import type { Estimate } from '../../core/mechanisms/mechanism.ts';
import { figure } from '../counts.ts';
import { mechanismTitle } from '../mechanisms.ts';

/** A name that is no mechanism's stands for the matrix that the user typed. */
export function fullTitleOf(name: string): string {
  const mechanism = findMechanism(name);
  return mechanism ? mechanismTitle(mechanism) : 'Your matrix';
}

export const titleOf = (name: string): string => (name === 'dc' ? 'DC' : fullTitleOf(name));

export const aboutEstimate = ({ samples, seed, standardError }: Estimate): string =>
  `Estimated from ${figure(samples)} samples with seed ${seed}. ` +
  `The largest standard error is ${standardError.toPrecision(2)}.`;

export const ON_NOISE =
  'A gap that sampling could explain is “too close to tell”, and a very rare event may go unseen.';
