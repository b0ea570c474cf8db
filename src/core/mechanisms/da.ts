import { objectionToTiesOrDemands } from '../domain.ts';
import { range } from '../lists.ts';
import { type Market, UNACCEPTABLE } from '../market.ts';
import { OUTSIDE } from '../problem.ts';
import type { Mechanism } from './mechanism.ts';
import { type Rule, type TurnOf, inListedOrder, turns } from './ordering.ts';

/** Agents propose one at a time. `turnOf` is asked once for each proposal, and lower turns are held. */
export function proposeAndHold({ lists, levels, capacities }: Market, turnOf: TurnOf): number[] {
  const ranks = lists.map(() => 0);
  const turn = lists.map(() => 0);
  // Each object's agents, in the order of their turns.
  const held: number[][] = [];
  const free = range(lists.length).reverse();
  for (let agent = free.pop(); agent !== undefined; agent = free.pop()) {
    while (levels[agent][ranks[agent]] === UNACCEPTABLE) ranks[agent]++;
    if (ranks[agent] === lists[agent].length) continue;
    const object = lists[agent][ranks[agent]];
    turn[agent] = turnOf(agent, ranks[agent]);
    const queue = (held[object] ??= []);
    let place = queue.length;
    for (; place > 0 && turn[queue[place - 1]] > turn[agent]; place--) {
      queue[place] = queue[place - 1];
    }
    queue[place] = agent;
    if (queue.length > capacities[object]) {
      const rejected = queue.pop()!;
      ranks[rejected]++;
      free.push(rejected);
    }
  }
  return lists.map((list, agent) => list[ranks[agent]] ?? OUTSIDE);
}

export const deferredAcceptance: Rule = (market, ordering) =>
  proposeAndHold(market, turns(market, ordering));

export const da: Mechanism = {
  name: 'da',
  objection: objectionToTiesOrDemands,
  solve: (problem) => inListedOrder(deferredAcceptance, problem),
};
