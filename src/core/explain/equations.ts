import type { Outcome } from '../limit/outcome.ts';
import { groupBy, range } from '../lists.ts';
import { type Fraction, ONE, isZero } from '../numbers/exact.ts';
import { solveLinear } from '../numbers/linear.ts';

/** What these agents each consume of the object, as a difference of cut-off times. */
export interface Term {
  agents: number[];
  /** They start at this object's cut-off time, or at 0. */
  after: number | null;
  /** They stop at the object's own cut-off time, or else at 1. */
  marginal: boolean;
}

/** "The object is full": its terms add up to its capacity when its cut-off is at `time`. */
export interface Equation {
  object: number;
  terms: Term[];
  time: Fraction;
}

/** One equation for each object whose cut-off time is strictly between 0 and 1. */
export function equationsOf({ pieces, cutoffs }: Outcome): Equation[] {
  const terms = pieces.map(({ agent, object, from, to }, index) => ({
    agent,
    object,
    after: isZero(from) ? null : pieces[index - 1].object,
    marginal: to.lt(ONE),
  }));
  const byObject = groupBy(terms, ({ object }) => object);
  return cutoffs.flatMap((cutoff, object) => {
    if (!cutoff || isZero(cutoff.time) || cutoff.time.equals(ONE)) return [];
    const alike = groupBy(byObject.get(object)!, ({ after, marginal }) => `${after} ${marginal}`);
    const grouped = [...alike.values()].map((group) => ({
      agents: group.map(({ agent }) => agent),
      after: group[0].after,
      marginal: group[0].marginal,
    }));
    grouped.sort((x, y) => (x.after ?? -1) - (y.after ?? -1));
    return { object, terms: grouped, time: cutoff.time };
  });
}

/** Whether the equations alone fix the times. They may not where a share shrinks to nothing. */
export function areDeterminate(equations: Equation[]): boolean {
  const matrix = equations.map(({ object, terms }) =>
    equations.map((unknown) =>
      terms.reduce((total, { agents, after, marginal }) => {
        const sign =
          Number(marginal && unknown.object === object) - Number(after === unknown.object);
        return total + sign * agents.length;
      }, 0),
    ),
  );
  return solveLinear(matrix, range(equations.length).map(BigInt)) !== null;
}
