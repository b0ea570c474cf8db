// The records that the rules pass along. Their times are whole numbers of ticks, `unit` of which
// make time 1: that keeps a run exact with no gcd for each sum. `step.ts` turns them to fractions.
import type { Interval, Schedule } from '../schedule.ts';
import type { Cutoff } from './choice.ts';

/** The start of a step: what objects hold, and what agents now propose. */
export interface Position {
  unit: bigint;
  held: Interval[];
  proposals: Interval[];
}

/** The middle of a step: what the objects have to choose from. */
export interface Offers {
  unit: bigint;
  /** Those made in this step. */
  proposals: Interval[];
  /** What competes, at all the objects together. */
  choiceSets: Interval[];
  /** What has been given out for good. In DC, nothing has. */
  settled: Interval[];
  /** Null for an object that is not over-demanded. */
  cutoffs: (Cutoff<bigint> | null)[];
}

/** One step, in ticks. All its times are over `demand.unit`, as are those of `next`. */
export interface Round {
  proposals: Interval[];
  /** M^k: after the proposals and before the rejections. */
  demand: Schedule;
  cutoffs: Offers['cutoffs'];
  rejections: Interval[];
  next: Position;
}

/** Before step 1 nothing is held, and one tick is all of the time. */
export const atStart = (proposals: Interval[]): Position => ({ unit: 1n, held: [], proposals });

export function toRound(
  { unit, proposals, choiceSets, cutoffs }: Offers,
  held: Interval[],
  rejections: Interval[],
  nextProposals: Interval[],
): Round {
  const demand = { unit, intervals: choiceSets };
  return { proposals, demand, cutoffs, rejections, next: { unit, held, proposals: nextProposals } };
}
