import { type Graph, components } from '../graph.ts';
import { groupBy, range } from '../lists.ts';
import { UNACCEPTABLE, priorityLevels } from '../market.ts';
import type { Problem } from '../problem.ts';

/** At `object`, `agent` ties with the next link's agent, or is above her. */
interface PriorityLink {
  agent: number;
  object: number;
  tie: boolean;
}

/** A cycle of priorities, or that there is none, or that the search gave up. */
export type Acyclicity = PriorityLink[] | 'acyclic' | 'unknown';

type Levels = ReturnType<typeof priorityLevels>;

/** Links to try before giving up. */
const BUDGET = 5_000_000;
/** Past this many pairs of agent and object, `suspects` costs more than it saves. */
const LARGEST_GRAPH = 300_000;

/**
 * Looks for a cycle of priorities in the article's sense: distinct agents and distinct objects,
 * each agent at least as high as the next, with at least one tie and one strict priority.
 * It tries rings of two agents, then three, and so on, so the one that it returns is a shortest.
 */
export function priorityCycle(problem: Problem, budget = BUDGET): Acyclicity {
  const levelOf = priorityLevels(problem);
  const { agents, objects } = problem;
  const small = agents.length * objects.length <= LARGEST_GRAPH;
  if (objects.every(({ priorities }) => priorities.length === 0)) return 'acyclic';
  const groups = small ? suspects(problem, levelOf) : [range(agents.length)];

  /** Extends a path that begins with a tie to `length` links, and closes it. */
  function extend(
    path: PriorityLink[],
    agent: number,
    group: number[],
    length: number,
  ): PriorityLink[] | null {
    const closing = path.length === length - 1;
    for (let object = 0; object < objects.length && budget > 0; object++) {
      const level = levelOf(agent, object);
      if (path.some((link) => link.object === object)) continue;
      for (const next of closing ? [path[0].agent] : group) {
        budget--;
        const below = levelOf(next, object);
        if (below === UNACCEPTABLE || below < level || next === agent) continue;
        if (path.length === 0 && below > level) continue;
        const longer = [...path, { agent, object, tie: below === level }];
        if (closing && longer.some(({ tie }) => !tie)) return longer;
        if (closing || path.some((link) => link.agent === next)) continue;
        const found = extend(longer, next, group, length);
        if (found || budget <= 0) return found;
      }
    }
    return null;
  }

  for (let length = 2; length <= objects.length; length++) {
    for (const group of groups.filter((members) => members.length >= length)) {
      for (const agent of group) {
        const found = extend([], agent, group, length);
        if (found) return found;
        if (budget <= 0) return 'unknown';
      }
    }
  }
  return 'acyclic';
}

/** Groups of agents who all reach one another by weak priority, with a tie and a strict one. */
function suspects({ agents, objects }: Problem, levelOf: Levels): number[][] {
  const classesOf = (group: number[], object: number) =>
    [...groupBy(group, (agent) => levelOf(agent, object))]
      .filter(([level]) => level !== UNACCEPTABLE)
      .sort(([x], [y]) => x - y)
      .map(([, tie]) => tie);

  // A ring through each class, and an arrow on to the next class, reach as far as all pairs do.
  const graph: Graph = agents.map(() => []);
  for (const object of range(objects.length)) {
    classesOf(range(agents.length), object).forEach((tie, level, all) => {
      tie.forEach((agent, index) => graph[agent].push(tie[(index + 1) % tie.length]));
      if (all[level + 1]) graph[tie[0]].push(all[level + 1][0]);
    });
  }
  return components(graph).filter((group) => {
    const rankings = objects.map((_, object) => classesOf(group, object));
    return (
      rankings.some((r) => r.length > 1) && rankings.some((r) => r.some((tie) => tie.length > 1))
    );
  });
}
