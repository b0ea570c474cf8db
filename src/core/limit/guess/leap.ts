import { factored } from '../../numbers/factored.ts';
import { OUTSIDE } from '../../problem.ts';
import { type Arrows, arrivals, falling, sheddingMatrix } from '../flow.ts';
import type { Grid } from './grid.ts';

/** The exact method's jump, in floats and rounded to stop short. Returns the elimination's work. */
export function leap(grid: Grid): number {
  const { desks } = grid;
  const arrows = arrowsOn(grid);
  const { objects, closed } = falling(arrows, (a) => desks[a].excess > desks[a].tolerance);
  const unknown = closed ? objects.slice(1) : objects;
  const inflow = arrivals(arrows, closed ? [objects[0]] : objects);
  const { solve, work } = factored(sheddingMatrix(arrows, unknown));
  // A tick is held back for each arrow in, so that rounding leaves no object short of full.
  const amounts = unknown.map((a) => (closed ? inflow[a] : desks[a].excess - inflow[a]));
  const rates = new Float64Array(desks.length);
  solve(amounts).forEach((rate, index) => (rates[unknown[index]] = Math.max(0, rate)));
  if (closed) rates[objects[0]] = 1;

  const distance = patternEnd(grid, rates, closed ? Infinity : 1);
  for (const object of objects) {
    const fall = Math.floor(rates[object] * distance);
    if (fall > 0) grid.lower(desks[object], Math.max(-grid.unit, desks[object].time - fall));
  }
  return work;
}

export const arrowsOn = (grid: Grid): Arrows =>
  grid.desks.map(({ marginal, time, excess }) => {
    const targets: number[] = [];
    if (excess < 0) return targets;
    for (const entry of marginal) {
      if (grid.from[entry] < time) targets.push(nextObject(grid, entry, time));
    }
    return targets;
  });

function nextObject({ desks, objects, levels }: Grid, entry: number, time: number): number {
  while (objects[++entry] !== OUTSIDE) {
    const desk = desks[objects[entry]];
    if (levels[entry] < desk.level || (levels[entry] === desk.level && desk.time > time)) break;
  }
  return objects[entry];
}

/** Half a tick of slack keeps noise in the rates of tied cut-offs from blocking the move. */
function patternEnd({ desks, objects, levels, from }: Grid, rates: Float64Array, end: number) {
  let fromRate = 0;
  for (let entry = 0; entry < objects.length; entry++) {
    const object = objects[entry];
    if (object === OUTSIDE) fromRate = 0;
    else if (from[entry] < 0 && levels[entry] === desks[object].level) {
      const gap = desks[object].time - from[entry];
      const closing = gap > 0 ? rates[object] - fromRate : fromRate - rates[object];
      if (closing > 0) end = Math.min(end, (Math.abs(gap) + 0.5) / closing);
      if (gap > 0) fromRate = rates[object];
    }
  }
  return end;
}
