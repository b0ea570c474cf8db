// How a link names fair allocations. What does not fit the problem reads as the default.
import { type Fraction, ONE, ZERO } from '../../core/numbers/exact.ts';
import type { Problem } from '../../core/problem.ts';
import { parseNumber } from '../../wording/numbers.ts';
import { printPlace, readPlace } from './fairness.ts';

export type Two<T> = [T, T];

/**
 * A fair allocation. Either a point of a route, from 0 at the best to 1 at the worst, or the best
 * one in which two agents have at least these losses.
 */
export type Spot =
  { position: Fraction; favourite: number | null } | { losses: Two<Fraction>; axes: Two<number> };

/** A longer number is not read. */
export const LONGEST_NUMBER = 30;

function readPart(text: string): Fraction {
  const value = parseNumber(text.slice(0, LONGEST_NUMBER));
  return value?.lte(ONE) ? value : ZERO;
}

/** `1x3` is the plane of the first agent and the third. */
export function readAxes({ agents }: Problem, route: string): Two<number> | null {
  const [x = null, y = null] = route.split('x', 2).map((place) => readPlace(place, agents.length));
  return x === null || y === null || x === y ? null : [x, y];
}

export const printAxes = (axes: Two<number>): string => axes.map(printPlace).join('x');

export function readSpot(problem: Problem, position: string, route: string): Spot {
  const axes = readAxes(problem, route);
  const parts = position.split('x', 2).map(readPart);
  if (axes && parts.length === 2) return { losses: [parts[0], parts[1]], axes };
  return { position: readPart(position), favourite: readPlace(route, problem.agents.length) };
}

export const printSpot = (spot: Spot): { position: string; route: string } =>
  'axes' in spot
    ? { position: spot.losses.map((x) => x.toFraction()).join('x'), route: printAxes(spot.axes) }
    : { position: spot.position.toFraction(), route: printPlace(spot.favourite) };

/** `1/2r3-0x1r1x2` is half way along the third agent's route, and then a corner of a plane. */
export const readPins = (problem: Problem, text: string, most = 2): Spot[] =>
  text
    .split('-', most)
    .filter(Boolean)
    .map((pin) => {
      const [position, route = ''] = pin.split('r');
      return readSpot(problem, position, route);
    });

export const printPins = (pins: Spot[]): string =>
  pins
    .map(printSpot)
    .map(({ position, route }) => (route ? `${position}r${route}` : position))
    .join('-');
