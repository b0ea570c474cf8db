import { expect, test } from 'vitest';
import { removed } from '../../../src/core/edits.ts';
import { firstOfSeriesV1 } from '../../../src/core/find/series.ts';
import { shrink } from '../../../src/core/find/shrink.ts';
import { testConditions } from '../../../src/core/find/truth.ts';
import { range } from '../../../src/core/lists.ts';
import { readConditions } from '../../../src/formats/conditions.ts';
import { printProblem } from '../../../src/formats/text/print.ts';
import { caseProblem, parse } from '../../support/problems.ts';

const FREELY = { seconds: Infinity, shortLists: true };
const SHAPE = { agents: 6, objects: 5, shortLists: false, capacity: 2, classes: 3 };

/** Every problem with one agent, one object or one entry of a list less. */
function neighbours(problem) {
  const less = (side, field) =>
    problem[side].flatMap((member, index) => [
      removed(problem, side, index),
      ...member[field].flat().map((entry) => {
        const ranking = member[field].map((tie) => tie.filter((x) => x !== entry));
        const shorter = { ...member, [field]: ranking.filter(({ length }) => length > 0) };
        return { ...problem, [side]: problem[side].with(index, shorter) };
      }),
    ]);
  // Leaving out one who is in the last class only splits it, which is no smaller a problem.
  const withLastImplicit = problem.objects.map((x) => ({
    ...x,
    priorities:
      x.priorities.flat().length === problem.agents.length
        ? x.priorities.slice(0, -1)
        : x.priorities,
  }));
  problem = { ...problem, objects: withLastImplicit };
  return [...less('agents', 'preferences'), ...less('objects', 'priorities')];
}

test.each(['endless', 'overlapping', 'not-unique', 'steps:7,not-endless', 'differs:fda'])(
  'nothing can go from a problem shrunk under %s',
  (where) => {
    const conditions = readConditions(where);
    const holds = (problem) => testConditions(problem, conditions).truth === true;
    for (const seed of range(4)) {
      const found = firstOfSeriesV1(SHAPE, seed, holds, 5000);
      const { problem, minimal } = shrink(found, conditions, FREELY);
      expect([holds(problem), minimal]).toEqual([true, true]);
      expect(neighbours(problem).filter(holds).map(printProblem)).toEqual([]);
      expect(parse(printProblem(problem))).toEqual(problem);
    }
  },
);

test('full lists stay full when they must, and names stay', () => {
  const before = caseProblem('thirty');
  const { problem } = shrink(before, readConditions('endless'), { ...FREELY, shortLists: false });
  expect(problem.agents.length).toBeLessThan(8);
  for (const { name, preferences } of problem.agents) {
    expect(preferences.length).toBe(problem.objects.length);
    expect(before.agents.map((x) => x.name)).toContain(name);
  }
});

test('an object that refuses some agents goes on refusing them', () => {
  const problem = parse('agents\n1: a\n2: a\nobjects\na (9): 1 > none');
  const shrunk = shrink(problem, readConditions('steps:2'), FREELY).problem;
  expect(printProblem(shrunk)).toBe('agents\n2: a\n\nobjects\na: none\n');
});

test('priorities that do not matter are levelled', () => {
  const problem = parse('agents\n1: a > b\n2: a\n3: b\nobjects\na: 1 ~ 2 > 3\nb: 1 ~ 3 > 2');
  const shrunk = shrink(problem, readConditions('differs:da-stb'), FREELY).problem;
  expect(printProblem(shrunk)).toMatch(/objects\na:\nb:\n$/);
});

test('a problem that does not meet the conditions is not shrunk', () => {
  const conditions = readConditions('not-unique,endless');
  expect(shrink(caseProblem('example-1'), conditions, FREELY)).toEqual({
    unmet: conditions[1],
    truth: false,
  });
});
