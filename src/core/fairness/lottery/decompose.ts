import type { Allocation } from '../../allocation.ts';
import { type Fraction, ratio } from '../../numbers/exact.ts';
import type { OnProgress } from '../../progress.ts';
import { type Rounding, roundingOf } from './rounding.ts';

/** A lottery over matchings, laid along [0, unit]. Links store draws, so its order must not change. */
export interface Lottery {
  unit: bigint;
  /** Where each matching's stretch ends. */
  ends: bigint[];
  matching(index: number): Allocation;
}

export const chanceOf = ({ unit, ends }: Lottery, index: number): Fraction =>
  ratio(ends[index] - (ends[index - 1] ?? 0n), unit);

/**
 * The Birkhoff–von Neumann decomposition of a feasible allocation. Each entry is rounded up for a
 * stretch as long as its fractional part, and down for the rest. When one of the two is used up,
 * the entry flips for good, along with a cycle of others that keeps every sum.
 */
export function decompose(
  allocation: Allocation,
  objects: number,
  onProgress?: OnProgress,
): Lottery {
  const rounding = roundingOf(allocation, objects);
  const { unit, edges } = rounding;
  const up = edges.map(() => false);
  const settled = edges.map(() => false);
  const pathFrom = alternatingPaths(rounding, up, settled);

  const missing = [...rounding.quotas];
  for (let row = 0; row <= allocation.length; row++) {
    for (; missing[row] > 0; missing[row]--) {
      const { path, end } = pathFrom(row, (node) => node > allocation.length && missing[node] > 0);
      for (const edge of path) up[edge] = !up[edge];
      missing[end]--;
    }
  }
  const first = [...up];

  const deadlines = edges.map(({ part }, edge) => (up[edge] ? part : unit - part));
  const ends: bigint[] = [];
  const flips: number[][] = [];
  for (;;) {
    const now = deadlines.reduce((x, y) => (y < x ? y : x), unit);
    ends.push(now);
    onProgress?.(ends.length);
    if (now === unit) break;
    const flipped: number[] = [];
    for (let due = deadlines.indexOf(now); due >= 0; due = deadlines.indexOf(now, due)) {
      const { row, column } = edges[due];
      const [from, to] = up[due] ? [row, column] : [column, row];
      for (const edge of [due, ...pathFrom(from, (node) => node === to).path]) {
        up[edge] = !up[edge];
        deadlines[edge] = unit - deadlines[edge] + now;
        settled[edge] = deadlines[edge] === unit;
        flipped.push(edge);
      }
    }
    flips.push(flipped);
  }

  function matching(index: number): Allocation {
    const chosen = [...first];
    for (const flipped of flips.slice(0, index)) for (const x of flipped) chosen[x] = !chosen[x];
    const counts = allocation.map((row) => new Map([...row].map(([a, { n, d }]) => [a, n / d])));
    edges.forEach(({ row, column }, edge) => {
      const object = column - allocation.length - 1;
      const count = counts[row]?.get(object);
      if (chosen[edge] && count !== undefined) counts[row].set(object, count + 1n);
    });
    return counts.map(
      (row) => new Map([...row].filter(([, n]) => n > 0n).map(([a, n]) => [a, ratio(n)])),
    );
  }
  return { unit, ends, matching };
}

/** Finds shortest paths that leave rows by entries rounded down and columns by ones rounded up. */
function alternatingPaths({ edges, quotas }: Rounding, up: boolean[], settled: boolean[]) {
  const touching: number[][] = quotas.map(() => []);
  edges.forEach(({ row, column }, edge) => {
    touching[row].push(edge);
    touching[column].push(edge);
  });
  const across = (edge: number, node: number) => edges[edge].row + edges[edge].column - node;
  const cameBy = new Int32Array(quotas.length);
  const seenIn = new Int32Array(quotas.length);
  let search = 0;

  return (start: number, isEnd: (node: number) => boolean) => {
    seenIn[start] = ++search;
    const queue = [start];
    for (const node of queue) {
      for (const edge of touching[node]) {
        if (settled[edge] || up[edge] === (edges[edge].row === node)) continue;
        const end = across(edge, node);
        if (seenIn[end] === search) continue;
        [seenIn[end], cameBy[end]] = [search, edge];
        queue.push(end);
        if (!isEnd(end)) continue;
        const path: number[] = [];
        for (let at = end; at !== start; at = across(cameBy[at], at)) path.push(cameBy[at]);
        return { path, end };
      }
    }
    throw new Error('The shares left over always hold a matching.');
  };
}
