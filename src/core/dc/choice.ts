// An object's choice rule, which both the steps and the limit use.
import { groupBy } from '../lists.ts';
import { type Fraction, compareBig, gcd, lcm } from '../numbers/exact.ts';
import { type Interval, measure } from '../schedule.ts';

/** Higher classes may consume the object until 1, class `level` until `time`, lower ones never. */
export interface Cutoff<Time = Fraction> {
  level: number;
  time: Time;
}

/** Where an object runs out: in class `level`, after `time / divisor` ticks. */
interface Exhaustion {
  level: number;
  time: bigint;
  divisor: bigint;
}

/**
 * The choice rule, for intervals that demand at least `room`: higher classes first, and within a
 * class first come, first served. With no room at all, even the highest class stops at time 0.
 */
export function exhaustion(intervals: Interval[], room: bigint): Exhaustion {
  if (room === 0n) return { level: 0, time: 0n, divisor: 1n };
  const classes = [...groupBy(intervals, ({ level }) => level)].sort(([x], [y]) => x - y);
  for (const [level, tied] of classes) {
    const demand = measure(tied);
    if (demand >= room) return { level, ...firstComeFirstServed(tied, room) };
    room -= demand;
  }
  throw new RangeError('The object does not run out.');
}

/** When agents who tie have eaten `room`, each at rate 1 during her own interval. */
function firstComeFirstServed(tied: Interval[], room: bigint): Omit<Exhaustion, 'level'> {
  const events = [
    ...tied.map(({ from }) => ({ time: from, change: 1n })),
    ...tied.map(({ to }) => ({ time: to, change: -1n })),
  ].sort((x, y) => compareBig(x.time, y.time));
  let now = 0n;
  let eating = 0n;
  for (const { time, change } of events) {
    const eaten = eating * (time - now);
    if (eaten >= room) break;
    room -= eaten;
    now = time;
    eating += change;
  }
  const common = gcd(room, eating);
  return { time: now * (eating / common) + room / common, divisor: eating / common };
}

/** Into how many parts a tick must be split for all these times to be whole. */
export const refinementFor = (exhaustions: (Exhaustion | null)[]): bigint =>
  exhaustions.reduce((factor, found) => (found ? lcm(factor, found.divisor) : factor), 1n);

/** Until when an agent of class `level` may consume an object with this cut-off. */
export function allowance(level: number, cutoffLevel: number, time: bigint, unit: bigint): bigint {
  return level < cutoffLevel ? unit : level === cutoffLevel ? time : 0n;
}
