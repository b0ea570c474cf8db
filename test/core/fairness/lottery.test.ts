import fc from 'fast-check';
import { expect, test } from 'vitest';
import { addShare, columnSums, emptyAllocation, rowSum } from '../../../src/core/allocation.ts';
import { decompose } from '../../../src/core/fairness/lottery/decompose.ts';
import { draw } from '../../../src/core/fairness/lottery/draw.ts';
import { range } from '../../../src/core/lists.ts';
import { solve } from '../../../src/core/mechanisms/list.ts';
import { ratio } from '../../../src/core/numbers/exact.ts';
import { broken, matrix } from '../../support/fairness.ts';
import { caseProblem, parse, problems, rows } from '../../support/problems.ts';

const lotteryOf = (problem, allocation) => decompose(allocation, problem.objects.length);
const terms = ({ unit, ends, matching }) =>
  ends.map((end, k) => ({ weight: ratio(end - (ends[k - 1] ?? 0n), unit), matching: matching(k) }));

function expectExact(problem, allocation) {
  const total = emptyAllocation(allocation.length);
  const sums = (M) => [...M.map((_, i) => rowSum(M, i)), ...columnSums(M, problem.objects.length)];
  const expected = sums(allocation);
  const lottery = lotteryOf(problem, allocation);
  for (const { weight, matching } of terms(lottery)) {
    expect(weight.gt(0)).toBe(true);
    expect(matching.every((row) => [...row.values()].every(({ d }) => d === 1n))).toBe(true);
    expect(sums(matching).every((sum, k) => sum.sub(expected[k]).abs().lt(1))).toBe(true);
    matching.forEach((row, i) =>
      row.forEach((count, a) => addShare(total[i], a, count.mul(weight))),
    );
  }
  expect(lottery.ends.at(-1)).toBe(lottery.unit);
  expect(total).toEqual(allocation);
}

test('a lottery sums back to its matrix, and rounds every row and column', () => {
  fc.assert(
    fc.property(problems({ most: 6 }), fc.constantFrom('dc', 'ps', 'rsd', 'fda', 'da'), (p, name) =>
      expectExact(p, solve(p, name).allocation),
    ),
    {
      numRuns: 300,
      examples: [
        [caseProblem('thirty'), 'dc'],
        [caseProblem('slow-leak-60'), 'dc'],
      ],
    },
  );
});

test('it does so for demands above 1 too', () => {
  const problem = parse('1 (3): a > b\n2 (2): a > b\nobjects\na (3):\nb (2):');
  expectExact(problem, matrix(['7/4 2/3', '5/4 1/2']));
});

test('every matching in the lottery of DC is stable', () => {
  fc.assert(
    fc.property(problems({ most: 8 }), (problem) => {
      for (const { matching } of terms(lotteryOf(problem, solve(problem).allocation))) {
        expect(broken(problem, matching, ['feasible', 'ex-ante-stable'])).toEqual([]);
      }
    }),
  );
});

test('the lottery and the draws of Example 1 stay as links know them', () => {
  const problem = caseProblem('example-1');
  const lottery = lotteryOf(problem, solve(problem).allocation);
  expect(
    terms(lottery).map((x) => `${x.weight.toFraction()}: ${rows(problem, x.matching).join(', ')}`),
  ).toMatchInlineSnapshot(`
    [
      "1/4: 0 1 0, 1 0 0, 0 0 1",
      "1/4: 0 1 0, 0 0 1, 1 0 0",
      "1/2: 0 0 1, 0 1 0, 1 0 0",
    ]
  `);
  expect(
    range(10)
      .map((seed) => draw(lottery, seed).ticket)
      .join(' '),
  ).toMatchInlineSnapshot(`"2 2 1 2 3 1 0 1 2 2"`);
});

test('a draw with many tickets stays as links know it', () => {
  const problem = caseProblem('thirty');
  const { ticket, index } = draw(lotteryOf(problem, solve(problem).allocation), 2023);
  expect(`${ticket} ${index}`).toMatchInlineSnapshot(`"18532 15"`);
});

test.each([5n, 5n * 2n ** 70n])('draws from %d tickets follow the weights', (unit) => {
  const lottery = { unit, ends: [unit / 5n, (unit / 5n) * 4n, unit] };
  const counts = [0, 0, 0];
  for (const seed of range(20_000)) counts[draw(lottery, seed).index]++;
  [0.2, 0.6, 0.2].forEach((weight, k) =>
    expect(Math.abs(counts[k] / 20_000 - weight)).toBeLessThan(0.012),
  );
});
