import type { Allocation } from '../../allocation.ts';
import { lcm } from '../../numbers/exact.ts';

/** An entry that is not whole, with its fractional part over the unit. */
interface Edge {
  row: number;
  column: number;
  part: bigint;
}

/**
 * The fractional parts of an allocation, as a bipartite graph. Nodes are the agents, a slack row,
 * the objects and a slack column, in that order. The slack makes the parts at every node sum to a
 * whole number, so a matching that keeps those sums rounds each row and column up or down.
 */
export interface Rounding {
  unit: bigint;
  edges: Edge[];
  /** How many of its edges each node rounds up. */
  quotas: number[];
}

export function roundingOf(allocation: Allocation, objects: number): Rounding {
  let unit = 1n;
  for (const row of allocation) {
    for (const { d } of row.values()) if (unit % d !== 0n) unit = lcm(unit, d);
  }
  const [slackRow, slackColumn] = [allocation.length, allocation.length + objects + 1];
  const sums = Array.from({ length: slackColumn + 1 }, () => 0n);
  const edges: Edge[] = [];
  function add(row: number, column: number, amount: bigint) {
    const part = amount % unit;
    if (part === 0n) return;
    edges.push({ row, column, part });
    sums[row] += part;
    sums[column] += part;
  }
  const shortfall = (node: number) => unit - (sums[node] % unit);
  allocation.forEach((row, agent) => {
    // Sorted, so that a draw depends on the matrix alone.
    for (const [object, { n, d }] of [...row].sort(([x], [y]) => x - y)) {
      add(agent, slackRow + 1 + object, n * (unit / d));
    }
    add(agent, slackColumn, shortfall(agent));
  });
  for (let column = slackRow + 1; column <= slackColumn; column++) {
    add(slackRow, column, shortfall(column));
  }
  return { unit, edges, quotas: sums.map((total) => Number(total / unit)) };
}
