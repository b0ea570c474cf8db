import fc from 'fast-check';
import { expect, test } from 'vitest';
import { lossOf } from '../../../src/core/fairness/lattice/lattice.ts';
import { meet } from '../../../src/core/fairness/lattice/order.ts';
import { edgeOf, onEdge, outlineOf } from '../../../src/core/fairness/lattice/plane.ts';
import {
  apart,
  carried,
  nearest,
  openingPins,
  pointOf,
  stepped,
  stopsWithin,
} from '../../../src/ui/lattice/stops.ts';
import { isFairByDefinition } from '../../support/definitions.ts';
import { axesOf, example, latticeOf, problemsWithPlanes } from '../../support/lattice.ts';

function planeOf(problem) {
  const [lattice, axes] = [latticeOf(problem), axesOf(problem)];
  const edges = axes.map((agent) => edgeOf(lattice, agent));
  return { lattice, axes, edges, stops: stopsWithin(outlineOf(lattice, edges)) };
}

test('each stop is a fair allocation, drawn where its losses put it', () => {
  fc.assert(
    fc.property(problemsWithPlanes, (problem) => {
      const { lattice, axes, edges, stops } = planeOf(problem);
      for (const { losses, at } of stops.filter((_, index) => index % 23 === 0)) {
        const M = meet(problem, ...edges.map((edge, k) => onEdge(lattice, edge, losses[k])));
        expect(isFairByDefinition(problem, M)).toBe(true);
        expect(apart(pointOf(axes.map((agent) => lossOf(lattice, M, agent))), at)).toBeLessThan(
          1e-9,
        );
      }
      const [a, b] = openingPins(stops).map(({ at }) => at);
      expect((a[0] - b[0]) * (a[1] - b[1])).toBeLessThan(0);
    }),
    { numRuns: 12 },
  );
});

const { stops } = planeOf(example('two-directions'));

test('a point outside the set stops at its edge', () => {
  expect(nearest(stops, [0, 1]).losses.map((x) => x.toFraction())).toEqual(['1/4', '1']);
});

test('a key steps straight where it can, follows an edge where it must, and stops at the end', () => {
  expect(stepped(stops, [1 / 2, 1 / 2], 1, 1)).toEqual([1 / 2, 13 / 24]);
  expect(apart(stepped(stops, [0, 0], 1, 1), [1 / 48, 1 / 24])).toBeLessThan(1e-9);
  expect(stepped(stops, [0, 0], 0, -1)).toEqual([0, 0]);
});

test('dragging a join or a meet moves each pin only on the axis that it decides', () => {
  const pins = [
    [0.25, 0.75],
    [0.75, 0.25],
  ];
  expect(carried(pins, 'Join', [0, 0.5]).flat()).toEqual([0, 0.75, 0.75, 0.5]);
  expect(carried(pins, 'Meet', [1, 0]).flat()).toEqual([0.25, 0.25, 1, 0.25]);
});
