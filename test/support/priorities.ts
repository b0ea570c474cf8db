import { classOf } from './definitions.ts';

/** The article's cycle of priorities, by trying every ring. */
export function hasPriorityCycle(problem, path = [], used = [], ties = []) {
  const closes = (next, object) => {
    const [mine, theirs] = [path.at(-1), next].map((i) => classOf(problem, i, object));
    if (theirs < mine || theirs === Infinity || next === path.at(-1)) return false;
    const all = [...ties, mine === theirs];
    if (next === path[0]) return all.includes(true) && all.includes(false);
    if (path.includes(next)) return false;
    return hasPriorityCycle(problem, [...path, next], [...used, object], all);
  };
  return problem.agents.some((_, next) =>
    path.length === 0
      ? hasPriorityCycle(problem, [next])
      : problem.objects.some((_, object) => !used.includes(object) && closes(next, object)),
  );
}

/** Every strict list of these objects, from the empty one up. */
export function everyList(objects) {
  const lists = [[]];
  for (const list of lists)
    for (const object of objects.keys()) if (!list.includes(object)) lists.push([...list, object]);
  return lists;
}

export const withLists = (problem, lists) => ({
  ...problem,
  agents: problem.agents.map((x, i) => ({ ...x, preferences: lists[i].map((object) => [object]) })),
});

/** The problem under every profile of preferences. */
export const everyProfile = (problem) =>
  problem.agents
    .reduce((all) => all.flatMap((x) => everyList(problem.objects).map((y) => [...x, y])), [[]])
    .map((lists) => withLists(problem, lists));
