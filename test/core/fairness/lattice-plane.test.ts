import fc from 'fast-check';
import { expect, test } from 'vitest';
import { lossOf } from '../../../src/core/fairness/lattice/lattice.ts';
import { cutoffsOf } from '../../../src/core/fairness/lattice/legs.ts';
import { edgeOf, onEdge } from '../../../src/core/fairness/lattice/plane.ts';
import { allFind, interestsIn } from '../../../src/core/fairness/lattice/theorem.ts';
import { isExAnteFair } from '../../../src/core/limit/certificate.ts';
import { OPEN, demandAt } from '../../../src/core/limit/cutoffs.ts';
import { toAllocation } from '../../../src/core/schedule.ts';
import { range, unique } from '../../../src/core/lists.ts';
import { ratio } from '../../../src/core/numbers/exact.ts';
import { isFairByDefinition } from '../../support/definitions.ts';
import { axesOf, example, latticeOf, problemsWithPlanes } from '../../support/lattice.ts';
import { problems } from '../../support/problems.ts';

/** Every fair allocation whose cut-offs are in these parts of time. Null if that takes too long. */
function fairOnGrid({ market, ends }, parts) {
  const [top, bottom] = [ends.best, ends.worst].map((end) => cutoffsOf(market, end));
  const side = ({ unit, levels, times }, a, [level, time]) =>
    level - levels[a] || Number(time * unit - times[a] * BigInt(parts));
  const choices = market.capacities.map((_, a) =>
    unique(market.lists.flatMap((list, i) => market.levels[i][list.indexOf(a)] ?? []))
      .flatMap((level) => range(parts).map((time) => [level, BigInt(time)]))
      .concat([[OPEN, BigInt(parts)]])
      .filter((cutoff) => side(bottom, a, cutoff) >= 0 && side(top, a, cutoff) <= 0),
  );
  if (choices.reduce((count, { length }) => count * length, 1) > 20_000) return null;
  const found = new Map();
  const grid = choices.reduce((all, each) => all.flatMap((x) => each.map((y) => [...x, y])), [[]]);
  for (const point of grid) {
    const [levels, times] = [0, 1].map((part) => point.map((cutoff) => cutoff[part]));
    const demand = demandAt(market, { unit: BigInt(parts), levels, times });
    if (!isExAnteFair(market, demand)) continue;
    found.set(demand.intervals.map(({ object, to }) => [object, to]).join(), demand);
  }
  return [...found.values()].map((demand) => toAllocation(market, demand));
}

test('the edges of a set that is not convex have their known corners', () => {
  const problem = example('two-directions');
  const lattice = latticeOf(problem);
  const corners = (agent) =>
    edgeOf(lattice, agent)
      .legs.flatMap(({ from, to }) => [from, to])
      .map((corner) => [0, 2].map((i) => lossOf(lattice, corner, i).toFraction()).join(' '));
  expect(axesOf(problem)).toEqual([0, 2]);
  expect([...new Set(corners(0))]).toEqual(['1 0', '1/4 0', '0 0']);
  expect([...new Set(corners(2))]).toEqual(['1/4 1', '1/4 1/2', '0 0']);
});

test('each point of an edge is fair, and has the loss that was asked for', () => {
  fc.assert(
    fc.property(problemsWithPlanes, (problem) => {
      const lattice = latticeOf(problem);
      for (const agent of axesOf(problem)) {
        const edge = edgeOf(lattice, agent);
        for (const loss of range(8).map((k) => ratio(k, 7))) {
          const point = onEdge(lattice, edge, loss);
          expect(isFairByDefinition(problem, point)).toBe(true);
          expect(lossOf(lattice, point, agent)).toEqual(loss);
        }
      }
    }),
    { numRuns: 15 },
  );
});

test('no fair allocation lies beyond an edge, and two directions are found if there are any', () => {
  const seen = { points: 0, planes: 0, lines: 0 };
  fc.assert(
    fc.property(fc.oneof(problemsWithPlanes, problems({ most: 4, square: true })), (problem) => {
      const lattice = latticeOf(problem);
      const fair = fairOnGrid(lattice, 2) ?? [];
      const isAbove = (x, y) => allFind('better', interestsIn(problem, x, y).agents);
      problem.agents.forEach((_, agent) => {
        const edge = edgeOf(lattice, agent);
        for (const M of fair) {
          expect(isAbove(onEdge(lattice, edge, lossOf(lattice, M, agent)), M)).toBe(true);
        }
      });
      const isLine = fair.every((x) => fair.every((y) => isAbove(x, y) || isAbove(y, x)));
      if (!isLine) expect(axesOf(problem)).not.toBeNull();
      seen.points += fair.length;
      seen[isLine ? 'lines' : 'planes']++;
    }),
    { numRuns: 60 },
  );
  expect(seen.points).toBeGreaterThan(100);
  expect(seen.planes).toBeGreaterThan(5);
});

test('the two agents who are found do disagree somewhere', () => {
  fc.assert(
    fc.property(problemsWithPlanes, (problem) => {
      const [lattice, axes] = [latticeOf(problem), axesOf(problem)];
      const edges = axes.map((agent) => edgeOf(lattice, agent));
      // From the middle of some leg, a hair more loss for one leaves much room for the other.
      const hasWidth = edges.some(({ agent, legs }, k) =>
        legs.some(({ from, to }) => {
          const loss = lossOf(lattice, from, agent)
            .add(lossOf(lattice, to, agent))
            .div(2);
          const least = lossOf(lattice, onEdge(lattice, edges[k], loss), axes[1 - k]);
          const more = onEdge(lattice, edges[1 - k], least.add(1, 10 ** 6));
          return lossOf(lattice, more, agent).lt(loss.sub(1, 1000));
        }),
      );
      expect(hasWidth).toBe(true);
    }),
    { numRuns: 20 },
  );
});
