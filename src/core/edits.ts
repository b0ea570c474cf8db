import { range } from './lists.ts';
import { type Problem, type Ranking, type Side, otherSide } from './problem.ts';
import { letterName, numberName } from './random-problem.ts';

/** A whole list: everyone on the other side is either ranked or unacceptable. */
export interface Arrangement {
  ranking: Ranking;
  unacceptable: number[];
}

export function arrangementOf(problem: Problem, side: Side, index: number): Arrangement {
  const listed =
    side === 'agents' ? problem.agents[index].preferences : problem.objects[index].priorities;
  const seen = new Set(listed.flat());
  const rest = range(problem[otherSide(side)].length).filter((other) => !seen.has(other));
  return side === 'objects' && problem.objects[index].acceptsUnlisted && rest.length > 0
    ? { ranking: [...listed, rest], unacceptable: [] }
    : { ranking: listed, unacceptable: rest };
}

/** Before the group with this index, tied with it, or off the list. */
export type Slot = { before: number } | { with: number } | 'unacceptable';

export function moved(ranking: Ranking, item: number, slot: Slot): Ranking {
  const groups = ranking.map((tie) => tie.filter((other) => other !== item));
  if (slot !== 'unacceptable') {
    if ('with' in slot) groups[slot.with] = [...groups[slot.with], item].sort((x, y) => x - y);
    else groups.splice(slot.before, 0, [item]);
  }
  return groups.filter((tie) => tie.length > 0);
}

/** A last class larger than this is left implicit, as is the only one. */
const LONGEST_LAST_CLASS = 12;

export function withRanking(
  problem: Problem,
  side: Side,
  index: number,
  ranking: Ranking,
): Problem {
  if (side === 'agents') return changed(problem, side, index, { preferences: ranking });
  const acceptsUnlisted = ranking.flat().length === problem.agents.length;
  const implicit = ranking.length === 1 || (ranking.at(-1)?.length ?? 0) > LONGEST_LAST_CLASS;
  const priorities = acceptsUnlisted && implicit ? ranking.slice(0, -1) : ranking;
  return changed(problem, side, index, { priorities, acceptsUnlisted });
}

export function changed<S extends Side>(
  problem: Problem,
  side: S,
  index: number,
  change: Partial<Problem[S][number]>,
): Problem {
  return {
    ...problem,
    [side]: problem[side].map((x, at) => (at === index ? { ...x, ...change } : x)),
  };
}

function freshName(taken: { name: string }[], nameOf: (index: number) => string): string {
  const names = new Set(taken.map(({ name }) => name));
  let index = taken.length;
  while (names.has(nameOf(index))) index++;
  return nameOf(index);
}

/** A new agent lists every object. A new object comes last on every list. */
export function added(problem: Problem, side: Side): Problem {
  const { agents, objects } = problem;
  if (side === 'agents') {
    const name = freshName(agents, numberName);
    const preferences = objects.map((_, object) => [object]);
    return { ...problem, agents: [...agents, { name, demand: 1, preferences }] };
  }
  const name = freshName(objects, letterName);
  return {
    ...problem,
    agents: agents.map((agent) => ({
      ...agent,
      preferences: [...agent.preferences, [objects.length]],
    })),
    objects: [...objects, { name, capacity: 1, priorities: [], acceptsUnlisted: true }],
  };
}

/** Without `count` agents or objects, from this one on. */
export function removed(problem: Problem, side: Side, index: number, count = 1): Problem {
  const { agents, objects } = problem;
  const without = (ranking: Ranking) =>
    ranking
      .map((tie) => tie.filter((x) => x < index || x >= index + count))
      .filter((tie) => tie.length > 0)
      .map((tie) => tie.map((x) => (x < index ? x : x - count)));
  return side === 'agents'
    ? {
        ...problem,
        agents: agents.toSpliced(index, count),
        objects: objects.map((object) => ({ ...object, priorities: without(object.priorities) })),
      }
    : {
        ...problem,
        agents: agents.map((agent) => ({ ...agent, preferences: without(agent.preferences) })),
        objects: objects.toSpliced(index, count),
      };
}

/** The agent who stands alone above all others, who tie. */
export function tenantOf(problem: Problem, object: number): number | null {
  const { ranking, unacceptable } = arrangementOf(problem, 'objects', object);
  const isOwned = unacceptable.length === 0 && ranking.length === 2 && ranking[0].length === 1;
  return isOwned ? ranking[0][0] : null;
}
