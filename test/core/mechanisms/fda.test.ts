import fc from 'fast-check';
import { expect, test } from 'vitest';
import { share } from '../../../src/core/allocation.ts';
import { isFractionalOutcome } from '../../../src/core/mechanisms/fractional/certificate.ts';
import { solve } from '../../../src/core/mechanisms/list.ts';
import { toFloat } from '../../../src/core/numbers/exact.ts';
import { randomProblem } from '../../../src/core/random-problem.ts';
import { classOf, deferredAcceptance } from '../../support/definitions.ts';
import { broken, matrix } from '../../support/fairness.ts';
import { caseNames, caseProblem, parse, problems, rows } from '../../support/problems.ts';

const fda = (problem) => solve(problem, 'fda').allocation;

/** Kesten and Ünver's steps, in floats, until next to nothing is rejected. */
function literalSteps(problem) {
  const lists = problem.agents.map(({ preferences }) => preferences.flat());
  const held = lists.map(() => problem.objects.map(() => 0));
  const free = lists.map(() => 1);
  const rejectedBy = lists.map(() => new Set());
  while (free.some((fraction) => fraction > 1e-12)) {
    lists.forEach((list, i) => {
      const object = list.find((a) => !rejectedBy[i].has(a));
      if (object !== undefined) held[i][object] += free[i];
      free[i] = 0;
    });
    problem.objects.forEach(({ capacity: room }, a) => {
      const level = (i) => classOf(problem, i, a);
      const line = [...lists.keys()].filter((i) => held[i][a] > 0);
      line.sort((i, j) => level(i) - level(j) || held[i][a] - held[j][a]);
      line.forEach((i, place) => {
        const tied = line.slice(place).filter((j) => level(j) === level(i)).length;
        const kept = level(i) === Infinity ? 0 : Math.min(held[i][a], room / tied);
        if (held[i][a] - kept > 1e-14) rejectedBy[i].add(a);
        free[i] += held[i][a] - kept;
        held[i][a] = kept;
        room -= kept;
      });
    });
  }
  return held;
}

test.each([
  ['example-1', ['0 1/2 1/2', '1/2 1/2 0', '1/2 0 1/2']],
  ['example-2', ['0 1/4 3/4', '1/2 1/4 1/4', '1/2 1/2 0']],
])('%s has its known outcome', (name, expected) => {
  const problem = caseProblem(name);
  expect(rows(problem, fda(problem))).toEqual(expected);
});

test('it is ex-ante stable with no ex-ante discrimination', () => {
  const large = randomProblem({
    seed: 1,
    agents: 300,
    objects: 30,
    classes: 3,
    capacity: 10,
    listLength: 30,
  });
  fc.assert(
    fc.property(problems({ most: 9 }), (problem) => {
      expect(broken(problem, fda(problem), ['ex-ante-stable', 'no-discrimination'])).toEqual([]);
    }),
    { examples: [large, ...caseNames.map(caseProblem)].map((problem) => [problem]) },
  );
});

test('it is the limit of its literal steps', () => {
  fc.assert(
    fc.property(problems({ most: 8 }), (problem) => {
      const limit = fda(problem);
      const gaps = literalSteps(problem).flatMap((row, i) =>
        row.map((fraction, a) => Math.abs(fraction - toFloat(share(limit, i, a)))),
      );
      expect(Math.max(...gaps)).toBeLessThan(1e-8);
    }),
    { numRuns: 400 },
  );
});

test('it is deferred acceptance under strict priorities', () => {
  fc.assert(
    fc.property(problems({ priorities: 'strict' }), (problem) => {
      expect(fda(problem)).toEqual(deferredAcceptance(problem));
    }),
  );
});

test('its certificate accepts only the best allocation that is stable without discrimination', () => {
  const problem = parse('1: a > b\n2: b > a\nobjects\na: 2 > 1\nb: 1 > 2');
  const certified = (lines) => isFractionalOutcome(problem, matrix(lines));
  expect(
    [
      ['1 0', '0 1'],
      ['1/2 1/2', '1/2 1/2'],
      ['0 1', '1 0'],
    ].map(certified),
  ).toEqual([true, false, false]);
  const example = caseProblem('example-1');
  expect(isFractionalOutcome(example, solve(example).allocation)).toBe(false);
});
