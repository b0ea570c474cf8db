import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { isCertified, isExAnteFair } from '../../../src/core/limit/certificate.ts';
import { OPEN, demandAt } from '../../../src/core/limit/cutoffs.ts';
import { certifiedSchedule } from '../../../src/core/limit/outcome.ts';
import { toAllocation } from '../../../src/core/schedule.ts';
import { compareLotteries } from '../../../src/core/fairness/dominance.ts';
import { pointOn, route } from '../../../src/core/fairness/lattice/route.ts';
import { isWorst } from '../../../src/core/fairness/lattice/worst-certificate.ts';
import { worstSchedule } from '../../../src/core/fairness/lattice/worst.ts';
import { range } from '../../../src/core/lists.ts';
import { toMarket } from '../../../src/core/market.ts';
import { solve } from '../../../src/core/mechanisms/list.ts';
import { ratio } from '../../../src/core/numbers/exact.ts';
import { isFairByDefinition, sameAllocation } from '../../support/definitions.ts';
import { example, hasManyFair } from '../../support/lattice.ts';
import { caseNames, caseProblem, parse, problems, rows } from '../../support/problems.ts';

function lattice(problem) {
  const market = toMarket(problem);
  const ends = { best: certifiedSchedule(market), worst: worstSchedule(market) };
  const [best, worst] = [ends.best, ends.worst].map((x) => toAllocation(market, x));
  const legsOf = (favourite) => route(market, ends, favourite);
  const at = (legs, position) => toAllocation(market, pointOn(market, legs, position));
  return { market, best, worst, legsOf, at };
}

const agentsCompare = (problem, x, y) =>
  problem.agents.map(({ preferences }, i) => compareLotteries(preferences, x[i], y[i]));
const weakly = (side, comparisons) => comparisons.every((x) => x === side || x === 'same');
const withManyFair = problems({ most: 9 }).filter(hasManyFair);

describe('the worst fair allocation', () => {
  test.each([
    ['example-1', ['0 1/3 2/3', '1/3 1/3 1/3', '2/3 1/3 0']],
    ['example-2', ['0 1/3 2/3', '1/3 1/3 1/3', '2/3 1/3 0']],
  ])('of %s is the known one', (name, expected) => {
    const problem = caseProblem(name);
    expect(rows(problem, solve(problem, 'dc-pessimal').allocation)).toEqual(expected);
  });

  test.each(caseNames)('of %s is fair', (name) => {
    const problem = caseProblem(name);
    expect(isFairByDefinition(problem, solve(problem, 'dc-pessimal').allocation)).toBe(true);
  });

  test('is not passed when an agent is next in line for three objects at once', () => {
    const problem = parse('1: c > a > b\n2: b > c > a\n3: a > c > b\nobjects\na: 1\nb: 3\nc: 3');
    expect(rows(problem, lattice(problem).worst)).toEqual(['1 0 0', '0 1 0', '0 0 1']);
  });

  test('lies below every fair allocation whose cut-offs are in sixths', () => {
    let others = 0;
    const small = withManyFair.filter(({ objects }) => objects.length <= 3);
    fc.assert(
      fc.property(small, (problem) => {
        const { market, worst } = lattice(problem);
        const choices = [[OPEN, 6n], ...range(21).map((k) => [Math.floor(k / 7), BigInt(k % 7)])];
        const grid = problem.objects.reduce(
          (all) => all.flatMap((some) => choices.map((choice) => [...some, choice])),
          [[]],
        );
        for (const point of grid) {
          const [levels, times] = [0, 1].map((part) => point.map((cutoff) => cutoff[part]));
          const demand = demandAt(market, { unit: 6n, levels, times });
          if (!isExAnteFair(market, demand)) continue;
          const fair = toAllocation(market, demand);
          expect(weakly('better', agentsCompare(problem, fair, worst))).toBe(true);
          expect(isWorst(market, demand)).toBe(sameAllocation(fair, worst));
          others += Number(!sameAllocation(fair, worst));
        }
      }),
      { numRuns: 8 },
    );
    expect(others).toBeGreaterThan(30);
  });
});

describe('a route', () => {
  test('is M(x) on Example 1, for x from 3/4 to 2/3', () => {
    const problem = caseProblem('example-1');
    const { legsOf, at } = lattice(problem);
    for (const k of range(13)) {
      const x = 108 - k;
      const M = [
        [0, 2 * x - 144, 288 - 2 * x],
        [144 - x, 2 * x - 144, 144 - x],
        [x, 432 - 4 * x, 3 * x - 288],
      ];
      expect(rows(problem, at(legsOf(null), ratio(k, 12)))).toEqual(
        M.map((row) => row.map((entry) => ratio(entry, 144).toFraction()).join(' ')),
      );
    }
  });

  test('falls from the best to the worst through fair allocations, with no gap', () => {
    fc.assert(
      fc.property(withManyFair, fc.constantFrom(null, 0, 1), (problem, favourite) => {
        const { market, best, worst, legsOf, at } = lattice(problem);
        const legs = legsOf(favourite);
        const stops = 2 * legs.length;
        const points = range(stops + 1).map((k) => at(legs, ratio(k, stops)));
        expect([points[0], points[stops]]).toEqual([best, worst]);
        points.slice(1).forEach((point, k) => {
          expect(isFairByDefinition(problem, point)).toBe(true);
          expect(weakly('worse', agentsCompare(problem, point, points[k]))).toBe(true);
          expect(isCertified(market, pointOn(market, legs, ratio(k + 1, stops)))).toBe(false);
          if (k % 2 === 1) return;
          const [top, middle, bottom] = points
            .slice(k)
            .map((x) => (i, a) => x[i].get(a) ?? ratio(0));
          market.lists.forEach((list, i) => {
            for (const a of list) expect(top(i, a).add(bottom(i, a)).div(2)).toEqual(middle(i, a));
          });
        });
      }),
      { numRuns: 80 },
    );
  });

  test.each([
    [null, ['0 2/5 3/5 0 0', '0 1/2 0 1/2 0', '1 0 0 0 0', '0 0 0 0 1', '0 1/10 2/5 1/2 0']],
    [2, ['0 2/5 2/5 1/5 0', '0 3/5 0 2/5 0', '1 0 0 0 0', '0 0 0 0 1', '0 0 3/5 2/5 0']],
  ])('of agent %s keeps the points that links name', (favourite, expected) => {
    const problem = example('two-directions');
    const { legsOf, at } = lattice(problem);
    expect(rows(problem, at(legsOf(favourite), ratio(2, 5)))).toEqual(expected);
  });

  test('is empty when the fair allocation is unique', () => {
    expect(lattice(caseProblem('example-2')).legsOf(null)).toEqual([]);
  });
});
