import type { Market } from '../market.ts';
import type { Schedule } from '../schedule.ts';
import { type Cutoffs, demandAt, excessDemand, openCutoffs, sweep } from './cutoffs.ts';
import { jump } from './jump.ts';

/**
 * Demand at the highest cut-offs at which no object is over capacity, found by jumps and sweeps
 * in turn, in integers. Both only lower cut-offs, and never past those sought, so `start` must not
 * be below them. See docs/exact-limit.md#the-exact-method.
 */
export function exactMethod(
  market: Market,
  onMove?: (moves: number) => void,
  start: Cutoffs = openCutoffs(market),
): Schedule {
  let cutoffs = start;
  for (let moves = 1; ; moves++) {
    const demand = demandAt(market, cutoffs);
    const excess = excessDemand(market, demand);
    if (excess.every((over) => over <= 0n)) return demand;
    onMove?.(moves);
    cutoffs =
      moves % 2 === 1 ? jump(market, cutoffs, demand, excess) : sweep(market, cutoffs, demand);
  }
}
