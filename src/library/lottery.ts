import { claimsOf } from '../core/fairness/claims.ts';
import { chanceOf, decompose } from '../core/fairness/lottery/decompose.ts';
import { draw } from '../core/fairness/lottery/draw.ts';
import { type Roster, rosterOf } from '../core/fairness/lottery/roster.ts';
import type { Estimate } from '../core/mechanisms/mechanism.ts';
import type { Problem } from '../core/problem.ts';
import { LARGEST_SEED, readSeed } from '../formats/links/fairness.ts';
import { whyNoLottery } from '../wording/fairness/draw.ts';
import { DomainError } from './domain.ts';
import { solveOrRefuse } from './solve.ts';

/** Agent's name → the names of the objects that she gets, best first. Every agent has a list. */
export type Matching = Record<string, string[]>;

export interface LotteryOptions {
  /** One of `mechanisms`. The default is `dc`. */
  mechanism?: string;
}

export interface DrawOptions extends LotteryOptions {
  /** A whole number from 0 to 2^32 − 1. */
  seed: number;
}

export interface NamedLottery {
  mechanism: string;
  /** The chances sum to 1. A lottery can be large, so a matching is built when it is read. */
  matchings: { chance: string; readonly matching: Matching }[];
  /** Present when the lottery gives the mean of a sample and not the exact average. */
  estimate?: Estimate;
}

export interface NamedDraw {
  seed: number;
  mechanism: string;
  matching: Matching;
  estimate?: Estimate;
}

/** An estimate always has the app's sample, so that a seed draws the same here as there. */
function lotteryOf(problem: Problem, options: LotteryOptions) {
  const { mechanism, allocation, estimate } = solveOrRefuse(problem, {
    mechanism: options.mechanism,
  });
  const reason = whyNoLottery(claimsOf(problem, allocation));
  if (reason) throw new DomainError(`The matrix: ${reason}`);
  const lottery = decompose(allocation, problem.objects.length);
  const rosterAt = (index: number) => rosterOf(problem, lottery.matching(index));
  return { lottery, rosterAt, origin: { mechanism, ...(estimate && { estimate }) } };
}

const matchingOf = ({ agents, objects }: Problem, roster: Roster): Matching =>
  Object.fromEntries(
    roster.map((seats, agent) => [
      agents[agent].name,
      seats.map(({ object }) => objects[object].name),
    ]),
  );

/** A mechanism's outcome as a lottery over matchings. Throws a DomainError as `solve` does. */
export function lotteryByName(problem: Problem, options: LotteryOptions = {}): NamedLottery {
  const { lottery, rosterAt, origin } = lotteryOf(problem, options);
  const matchings = lottery.ends.map((_, index) => ({
    chance: chanceOf(lottery, index).toFraction(),
    get matching() {
      return matchingOf(problem, rosterAt(index));
    },
  }));
  return { ...origin, matchings };
}

/** The same as `drawByName`, in the core's own types. */
export function drawRoster(problem: Problem, options: DrawOptions) {
  const seed = readSeed(String(options?.seed));
  if (seed === null) throw new DomainError(`A seed is a whole number from 0 to ${LARGEST_SEED}.`);
  const { lottery, rosterAt, origin } = lotteryOf(problem, options);
  return { seed, ...origin, roster: rosterAt(draw(lottery, seed).index) };
}

/** The matching that a seed draws from the lottery: the same as in the app, in every release. */
export function drawByName(problem: Problem, options: DrawOptions): NamedDraw {
  const { roster, ...origin } = drawRoster(problem, options);
  return { ...origin, matching: matchingOf(problem, roster) };
}
