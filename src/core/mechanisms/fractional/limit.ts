// FDA has cut-offs as DC does, but a cut-off's "time" caps each share in its class. So here every
// interval starts at 0, and DC's first come, first served becomes FDA's equal fractions. The limit
// is then found as DC's is, by sweeps and jumps. See "Fractional DA" in docs/mechanisms.md.
import {
  type Cutoffs,
  type Distance,
  excessDemand,
  openCutoffs,
  lowered,
  reduced,
  shorter,
  sweep,
  tightened,
} from '../../limit/cutoffs.ts';
import { type Interval, type Schedule, byObject, intervalAt } from '../../schedule.ts';
import type { Market } from '../../market.ts';
import { closingMove, coarsened } from '../../fairness/move.ts';
import type { OnProgress } from '../../progress.ts';

/** An agent takes the cap of each of some objects, and the rest from one that has room for it. */
interface Basket {
  capped: Interval[];
  rest: Interval;
}

function basketsAt(market: Market, { unit, levels, times }: Cutoffs): Basket[] {
  return market.lists.map((list, agent) => {
    const capped: Interval[] = [];
    let left = unit;
    let rank = 0;
    for (; rank < list.length; rank++) {
      const above = levels[list[rank]] - market.levels[agent][rank];
      const cap = times[list[rank]];
      if (above > 0 || (above === 0 && cap > left)) break;
      if (above < 0 || cap === 0n) continue;
      capped.push(intervalAt(market, agent, rank, 0n, cap));
      left -= cap;
    }
    return { capped, rest: intervalAt(market, agent, rank, 0n, left) };
  });
}

const demandOf = (baskets: Basket[], unit: bigint): Schedule => ({
  unit,
  intervals: baskets.flatMap(({ capped, rest }) => (rest.to > 0n ? [...capped, rest] : capped)),
});

/**
 * The limit of FDA's steps: demand at the highest caps at which no object is over capacity.
 * The intervals give the shares, not times.
 */
export function fractionalLimit(market: Market, onProgress?: OnProgress): Schedule {
  let cutoffs = openCutoffs(market);
  for (let round = 1; ; round++) {
    const demand = demandOf(basketsAt(market, cutoffs), cutoffs.unit);
    const excess = excessDemand(market, demand);
    if (excess.every((over) => over <= 0n)) return demand;
    onProgress?.(round);
    if (round % 2 === 1) {
      cutoffs = sweep(market, cutoffs, demand);
    } else {
      const holders = byObject(market, demand.intervals).map((held, object) =>
        excess[object] >= 0n ? held : [],
      );
      cutoffs = jump(market, tightened(cutoffs, holders), excess, round);
    }
  }
}

/** Lowers caps along a straight line, until one is 0 or some agent's rest reaches a cap. */
function jump(market: Market, cutoffs: Cutoffs, excess: bigint[], round: number): Cutoffs {
  const { levels, times } = cutoffs;
  const baskets = basketsAt(market, cutoffs);
  const arrows: number[][] = excess.map(() => []);
  for (const { capped, rest } of baskets) {
    for (const { object } of capped) if (excess[object] >= 0n) arrows[object].push(rest.object);
  }
  const [rates, limit] = closingMove(arrows, excess);
  let end: Distance | null = limit;
  for (const [object, rate] of rates.entries()) {
    if (rate > 0n) end = shorter(end, [times[object], rate]);
  }
  for (const { capped, rest } of baskets) {
    if (rest.level !== levels[rest.object]) continue;
    const closing = capped.reduce((total, { object }) => total + rates[object], rates[rest.object]);
    if (closing > 0n) end = shorter(end, [times[rest.object] - rest.to, closing]);
  }
  const landing = lowered(cutoffs, rates, end!);
  return end === limit ? reduced(landing) : coarsened(landing, round, 'up');
}
