import { factored } from '../../numbers/factored.ts';
import { OUTSIDE } from '../../problem.ts';
import { arrivals, falling, sheddingMatrix } from '../flow.ts';
import type { Bid, Grid } from './grid.ts';

/** The exact method's jump, in floats and rounded to stop short. Returns the work it took. */
export function leap(grid: Grid): number {
  const { sellers } = grid;
  const arrows = sellers.map(({ marginal, time, excess }) =>
    excess < 0 ? [] : marginal.filter(({ from }) => from < time).map((b) => nextObject(grid, b)),
  );
  const { objects, closed } = falling(arrows, (a) => sellers[a].excess > sellers[a].tolerance);
  const rates = new Float64Array(sellers.length);
  const unknown = closed ? objects.slice(1) : objects;
  const inflow = arrivals(arrows, closed ? [objects[0]] : objects);
  const { solve, work } = factored(sheddingMatrix(arrows, unknown));
  // A tick is held back for each arrow in, so that rounding leaves no object short of full.
  const amounts = unknown.map((a) => (closed ? inflow[a] : sellers[a].excess - inflow[a]));
  solve(amounts).forEach((rate, index) => (rates[unknown[index]] = Math.max(0, rate)));
  if (closed) rates[objects[0]] = 1;

  const distance = patternEnd(grid, rates, closed ? Infinity : 1);
  for (const object of objects) {
    const fall = Math.floor(rates[object] * distance);
    if (fall > 0) grid.lower(sellers[object], Math.max(0, sellers[object].time - fall));
  }
  return work;
}

function nextObject(grid: Grid, holder: Bid): number {
  for (let bid = grid.after(holder); bid; bid = grid.after(bid)) {
    const { level, time, object } = bid.seller;
    if (bid.level < level || time > holder.seller.time) return object;
  }
  return OUTSIDE;
}

/** Half a tick of slack keeps noise in the rates of tied cut-offs from blocking the move. */
function patternEnd(grid: Grid, rates: Float64Array, limit: number): number {
  let end = limit;
  for (const first of grid.firstBids) {
    let fromRate = 0;
    for (let bid = first; bid && bid.level >= bid.seller.level; bid = bid.next) {
      const { level, time, object } = bid.seller;
      if (bid.level > level) continue;
      const held = time > bid.from;
      const closing = held ? rates[object] - fromRate : fromRate - rates[object];
      if (closing > 0) end = Math.min(end, (Math.abs(time - bid.from) + 0.5) / closing);
      if (held) fromRate = rates[object];
    }
  }
  return end;
}
