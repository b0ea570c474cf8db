import { type Market, UNACCEPTABLE } from '../market.ts';
import { oncePerValue } from '../numbers/integers.ts';
import { type Interval, byObject, during, measure } from '../schedule.ts';
import { exhaustion, refinementFor } from './choice.ts';
import type { Offers, Position } from './round.ts';

/**
 * Finds where each over-demanded object runs out. That can fall between two ticks, so the ticks
 * are split until it does not, and every time is restated in the new ones.
 */
export function withCutoffs(
  market: Market,
  { unit, proposals }: Position,
  choiceSets: Interval[],
  settled: Interval[] = [],
): Offers {
  const taken = byObject(market, settled).map(measure);
  const acceptable = choiceSets.filter(({ level }) => level !== UNACCEPTABLE);
  const ends = byObject(market, acceptable).map((intervals, object) => {
    const room = BigInt(market.capacities[object]) * unit - taken[object];
    return measure(intervals) > room ? exhaustion(intervals, room) : null;
  });
  const factor = refinementFor(ends);
  const restate = restating(factor);
  return {
    unit: unit * factor,
    proposals: restate(proposals),
    choiceSets: restate(choiceSets),
    settled: restate(settled),
    cutoffs: ends.map(
      (end) => end && { level: end.level, time: end.time * (factor / end.divisor) },
    ),
  };
}

/** Equal times share one number, or a long run of a large problem would not fit in memory. */
function restating(factor: bigint): (intervals: Interval[]) => Interval[] {
  if (factor === 1n) return (intervals) => intervals;
  const finer = oncePerValue((time) => time * factor);
  return (intervals) => intervals.map((x) => during(x, finer(x.from), finer(x.to)));
}
