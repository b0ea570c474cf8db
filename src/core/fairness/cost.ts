import { toMarket } from '../market.ts';
import type { Claims } from './claims.ts';
import { improvingTrade } from './efficiency.ts';
import { firstTrade } from './stable-trades.ts';
import type { Swap } from './witness.ts';

/** Which of its two axioms keeps an ex-ante fair allocation from being sd-efficient. */
export type Cost =
  | { owedTo: 'neither' }
  /** Some trade helps, but every one that does leaves the allocation unstable. */
  | { owedTo: 'stability' }
  /** This trade keeps ex-ante stability. */
  | { owedTo: 'ordinal-fairness'; trade: Swap[] };

/** For DC's outcome, which no other fair allocation dominates. */
export function costOfFairness(claims: Claims): Cost {
  const trade = firstTrade(toMarket(claims.problem), claims.allocation);
  if (trade) return { owedTo: 'ordinal-fairness', trade };
  return { owedTo: improvingTrade(claims) ? 'stability' : 'neither' };
}
