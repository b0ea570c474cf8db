// The DC outcome, found without playing the steps, of which there may be infinitely many. It is
// the demand at the highest cut-offs that leave no object over capacity. Floats guess those
// cut-offs, integers solve for them, and a certificate decides. See docs/exact-limit.md.
import type { Allocation, Piece } from '../allocation.ts';
import type { Cutoff } from '../dc/choice.ts';
import type { Market } from '../market.ts';
import { type Fraction, fractionsOver } from '../numbers/exact.ts';
import { type Schedule, byObject, toAllocation, toPiece } from '../schedule.ts';
import { isCertified } from './certificate.ts';
import { demandAt, excessDemand, lastHolder } from './cutoffs.ts';
import { exactMethod } from './exact-method.ts';
import { type Guess, guess } from './guess/guess.ts';
import { runEnds } from './waiting.ts';
import { nextInLine } from './wanting.ts';

export type { Cutoff };

/** The limit of the steps, in exact fractions. */
export interface Outcome {
  allocation: Allocation;
  pieces: Piece[];
  /** Where each object runs out, or null if it turns no acceptable agent away. */
  cutoffs: (Cutoff | null)[];
  /** Each object's column sum. */
  demand: Fraction[];
  terminates: boolean;
}

/** The DC outcome, whether or not the run ends. It never returns without the certificate. */
export function certifiedSchedule(market: Market, onMove?: (moves: number) => void): Schedule {
  let moves = 0;
  const count = () => onMove?.(++moves);
  return certifiedFrom(market, guess(market, count), count);
}

/** A wrong guess costs time and nothing else: each attempt relies on it less than the last. */
export function certifiedFrom(
  market: Market,
  { above, limit }: Guess,
  onMove?: () => void,
): Schedule {
  const attempts = [
    () => demandAt(market, limit),
    () => exactMethod(market, onMove, above),
    () => exactMethod(market, onMove),
  ];
  for (const attempt of attempts) {
    const schedule = attempt();
    if (isCertified(market, schedule)) return schedule;
  }
  throw new Error('The outcome failed its certificate.');
}

/** Solves the market, unless its schedule is given, and reads off all that the app shows. */
export function outcomeOf(market: Market, schedule = certifiedSchedule(market)): Outcome {
  const exact = fractionsOver(schedule.unit);
  const wanted = nextInLine(market, schedule);
  const cutoffs = byObject(market, schedule.intervals).map((held, object) => {
    if (!wanted[object]) return null;
    const last = lastHolder(held) ?? { level: 0, to: 0n };
    return { level: last.level, time: exact(last.to) };
  });
  return {
    allocation: toAllocation(market, schedule, exact),
    pieces: schedule.intervals.map((interval) => toPiece(interval, exact)),
    cutoffs,
    demand: excessDemand(market, schedule).map((over, object) =>
      exact(over + BigInt(market.capacities[object]) * schedule.unit),
    ),
    terminates: runEnds(market, schedule),
  };
}
