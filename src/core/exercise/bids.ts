import { type Piece, measureOf } from '../allocation.ts';
import type { Procedure } from '../dc/procedure.ts';
import type { Step } from '../dc/step.ts';
import { sharedLevels, UNACCEPTABLE } from '../market.ts';
import { type Fraction, isZero, lcm, max, min, sum } from '../numbers/exact.ts';
import type { Problem } from '../problem.ts';
import type { Bid, BidStanding } from './question.ts';

/** All that is before an object in a step, in the order of the agents. */
export function bidsAt(problem: Problem, step: Step, procedure: Procedure, object: number): Bid[] {
  const isHere = (piece: Piece) => piece.object === object;
  const proposed = new Map(step.proposals.filter(isHere).map(({ agent, to }) => [agent, to]));
  const cutoff = step.cutoffs[object];

  function standingOf(agent: number): BidStanding {
    const level = sharedLevels(problem)(agent, object);
    if (level === UNACCEPTABLE) return 'refused';
    if (procedure !== 'dc' && !proposed.has(agent)) return 'settled';
    if (cutoff && isZero(cutoff.time)) return 'no-room';
    if (!cutoff || level < cutoff.level) return 'served';
    return level === cutoff.level ? 'tied' : 'lower';
  }

  return step.pieces
    .filter(isHere)
    .map(({ agent, from, to }) => {
      const heldFrom = proposed.get(agent) ?? from;
      return { agent, object, from, to, heldFrom, standing: standingOf(agent) };
    })
    .sort((x, y) => x.agent - y.agent);
}

export const standing = (bids: Bid[], ...standings: BidStanding[]): Bid[] =>
  bids.filter((bid) => standings.includes(bid.standing));

export const totalOf = (pieces: Piece[]): Fraction => sum(pieces.map(measureOf));

/** How much of these pieces is consumed by that time. */
export const consumedBy = (pieces: Piece[], time: Fraction): Fraction =>
  sum(pieces.map(({ from, to }) => max(from, min(to, time)).sub(from)));

/** What the object gives out if its tied class stops at that time. */
export const givenBy = (bids: Bid[], time: Fraction): Fraction =>
  totalOf(standing(bids, 'settled', 'served')).add(consumedBy(standing(bids, 'tied'), time));

/** The least common denominator of the pieces' ends. */
export const denominatorOf = (pieces: Piece[]): bigint =>
  pieces.reduce((unit, { from, to }) => lcm(lcm(unit, from.d), to.d), 1n);
