import type { Market } from '../market.ts';
import { withCutoffs } from './offers.ts';
import { type Position, type Round, toRound } from './round.ts';
import { choose, combine, moveOn } from './rules.ts';

/**
 * One step of probabilistic Boston, which is DC with final acceptance: what an object holds is
 * settled, and the new proposals compete only for the rest.
 */
export function playBostonRound(market: Market, position: Position): Round {
  const offers = withCutoffs(market, position, position.proposals, position.held);
  const { accepted, rejected } = choose(offers);
  const round = toRound(
    offers,
    [...offers.settled, ...accepted],
    rejected,
    moveOn(market, rejected),
  );
  const intervals = combine(offers.settled, offers.choiceSets);
  return { ...round, demand: { unit: offers.unit, intervals } };
}
