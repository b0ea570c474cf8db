// Trading after FDA, by this project's own rule. An agent may swap a share for an object that she
// prefers, if nobody of higher priority there wants it. Swaps round a cycle keep ex-ante stability,
// and with no cycle left no ex-ante stable allocation is better for all. See "Trading after
// fractional DA" in docs/mechanisms.md.
import { type Allocation, addShare, rowSum, share } from '../../allocation.ts';
import { loopsOf } from '../../graph.ts';
import { groupBy, range } from '../../lists.ts';
import { type Market, UNACCEPTABLE } from '../../market.ts';
import { ONE, min, ratio } from '../../numbers/exact.ts';
import type { OnProgress } from '../../progress.ts';
import type { Swap } from '../../fairness/witness.ts';

/** The swaps that ex-ante stability allows, by agent and then with her best wish first. */
function allowedSwaps(market: Market, allocation: Allocation, isPlaced: boolean[]): Swap[] {
  const { lists, levels } = market;
  // She wants all that comes before this rank.
  const worst = lists.map((list, agent) => {
    if (!isPlaced[agent]) return list.length;
    let rank = 0;
    for (let held = allocation[agent].size; ; rank++) {
      if (allocation[agent].has(list[rank]) && --held === 0) return rank;
    }
  });
  const highest = market.capacities.map(() => UNACCEPTABLE - 1);
  lists.forEach((list, agent) => {
    for (let rank = 0; rank < worst[agent]; rank++) {
      highest[list[rank]] = Math.min(highest[list[rank]], levels[agent][rank]);
    }
  });
  const swaps: Swap[] = [];
  lists.forEach((list, agent) => {
    const wishes: number[] = [];
    for (let rank = 0; rank <= worst[agent] && rank < list.length; rank++) {
      const from = list[rank];
      if (allocation[agent].has(from)) for (const to of wishes) swaps.push({ agent, from, to });
      if (levels[agent][rank] === highest[from]) wishes.push(from);
    }
  });
  return swaps;
}

/**
 * Cycles of swaps that share no object. Each object is offered by its first holder with a swap that
 * lies on some cycle, for the best that she can get so. She then never has to trade that share again
 * until a higher class stops wanting something, which bounds the number of trades.
 */
function cyclesOf(swaps: Swap[], objects: number): Swap[][] {
  const graph = range(objects).map(() => new Set<number>());
  for (const { from, to } of swaps) graph[from].add(to);
  const loopOf: number[][] = [];
  for (const loop of loopsOf(graph.map((targets) => [...targets]))) {
    for (const object of loop) loopOf[object] = loop;
  }
  const offers: Swap[] = [];
  for (const swap of swaps) {
    if (loopOf[swap.from] && loopOf[swap.from] === loopOf[swap.to]) offers[swap.from] ??= swap;
  }
  const chosen = range(objects).map((object) => (offers[object] ? [offers[object].to] : []));
  return loopsOf(chosen).map((cycle) => cycle.map((object) => offers[object]));
}

/** Whether each agent is sure of some object. Trades do not change that. */
const placed = (allocation: Allocation): boolean[] =>
  allocation.map((_, agent) => rowSum(allocation, agent).equals(ONE));

/** For an ex-ante stable allocation: whether no other ex-ante stable one sd-dominates it. */
export const isUndominated = (market: Market, allocation: Allocation): boolean =>
  cyclesOf(allowedSwaps(market, allocation, placed(allocation)), market.capacities.length)
    .length === 0;

/** Trades until no cycle is left. `start` must be ex-ante stable. */
export function traded(market: Market, start: Allocation, onProgress?: OnProgress): Allocation {
  const allocation = start.map((row) => new Map(row));
  const isPlaced = placed(start);
  for (let round = 1; ; round++) {
    const cycles = cyclesOf(allowedSwaps(market, allocation, isPlaced), market.capacities.length);
    if (cycles.length === 0) return allocation;
    for (const cycle of cycles) {
      const amount = cycle.map(({ agent, from }) => share(allocation, agent, from)).reduce(min);
      for (const { agent, from, to } of cycle) {
        addShare(allocation[agent], from, amount.neg());
        addShare(allocation[agent], to, amount);
      }
    }
    onProgress?.(round);
  }
}

/** Agents with the same list, and the same classes along it, pool their shares. */
export function evenedOut({ lists, levels }: Market, allocation: Allocation): Allocation {
  const even = [...allocation];
  const alike = groupBy(range(lists.length), (agent) => `${lists[agent]} ${levels[agent]}`);
  for (const group of alike.values()) {
    const mean: Allocation[number] = new Map();
    for (const [object, amount] of group.flatMap((agent) => [...allocation[agent]])) {
      addShare(mean, object, amount.div(ratio(group.length)));
    }
    for (const agent of group) even[agent] = new Map(mean);
  }
  return even;
}
