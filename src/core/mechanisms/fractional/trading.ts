// Trading after FDA, by this project's own rule. See "Trading after fractional DA" in
// docs/mechanisms.md.
import { type Allocation, addShare, share } from '../../allocation.ts';
import { placed, stableTrades } from '../../fairness/stable-trades.ts';
import { groupBy, range } from '../../lists.ts';
import type { Market } from '../../market.ts';
import { min, ratio } from '../../numbers/exact.ts';
import type { OnProgress } from '../../progress.ts';

/** Trades until no cycle is left. `start` must be ex-ante stable. */
export function traded(market: Market, start: Allocation, onProgress?: OnProgress): Allocation {
  const allocation = start.map((row) => new Map(row));
  const isPlaced = placed(start);
  for (let round = 1; ; round++) {
    const cycles = stableTrades(market, allocation, isPlaced);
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
