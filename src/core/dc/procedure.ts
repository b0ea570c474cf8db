import type { Market } from '../market.ts';
import { playBostonRound } from './boston.ts';
import type { Round } from './round.ts';
import { playRound, run } from './rules.ts';

export type { Round };

/** The procedures that can be stepped through, each with its way of playing a step. */
export const PROCEDURES = { dc: playRound, 'probabilistic-boston': playBostonRound };

export type Procedure = keyof typeof PROCEDURES;

/** The rounds of a run, up to the first with no rejection. There may be no such round. */
export const rounds = (market: Market, procedure: Procedure = 'dc'): Generator<Round> =>
  run(market, PROCEDURES[procedure]);
