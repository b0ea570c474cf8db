import type { Market } from '../../market.ts';
import { type Cutoffs, lowered, reduced } from '../cutoffs.ts';
import { falling, ratesThatShed } from '../flow.ts';
import { Grid } from './grid.ts';
import { arrowsOn, leap } from './leap.ts';

export interface Guess {
  /** A little above the outcome's cut-offs, and so a short way for the exact method to go. */
  above: Cutoffs;
  /** The outcome's cut-offs, if the pattern of who holds what at `above` is the final one. */
  limit: Cutoffs;
}

/** Finds the final pattern in floats and solves it once in integers. Neither is to be trusted. */
export function guess(market: Market, onRound?: () => void): Guess {
  const grid = settledGrid(market, onRound);
  const { desks } = grid;
  const above = {
    unit: BigInt(grid.unit),
    levels: desks.map(({ level }) => level),
    times: desks.map(({ time }) => BigInt(time + grid.unit)),
  };
  const arrows = arrowsOn(grid);
  const { objects, closed } = falling(arrows, (object) => desks[object].excess > 0);
  if (closed) return { above, limit: above };
  const excess = desks.map((desk) => BigInt(desk.excess));
  const { numerators, denominator } = ratesThatShed(arrows, objects, excess);
  return { above, limit: reduced(lowered(above, numerators, [1n, denominator])) };
}

/** The most leaps. Past them, the exact method goes on from wherever the grid has come to. */
const leapLimit = (objects: number) => 100 + 20 * objects;

/** Sweeps, with a leap whenever they have cost a few times as much as one. */
function settledGrid(market: Market, onRound?: () => void): Grid {
  const grid = new Grid(market);
  const [agents, objects] = [market.lists.length, market.capacities.length];
  let eliminationWork = objects ** 2;
  for (let leaps = 0; leaps < leapLimit(objects) && !grid.settled; leaps++) {
    const until = grid.work + 20 * (agents + objects) + eliminationWork / 4;
    while (!grid.settled && grid.work < until) grid.sweep();
    if (!grid.settled) eliminationWork = leap(grid);
    onRound?.();
  }
  return grid;
}
