import type { Market } from '../market.ts';
import { OUTSIDE } from '../problem.ts';
import { type Interval, type Schedule, byObject } from '../schedule.ts';
import { type Cutoffs, type Distance, lowered, reduced, shorter, tightened } from './cutoffs.ts';
import { type Arrows, falling, nullVector, ratesThatShed } from './flow.ts';

/** How fast each cut-off time falls, and how far that may go on at most. */
interface Descent {
  rates: bigint[];
  limit: Distance;
}

/**
 * Lowers cut-off times along a straight line, as far as demand stays linear in them. Near the
 * outcome this lands on it, which sweeps alone would only approach. `flow.ts` finds the line.
 */
export function jump(
  market: Market,
  cutoffs: Cutoffs,
  demand: Schedule,
  excess: bigint[],
): Cutoffs {
  const holders = byObject(market, demand.intervals).map((held, object) =>
    excess[object] >= 0n ? held : [],
  );
  const tight = tightened(cutoffs, holders);
  const arrows = holders.map((held, object) =>
    held
      .filter(({ level }) => level === tight.levels[object])
      .map((marginal) => nextObject(market, tight, marginal)),
  );
  const descent = direction(arrows, excess, tight.times);
  return reduced(lowered(tight, descent.rates, patternEnd(market, tight, descent)));
}

/** Where the holder would go if her interval ended sooner. */
function nextObject(market: Market, cutoffs: Cutoffs, { agent, rank, to }: Interval): number {
  const list = market.lists[agent];
  for (let later = rank + 1; later < list.length; later++) {
    const object = list[later];
    const above = cutoffs.levels[object] - market.levels[agent][later];
    if (above > 0 || (above === 0 && cutoffs.times[object] > to)) return object;
  }
  return OUTSIDE;
}

/** Toward "exactly full" or, for a group that traps its excess, down until some time is 0. */
function direction(arrows: Arrows, excess: bigint[], times: bigint[]): Descent {
  const { objects, closed } = falling(arrows, (object) => excess[object] > 0n);
  if (closed) {
    const rates = nullVector(arrows, objects);
    return { rates, limit: objects.map((a): Distance => [times[a], rates[a]]).reduce(shorter) };
  }
  const { numerators, denominator } = ratesThatShed(arrows, objects, excess);
  return { rates: numerators, limit: [1n, denominator] };
}

/** How far the descent can go before an interval vanishes or a new one appears. */
function patternEnd(market: Market, cutoffs: Cutoffs, { rates, limit }: Descent): Distance {
  const { levels, times } = cutoffs;
  const finals = lowered(cutoffs, rates, limit).times;
  let end = limit;
  market.lists.forEach((list, agent) => {
    let [from, fromRate, finalFrom] = [0n, 0n, 0n];
    for (let rank = 0; rank < list.length; rank++) {
      const object = list[rank];
      const level = market.levels[agent][rank];
      if (level < levels[object]) break;
      if (level > levels[object]) continue;
      const held = times[object] > from;
      // Only times that have changed places by the limit can meet on the way.
      if (held ? finals[object] < finalFrom : finals[object] > finalFrom) {
        const [gap, closing] = [times[object] - from, rates[object] - fromRate];
        end = shorter(end, held ? [gap, closing] : [-gap, -closing]);
      }
      if (held) [from, fromRate, finalFrom] = [times[object], rates[object], finals[object]];
    }
  });
  return end;
}
