// DC's outcome is found once for a problem. The worker that finds it hands it to the page, which
// passes it on with every call about that problem.
import { certifiedSchedule } from '../core/limit/outcome.ts';
import { type Interval, type Schedule, intervalAt } from '../core/schedule.ts';
import { type Market, toMarket } from '../core/market.ts';
import type { PackedSchedule } from './messages.ts';
import { problemOf, remembered } from './remembered.ts';
import { progress, receivedSchedule, shareSchedule } from './answer.ts';

export function packSchedule({ unit, intervals }: Schedule): PackedSchedule {
  const places = new Map<bigint, number>();
  const triples = new Int32Array(3 * intervals.length);
  for (const [index, { agent, rank, to }] of intervals.entries()) {
    if (!places.has(to)) places.set(to, places.size);
    triples.set([agent, rank, places.get(to)!], 3 * index);
  }
  return { unit, ends: [...places.keys()], triples };
}

export function unpackSchedule(market: Market, { unit, ends, triples }: PackedSchedule): Schedule {
  const intervals: Interval[] = [];
  for (let at = 0; at < triples.length; at += 3) {
    const [agent, rank, end] = triples.subarray(at, at + 3);
    const before = intervals.at(-1);
    const from = before?.agent === agent ? before.to : 0n;
    intervals.push(intervalAt(market, agent, rank, from, ends[end]));
  }
  return { unit, intervals };
}

export const marketOf = remembered((source: string) => toMarket(problemOf(source)));

/** DC's outcome. It is shared with other workers if `source` is the task's first argument. */
export const scheduleOf = remembered((source: string): Schedule => {
  const received = receivedSchedule(source);
  if (received) return unpackSchedule(marketOf(source), received);
  const schedule = certifiedSchedule(marketOf(source), progress);
  shareSchedule(source, () => packSchedule(schedule));
  return schedule;
});
