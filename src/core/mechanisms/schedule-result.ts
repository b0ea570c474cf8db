import { type Schedule, toAllocation, toPiece } from '../schedule.ts';
import type { Market } from '../market.ts';
import { fractionsOver } from '../numbers/exact.ts';
import type { Result } from './mechanism.ts';

/** A schedule in integers as a mechanism's result, in fractions. */
export function scheduleResult(market: Market, schedule: Schedule): Result {
  const exact = fractionsOver(schedule.unit);
  return {
    allocation: toAllocation(market, schedule, exact),
    schedule: schedule.intervals.map((interval) => toPiece(interval, exact)),
  };
}
