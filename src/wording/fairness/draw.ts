// What is said of a lottery and of a draw from it, to the whole class.
import type { Allocation } from '../../core/allocation.ts';
import type { Verdict } from '../../core/fairness/axioms.ts';
import { infeasibility } from '../../core/fairness/bounds.ts';
import type { Claims } from '../../core/fairness/claims.ts';
import type { Roster } from '../../core/fairness/lottery/roster.ts';
import { groupBy } from '../../core/lists.ts';
import type { Fraction } from '../../core/numbers/exact.ts';
import type { Problem } from '../../core/problem.ts';
import { type Sentence, plainText, say } from '../sentence.ts';
import { figure } from '../counts.ts';
import { fullTitleOf } from './allocations.ts';
import { ordinal } from './compare.ts';
import { whyItFails } from './witnesses.ts';

/** The work of finding a lottery grows with the square of this. */
const MOST_FRACTIONAL_SHARES = 40_000;

const fractionalShares = (allocation: Allocation): number =>
  allocation.flatMap((row) => [...row.values()]).filter(({ d }) => d > 1n).length;

/** A clause on why the allocation gets no lottery, or null if it gets one. */
export function whyNoLottery(claims: Claims): string | null {
  const { problem, allocation } = claims;
  const excess = infeasibility(claims);
  if (excess) {
    return `no lottery gives it. ${plainText(problem, whyItFails(problem, 'feasible', excess))}`;
  }
  if (fractionalShares(allocation) <= MOST_FRACTIONAL_SHARES) return null;
  return `it is past the limit of ${figure(MOST_FRACTIONAL_SHARES)} fractional shares for a lottery.`;
}

export const lotteryHeading = (matchings: number): string =>
  matchings === 1 ? 'One matching, for certain' : `A lottery over ${figure(matchings)} matchings`;

export const aboutLottery = (isStable: boolean): string =>
  'Each column is a matching, as wide as its chance. Together they give every chance exactly.' +
  (isStable ? ' Each is stable: it respects the priorities.' : '');

/** The matching that a draw picked, counted from 0, and whether it is stable. */
export interface Picked {
  index: number;
  chance: Fraction;
  stability: Verdict;
}

export function aboutPicked(problem: Problem, { index, chance, stability }: Picked): Sentence {
  const picked = say`Matching ${index + 1} is drawn. Its chance was ${chance}.`;
  if (stability.status === 'holds') return say`${picked} It is stable: it respects the priorities.`;
  if (stability.status !== 'fails') return picked;
  return say`${picked} It is not stable: ${whyItFails(problem, 'ex-ante-stable', stability.witness)}`;
}

/** Where a draw comes from. */
export interface Origin {
  /** The mechanism's name, or any other for a typed matrix. */
  name: string;
  seed: number;
  estimated: boolean;
}

export const drawHeading = ({ name, seed, estimated }: Origin): string =>
  `${fullTitleOf(name)}${estimated ? ' (estimated)' : ''}, drawn with seed ${seed}`;

export const choiceLabel = (choice: number | null): string =>
  choice === null ? 'unranked' : ordinal(choice);

const MOST_TALLIED = 6;

/** "1st choice: 18 · 2nd: 9 · left out: 3". Each seat counts, so one agent may count twice. */
export function tally(roster: Roster): string {
  const seats = roster.flat();
  const isDeep = seats.some(({ choice }) => choice !== null && choice > MOST_TALLIED);
  const groups = groupBy(seats, ({ choice }) =>
    choice ? Math.min(choice, MOST_TALLIED) : Infinity,
  );
  if (!groups.has(1)) groups.set(1, []);
  const parts = [...groups]
    .sort(([x], [y]) => x - y)
    .map(([choice, { length }]) => {
      if (choice === Infinity) return `unranked: ${figure(length)}`;
      const lower = choice === MOST_TALLIED && isDeep ? ' or lower' : '';
      return `${ordinal(choice)}${choice === 1 ? ' choice' : ''}${lower}: ${figure(length)}`;
    });
  const leftOut = roster.filter(({ length }) => length === 0).length;
  return [...parts, leftOut ? `left out: ${figure(leftOut)}` : 'nobody is left out'].join(' · ');
}
