// The deferred consumption procedure, as in section 4 of Xiang Han's "A Theory of Fair Random
// Allocation Under Priorities". A proposal is an interval of time during which an agent asks to
// consume an object. Its length is a probability.
import { type Market, UNACCEPTABLE } from '../market.ts';
import { OUTSIDE } from '../problem.ts';
import { type Interval, during, intervalAt } from '../schedule.ts';
import { withCutoffs } from './offers.ts';
import { type Offers, type Position, type Round, atStart, toRound } from './round.ts';

/** The whole run. It ends with the first step in which nobody is rejected, if there is one. */
export function* run(market: Market, play = playRound): Generator<Round> {
  let position = propose(market);
  do {
    const round = play(market, position);
    yield round;
    position = round.next;
  } while (position.proposals.length > 0);
}

/** One step. What an object accepts is only held: it competes again in the next step. */
export function playRound(market: Market, position: Position): Round {
  const choiceSets = combine(position.held, position.proposals);
  const offers = withCutoffs(market, position, choiceSets);
  const { accepted, rejected } = choose(offers);
  return toRound(offers, accepted, rejected, moveOn(market, rejected));
}

/** Propose: to begin with, each agent asks for her favourite from time 0 to time 1. */
export function propose(market: Market): Position {
  const favourite = 0;
  return atStart(market.lists.map((_, agent) => intervalAt(market, agent, favourite, 0n, 1n)));
}

/** Combine: if she is held at an object for [y, z] and now proposes [x, y], it considers [x, z]. */
export function combine(held: Interval[], proposals: Interval[]): Interval[] {
  const inOrder = [...proposals, ...held].sort((x, y) => x.agent - y.agent || x.rank - y.rank);
  const combined: Interval[] = [];
  for (const interval of inOrder) {
    const last = combined.at(-1);
    if (last?.agent === interval.agent && last.object === interval.object) {
      combined[combined.length - 1] = during(last, last.from, interval.to);
    } else {
      combined.push(interval);
    }
  }
  return combined;
}

/** Choose: an object accepts each proposal for as long as its cut-off allows, and no longer. */
export function choose({ choiceSets, cutoffs }: Offers) {
  const accepted: Interval[] = [];
  const rejected: Interval[] = [];
  for (const proposal of choiceSets) {
    const until = allowedUntil(proposal, cutoffs);
    if (until >= proposal.to) accepted.push(proposal);
    else if (until <= proposal.from) rejected.push(proposal);
    else {
      accepted.push(during(proposal, proposal.from, until));
      rejected.push(during(proposal, until, proposal.to));
    }
  }
  return { accepted, rejected };
}

/**
 * An over-demanded object serves its priority classes in turn, the highest (level 0) first. Its
 * cut-off is the class in which it runs out, and the time at which it does.
 */
function allowedUntil({ object, level, from, to }: Interval, cutoffs: Offers['cutoffs']): bigint {
  if (object === OUTSIDE) return to; // The outside option has room for all.
  if (level === UNACCEPTABLE) return from;
  const cutoff = cutoffs[object];
  if (cutoff === null) return to; // It is not over-demanded.
  if (level < cutoff.level) return to; // A higher class has all that it asks for.
  if (level > cutoff.level) return from; // A lower class has nothing.
  return cutoff.time; // Those who tie all stop at the same time.
}

/** Move on: a rejected piece keeps its place in time, and goes one place down the agent's list. */
export function moveOn(market: Market, rejected: Interval[]): Interval[] {
  return rejected.map(({ agent, rank, from, to }) => intervalAt(market, agent, rank + 1, from, to));
}
