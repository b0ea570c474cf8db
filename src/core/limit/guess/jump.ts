import { factored } from '../../numbers/factored.ts';
import { OUTSIDE } from '../../problem.ts';
import { type Arrows, arrivals, falling, sheddingMatrix } from '../flow.ts';
import type { RoughDemand } from './demand.ts';

/** The exact method's jump, in floats and rounded to stop short. Returns the elimination's work. */
export function roughJump(demand: RoughDemand): number {
  const { objects } = demand;
  const arrows = arrowsOn(demand);
  const { objects: group, closed } = falling(
    arrows,
    (a) => objects[a].excess > objects[a].tolerance,
  );
  const unknown = closed ? group.slice(1) : group;
  const inflow = arrivals(arrows, closed ? [group[0]] : group);
  const { solve, work } = factored(sheddingMatrix(arrows, unknown));
  // A tick is held back for each arrow in, so that rounding leaves no object short of full.
  const amounts = unknown.map((a) => (closed ? inflow[a] : objects[a].excess - inflow[a]));
  const rates = new Float64Array(objects.length);
  solve(amounts).forEach((rate, index) => (rates[unknown[index]] = Math.max(0, rate)));
  if (closed) rates[group[0]] = 1;

  const distance = patternEnd(demand, rates, closed ? Infinity : 1);
  for (const object of group) {
    const fall = Math.floor(rates[object] * distance);
    if (fall > 0)
      demand.lower(objects[object], Math.max(-demand.unit, objects[object].time - fall));
  }
  return work;
}

/** From each full object, an arrow to where each marginal holder would go next. */
export const arrowsOn = (demand: RoughDemand): Arrows =>
  demand.objects.map(({ marginal, time, excess }) => {
    const targets: number[] = [];
    if (excess < 0) return targets;
    for (const entry of marginal) {
      if (demand.from[entry] < time) targets.push(nextObject(demand, entry, time));
    }
    return targets;
  });

function nextObject(
  { objects, objectAt, levelAt }: RoughDemand,
  entry: number,
  time: number,
): number {
  while (objectAt[++entry] !== OUTSIDE) {
    const object = objects[objectAt[entry]];
    if (levelAt[entry] < object.level || (levelAt[entry] === object.level && object.time > time))
      break;
  }
  return objectAt[entry];
}

/**
 * How far the jump can go before an interval vanishes or a new one appears. Half a tick of slack
 * keeps noise in the rates of tied cut-offs from blocking it.
 */
function patternEnd(
  { objects, objectAt, levelAt, from }: RoughDemand,
  rates: Float64Array,
  end: number,
) {
  let fromRate = 0;
  for (let entry = 0; entry < objectAt.length; entry++) {
    const object = objectAt[entry];
    if (object === OUTSIDE) fromRate = 0;
    else if (from[entry] < 0 && levelAt[entry] === objects[object].level) {
      const gap = objects[object].time - from[entry];
      const closing = gap > 0 ? rates[object] - fromRate : fromRate - rates[object];
      if (closing > 0) end = Math.min(end, (Math.abs(gap) + 0.5) / closing);
      if (gap > 0) fromRate = rates[object];
    }
  }
  return end;
}
