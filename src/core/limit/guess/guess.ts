import type { Market } from '../../market.ts';
import { type Cutoffs, lowered, reduced } from '../cutoffs.ts';
import { falling, ratesThatShed } from '../flow.ts';
import { RoughDemand } from './demand.ts';
import { arrowsOn, roughJump } from './jump.ts';

export interface Guess {
  /** A little above the outcome's cut-offs, and so a short way for the exact method to go. */
  above: Cutoffs;
  /** The outcome's cut-offs, if the pattern of who holds what at `above` is the final one. */
  limit: Cutoffs;
}

/**
 * The exact method's numbers grow with every move, yet only its last pattern of who holds what
 * matters. So this finds that pattern in floats, and solves it once in integers. Neither result is
 * to be trusted. See docs/exact-limit.md#the-guess.
 */
export function guess(market: Market, onMove?: () => void): Guess {
  const demand = settledDemand(market, onMove);
  const { objects } = demand;
  const above = {
    unit: BigInt(demand.unit),
    levels: objects.map(({ level }) => level),
    times: objects.map(({ time }) => BigInt(time + demand.unit)),
  };
  const arrows = arrowsOn(demand);
  const { objects: group, closed } = falling(arrows, (object) => objects[object].excess > 0);
  if (closed) return { above, limit: above };
  const excess = objects.map((object) => BigInt(object.excess));
  const { numerators, denominator } = ratesThatShed(arrows, group, excess);
  return { above, limit: reduced(lowered(above, numerators, [1n, denominator])) };
}

/** The most jumps. Past them, the exact method goes on from wherever the guess has come to. */
const jumpLimit = (objects: number) => 100 + 20 * objects;

/** Sweeps, with a jump whenever they have cost a few times as much as one. */
function settledDemand(market: Market, onMove?: () => void): RoughDemand {
  const demand = new RoughDemand(market);
  const [agents, objects] = [market.lists.length, market.capacities.length];
  let eliminationWork = objects ** 2;
  for (let jumps = 0; jumps < jumpLimit(objects) && !demand.settled; jumps++) {
    const until = demand.work + 20 * (agents + objects) + eliminationWork / 4;
    while (!demand.settled && demand.work < until) demand.sweep();
    if (!demand.settled) eliminationWork = roughJump(demand);
    onMove?.();
  }
  return demand;
}
