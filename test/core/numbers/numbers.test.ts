import fc from 'fast-check';
import Fraction from 'fraction.js';
import { describe, expect, test } from 'vitest';
import { range } from '../../../src/core/lists.ts';
import { fractionsOver, ratio } from '../../../src/core/numbers/exact.ts';
import { gcd, oncePerValue } from '../../../src/core/numbers/integers.ts';
import { solveLinear } from '../../../src/core/numbers/linear.ts';
import { solveByRefinement } from '../../../src/core/numbers/refinement.ts';
import { seeded } from '../../../src/core/numbers/seeded.ts';

const euclid = (x, y) => (y === 0n ? (x < 0n ? -x : x) : euclid(y, x % y));
const integers = fc
  .integer({ min: 0, max: 700 })
  .chain((bits) => fc.bigInt({ min: -(2n ** BigInt(bits)), max: 2n ** BigInt(bits) }));

describe('gcd', () => {
  test("agrees with Euclid's algorithm", () => {
    fc.assert(
      fc.property(
        integers,
        integers,
        integers,
        (x, y, z) => gcd(x * z, y * z) === euclid(x * z, y * z),
      ),
      { numRuns: 3000 },
    );
  });

  test('copes with numbers next to powers of two', () => {
    const near = [49, 50, 51, 52, 53, 102, 103, 204, 1100].flatMap((bits) =>
      [-1n, 0n, 1n].map((step) => 2n ** BigInt(bits) + step),
    );
    for (const x of near) for (const y of near) expect(gcd(x, y)).toBe(euclid(x, y));
  });

  test('copes with Fibonacci numbers, whose quotients are all 1', () => {
    const numbers = [0n, 1n];
    while (numbers.length <= 3000) numbers.push(numbers.at(-1) + numbers.at(-2));
    expect(gcd(numbers[3000], numbers[2999])).toBe(1n);
    expect(gcd(numbers[3000], numbers[2400])).toBe(numbers[600]);
  });
});

describe('fractions', () => {
  test("are the same as fraction.js's own", () => {
    fc.assert(
      fc.property(integers, integers.filter(Boolean), (n, d) => {
        expect(ratio(n, d)).toStrictEqual(new Fraction(n, d));
        const unit = d < 0n ? -d : d;
        expect(fractionsOver(unit)(n)).toStrictEqual(new Fraction(n, unit));
      }),
    );
  });

  test('refuse a zero denominator and a float', () => {
    expect(() => ratio(1, 0)).toThrow(RangeError);
    expect(() => ratio(0.5)).toThrow(RangeError);
  });

  test('are not confused by numerators with the same hash', () => {
    const values = [5n, 5n + 1_073_741_789n, 5n, 5n];
    expect(values.map(oncePerValue(String))).toEqual(values.map(String));
  });
});

describe('a linear system', () => {
  const solves = (matrix, right, { numerators, denominator }) =>
    denominator > 0n &&
    matrix.every(
      (row, i) =>
        row.reduce((total, x, j) => total + BigInt(x) * numerators[j], 0n) ===
        right[i] * denominator,
    );
  const square = (size, entry) => range(size).map((i) => range(size).map((j) => entry(i, j)));

  test('with a dominant diagonal is solved by refinement, however long its right side', () => {
    const sides = fc.array(integers, { minLength: 1, maxLength: 40, size: 'max' });
    fc.assert(
      fc.property(sides, fc.integer(), (right, seed) => {
        const { below } = seeded(seed);
        const matrix = square(right.length, (i, j) => (i !== j && below(4) === 0 ? -below(9) : 0));
        matrix.forEach((row, j) => (row[j] = matrix.reduce((sum, other) => sum - other[j], 1)));
        return solves(matrix, right, solveByRefinement(matrix, right));
      }),
    );
  });

  test.each([
    ['zeros on the diagonal', square(20, (i, j) => (j === (i + 1) % 20 ? i + 1 : 0))],
    ['a huge condition number', square(16, (i, j) => 2 ** 46 + (i === j ? i + 1 : 0))],
    ['entries that leave no room for digits', square(14, (i, j) => (i === j ? 2 ** 53 : i - j))],
  ])('with %s is solved all the same', (_, matrix) => {
    const right = matrix.map((_, i) => BigInt(i * i - 7));
    expect(solves(matrix, right, solveLinear(matrix, right))).toBe(true);
  });

  test.each([3, 30])('of size %i that is singular has no solution', (size) => {
    const cycle = square(size, (i, j) => (i === j ? 3 : j === (i + 1) % size ? -3 : 0));
    expect(solveLinear(cycle, range(size).map(BigInt))).toBeNull();
  });
});
