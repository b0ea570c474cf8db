// House allocation with existing tenants (section 7.2), read off a problem's priorities.
import type { Objection } from '../../domain.ts';
import { UNACCEPTABLE, priorityLevels } from '../../market.ts';
import type { Problem, ProblemObject, Ranking } from '../../problem.ts';

/** Each agent's preferences, without the objects that will not take her. */
export function attainablePreferences(problem: Problem): Ranking[] {
  const levelOf = priorityLevels(problem);
  return problem.agents.map(({ preferences }, agent) =>
    preferences
      .map((tie) => tie.filter((object) => levelOf(agent, object) !== UNACCEPTABLE))
      .filter((tie) => tie.length > 0),
  );
}

function classCount({ priorities, acceptsUnlisted }: ProblemObject, agents: number): number {
  const listed = priorities.reduce((total, tie) => total + tie.length, 0);
  return priorities.length + Number(acceptsUnlisted && listed < agents);
}

/** Whether some object ranks one acceptable agent above another. */
export const hasPriorities = ({ agents, objects }: Problem): boolean =>
  objects.some((object) => classCount(object, agents.length) > 1);

/** Each object's tenants: the upper of its two priority classes, if it has a copy for each. */
export const tenantsOf = ({ agents, objects }: Problem): number[][] =>
  objects.map((object) =>
    classCount(object, agents.length) === 2 && object.priorities[0].length <= object.capacity
      ? object.priorities[0]
      : [],
  );

/** The objection to priorities that say more than who is a tenant. */
export function objectionToPriorities(problem: Problem): Objection | null {
  const tenants = tenantsOf(problem);
  const { length } = problem.agents;
  const object = problem.objects.findIndex(
    (each, index) =>
      each.capacity > 0 && classCount(each, length) > 1 && tenants[index].length === 0,
  );
  if (object < 0) return null;
  const isDeep = classCount(problem.objects[object], length) > 2;
  return { kind: isDeep ? 'many-classes' : 'large-top-class', object };
}

/** For each tenant, the objects that she likes at least as much as her best endowment. */
export function entitlements(problem: Problem, preferences: Ranking[]): (number[] | null)[] {
  const tenants = tenantsOf(problem).map((group) => new Set(group));
  return preferences.map((ranking, agent) => {
    const own = ranking.findIndex((tie) => tie.some((object) => tenants[object].has(agent)));
    return own < 0 ? null : ranking.slice(0, own + 1).flat();
  });
}
