// Each condition against its definition, written out without the core's shortcuts.
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { surveyRun } from '../../../src/core/cycles/survey.ts';
import { trace } from '../../../src/core/dc/trace.ts';
import { seriesV1 } from '../../../src/core/find/series.ts';
import { testConditions } from '../../../src/core/find/truth.ts';
import { certifiedSchedule } from '../../../src/core/limit/outcome.ts';
import { orderedSubsets, range } from '../../../src/core/lists.ts';
import { toMarket } from '../../../src/core/market.ts';
import { solve } from '../../../src/core/mechanisms/list.ts';
import { readConditions } from '../../../src/formats/conditions.ts';
import { atLeast, classOf, isFairByDefinition, sameAllocation } from '../../support/definitions.ts';
import { caseProblem, parse } from '../../support/problems.ts';

const truthOf = (problem, where) => testConditions(problem, readConditions(where)).truth;
const sample = (agents, objects, count, shortLists = true) => {
  const series = seriesV1({ agents, objects, shortLists, capacity: 1, classes: 3 }, 1);
  return range(count).map(() => series.next().value);
};

/** Also that the sample has problems of both kinds, and that negation is the opposite. */
function expectAgreement(where, problems, definition) {
  const expected = problems.map(definition);
  expect(problems.map((problem) => truthOf(problem, where))).toEqual(expected);
  expect(new Set(expected).size).toBe(2);
  const both = [true, false].map((answer) => problems[expected.indexOf(answer)]);
  expect(both.map((problem) => truthOf(problem, `not-${where}`))).toEqual([false, true]);
}

/** For each object on the agent's list, the sign of her F under x less that under y. */
const signs = (problem, agent, x, y) =>
  problem.agents[agent].preferences.map(([a]) =>
    atLeast(problem, x, agent, a).compare(atLeast(problem, y, agent, a)),
  );

// 3 is rejected at a, but first sets off a chain that leaves 1 and 2 with their second choices.
const BLOCKED = 'agents\n1: a > b\n2: b > a\n3: a\nobjects\na: 2 > 3 > 1\nb: 1 > 2 > 3';
const SURE_LIE = 'agents\n1: b\n2: a\n3: c > a\n4: b > c\nobjects\na:\nb:\nc: 4';

describe('a condition agrees with its definition', () => {
  const lengthOf = (problem) => trace(toMarket(problem)).step(100).number;

  test('endless, steps', () => {
    const problems = sample(4, 4, 120, false);
    expectAgreement('endless', problems, (problem) => lengthOf(problem) === 100);
    expectAgreement('steps:6', problems, (problem) => lengthOf(problem) >= 6);
  });

  test('overlapping', () => {
    expectAgreement('overlapping', sample(6, 5, 100, false), (problem) => {
      const market = toMarket(problem);
      const { cycles } = surveyRun(market, certifiedSchedule(market));
      const objects = cycles
        .flatMap(({ endless, links }) => (endless ? links : []))
        .map((x) => x.from);
      return new Set(objects).size < objects.length;
    });
  });

  test('acyclic', () => {
    const rings = orderedSubsets(range(3)).filter(({ length }) => length > 1);
    const isCycle = (problem, agents, objects) => {
      const gaps = agents.map(
        (i, k) =>
          classOf(problem, agents[(k + 1) % agents.length], objects[k]) -
          classOf(problem, i, objects[k]),
      );
      return Math.min(...gaps) === 0 && Math.max(...gaps) > 0;
    };
    expectAgreement('acyclic', sample(3, 3, 200), (problem) =>
      rings.every((x) => rings.every((y) => x.length !== y.length || !isCycle(problem, x, y))),
    );
  });

  test('unique', () => {
    expectAgreement('unique', sample(3, 3, 80, false), (problem) => {
      const [best, worst] = ['dc', 'dc-pessimal'].map((name) => solve(problem, name).allocation);
      return sameAllocation(best, worst) || !isFairByDefinition(problem, worst);
    });
  });

  test.each([
    ['differs:da-stb', (all) => all.some((sign) => sign !== 0)],
    ['dominates:ttc', (all) => all.some((sign) => sign > 0) && all.every((sign) => sign >= 0)],
    ['dominated:dc-pessimal', (all) => all.some((x) => x < 0) && all.every((x) => x <= 0)],
  ])('%s', (where, holds) => {
    expectAgreement(
      where,
      [...sample(3, 3, 50, false), caseProblem('example-1'), parse(BLOCKED)],
      (problem) => {
        const [x, y] = [where.split(':')[1], 'dc'].map((name) => solve(problem, name).allocation);
        return holds(range(3).flatMap((agent) => signs(problem, agent, x, y)));
      },
    );
  });

  test('fails', () => {
    const where = 'fails:ps:ex-ante-stable';
    expectAgreement(where, sample(3, 3, 60), (problem) => {
      const M = solve(problem, 'ps').allocation;
      const envies = (i, j, a) =>
        M[j].has(a) &&
        classOf(problem, i, a) < classOf(problem, j, a) &&
        atLeast(problem, M, i, a).lt(1);
      return problem.agents.some(({ preferences }, i) =>
        preferences.some(([a]) => range(3).some((j) => envies(i, j, a))),
      );
    });
  });

  test('lying, lie-dominates', () => {
    const problems = [...sample(4, 3, 20), parse(SURE_LIE)];
    const lies = problems.map((problem) => {
      const truthful = solve(problem).allocation;
      return problem.agents.flatMap((agent, i) =>
        orderedSubsets(range(3)).map((report) => {
          const told = { ...agent, preferences: report.map((a) => [a]) };
          const lied = solve({ ...problem, agents: problem.agents.with(i, told) }).allocation;
          const risksWorse = [...lied[i].keys()].some((a) => !agent.preferences.flat().includes(a));
          return [...signs(problem, i, lied, truthful), risksWorse ? -1 : 0];
        }),
      );
    });
    const gains = (lie) => lie.some((sign) => sign > 0);
    expectAgreement('lying', problems, (_, k) => lies[k].some(gains));
    expectAgreement('lie-dominates', problems, (_, k) =>
      lies[k].some((lie) => gains(lie) && lie.every((sign) => sign >= 0)),
    );
  });
});

test.each([
  ['example-1', 'not-endless,steps:4,not-steps:5,not-unique,not-acyclic,fails:dc:sd-efficient'],
  ['example-2', 'endless,not-overlapping,steps:1000,lying,differs:fda'],
  ['slow-leak-6', 'steps:136,not-steps:137'],
  ['strict', 'acyclic,not-differs:da,not-dominates:da'],
])('%s is known to meet %s', (name, where) => {
  expect(truthOf(caseProblem(name), where)).toBe(true);
});

test.each([
  ['acyclic-yet-endless', 'acyclic,endless'],
  ['overlapping-cycles', 'overlapping'],
])('%s meets %s', (name, where) => {
  const text = readFileSync(new URL(`../../classroom/${name}.txt`, import.meta.url), 'utf8');
  expect(truthOf(parse(text), where)).toBe(true);
});

test.each([
  ['estimated', 'differs:rsd', sample(9, 2, 1)[0]],
  ['not-defined', 'endless', parse('agents\n1: a ~ b')],
  ['not-defined', 'fails:ps-heo:sd-efficient', parse('agents\n1 (2): a > b')],
  ['too-large', 'lying:da', parse('agents\n1: a > b > c > d > e > f > g\n2: a > b')],
])('%s is the answer to both %s and its negation', (reason, where, problem) => {
  expect([where, `not-${where}`].map((x) => truthOf(problem, x))).toEqual([reason, reason]);
});
