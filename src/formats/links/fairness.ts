import { type Fraction, ONE, ZERO } from '../../core/numbers/exact.ts';
import type { Problem, Ranking } from '../../core/problem.ts';
import { parseNumber } from '../../wording/numbers.ts';

// How the Fairness view's settings are spelt in a link. Agents and objects go by their place in
// the problem, counted from 1. A setting that no longer fits the problem reads as its default.

export function readPlace(text: string, count: number): number | null {
  return /^[1-9]\d*$/.test(text) && Number(text) <= count ? Number(text) - 1 : null;
}

export const printPlace = (index: number | null): string => (index === null ? '' : `${index + 1}`);

/** `1-3t2` is the first object, then the third and the second tied. `none` is the empty list. */
export function readReport({ objects }: Problem, text: string): Ranking | null {
  if (text === 'none') return [];
  const report = text
    .split('-')
    .map((tie) => tie.split('t').map((place) => readPlace(place, objects.length) ?? NaN));
  const all = report.flat();
  return all.includes(NaN) || new Set(all).size < all.length ? null : report;
}

export const printReport = (report: Ranking): string =>
  report.map((tie) => tie.map(printPlace).join('t')).join('-') || 'none';

/** A fair allocation: how far from the best to the worst, on the route that spares an agent. */
export interface Spot {
  position: Fraction;
  favourite: number | null;
}

export function readSpot({ agents }: Problem, position: string, route: string): Spot {
  const value = parseNumber(position.slice(0, 30));
  return { position: value?.lte(ONE) ? value : ZERO, favourite: readPlace(route, agents.length) };
}

/** `1/2r3-1` is half way along the third agent's route, and then the worst. */
export const readPins = (problem: Problem, text: string): Spot[] =>
  text
    .split('-', 2)
    .filter(Boolean)
    .map((pin) => {
      const [position, route = ''] = pin.split('r');
      return readSpot(problem, position, route);
    });

export const printPins = (pins: Spot[]): string =>
  pins
    .map(({ position, favourite }) => [position.toFraction(), printPlace(favourite)])
    .map((parts) => parts.filter(Boolean).join('r'))
    .join('-');

export const LARGEST_SEED = 2 ** 32 - 1;

export const readSeed = (text: string): number | null =>
  /^\d+$/.test(text) && Number(text) <= LARGEST_SEED ? Number(text) : null;
