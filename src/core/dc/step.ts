import type { Allocation, Piece } from '../allocation.ts';
import { UNACCEPTABLE, type Market } from '../market.ts';
import { type Fraction, fractionsOver } from '../numbers/exact.ts';
import { OUTSIDE } from '../problem.ts';
import { type Interval, byObject, measure, toAllocation, toPiece } from '../schedule.ts';
import type { Cutoff } from './choice.ts';
import type { Round } from './round.ts';

export interface Proposal extends Piece {
  /** The object that rejected this piece in the step before; null in step 1. */
  source: number | null;
}

/**
 * - `unacceptable`: the object will not take this agent.
 * - `no-room`: its capacity is 0, or it has been given out for good.
 * - `priority`: higher classes use all of it.
 * - `time`: it runs out while her class is consuming it.
 */
type Reason = 'unacceptable' | 'no-room' | 'priority' | 'time';

export interface Rejection extends Piece {
  reason: Reason;
  /** Where the piece goes next: an object, or the outside option. */
  next: number;
}

/** Step k of a run in exact fractions: a `Round` as the rest of the app sees it. */
export interface Step {
  number: number;
  proposals: Proposal[];
  /** All that is held or proposed, with touching pieces merged. */
  pieces: Piece[];
  /** M^k: after the proposals and before the rejections. */
  assignment: Allocation;
  /** The column sums of M^k. */
  demand: Fraction[];
  /** Null for an object that is not over-demanded. */
  cutoffs: (Cutoff | null)[];
  /** None in the last step. */
  rejections: Rejection[];
}

export function toStep(market: Market, round: Round, number: number): Step {
  const exact = fractionsOver(round.demand.unit);
  return {
    number,
    proposals: round.proposals.map((interval) => ({
      ...toPiece(interval, exact),
      source: market.lists[interval.agent][interval.rank - 1] ?? null,
    })),
    pieces: round.demand.intervals.map((interval) => toPiece(interval, exact)),
    assignment: toAllocation(market, round.demand, exact),
    demand: byObject(market, round.demand.intervals).map((held) => exact(measure(held))),
    cutoffs: round.cutoffs.map((cutoff) => cutoff && { ...cutoff, time: exact(cutoff.time) }),
    rejections: round.rejections.map((interval) => ({
      ...toPiece(interval, exact),
      reason: reasonFor(round, interval),
      next: market.lists[interval.agent][interval.rank + 1] ?? OUTSIDE,
    })),
  };
}

function reasonFor(round: Round, { object, level }: Interval): Reason {
  if (level === UNACCEPTABLE) return 'unacceptable';
  const cutoff = round.cutoffs[object]!;
  if (cutoff.time === 0n) return 'no-room';
  return level > cutoff.level ? 'priority' : 'time';
}
