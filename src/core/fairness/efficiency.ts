import { rowSum } from '../allocation.ts';
import { components, shortestPath } from '../graph.ts';
import { UNACCEPTABLE, priorityLevels } from '../market.ts';
import { ONE, ratio } from '../numbers/exact.ts';
import { unacceptableShare } from './bounds.ts';
import type { Claims } from './claims.ts';
import type { Witness } from './witness.ts';

/** An agent would give up some of one object for as much of another. */
interface Swap {
  agent: number;
  from: number;
  to: number;
  gains: boolean;
}

/**
 * `swaps[a].get(b)`, a strict gain where there is one. The last node is the pool: the outside
 * option together with all spare capacity. Null is a link to or from it that needs no agent.
 */
function swapsOf({ problem, allocation, given }: Claims): Map<number, Swap | null>[] {
  const levelOf = priorityLevels(problem);
  const pool = problem.objects.length;
  const swaps = problem.objects.map(
    ({ capacity }, a) =>
      new Map<number, Swap | null>(given[a].lt(ratio(capacity)) ? [[pool, null]] : []),
  );
  swaps.push(new Map(problem.objects.map((_, object) => [object, null])));
  problem.agents.forEach(({ preferences }, agent) => {
    const offer = (from: number, targets: number[], gains: boolean) => {
      for (const to of targets) {
        if (to !== from && !swaps[from].get(to)?.gains)
          swaps[from].set(to, { agent, from, to, gains });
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
  const offList = claims.holders.map((held) => held.filter(({ rank }) => rank === Infinity));
  const burden = unacceptableShare({ ...claims, holders: offList });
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
    const path = shortestPath(graph, gain.to, gain.from)!;
    const rest = path.slice(1).flatMap((to, index) => swaps[path[index]].get(to) ?? []);
    return tell(claims, [gain, ...rest]);
  }
  return null;
}

function tell({ problem: { agents, objects } }: Claims, trade: Swap[]): Witness {
  const steps = trade.map(({ agent, from, to }) => {
    const price = objects[from]?.name ?? 'her outside option';
    return `${agents[agent].name} gives up a little of ${price} for ${objects[to].name}`;
  });
  return {
    words: [`Somebody gains and nobody loses if ${steps.join(', and ')}.`],
    cells: trade.flatMap(({ agent, from, to }) =>
      [from, to].filter((object) => object < objects.length).map((object) => ({ agent, object })),
    ),
  };
}
