import type { Allocation } from '../../allocation.ts';
import { type Schedule, toAllocation } from '../../schedule.ts';
import type { Market } from '../../market.ts';
import { type Fraction, ZERO, isZero, ratio, sum } from '../../numbers/exact.ts';
import type { OnProgress } from '../../progress.ts';
import { worstSchedule } from './worst.ts';

/** A problem's ex-ante fair allocations, known by the two between which they all lie. */
export interface Lattice {
  market: Market;
  ends: { best: Schedule; worst: Schedule };
  best: Allocation;
  worst: Allocation;
}

export function latticeBelow(market: Market, best: Schedule, onProgress?: OnProgress): Lattice {
  const worst = worstSchedule(market, onProgress, best);
  return {
    market,
    ends: { best, worst },
    best: toAllocation(market, best),
    worst: toAllocation(market, worst),
  };
}

/** From 0 at an agent's best fair lottery to 1 at her worst, by the expected rank of her object. */
export function lossOf(
  { market, best, worst }: Lattice,
  fair: Allocation,
  agent: number,
): Fraction {
  const [least, most, here] = [best, worst, fair].map((allocation) =>
    sum([...allocation[agent]].map(([a, p]) => p.mul(ratio(market.lists[agent].indexOf(a))))),
  );
  const span = most.sub(least);
  return isZero(span) ? ZERO : here.sub(least).div(span);
}
