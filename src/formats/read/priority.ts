// One order of the agents, such as by grade, as a priority at every object.
import { groupBy, range } from '../../core/lists.ts';
import type { Problem } from '../../core/problem.ts';
import { atPlace, quoted } from '../input-error.ts';
import { checkLimit } from '../limits.ts';
import { Names } from '../names.ts';
import type { AgentStanding } from './tables/standings.ts';

/** Past this many pairs of agent and object, an object ranks only the agents who list it. */
const MOST_PAIRS = 100_000;

/** Splits each of the objects' priority classes by the standings. An agent with none comes last. */
export function withCommonPriority(
  problem: Problem,
  standings: AgentStanding[],
  table: string,
  warnings: string[],
): Problem {
  const { agents, objects } = problem;
  const levels = levelsOf(problem, standings, table, warnings);
  const applicants = objects.map((): number[] => []);
  agents.forEach(({ preferences }, agent) =>
    preferences.flat().forEach((x) => applicants[x].push(agent)),
  );
  const everyone = agents.length * objects.length <= MOST_PAIRS ? range(agents.length) : null;
  const split = (tie: number[]) => [
    ...groupBy(
      tie.toSorted((x, y) => levels[x] - levels[y]),
      (agent) => levels[agent],
    ).values(),
  ];
  let entries = applicants.reduce((sum, { length }) => sum + length, 0);
  return {
    ...problem,
    objects: objects.map((object, at) => {
      const listed = new Set(object.priorities.flat());
      const rest = object.acceptsUnlisted
        ? (everyone ?? applicants[at]).filter((x) => !listed.has(x))
        : [];
      checkLimit('entries', (entries += listed.size + rest.length), table);
      return { ...object, priorities: [...object.priorities, rest].flatMap(split) };
    }),
  };
}

/** Each agent's level, from 0 for the best. Equal standings share one. */
function levelsOf(
  { agents }: Problem,
  standings: AgentStanding[],
  table: string,
  warnings: string[],
): number[] {
  const names = new Names();
  for (const { name } of agents) names.add(name);
  const compare = (x: AgentStanding, y: AgentStanding) => {
    const at = x.merits.findIndex((merit, column) => merit !== y.merits[column]);
    return at < 0 ? 0 : x.merits[at] - y.merits[at];
  };
  const last = standings.length;
  const levels = agents.map(() => last);
  const strangers: AgentStanding[] = [];
  let level = 0;
  standings.toSorted(compare).forEach((standing, at, sorted) => {
    if (at > 0 && compare(sorted[at - 1], standing) !== 0) level = at;
    const agent = names.indexOf(standing.name.text) ?? names.alike(standing.name.text)[0];
    if (agent === undefined) strangers.push(standing);
    else if (standing.merits.some(Number.isFinite)) levels[agent] = level;
  });
  const more = (count: number) => (count > 1 ? ` So it is with ${count - 1} more.` : '');
  if (strangers.length > 0) {
    const { text, place } = strangers[0].name;
    const nearest = names.nearest(text);
    const hint = nearest === undefined ? '' : ` Did you mean ${quoted(nearest)}?`;
    warnings.push(
      atPlace(
        place,
        `${quoted(text)} is no agent, and is left out.${hint}${more(strangers.length)}`,
      ),
    );
  }
  const unplaced = agents.filter((_, agent) => levels[agent] === last);
  if (unplaced.length > 0) {
    warnings.push(
      atPlace(
        table,
        `${quoted(unplaced[0].name)} has no value, so she has the lowest priority.${more(unplaced.length)}`,
      ),
    );
  }
  return levels;
}
