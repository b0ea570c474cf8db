// Problems for the mechanisms of section 7, and definitions written without the core's machinery.
import fc from 'fast-check';
import Fraction from 'fraction.js';
import { checkAxioms } from '../../../src/core/fairness/axioms.ts';
import { range } from '../../../src/core/lists.ts';
import { seeded } from '../../../src/core/numbers/seeded.ts';
import { classOf } from '../../support/definitions.ts';
import { problems } from '../../support/problems.ts';

/** House allocation, with any of tied preferences, tenants and demands added. */
export function housing({ ties = false, tenants = false, demands = false, ...shape } = {}) {
  const bases = problems({ ...shape, priorities: 'tied' });
  return fc.tuple(bases, fc.noBias(fc.integer())).map(([base, seed]) => {
    const problem = structuredClone(base);
    const random = seeded(seed);
    for (const agent of problem.agents) {
      if (demands) agent.demand = 1 + random.below(3);
      const merged = [];
      for (const tie of agent.preferences) {
        if (ties && merged.length > 0 && random.below(3) === 0) merged.at(-1).push(...tie);
        else merged.push(tie);
      }
      agent.preferences = merged;
    }
    const owners = random.shuffle(range(problem.agents.length));
    for (const object of problem.objects) {
      if (!tenants || owners.length === 0 || random.below(3) === 0) continue;
      // Outside the article's square problems, one agent may own several objects.
      object.priorities = [[shape.square || random.below(4) ? owners.pop() : owners.at(-1)]];
    }
    return problem;
  });
}

export const ofSize = (arbitrary, n) => arbitrary.filter(({ agents }) => agents.length === n);

export function commonDenominator(schedule) {
  const denominators = schedule.map(({ to }) => to.d);
  return Number(denominators.reduce((x, y) => x.lcm(y), new Fraction(1)).n);
}

/** The outside option ranks just after her list, and an unlisted object after that. */
export function rankOf({ agents }, agent, object) {
  const { preferences } = agents[agent];
  const rank = preferences.findIndex((tie) => tie.includes(object));
  return rank >= 0 ? rank : preferences.length + (object < 0 ? 0 : 1);
}

/** Under any demands: no chain of swaps, ending in spare room or where it began, is a gain. */
export function isSdEfficient(problem, allocation) {
  const total = (values) => values.reduce((x, y) => x.add(y ?? 0), new Fraction(0));
  const objects = range(problem.objects.length);
  const swaps = problem.agents.flatMap(({ demand }, agent) => {
    const row = allocation[agent];
    const held = total([...row.values()]).lt(demand) ? [...row.keys(), -1] : [...row.keys()];
    return held.flatMap((from) =>
      objects
        .map((to) => ({
          from,
          to,
          gain: rankOf(problem, agent, from) - rankOf(problem, agent, to),
        }))
        .filter(({ to, gain }) => gain >= 0 && classOf(problem, agent, to) < Infinity),
    );
  });
  const hasRoom = (a) => total(allocation.map((row) => row.get(a))).lt(problem.objects[a].capacity);
  return swaps.every(({ from, to, gain }) => {
    const reached = new Set([to]);
    for (const at of reached) for (const swap of swaps) if (swap.from === at) reached.add(swap.to);
    return gain === 0 || (!reached.has(from) && ![...reached].some(hasRoom));
  });
}

export const forAll = (arbitrary, check, numRuns = 200) =>
  fc.assert(
    fc.property(arbitrary, (value) => void check(value)),
    { numRuns },
  );

export function failedAxioms(problem, allocation, ...names) {
  const verdicts = checkAxioms(problem, allocation);
  return names.filter((name) => verdicts[name].status !== 'holds');
}

export function isStronglyStable(problem, q, cells) {
  const accepts = (agent, object) => classOf(problem, agent, object) < Infinity;
  return cells.every(({ agent, index, object: own }) => {
    const rank = (object) => rankOf(problem, agent, object);
    if (rank(own) > rank(-1) || (own >= 0 && !accepts(agent, own))) return false;
    return problem.objects.every(({ capacity }, object) => {
      if (rank(object) >= rank(own) || !accepts(agent, object)) return true;
      const holders = cells.filter((cell) => cell.object === object);
      const mine = classOf(problem, agent, object);
      const isAhead = (holder) =>
        (classOf(problem, holder.agent, object) - mine || holder.index - index) < 0;
      return holders.length === capacity * q && holders.every(isAhead);
    });
  });
}

/** The ranks that a serial dictatorship gives the parts, by listing every allowed allocation. */
export function dictatorshipByEnumeration(problem, q, parts, isAllowed) {
  const left = problem.objects.map(({ capacity }) => capacity * q);
  function completions(turn) {
    if (turn === parts.length) return [[]];
    const { agent } = parts[turn];
    return [...problem.agents[agent].preferences.flat(), -1].flatMap((object) => {
      if (left[object] === 0 || !isAllowed(agent, object)) return [];
      if (object >= 0) left[object]--;
      const rest = completions(turn + 1);
      if (object >= 0) left[object]++;
      return rest.map((ranks) => [rankOf(problem, agent, object), ...ranks]);
    });
  }
  return parts.reduce((remaining, _, turn) => {
    const best = remaining.reduce((least, ranks) => Math.min(least, ranks[turn]), Infinity);
    return remaining.filter((ranks) => ranks[turn] === best);
  }, completions(0))[0];
}
