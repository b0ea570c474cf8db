// The article's definitions and the classic mechanisms, written without the core's machinery.
import Fraction from 'fraction.js';

const ZERO = new Fraction(0);
const at = (allocation, agent, object) => allocation[agent].get(object) ?? ZERO;

export function classOf(problem, agent, object) {
  const { priorities, acceptsUnlisted } = problem.objects[object];
  const level = priorities.findIndex((tie) => tie.includes(agent));
  return level >= 0 ? level : acceptsUnlisted ? priorities.length : Infinity;
}

/** F(R_i, a, M) for an object on her list. */
export function atLeast(problem, allocation, agent, object) {
  const { preferences } = problem.agents[agent];
  const rank = preferences.findIndex((tie) => tie.includes(object));
  return preferences
    .slice(0, rank + 1)
    .flat()
    .reduce((total, better) => total.add(at(allocation, agent, better)), ZERO);
}

export function isFairByDefinition(problem, allocation) {
  const agents = problem.agents.map((_, agent) => agent);
  const accepts = (i, a) =>
    problem.agents[i].preferences.flat().includes(a) && classOf(problem, i, a) < Infinity;
  const F = (i, a) => atLeast(problem, allocation, i, a);
  const total = (values) => values.reduce((x, y) => x.add(y), ZERO);
  if (allocation.some((row) => total([...row.values()]).gt(1))) return false;
  return problem.objects.every(({ capacity }, a) => {
    const holders = agents.filter((j) => at(allocation, j, a).gt(0));
    const used = total(holders.map((j) => at(allocation, j, a)));
    if (used.gt(capacity) || !holders.every((j) => accepts(j, a))) return false;
    return agents
      .filter((i) => accepts(i, a) && F(i, a).lt(1))
      .every(
        (i) =>
          used.equals(capacity) &&
          holders.every((j) => {
            const [mine, theirs] = [classOf(problem, i, a), classOf(problem, j, a)];
            return theirs < mine || (theirs === mine && F(j, a).lte(F(i, a)));
          }),
      );
  });
}

export function deferredAcceptance(problem) {
  const held = problem.objects.map(() => []);
  const left = problem.agents.map(({ preferences }) => preferences.flat());
  const free = problem.agents.map((_, agent) => agent);
  while (free.length > 0) {
    const agent = free.pop();
    const object = left[agent].shift();
    if (object === undefined) continue;
    if (classOf(problem, agent, object) === Infinity) {
      free.push(agent);
      continue;
    }
    held[object].push(agent);
    held[object].sort((x, y) => classOf(problem, x, object) - classOf(problem, y, object));
    if (held[object].length > problem.objects[object].capacity) free.push(held[object].pop());
  }
  const allocation = problem.agents.map(() => new Map());
  held.forEach((agents, a) => agents.forEach((i) => allocation[i].set(a, new Fraction(1))));
  return allocation;
}

export function probabilisticSerial(problem) {
  const left = problem.objects.map(({ capacity }) => new Fraction(capacity));
  const allocation = problem.agents.map(() => new Map());
  for (let now = ZERO; now.lt(1);) {
    const eats = problem.agents.map((x) => x.preferences.flat().find((a) => left[a].gt(0)));
    let span = new Fraction(1).sub(now);
    for (const object of eats.filter((a) => a !== undefined)) {
      const lasts = left[object].div(eats.filter((a) => a === object).length);
      if (lasts.lt(span)) span = lasts;
    }
    eats.forEach((object, agent) => {
      if (object === undefined) return;
      allocation[agent].set(object, at(allocation, agent, object).add(span));
      left[object] = left[object].sub(span);
    });
    now = now.add(span);
  }
  return allocation;
}

export const sameAllocation = (x, y) =>
  x.every(
    (row, agent) =>
      row.size === y[agent].size &&
      [...row].every(([object, amount]) => amount.equals(at(y, agent, object))),
  );
