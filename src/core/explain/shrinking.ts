import { mean, sum } from 'd3-array';
import type { Market } from '../market.ts';
import { historyOf } from './history.ts';

/** An estimate: between these steps the measure rejected shrinks by about `factor` in each. */
export interface Shrinking {
  from: number;
  to: number;
  factor: number;
}

const FEWEST_STEPS = 20;

/**
 * Fits a line to the logarithm of the measure rejected, over the later half of `steps` steps of
 * an endless run. Null if those are too few, or if the measure does not even halve across them.
 */
export function shrinkingOf(market: Market, steps: number): Shrinking | null {
  if (steps < FEWEST_STEPS) return null;
  const skipped = Math.floor(steps / 2);
  const powers = historyOf(market, [], steps).rejected.slice(skipped);
  const [middle, level] = [(powers.length - 1) / 2, mean(powers)!];
  const slope =
    sum(powers, (power, k) => (k - middle) * (power - level)) /
    sum(powers, (_, k) => (k - middle) ** 2);
  const factor = 10 ** slope;
  return factor ** powers.length < 1 / 2 ? { from: skipped + 1, to: steps, factor } : null;
}
