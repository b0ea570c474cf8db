import type { Allocation, Piece } from '../allocation.ts';
import type { Market } from '../market.ts';
import { type Fraction, fractionsOver } from '../numbers/exact.ts';
import { isCertified } from './certificate.ts';
import { demandAt, excessDemand, lastHolder } from './cutoffs.ts';
import { exactMethod } from './exact-method.ts';
import { type Guess, guess } from './guess/guess.ts';
import { type Schedule, byObject, toAllocation, toPiece } from './schedule.ts';
import { runEnds } from './waiting.ts';
import { nextInLine } from './wanting.ts';

/** Higher classes may consume the object until 1, class `level` until `time`, lower ones never. */
export interface Cutoff {
  level: number;
  time: Fraction;
}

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
export function certifiedSchedule(market: Market, onRound?: (round: number) => void): Schedule {
  let rounds = 0;
  const count = () => onRound?.(++rounds);
  return certifiedFrom(market, guess(market, count), count);
}

/** A wrong guess costs time and nothing else: each attempt relies on it less than the last. */
export function certifiedFrom(
  market: Market,
  { above, limit }: Guess,
  onRound?: () => void,
): Schedule {
  const attempts = [
    () => demandAt(market, limit),
    () => exactMethod(market, onRound, above),
    () => exactMethod(market, onRound),
  ];
  for (const attempt of attempts) {
    const schedule = attempt();
    if (isCertified(market, schedule)) return schedule;
  }
  throw new Error('The outcome failed its certificate.');
}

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
