// The linear algebra of a jump. When a full object's cut-off time falls by x, each of its marginal
// holders (those in the cut-off class) loses x of it, and takes x more of what she goes to next.
// Excess demand thus flows along arrows, and "every object is exactly full" is a linear system.
// See docs/exact-limit.md#the-exact-method.
import { components, reachable, reversed } from '../graph.ts';
import { gcd } from '../numbers/exact.ts';
import { solveLinear } from '../numbers/linear.ts';
import type { LinearSolution } from '../numbers/refinement.ts';
import { OUTSIDE } from '../problem.ts';

/** For each full object, where each of its marginal holders would go next. */
export type Arrows = number[][];

/** The objects whose cut-offs fall in a jump. `closed` says that no arrow leaves them. */
interface Falling {
  objects: number[];
  closed: boolean;
}

/**
 * A group that no arrow leaves, if one is over-demanded. Otherwise all full objects that excess
 * demand can reach, apart from such groups.
 */
export function falling(arrows: Arrows, isOverDemanded: (object: number) => boolean): Falling {
  const isFull = (object: number) => object !== OUTSIDE && arrows[object].length > 0;
  const graph = arrows.map((targets) => targets.filter(isFull));
  const closed = components(graph).filter((group) => {
    const members = new Set(group);
    return group.every((a) => isFull(a) && arrows[a].every((b) => members.has(b)));
  });
  const stuck = closed.find((group) => group.some(isOverDemanded));
  if (stuck) return { objects: stuck, closed: true };
  const still = new Set(closed.flat());
  const sources = [...arrows.keys()].filter((object) => isFull(object) && isOverDemanded(object));
  return { objects: [...reachable(graph, sources)].filter((a) => !still.has(a)), closed: false };
}

/** Entry (a, b): the demand that the a-th object loses when the b-th one's cut-off falls by 1. */
export function sheddingMatrix(arrows: Arrows, objects: number[]): number[][] {
  const place = new Map(objects.map((object, index) => [object, index]));
  const matrix = objects.map(() => new Array<number>(objects.length).fill(0));
  objects.forEach((object, column) => {
    matrix[column][column] = arrows[object].length;
    for (const target of arrows[object]) {
      const row = place.get(target);
      if (row !== undefined) matrix[row][column]--;
    }
  });
  return matrix;
}

/** How many arrows each object receives from the given ones. */
export function arrivals(arrows: Arrows, objects: number[]): number[] {
  const counts = arrows.map(() => 0);
  for (const object of objects) {
    for (const target of arrows[object]) if (target !== OUTSIDE) counts[target]++;
  }
  return counts;
}

/**
 * Rates, zero outside `objects`, at which each of those loses the given amount of demand. Each
 * must have a path of arrows out of the set, which makes the system regular. It is solved one
 * strongly connected block at a time, upstream first.
 */
export function ratesThatShed(
  arrows: Arrows,
  objects: number[],
  amounts: bigint[],
): LinearSolution {
  const members = new Set(objects);
  const graph = arrows.map((targets, a) =>
    members.has(a) ? targets.filter((b) => members.has(b)) : [],
  );
  const sources = reversed(graph);
  const rates = arrows.map(() => 0n);
  const solved: number[] = [];
  let denominator = 1n;
  for (const block of components(graph)) {
    if (!members.has(block[0])) continue;
    const right = block.map((object) =>
      sources[object].reduce((total, from) => total + rates[from], amounts[object] * denominator),
    );
    const { numerators, denominator: factor } = solveBlock(arrows, block, right);
    if (factor !== 1n) for (const object of solved) rates[object] *= factor;
    denominator *= factor;
    block.forEach((object, index) => (rates[object] = numerators[index]));
    solved.push(...block);
  }
  return { numerators: rates, denominator };
}

function solveBlock(arrows: Arrows, block: number[], right: bigint[]): LinearSolution {
  if (block.length > 1) return solveLinear(sheddingMatrix(arrows, block), right)!;
  const holders = BigInt(arrows[block[0]].length);
  const common = gcd(right[0], holders);
  return { numerators: [right[0] / common], denominator: holders / common };
}

/** Rates at which a group that no arrow leaves can move with no change in its demands. */
export function nullVector(arrows: Arrows, [first, ...others]: number[]): bigint[] {
  const inflow = arrivals(arrows, [first]).map(BigInt);
  const { numerators, denominator } = ratesThatShed(arrows, others, inflow);
  numerators[first] = denominator;
  return numerators;
}
