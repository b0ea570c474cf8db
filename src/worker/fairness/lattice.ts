import type { Allocation } from '../../core/allocation.ts';
import { certifiedSchedule } from '../../core/limit/outcome.ts';
import { toAllocation } from '../../core/limit/schedule.ts';
import { join, meet, objectsCompare } from '../../core/fairness/lattice/order.ts';
import { type Leg, pointOn, route } from '../../core/fairness/lattice/route.ts';
import { worstSchedule } from '../../core/fairness/lattice/worst.ts';
import { toMarket } from '../../core/market.ts';
import { isZero } from '../../core/numbers/exact.ts';
import type { Problem } from '../../core/problem.ts';
import { type Spot, readPins } from '../../formats/links/fairness.ts';
import { problemOf, remembered } from '../remembered.ts';
import { progress } from '../serve.ts';
import { agentsCompare, tabled } from './outcomes.ts';

/** Up to this many, empty lanes are kept, so that the bars hold still under the slider. */
const MOST_FIXED_LANES = 20;

const latticeOf = remembered((source: string) => {
  const market = toMarket(problemOf(source));
  const best = certifiedSchedule(market, progress);
  const ends = { best, worst: worstSchedule(market, progress, best) };
  return {
    market,
    ends,
    best: toAllocation(market, best),
    worst: toAllocation(market, ends.worst),
    routes: new Map<number | null, Leg[]>(),
  };
});

function legsOf(source: string, favourite: number | null): Leg[] {
  const { market, ends, routes } = latticeOf(source);
  if (!routes.has(favourite)) routes.set(favourite, route(market, ends, favourite, progress));
  return routes.get(favourite)!;
}

function allocationAt(source: string, { position, favourite }: Spot): Allocation {
  const { market, ends, best, worst } = latticeOf(source);
  // The ends need no route, which takes far longer to find.
  if (isZero(position) || ends.worst === ends.best) return best;
  if (position.equals(1n)) return worst;
  return toAllocation(market, pointOn(market, legsOf(source, favourite), position));
}

export const legCount = (source: string, favourite: number | null): number =>
  legsOf(source, favourite).length;

/** The agents whose lottery varies among fair allocations, and the lanes that their bars need. */
export function extent(source: string) {
  const { market, best, worst } = latticeOf(source);
  const comparisons = agentsCompare(problemOf(source), best, worst);
  const atStake = comparisons.flatMap((comparison, agent) => (comparison === 'same' ? [] : agent));
  const lanes = atStake.flatMap((agent) => {
    const list = market.lists[agent];
    const first = list.findIndex((object) => best[agent].has(object));
    const last = list.findLastIndex((object) => worst[agent].has(object));
    return list.slice(first, last + 1).map((object) => ({ agent, object }));
  });
  return { atStake, lanes: lanes.length <= MOST_FIXED_LANES ? lanes : [] };
}

const interests = (problem: Problem, x: Allocation, y: Allocation) => ({
  agents: agentsCompare(problem, x, y),
  objects: objectsCompare(problem, x, y),
});

/** The allocation at a spot, spelt as a pin, and how both sides rank the best against it. */
export function fairAllocation(source: string, spot: string) {
  const problem = problemOf(source);
  const allocation = allocationAt(source, readPins(problem, spot)[0]);
  const { best } = latticeOf(source);
  return { ...tabled(problem, { allocation }), ...interests(problem, best, allocation) };
}

export function joinAndMeet(source: string, pins: string) {
  const problem = problemOf(source);
  const [x, y] = readPins(problem, pins).map((spot) => allocationAt(source, spot));
  const all = [x, y, join(problem, x, y), meet(problem, x, y)];
  return {
    matrices: all.map((allocation) => tabled(problem, { allocation })),
    ...interests(problem, x, y),
  };
}

export const latticeTasks = { extent, legCount, fairAllocation, joinAndMeet };
