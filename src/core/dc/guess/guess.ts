import type { Market } from '../../market.ts';
import { type Cutoffs, reduced } from '../cutoffs.ts';
import { Grid } from './grid.ts';
import { leap } from './leap.ts';

/**
 * Cut-offs a little above the outcome's, found quickly in floats. Nothing rests on them: they
 * only give the exact method a start from which its first jump usually lands.
 */
export function guessedCutoffs(market: Market, onRound?: () => void): Cutoffs {
  const grid = new Grid(market);
  const [agents, objects] = [market.lists.length, market.capacities.length];
  let leapCost = objects ** 2;
  for (let round = 0; round < 100 + 20 * objects && !grid.settled; round++) {
    const until = grid.work + 40 * (agents + objects) + leapCost / 4;
    while (!grid.settled && grid.work < until) grid.sweep();
    if (!grid.settled) leapCost = leap(grid);
    onRound?.();
  }
  return reduced({
    unit: BigInt(grid.unit),
    levels: grid.sellers.map(({ level }) => level),
    times: grid.sellers.map(({ time }) => BigInt(time)),
  });
}
