import type { Problem, Ranking } from './problem.ts';

/** The priority class of an agent whom the object will not take. */
export const UNACCEPTABLE = 2 ** 30 - 1;

/** A problem with strict preferences, indexed the way that mechanisms walk it. */
export interface Market {
  /** `lists[i]`: agent i's acceptable objects, best first. */
  lists: number[][];
  /** `levels[i][k]`: her priority class at `lists[i][k]`; 0 is the highest. */
  levels: number[][];
  capacities: number[];
}

/** Looks up an agent's priority class at an object, for any pair. */
export function priorityLevels(problem: Problem): (agent: number, object: number) => number {
  const listed = problem.objects.map(({ priorities }) => {
    // Classes are stored plus one, so that the array's zeros mean "unlisted".
    const levels = new Uint16Array(priorities.length > 0 ? problem.agents.length : 0);
    for (let level = 0; level < priorities.length; level++) {
      const tie = priorities[level];
      for (let k = 0; k < tie.length; k++) levels[tie[k]] = level + 1;
    }
    return levels;
  });
  const unlisted = problem.objects.map(({ priorities, acceptsUnlisted }) =>
    acceptsUnlisted ? priorities.length : UNACCEPTABLE,
  );
  return (agent, object) => (listed[object][agent] || unlisted[object] + 1) - 1;
}

const tables = new WeakMap<Problem, ReturnType<typeof priorityLevels>>();

/** The same, built only once for a problem that is asked about at every beat. */
export function sharedLevels(problem: Problem): ReturnType<typeof priorityLevels> {
  if (!tables.has(problem)) tables.set(problem, priorityLevels(problem));
  return tables.get(problem)!;
}

/** The whole market. Tied preferences are flattened in the order given, so check for them first. */
export const toMarket = (problem: Problem): Market => shortlisted(problem, Infinity);

/** The market in which each agent lists only her first `depth` choices. */
export function shortlisted(problem: Problem, depth: number): Market {
  const levelOf = priorityLevels(problem);
  const lists = problem.agents.map(({ preferences }) => flattened(preferences, depth));
  const levels = lists.map((list, agent) => {
    const row = list.slice();
    for (let rank = 0; rank < list.length; rank++) row[rank] = levelOf(agent, list[rank]);
    return row;
  });
  return { lists, levels, capacities: problem.objects.map(({ capacity }) => capacity) };
}

/** The first `depth` places as one list. Many times quicker than `flat`. */
function flattened(ranking: Ranking, depth: number): number[] {
  const places = Math.min(ranking.length, depth);
  const list = new Array<number>(places);
  let length = 0;
  for (let place = 0; place < places; place++) {
    const tie = ranking[place];
    for (let k = 0; k < tie.length; k++) list[length++] = tie[k];
  }
  if (length < list.length) list.length = length;
  return list;
}
