// What the searches for the worst fair allocation and for FDA's limit share: straight moves of
// cut-offs, like the jump in docs/exact-limit.md.
import type { Cutoffs, Distance } from '../limit/cutoffs.ts';
import { type Arrows, falling, nullVector, ratesThatShed } from '../limit/flow.ts';

/**
 * Rounds times to a grid, away from the limit that they approach, so that numbers stay short.
 * The grid gets finer with each round, so that it cannot hide a move for ever.
 */
export function coarsened(cutoffs: Cutoffs, round: number, toward: 'up' | 'down'): Cutoffs {
  const { unit, levels, times } = cutoffs;
  const grid = 1n << BigInt(64 + round);
  if (unit <= grid) return cutoffs;
  const extra = toward === 'up' ? unit - 1n : 0n;
  return { unit: grid, levels, times: times.map((time) => (time * grid + extra) / unit) };
}

/**
 * The speeds at which cut-offs close each object's gap between demand and capacity, if demand
 * moves along the arrows, and the distance at which the gaps are gone. A group that no arrow
 * leaves cannot close its gaps, and has no such distance.
 */
export function closingMove(arrows: Arrows, gaps: bigint[]): [bigint[], Distance | null] {
  const { objects, closed } = falling(arrows, (object) => gaps[object] > 0n);
  if (closed) return [nullVector(arrows, objects), null];
  const { numerators, denominator } = ratesThatShed(arrows, objects, gaps);
  return [numerators, [1n, denominator]];
}

/** Whether some objects have arrows, all of which stay among them. */
export const hasClosedGroup = (arrows: Arrows): boolean => falling(arrows, () => true).closed;
