import { expect, test } from 'vitest';
import { ratio } from '../../../src/core/numbers/exact.ts';
import { printPins, readAxes, readPins, readSpot } from '../../../src/formats/links/lattice.ts';
import { caseProblem } from '../../support/problems.ts';

const problem = caseProblem('example-1');

test.each([
  [
    '1/2r3-1',
    [
      { position: ratio(1, 2), favourite: 2 },
      { position: ratio(1), favourite: null },
    ],
  ],
  ['1/2x0r3x1', [{ losses: [ratio(1, 2), ratio(0)], axes: [2, 0] }]],
])('the pins %s keep their meaning', (text, pins) => {
  expect(readPins(problem, text)).toEqual(pins);
  expect(printPins(pins)).toBe(text);
});

test.each([
  ['3/2', '4'],
  ['1/2x1/2', ''],
  ['1/2x1/2', '1x1'],
  ['1/2x1/2', '1x4'],
])('the position %s on the route "%s" does not fit, and is the best', (position, route) => {
  expect(readSpot(problem, position, route)).toEqual({ position: ratio(0), favourite: null });
});

test('a plane with a single position keeps its axes, and the point of the usual route', () => {
  expect(readAxes(problem, '1x3')).toEqual([0, 2]);
  expect(readSpot(problem, '1/2', '1x3')).toEqual({ position: ratio(1, 2), favourite: null });
});
