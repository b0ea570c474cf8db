import { components, reachable } from '../graph.ts';
import { range } from '../lists.ts';
import type { Market } from '../market.ts';
import { type Solution, solveLinear } from '../numbers/linear.ts';
import { OUTSIDE } from '../problem.ts';
import { type Cutoffs, demandAt, excessDemand, reduced } from './cutoffs.ts';
import { type Interval, byObject } from './schedule.ts';

/** For each full object, where each of its marginal holders would go next. */
type Arrows = number[][];

/** How fast each cut-off time falls, and how far that may go on at most. */
interface Move {
  rates: bigint[];
  limit: Ratio | null;
}

type Ratio = [numerator: bigint, denominator: bigint];

/**
 * Lowers cut-off times along a straight line, as far as demand stays linear in them. Near the
 * limit this lands on it, which sweeps alone would only approach.
 */
export function jump(market: Market, cutoffs: Cutoffs): Cutoffs {
  const demand = demandAt(market, cutoffs);
  const excess = excessDemand(market, demand);
  if (excess.every((over) => over <= 0n)) return cutoffs;
  const holders = byObject(market, demand.intervals).map((held, object) =>
    excess[object] >= 0n ? held : [],
  );
  const tight = tightened(cutoffs, holders);
  const arrows = holders.map((held, object) =>
    held
      .filter(({ level }) => level === tight.levels[object])
      .map((marginal) => nextObject(market, tight, marginal)),
  );
  const move = direction(arrows, excess);
  const [distance, scale] = patternEnd(market, tight, move);
  return reduced({
    unit: tight.unit * scale,
    levels: tight.levels,
    times: tight.times.map((time, object) => time * scale - move.rates[object] * distance),
  });
}

/** Moves each full object's cut-off up against its last holder, which changes no demand. */
function tightened(cutoffs: Cutoffs, holders: Interval[][]): Cutoffs {
  const last = holders.map((held) =>
    held.length > 0 ? held.reduce((x, y) => (y.level > x.level ? y : x)) : null,
  );
  return {
    unit: cutoffs.unit,
    levels: last.map((holder, object) => holder?.level ?? cutoffs.levels[object]),
    times: last.map((holder, object) => holder?.to ?? cutoffs.times[object]),
  };
}

function nextObject(market: Market, cutoffs: Cutoffs, { agent, rank, to }: Interval): number {
  const list = market.lists[agent];
  for (let later = rank + 1; later < list.length; later++) {
    const object = list[later];
    const above = cutoffs.levels[object] - market.levels[agent][later];
    if (above > 0 || (above === 0 && cutoffs.times[object] > to)) return object;
  }
  return OUTSIDE;
}

function direction(arrows: Arrows, excess: bigint[]): Move {
  const isFull = (object: number) => object !== OUTSIDE && arrows[object].length > 0;
  const graph = arrows.map((targets) => targets.filter(isFull));
  const closed = components(graph).filter((group) => {
    const members = new Set(group);
    return group.every((a) => isFull(a) && arrows[a].every((b) => members.has(b)));
  });
  const stuck = closed.find((group) => group.some((object) => excess[object] > 0n));
  if (stuck) return { rates: nullVector(arrows, stuck), limit: null };

  const still = new Set(closed.flat());
  const overDemanded = range(excess.length).filter((object) => excess[object] > 0n);
  const moving = [...reachable(graph, overDemanded)].filter((object) => !still.has(object));
  const { numerators, denominator } = ratesThatShed(arrows, moving, excess);
  return { rates: numerators, limit: [1n, denominator] };
}

/** Rates, zero outside `objects`, at which each of those loses the given amount of demand. */
function ratesThatShed(arrows: Arrows, objects: number[], amounts: bigint[]): Solution {
  const place = new Map(objects.map((object, index) => [object, index]));
  const matrix = objects.map(() => objects.map(() => 0));
  objects.forEach((object, column) => {
    matrix[column][column] = arrows[object].length;
    for (const target of arrows[object]) {
      const row = place.get(target);
      if (row !== undefined) matrix[row][column]--;
    }
  });
  const right = objects.map((object) => amounts[object]);
  // Every one of these objects has a path of arrows out of the set, so the system is regular.
  const { numerators, denominator } = solveLinear(matrix, right)!;
  const rates = arrows.map(() => 0n);
  objects.forEach((object, index) => (rates[object] = numerators[index]));
  return { numerators: rates, denominator };
}

/** Rates at which a group that no arrow leaves can move with no change in its demands. */
export function nullVector(arrows: Arrows, [first, ...others]: number[]): bigint[] {
  const inflow = arrows.map(() => 0n);
  for (const target of arrows[first]) inflow[target]++;
  const { numerators, denominator } = ratesThatShed(arrows, others, inflow);
  numerators[first] = denominator;
  return numerators;
}

/** How far the move can go before an interval vanishes or a new one appears. */
function patternEnd(market: Market, { levels, times }: Cutoffs, { rates, limit }: Move): Ratio {
  let end = limit;
  market.lists.forEach((list, agent) => {
    let from = 0n;
    let fromRate = 0n;
    for (const [rank, object] of list.entries()) {
      const level = market.levels[agent][rank];
      if (level < levels[object]) break;
      if (level > levels[object]) continue;
      const held = times[object] > from;
      const gap = held ? times[object] - from : from - times[object];
      const closing = held ? rates[object] - fromRate : fromRate - rates[object];
      if (closing > 0n && (!end || gap * end[1] < end[0] * closing)) end = [gap, closing];
      if (held) [from, fromRate] = [times[object], rates[object]];
    }
  });
  // A falling cut-off has a holder, and one of her intervals must shrink.
  return end!;
}
