// Problems as a lecturer might bring them, from a seed.
import { readFileSync } from 'node:fs';
import { surveyRun } from '../../src/core/cycles/survey.ts';
import { certifiedSchedule, outcomeOf } from '../../src/core/limit/outcome.ts';
import { range } from '../../src/core/lists.ts';
import { toMarket } from '../../src/core/market.ts';
import { seeded } from '../../src/core/numbers/seeded.ts';
import { parse } from './problems.ts';

const PUPILS = 'Alexandria Benjamin Chloe Daniel Evangeline Farid Gwendoline Hugo'.split(' ');
const SCHOOLS = 'Northfield Lakeview Central Riverside Whitehaven Oakwood'.split(' ');

export const classroomProblem = (name) =>
  parse(readFileSync(new URL(`../classroom/${name}.txt`, import.meta.url), 'utf8'));

/** Never square, and with capacities, short lists and refusals mixed in. */
export function namedProblem(seed, { agents = 8, objects = 5 } = {}) {
  const random = seeded(seed);
  const pupils = 3 + random.below(agents - 2);
  const counts = range(objects - 1).flatMap((k) => (k + 2 === pupils ? [] : k + 2));
  const schools = counts[random.below(counts.length)];
  const levels = 2 + random.below(random.below(4) === 0 ? 30 : 2);
  return {
    title: '',
    agents: PUPILS.slice(0, pupils).map((name) => ({
      name,
      demand: 1,
      preferences: random
        .shuffle(range(schools))
        .slice(0, random.below(4) > 0 ? schools : random.below(schools + 1))
        .map((object) => [object]),
    })),
    objects: SCHOOLS.slice(0, schools).map((name) => {
      const classes = range(levels).map(() => []);
      for (const agent of range(pupils)) classes[random.below(levels)].push(agent);
      const priorities = classes.filter(({ length }) => length > 0);
      const acceptsUnlisted = random.below(6) > 0;
      return {
        name,
        capacity: [0, 1, 1, 1, 1, 1, 1, 1, 2, 2, 2, 3][random.below(12)],
        priorities: acceptsUnlisted && random.below(2) ? priorities : priorities.slice(0, -1),
        acceptsUnlisted,
      };
    }),
  };
}

export function surveyed(problem) {
  const market = toMarket(problem);
  const schedule = certifiedSchedule(market);
  const [outcome, survey] = [outcomeOf(market, schedule), surveyRun(market, schedule)];
  return { problem, market, schedule, outcome, survey };
}

/** The first `count` named problems from this seed on for which the test holds, surveyed. */
export function namedRuns(count, isWanted = () => true, seed = 1) {
  const runs = [];
  for (; runs.length < count; seed++) {
    const run = surveyed(namedProblem(seed));
    if (isWanted(run)) runs.push({ ...run, seed });
  }
  return runs;
}
