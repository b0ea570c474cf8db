import fc from 'fast-check';
import { expect, test } from 'vitest';
import { compareLotteries } from '../../../src/core/fairness/dominance.ts';
import { firstTrade } from '../../../src/core/fairness/stable-trades.ts';
import { range } from '../../../src/core/lists.ts';
import { toMarket } from '../../../src/core/market.ts';
import { solve } from '../../../src/core/mechanisms/list.ts';
import { lcm } from '../../../src/core/numbers/exact.ts';
import { classOf } from '../../support/definitions.ts';
import { broken } from '../../support/fairness.ts';
import { caseNames, caseProblem, parse, problems, rows } from '../../support/problems.ts';

const outcome = (problem, name = 'fda-trading') => solve(problem, name).allocation;
const unitOf = (allocation) =>
  Number(allocation.flatMap((row) => [...row.values()].map(({ d }) => d)).reduce(lcm, 1n));

/**
 * Tries every matrix, in the allocation's own denominator, that is at least as good for all. That
 * grid misses nothing: for a fixed pattern of zeros, such matrices are the flows of a network.
 */
function isDominatedByStable(problem, allocation) {
  const unit = unitOf(allocation);
  const lists = problem.agents.map(({ preferences }) => preferences.flat());
  const totals = (row) => row.map((_, k) => row.slice(0, k + 1).reduce((x, y) => x + y));
  const floors = lists.map((list, i) =>
    totals(list.map((a) => Number(allocation[i].get(a)?.mul(unit).n ?? 0))),
  );
  const left = problem.objects.map(({ capacity }) => capacity * unit);
  const shares = lists.map((list) => list.map(() => 0));
  const holds = (j, a) => shares[j][lists[j].indexOf(a)] > 0;
  const isStable = () =>
    lists.every((list, i) =>
      list.every((a, k) => {
        const level = classOf(problem, i, a);
        if (level === Infinity) return !holds(i, a);
        if (totals(shares[i])[k] === unit) return true;
        return (
          left[a] === 0 && lists.every((_, j) => !holds(j, a) || classOf(problem, j, a) <= level)
        );
      }),
    );
  function search(i, k, total, gains) {
    if (i === lists.length) return gains && isStable();
    if (k === lists[i].length) return search(i + 1, 0, 0, gains);
    const a = lists[i][k];
    return range(Math.min(unit - total, left[a]) + 1).some((amount) => {
      if (total + amount < floors[i][k]) return false;
      [shares[i][k], left[a]] = [amount, left[a] - amount];
      const found = search(i, k + 1, total + amount, gains || total + amount > floors[i][k]);
      left[a] += amount;
      return found;
    });
  }
  return search(0, 0, 0, false);
}

test('on Example 2, agents 2 and 3 swap half of a and b', () => {
  const problem = caseProblem('example-2');
  expect(rows(problem, outcome(problem))).toEqual(['0 1/4 3/4', '0 3/4 1/4', '1 0 0']);
});

test('a trade that a higher agent would envy is not made', () => {
  const problem = parse('1: a > b\n2: b > a\n3: a\nobjects\na: 2 > 3 > 1\nb: 1 > 2');
  expect(rows(problem, outcome(problem))).toEqual(['0 1', '1 0', '0 0']);
});

test('equals share the gain of a trade that only one of them can make', () => {
  const problem = parse('1: a > b\n2: a > b\n3: b > a\n4: b\nobjects\na: 3\nb (2): 1 ~ 2');
  expect(rows(problem, outcome(problem, 'fda'))).toEqual(['0 1', '0 1', '1 0', '0 0']);
  expect(rows(problem, outcome(problem))).toEqual(['1/2 1/2', '1/2 1/2', '0 1', '0 0']);
});

test('it is ex-ante stable, treats equals equally, and is as good as FDA for all', () => {
  fc.assert(
    fc.property(problems({ most: 9 }), (problem) => {
      const [after, before] = [outcome(problem), outcome(problem, 'fda')];
      expect(broken(problem, after, ['ex-ante-stable', 'equal-treatment'])).toEqual([]);
      problem.agents.forEach(({ preferences }, i) => {
        expect(['same', 'better']).toContain(compareLotteries(preferences, after[i], before[i]));
      });
    }),
    { examples: caseNames.map((name) => [caseProblem(name)]) },
  );
});

test('no cycle means undominated, by a search of all better matrices', () => {
  let dominated = 0;
  fc.assert(
    fc.property(problems({ most: 5 }), (problem) => {
      for (const name of ['fda-trading', 'fda', 'dc', 'dc-pessimal', 'da']) {
        const allocation = outcome(problem, name);
        if (unitOf(allocation) > 8) continue;
        const found = isDominatedByStable(problem, allocation);
        expect(firstTrade(toMarket(problem), allocation) !== null).toBe(found);
        expect(found && name).not.toBe('fda-trading');
        dominated += Number(found);
      }
    }),
    { numRuns: 300 },
  );
  expect(dominated).toBeGreaterThan(10);
});
