import { type SparseRow, dot, factored } from './factored.ts';
import { abs, bitLength } from './integers.ts';

/** A vector of rationals over one positive denominator. */
export interface LinearSolution {
  numerators: bigint[];
  denominator: bigint;
}

/** Bits beyond the determinant's, which cover the rounding of the last digit. */
const SPARE_BITS = 16;

/**
 * Solves a square integer system by iterative refinement: floats propose some 30 bits of the
 * answer at a time, and integers keep the exact remainder. Enough bits determine the fractions,
 * which are then checked. Null if floats cannot cope with the matrix.
 * See docs/exact-limit.md#the-guess.
 */
export function solveByRefinement(matrix: number[][], right: bigint[]): LinearSolution | null {
  const { solve, determinantBits } = factored(matrix);
  if (!Number.isFinite(determinantBits)) return null;
  const rows = matrix.map(sparse);
  const precision = BigInt(2 * (Math.max(0, Math.ceil(determinantBits)) + SPARE_BITS));
  const shifted = right.map((value) => value << precision);
  const scaled = nearestIntegers(rows, shifted, solve);
  const solution = scaled && asFractions(scaled, precision);
  return solution && satisfies(rows, right, solution) ? solution : null;
}

function sparse(row: number[]): SparseRow {
  const columns: number[] = [];
  for (let column = 0; column < row.length; column++) if (row[column] !== 0) columns.push(column);
  return { columns, values: columns.map((column) => row[column]) };
}

/** The solution, to within a few units. */
function nearestIntegers(
  rows: SparseRow[],
  remainder: bigint[],
  solve: (right: number[]) => Float64Array,
): bigint[] | null {
  // Digits are short enough that a row times the digits is exact in a float.
  const heaviest = Math.max(...rows.map(({ values }) => values.reduce(addSize, 0)));
  const digitBits = 52 - Math.ceil(Math.log2(heaviest));
  const result = remainder.map(() => 0n);
  for (let previous = Infinity; ;) {
    const dropped = bitLength(remainder.reduce(larger)) - 64;
    const drop = BigInt(dropped);
    const estimate = solve(remainder.map((value) => Number(value >> drop)));
    const bits = Math.ceil(Math.log2(Math.max(1, ...estimate.map(Math.abs)))) + dropped;
    if (bits <= 2) return result;
    if (!(bits < previous)) return null;
    previous = bits;
    const place = Math.max(0, bits - digitBits);
    const [shift, scale] = [BigInt(place), 2 ** (dropped - place)];
    const digits = estimate.map((value) => Math.round(value * scale));
    rows.forEach((row, index) => {
      result[index] += BigInt(digits[index]) << shift;
      remainder[index] -= BigInt(dot(row, digits)) << shift;
    });
  }
}

const larger = (x: bigint, y: bigint) => (abs(y) > abs(x) ? y : x);
const addSize = (total: number, value: number) => total + Math.abs(value);

/** The fractions with short denominators that lie next to `scaled / 2^precision`. */
function asFractions(scaled: bigint[], precision: bigint): LinearSolution | null {
  const [one, noise] = [1n << precision, 1n << (precision / 2n)];
  const nearest = (value: bigint) => (value + one / 2n) >> precision;
  let denominator = 1n;
  for (const value of scaled) {
    // The continued fraction of what the denominator so far leaves unexplained.
    const product = value * denominator;
    let [x, y] = [one, abs(product - (nearest(product) << precision))];
    let [before, factor] = [0n, 1n];
    while (y > noise) {
      const quotient = x / y;
      [x, y, before, factor] = [y, x - quotient * y, factor, before + quotient * factor];
    }
    denominator *= factor;
    if (denominator > noise) return null;
  }
  return { numerators: scaled.map((value) => nearest(value * denominator)), denominator };
}

function satisfies(
  rows: SparseRow[],
  right: bigint[],
  { numerators, denominator }: LinearSolution,
) {
  return rows.every(
    ({ columns, values }, row) =>
      columns.reduce((total, column, k) => total + BigInt(values[k]) * numerators[column], 0n) ===
      right[row] * denominator,
  );
}
