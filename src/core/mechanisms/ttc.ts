import { objectionToTiesOrDemands } from '../domain.ts';
import { UNACCEPTABLE, toMarket } from '../market.ts';
import { OUTSIDE, type Problem } from '../problem.ts';
import type { Mechanism } from './mechanism.ts';
import { matchingResult } from './ordering.ts';

function topTradingCycles(problem: Problem): number[] {
  const { lists, levels, capacities } = toMarket(problem);
  const left = [...capacities];
  const matching = lists.map(() => OUTSIDE);
  const gone = lists.map(() => false);
  const ranks = lists.map(() => 0);
  // Highest last. An agent can trade her priority at an object that she does not list.
  const queues = problem.objects.map(({ priorities }) =>
    priorities.flatMap((tie) => tie.toSorted((x, y) => x - y)).reverse(),
  );

  function favourite(agent: number): number {
    for (; ranks[agent] < lists[agent].length; ranks[agent]++) {
      const object = lists[agent][ranks[agent]];
      if (left[object] > 0 && levels[agent][ranks[agent]] !== UNACCEPTABLE) return object;
    }
    return OUTSIDE;
  }

  function highest(object: number): number | undefined {
    const queue = queues[object];
    while (queue.length > 0 && gone[queue[queue.length - 1]]) queue.pop();
    return queue.at(-1);
  }

  const onPath = lists.map(() => false);
  for (let first = 0; first < lists.length; first++) {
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
}

export const ttc: Mechanism = {
  name: 'ttc',
  objection: objectionToTiesOrDemands,
  solve: (problem) => matchingResult(topTradingCycles(problem)),
};
