// Trades of shares that help someone and harm nobody. Objects are the nodes of a graph, and a swap
// that some agent would make is an edge, so a trade is a cycle.
import { rowSum } from '../allocation.ts';
import { components, shortestPath } from '../graph.ts';
import { UNACCEPTABLE, priorityLevels } from '../market.ts';
import { ONE, ratio } from '../numbers/exact.ts';
import { OUTSIDE } from '../problem.ts';
import { offListShare } from './bounds.ts';
import type { Claims } from './claims.ts';
import type { Swap, Witness } from './witness.ts';

type Link = (Swap & { gains: boolean }) | null;

/**
 * `swaps[a].get(b)`, a strict gain where there is one. The last node is the pool: the outside
 * option together with all spare capacity. Null is a link to or from it that needs no agent.
 */
function swapsOf({ problem, allocation, given }: Claims): Map<number, Link>[] {
  const levelOf = priorityLevels(problem);
  const pool = problem.objects.length;
  const swaps = problem.objects.map(
    ({ capacity }, a) => new Map<number, Link>(given[a].lt(ratio(capacity)) ? [[pool, null]] : []),
  );
  swaps.push(new Map(problem.objects.map((_, object) => [object, null])));
  problem.agents.forEach(({ preferences }, agent) => {
    const offer = (from: number, targets: number[], gains: boolean) => {
      for (const to of targets) {
        if (to !== from && !swaps[from].get(to)?.gains)
          swaps[from].set(to, { agent, from: from === pool ? OUTSIDE : from, to, gains });
      }
    };
    const better: number[] = [];
    for (const tie of preferences) {
      const open = tie.filter((object) => levelOf(agent, object) !== UNACCEPTABLE);
      for (const from of tie.filter((object) => allocation[agent].has(object))) {
        offer(from, better, true);
        offer(from, open, false);
      }
      better.push(...open);
    }
    if (rowSum(allocation, agent).lt(ONE)) offer(pool, better, true);
  });
  return swaps;
}

/** An allocation is sd-efficient unless swaps form a cycle in which somebody gains. */
export function improvingTrade(claims: Claims): Witness | null {
  const burden = offListShare(claims);
  if (burden) return burden;
  const swaps = swapsOf(claims);
  const graph = swaps.map((row) => [...row.keys()]);
  for (const group of components(graph)) {
    const members = new Set(group);
    const gain = group
      .toSorted((x, y) => x - y)
      .flatMap((node) => [...swaps[node].values()])
      .find((swap) => swap?.gains && members.has(swap.to));
    if (!gain) continue;
    const path = shortestPath(
      graph,
      gain.to,
      gain.from === OUTSIDE ? graph.length - 1 : gain.from,
    )!;
    const rest = path.slice(1).flatMap((to, index) => swaps[path[index]].get(to) ?? []);
    return { kind: 'trade', swaps: [gain, ...rest] };
  }
  return null;
}
