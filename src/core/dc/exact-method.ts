import type { Market } from '../market.ts';
import { type Cutoffs, demandAt, excessDemand, openCutoffs, sweep } from './cutoffs.ts';
import { jump } from './jump.ts';
import type { Schedule } from './schedule.ts';

/**
 * Demand at the highest cut-offs at which no object is over capacity, found by sweeps and jumps
 * in integers. `start` must not be below those cut-offs.
 */
export function exactMethod(
  market: Market,
  onRound?: (round: number) => void,
  start: Cutoffs = openCutoffs(market),
): Schedule {
  let cutoffs = start;
  for (let round = 1; ; round++) {
    const demand = demandAt(market, cutoffs);
    if (excessDemand(market, demand).every((over) => over <= 0n)) return demand;
    onRound?.(round);
    cutoffs = jump(market, sweep(market, cutoffs, demand));
  }
}
