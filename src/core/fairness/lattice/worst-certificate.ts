import { isExAnteFair } from '../../limit/certificate.ts';
import { type Cutoffs, excessDemand, sweep } from '../../limit/cutoffs.ts';
import { type Interval, type Schedule, byObject } from '../../schedule.ts';
import type { Market } from '../../market.ts';
import { OUTSIDE } from '../../problem.ts';
import { hasClosedGroup } from '../move.ts';
import { openAt } from './rising.ts';

/**
 * Whether the schedule is the worst fair allocation. Any worse one lowers the cut-offs of some
 * full objects, and whatever their last holders fall back on must then be lowered too. So there
 * is none unless those arrows have a closed group.
 */
export function isWorst(market: Market, schedule: Schedule): boolean {
  if (!isExAnteFair(market, schedule)) return false;
  // With no excess demand, a sweep only moves each full object's cut-off up to its last holder.
  const tight = sweep(market, openAt(market, schedule.unit), schedule);
  const excess = excessDemand(market, schedule);
  const arrows = byObject(market, schedule.intervals).map((held, object) =>
    held
      .filter(({ level }) => excess[object] === 0n && level === tight.levels[object])
      .flatMap((last) => fallbacks(market, tight, last)),
  );
  return !hasClosedGroup(arrows);
}

/** The objects that run out for her just when her interval ends, and then one that does not. */
function fallbacks(market: Market, cutoffs: Cutoffs, { agent, rank, to }: Interval): number[] {
  const list = market.lists[agent];
  const found: number[] = [];
  for (let later = rank + 1; later < list.length; later++) {
    const object = list[later];
    const above = cutoffs.levels[object] - market.levels[agent][later];
    if (above < 0 || (above === 0 && cutoffs.times[object] < to)) continue;
    found.push(object);
    if (above > 0 || cutoffs.times[object] > to) return found;
  }
  return [...found, OUTSIDE];
}
