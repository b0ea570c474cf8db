import fc from 'fast-check';
import { expect, test } from 'vitest';
import { compareLotteries } from '../../../src/core/fairness/dominance.ts';
import { searchReports, withReport } from '../../../src/core/fairness/lying.ts';
import { mechanismNamed, solve } from '../../../src/core/mechanisms/list.ts';
import { randomProblem } from '../../../src/core/random-problem.ts';
import { exampleNamed } from '../../../src/lessons/examples.ts';
import { matrix } from '../../support/fairness.ts';
import { caseProblem, parse, problems, rows } from '../../support/problems.ts';

const dc = mechanismNamed('dc');
const found = (problem, { gains }) =>
  gains.map((x) => `${x.report.join('>')} ${x.comparison} ${rows(problem, [x.shares])}`);

test('in Example 2, agent 3 gets more of a by reporting a > c > b', () => {
  const problem = caseProblem('example-2');
  expect(rows(problem, solve(withReport(problem, 2, [[0], [2], [1]])).allocation)[2]).toBe(
    '3/4 0 1/4',
  );
  expect(found(problem, searchReports(problem, dc, 2))).toEqual(['0>2>1 incomparable 3/4 0 1/4']);
});

test('even under DC a report can dominate the truth', () => {
  const problem = parse(exampleNamed('safe-lie').text);
  expect(rows(problem, solve(problem).allocation)[1]).toBe('1/4 1/4 1/2 0');
  const [gain] = searchReports(problem, dc, 1).gains;
  expect([gain.comparison, ...rows(problem, [gain.shares])]).toEqual(['better', '0 1/2 1/2 0']);
});

test('an object off her true list is worse than nothing', () => {
  const [nothing, offList, mixed] = matrix(['0 0', '0 1/2', '1/4 1/2']);
  expect(compareLotteries([[0]], offList, nothing)).toBe('worse');
  expect(compareLotteries([[0]], mixed, nothing)).toBe('incomparable');
});

test.each(['da', 'da-stb', 'sd', 'rsd', 'ttc'])('no report gains under %s', (name) => {
  fc.assert(
    fc.property(problems({ most: 4 }), (problem) => {
      expect(searchReports(problem, mechanismNamed(name), 0).gains).toEqual([]);
    }),
    { numRuns: 40 },
  );
});

test.each([
  [6, 1957, true],
  [7, 49, false],
])('with %d objects a search tries %d reports', (objects, tried, whole) => {
  const problem = randomProblem({
    seed: 1,
    agents: 3,
    objects,
    classes: 2,
    capacity: 1,
    listLength: objects,
  });
  const progress = [];
  const search = searchReports(problem, dc, 0, (done, total) => progress.push([done, total]));
  expect(search).toMatchObject({ tried, whole });
  expect(progress.at(-1)).toEqual([tried - 1, tried]);
});
