import type { Market } from '../market.ts';
import { type Cutoffs, demandAt, excessDemand, openCutoffs, sweep } from './cutoffs.ts';
import { jump } from './jump.ts';
import type { Schedule } from './schedule.ts';

/**
 * Demand at the highest cut-offs at which no object is over capacity, found by jumps and sweeps
 * in turn, in integers. `start` must not be below those cut-offs.
 */
export function exactMethod(
  market: Market,
  onRound?: (round: number) => void,
  start: Cutoffs = openCutoffs(market),
): Schedule {
  let cutoffs = start;
  for (let round = 1; ; round++) {
    const demand = demandAt(market, cutoffs);
    const excess = excessDemand(market, demand);
    if (excess.every((over) => over <= 0n)) return demand;
    onRound?.(round);
    cutoffs =
      round % 2 === 1 ? jump(market, cutoffs, demand, excess) : sweep(market, cutoffs, demand);
  }
}
