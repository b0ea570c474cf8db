import { type Allocation, columnSums, rowSum } from '../../allocation.ts';
import { loopsOf } from '../../graph.ts';
import { unique } from '../../lists.ts';
import { type Market, UNACCEPTABLE } from '../../market.ts';
import { ONE, ratio } from '../../numbers/exact.ts';

/**
 * Whether no other allocation is as good for every agent and every object. Any such would differ by
 * cycles on which each agent moves up her list, and takes the place of someone of her own class or
 * a lower one, or a free place. So the graph has a node for each class of each object, and one for
 * free places and the outside option. The allocation must be individually rational.
 */
export function isEfficientForBothSides(market: Market, allocation: Allocation): boolean {
  const { lists, levels, capacities } = market;
  const FREE = 0;
  const graph: number[][] = [[]];
  const classes = capacities.map(() => new Map<number, number>());
  lists.forEach((list, agent) => {
    const better: number[] = [];
    list.forEach((object, rank) => {
      const level = levels[agent][rank];
      if (level === UNACCEPTABLE) return;
      if (!classes[object].has(level)) classes[object].set(level, graph.push([]) - 1);
      const node = classes[object].get(level)!;
      if (allocation[agent].has(object)) graph[node].push(...better);
      better.push(node);
    });
    if (rowSum(allocation, agent).lt(ONE)) graph[FREE].push(...better);
  });
  columnSums(allocation, capacities.length).forEach((given, object) => {
    const downward = [...classes[object]].sort(([x], [y]) => x - y).map(([, node]) => node);
    if (given.lt(ratio(capacities[object]))) downward.push(FREE);
    downward.slice(1).forEach((lower, place) => graph[downward[place]].push(lower));
  });
  return loopsOf(graph.map(unique)).length === 0;
}
