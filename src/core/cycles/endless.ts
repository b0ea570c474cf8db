import type { Round } from '../dc/procedure.ts';
import type { Interval } from '../schedule.ts';
import { waitingGraph } from '../limit/waiting.ts';
import { loopsOf, shortestPath } from '../graph.ts';
import type { Market } from '../market.ts';
import { type Link, cycleKey } from './cycle.ts';

/**
 * Cycles of waiting, which turn for ever: a shortest one through each link that is on any, until
 * there are `most`.
 */
export function endlessCycles(waits: Interval[][], most: number): Link[][] {
  const graph = waitingGraph(waits);
  const found = new Map<string, Link[]>();
  for (const group of loopsOf(graph)) {
    const members = new Set(group);
    for (const start of group) {
      for (const second of graph[start].filter((object) => members.has(object))) {
        if (found.size === most) return [...found.values()];
        const objects = shortestPath(graph, second, start)!;
        const links = objects.map((to, index) => {
          const from = objects[index - 1] ?? start;
          const carriers = waits[from].filter(({ object }) => object === to);
          return { from, to, agents: carriers.map(({ agent }) => agent) };
        });
        if (!found.has(cycleKey(links))) found.set(cycleKey(links), links);
      }
    }
  }
  return [...found.values()];
}

/**
 * Follows a piece round the cycle from each of its links. The function returned takes the rounds
 * in order, and gives the links, first mover first, once some piece has set off its own link again.
 */
export function watchCycle({ lists }: Market, links: Link[]): (round: Round) => Link[] | null {
  // `due` is the first step at which a piece that is under way can arrive, past all its stops.
  const chases = links.map((_, first) => ({ first, done: 0, due: null as number | null }));
  const carriers = (intervals: Interval[], object: number, { agents }: Link) =>
    intervals.filter((x) => x.object === object && agents.includes(x.agent));
  let step = 0;
  return ({ proposals, rejections }) => {
    step++;
    const arrived = links.map((link) => carriers(proposals, link.to, link).length > 0);
    const journeys = links.map((link) =>
      carriers(rejections, link.from, link).map((x) => lists[x.agent].indexOf(link.to) - x.rank),
    );
    for (const chase of chases) {
      const current = () => (chase.first + chase.done) % links.length;
      if (chase.due !== null && step >= chase.due && arrived[current()]) {
        chase.done++;
        chase.due = null;
      }
      if (chase.due !== null || journeys[current()].length === 0) continue;
      if (chase.done === links.length) {
        return [...links.slice(chase.first), ...links.slice(0, chase.first)];
      }
      chase.due = step + Math.min(...journeys[current()]);
    }
    return null;
  };
}
