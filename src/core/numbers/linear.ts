import { type LinearSolution, solveByRefinement } from './refinement.ts';

/** Up to this size, elimination in integers is the quicker way. */
const SMALL = 12;

/** Solves a square integer system exactly, or returns null if it is singular. */
export function solveLinear(matrix: number[][], right: bigint[]): LinearSolution | null {
  const refined = right.length > SMALL ? solveByRefinement(matrix, right) : null;
  return refined ?? solveByElimination(matrix, right);
}

/** Fraction-free (Bareiss) elimination: each row divides exactly by the pivot before. */
function solveByElimination(matrix: number[][], right: bigint[]): LinearSolution | null {
  const size = right.length;
  const rows = matrix.map((row, index) => [...row.map(BigInt), right[index]]);
  let previous = 1n;
  for (let k = 0; k < size; k++) {
    const found = rows.findIndex((row, index) => index >= k && row[k] !== 0n);
    if (found < 0) return null;
    [rows[k], rows[found]] = [rows[found], rows[k]];
    const pivot = rows[k];
    for (const row of rows.slice(k + 1)) {
      for (let column = k + 1; column <= size; column++) {
        if (row[column] === 0n && (row[k] === 0n || pivot[column] === 0n)) continue;
        row[column] = (row[column] * pivot[k] - row[k] * pivot[column]) / previous;
      }
    }
    previous = pivot[k];
  }
  const denominator = previous < 0n ? -previous : previous;
  const numerators = right.map(() => 0n);
  for (let k = size - 1; k >= 0; k--) {
    let rest = rows[k][size] * denominator;
    for (let column = k + 1; column < size; column++) rest -= rows[k][column] * numerators[column];
    numerators[k] = rest / rows[k][k];
  }
  return { numerators, denominator };
}
