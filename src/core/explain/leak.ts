import type { Cycle } from '../cycles/cycle.ts';
import { rounds } from '../dc/procedure.ts';
import { type Interval, type Schedule, measure } from '../schedule.ts';
import type { Market } from '../market.ts';
import { type Fraction, ratio } from '../numbers/exact.ts';

/** A cycle of a finite run that carries the same measure lap after lap. */
export interface Leak {
  agent: number;
  object: number;
  /** The first of those laps starts here. */
  step: number;
  /** How many were seen. */
  laps: number;
  amount: Fraction;
  /** What the agent still has to lose of the object at that step. */
  toLose: Fraction;
}

const EQUAL_LAPS = 3;

/** Null unless the first link is seen to carry one amount several times running. */
export function leakOf(
  market: Market,
  outcome: Schedule,
  { links }: Cycle,
  horizon: number,
): Leak | null {
  const [{ from: object, agents }] = links;
  const [agent] = agents;
  const hers = (intervals: Interval[], unit: bigint) =>
    ratio(measure(intervals.filter((x) => x.agent === agent && x.object === object)), unit);
  const final = hers(outcome.intervals, outcome.unit);
  let laps: Leak[] = [];
  let step = 0;
  for (const { rejections, demand } of rounds(market)) {
    if (++step > horizon) break;
    const amount = hers(rejections, demand.unit);
    if (amount.n === 0n) continue;
    if (!laps[0]?.amount.equals(amount)) laps = [];
    laps.push({
      agent,
      object,
      step,
      laps: EQUAL_LAPS,
      amount,
      toLose: hers(demand.intervals, demand.unit).sub(final),
    });
    // A piece that only passes through drains nothing.
    const [first] = laps;
    const drained = first.toLose.sub(laps[laps.length - 1].toLose);
    if (laps.length === EQUAL_LAPS)
      return drained.equals(amount.mul(ratio(EQUAL_LAPS - 1))) ? first : null;
  }
  return null;
}
