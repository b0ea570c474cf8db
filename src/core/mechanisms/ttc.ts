import { objectionToTiesOrDemands } from '../domain.ts';
import { UNACCEPTABLE } from '../market.ts';
import { OUTSIDE, type Problem } from '../problem.ts';
import type { Mechanism } from './mechanism.ts';
import { type Rule, inListedOrder, placesIn } from './ordering.ts';

/**
 * Agents point to their favourite objects, and objects to their highest agents. One path is followed
 * until it meets itself; that cycle trades and leaves, and the path goes on from what remains of it.
 * It takes the problem too, since an agent can trade her priority at an object that she does not list.
 */
export const topTradingCycles =
  ({ objects }: Problem): Rule =>
  ({ lists, levels, capacities }, ordering) => {
    const places = placesIn(ordering);
    const left = [...capacities];
    const matching = lists.map(() => OUTSIDE);
    const gone = lists.map(() => false);
    const ranks = lists.map(() => 0);
    // Each object's line, highest last. A class joins it only when those above have all gone.
    const lines = objects.map(() => ({ classes: 0, waiting: [] as number[] }));

    function favourite(agent: number): number {
      for (; ranks[agent] < lists[agent].length; ranks[agent]++) {
        const object = lists[agent][ranks[agent]];
        if (left[object] > 0 && levels[agent][ranks[agent]] !== UNACCEPTABLE) return object;
      }
      return OUTSIDE;
    }

    function highest(object: number): number | undefined {
      const line = lines[object];
      for (;;) {
        while (line.waiting.length > 0 && gone[line.waiting.at(-1)!]) line.waiting.pop();
        const next = objects[object].priorities[line.classes];
        if (line.waiting.length > 0 || !next) return line.waiting.at(-1);
        line.waiting = next.filter((agent) => !gone[agent]).sort((x, y) => places[y] - places[x]);
        line.classes++;
      }
    }

    const onPath = lists.map(() => false);
    for (const first of ordering) {
      const path = [first];
      onPath[first] = true;
      while (!gone[first]) {
        const agent = path[path.length - 1];
        const object = favourite(agent);
        // With its listed agents gone, an object points to the first agent left.
        const next = object === OUTSIDE ? agent : (highest(object) ?? first);
        if (!onPath[next]) {
          onPath[next] = true;
          path.push(next);
          continue;
        }
        const cycle = path.splice(path.lastIndexOf(next));
        for (const member of cycle) matching[member] = favourite(member);
        for (const member of cycle) {
          gone[member] = true;
          if (matching[member] !== OUTSIDE) left[matching[member]]--;
        }
      }
    }
    return matching;
  };

export const ttc: Mechanism = {
  name: 'ttc',
  objection: objectionToTiesOrDemands,
  solve: (problem) => inListedOrder(topTradingCycles(problem), problem),
};
