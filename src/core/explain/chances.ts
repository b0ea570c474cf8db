import { type Schedule, measure } from '../schedule.ts';
import { groupBy, range } from '../lists.ts';
import type { Market } from '../market.ts';
import { type Fraction, ratio } from '../numbers/exact.ts';
import { OUTSIDE } from '../problem.ts';

/** The average agent's chance of her first, second, third or a lower choice, and of none. */
export function choiceChances(market: Market, { intervals, unit }: Schedule): Fraction[] {
  const groups = groupBy(intervals, ({ object, rank }) =>
    object === OUTSIDE ? 4 : Math.min(rank, 3),
  );
  return range(5).map((key) =>
    ratio(measure(groups.get(key) ?? []), unit * BigInt(market.lists.length)),
  );
}
