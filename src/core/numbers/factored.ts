/** A square matrix after elimination in floating point, ready for any right-hand side. */
interface Factored {
  solve(right: ArrayLike<number>): Float64Array;
  /** The base-2 logarithm of the determinant's size. Not finite if a pivot was zero. */
  determinantBits: number;
  /** The multiplications that the elimination took. */
  work: number;
}

/** Some entries of a row: `values[k]` stands in column `columns[k]`. */
export interface SparseRow {
  columns: number[];
  values: number[];
}

export function dot({ columns, values }: SparseRow, vector: Float64Array): number {
  let total = 0;
  for (let k = 0; k < columns.length; k++) total += values[k] * vector[columns[k]];
  return total;
}

/**
 * Gaussian elimination with every pivot on the diagonal, which is stable when the diagonal
 * dominates. The pivot with the emptiest row and column goes first, to keep the matrix sparse.
 */
export function factored(matrix: number[][]): Factored {
  const size = matrix.length;
  const cells = new Float64Array(size * size);
  const [inRow, inColumn] = [new Int32Array(size), new Int32Array(size)];
  matrix.forEach((values, row) => {
    for (let column = 0; column < size; column++) {
      if (values[column] === 0 || column === row) continue;
      inRow[row]++;
      inColumn[column]++;
    }
    cells.set(values, row * size);
  });

  const left = matrix.map((_, index) => index);
  const stages: { index: number; pivot: number; upper: SparseRow; lower: SparseRow }[] = [];
  let work = size * size;
  while (left.length > 0) {
    const [index] = left.splice(emptiest(left, inRow, inColumn), 1);
    const pivot = cells[index * size + index];
    const upper = nonzero(cells, index * size, 1, left);
    const lower = nonzero(cells, index, size, left);
    for (const column of upper.columns) inColumn[column]--;
    lower.columns.forEach((row, k) => {
      inRow[row] += subtract(cells, row * size, upper, lower.values[k] / pivot, inColumn) - 1;
    });
    stages.push({ index, pivot, upper, lower });
    work += upper.columns.length * lower.columns.length;
  }

  function solve(right: ArrayLike<number>): Float64Array {
    const result = Float64Array.from(right);
    for (const { index, pivot, lower } of stages) {
      const { columns, values } = lower;
      const times = result[index] / pivot;
      for (let k = 0; k < columns.length; k++) result[columns[k]] -= values[k] * times;
    }
    for (let stage = size - 1; stage >= 0; stage--) {
      const { index, pivot, upper } = stages[stage];
      result[index] = (result[index] - dot(upper, result)) / pivot;
    }
    return result;
  }

  const determinantBits = stages.reduce((bits, { pivot }) => bits + Math.log2(Math.abs(pivot)), 0);
  return { solve, determinantBits, work };
}

/** The place in `left` of the pivot that can fill the fewest cells. */
function emptiest(left: number[], inRow: Int32Array, inColumn: Int32Array): number {
  let best = 0;
  let least = Infinity;
  for (let place = 0; place < left.length && least > 0; place++) {
    const fill = inRow[left[place]] * inColumn[left[place]];
    if (fill < least) [best, least] = [place, fill];
  }
  return best;
}

/** The nonzero cells of a row (stride 1) or of a column (stride the matrix's size). */
function nonzero(cells: Float64Array, start: number, stride: number, among: number[]): SparseRow {
  const found: SparseRow = { columns: [], values: [] };
  for (const index of among) {
    const value = cells[start + index * stride];
    if (value === 0) continue;
    found.columns.push(index);
    found.values.push(value);
  }
  return found;
}

/** Takes a multiple of the pivot's row from the row at `start`, and counts the cells it fills. */
function subtract(
  cells: Float64Array,
  start: number,
  { columns, values }: SparseRow,
  times: number,
  inColumn: Int32Array,
): number {
  let filled = 0;
  for (let k = 0; k < columns.length; k++) {
    const before = cells[start + columns[k]];
    if (before === 0) {
      filled++;
      inColumn[columns[k]]++;
    }
    cells[start + columns[k]] = before - times * values[k];
  }
  return filled;
}
