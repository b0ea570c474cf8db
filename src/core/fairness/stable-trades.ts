// Trades that keep ex-ante stability. An agent may swap a share for an object that she prefers, if
// nobody of higher priority there wants it. With no cycle of such swaps, no ex-ante stable
// allocation is better for all. See "Trading after fractional DA" in docs/mechanisms.md.
import { type Allocation, rowSum } from '../allocation.ts';
import { loopsOf } from '../graph.ts';
import { range } from '../lists.ts';
import { type Market, UNACCEPTABLE } from '../market.ts';
import { ONE } from '../numbers/exact.ts';
import type { Swap } from './witness.ts';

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
  return loopsOf(chosen).map(([first]) => {
    const cycle = [offers[first]];
    while (cycle.at(-1)!.to !== first) cycle.push(offers[cycle.at(-1)!.to]);
    return cycle;
  });
}

/** Whether each agent is sure of some object. Trades do not change that. */
export const placed = (allocation: Allocation): boolean[] =>
  allocation.map((_, agent) => rowSum(allocation, agent).equals(ONE));

/** For an ex-ante stable allocation: trades that can all be made at once. None if it is undominated. */
export const stableTrades = (
  market: Market,
  allocation: Allocation,
  isPlaced = placed(allocation),
): Swap[][] => cyclesOf(allowedSwaps(market, allocation, isPlaced), market.capacities.length);

export const firstTrade = (market: Market, allocation: Allocation): Swap[] | null =>
  stableTrades(market, allocation)[0] ?? null;
