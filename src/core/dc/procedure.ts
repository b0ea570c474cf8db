import { UNACCEPTABLE, type Market } from '../market.ts';
import { oncePerValue } from '../numbers/integers.ts';
import { OUTSIDE } from '../problem.ts';
import { allowance, exhaustion, refinementFor } from './choice.ts';
import { type Interval, type Schedule, byObject, intervalAt, measure } from '../limit/schedule.ts';

/** Acceptance is tentative in DC and final in probabilistic Boston. Nothing else differs. */
export type Procedure = 'dc' | 'probabilistic-boston';

/** The start of a step: what objects kept, and what agents now propose. */
export interface Position {
  unit: bigint;
  held: Interval[];
  proposals: Interval[];
}

/** One step played out. All its times are over `demand.unit`, as are those of `next`. */
export interface Round {
  proposals: Interval[];
  /** M^k: after the proposals and before the rejections. */
  demand: Schedule;
  /** Null for an object that is not over-demanded. */
  cutoffs: ({ level: number; time: bigint } | null)[];
  rejections: Interval[];
  next: Position;
}

/** Every agent proposes to consume her favourite object during all of [0, 1]. */
export function firstPosition(market: Market): Position {
  const proposals = market.lists.map((_, agent) => intervalAt(market, agent, 0, 0n, 1n));
  return { unit: 1n, held: [], proposals };
}

export function playRound(market: Market, procedure: Procedure, position: Position): Round {
  const final = procedure === 'probabilistic-boston';
  const settled = final ? position.held : [];
  const contested = final ? position.proposals : merged(position.held, position.proposals);

  const taken = byObject(market, settled).map(measure);
  const acceptable = contested.filter(({ level }) => level !== UNACCEPTABLE);
  const ends = byObject(market, acceptable).map((intervals, object) => {
    const room = BigInt(market.capacities[object]) * position.unit - taken[object];
    return measure(intervals) > room ? exhaustion(intervals, room) : null;
  });

  const factor = refinementFor(ends);
  const unit = position.unit * factor;
  // Equal times share one number, or a long run of a large problem would not fit in memory.
  const finer = oncePerValue((time) => time * factor);
  const refine = (intervals: Interval[]) =>
    factor === 1n ? intervals : intervals.map((x) => during(x, finer(x.from), finer(x.to)));
  const cutoffs = ends.map(
    (end) => end && { level: end.level, time: end.time * (factor / end.divisor) },
  );

  const held = [...refine(settled)];
  const offered = refine(contested);
  const demand = { unit, intervals: final ? merged(held, offered) : offered };
  const rejections: Interval[] = [];
  for (const interval of offered) {
    const { object, level, from, to } = interval;
    const cutoff = object === OUTSIDE ? null : cutoffs[object];
    const refused = object !== OUTSIDE && level === UNACCEPTABLE;
    const until = refused ? 0n : cutoff ? allowance(level, cutoff.level, cutoff.time, unit) : to;
    if (until > from) held.push(until < to ? during(interval, from, until) : interval);
    if (until < to) rejections.push(until > from ? during(interval, until, to) : interval);
  }

  // A rejected piece keeps its place in time and moves one place down the agent's list.
  const proposals = rejections.map(({ agent, rank, from, to }) =>
    intervalAt(market, agent, rank + 1, from, to),
  );
  const next = { unit, held, proposals };
  return { proposals: refine(position.proposals), demand, cutoffs, rejections, next };
}

function during({ agent, rank, object, level }: Interval, from: bigint, to: bigint): Interval {
  return { agent, rank, object, level, from, to };
}

/** An agent's pieces at one object always touch, and become one. */
function merged(held: Interval[], proposals: Interval[]): Interval[] {
  const sorted = [...proposals, ...held].sort((x, y) => x.agent - y.agent || x.rank - y.rank);
  const result: Interval[] = [];
  for (const interval of sorted) {
    const last = result.at(-1);
    if (last?.agent === interval.agent && last.rank === interval.rank) {
      result[result.length - 1] = during(last, last.from, interval.to);
    } else {
      result.push(interval);
    }
  }
  return result;
}

/** The rounds of a run, up to the first with no rejection. There may be no such round. */
export function* rounds(market: Market, procedure: Procedure = 'dc'): Generator<Round> {
  let position = firstPosition(market);
  do {
    const round = playRound(market, procedure, position);
    yield round;
    position = round.next;
  } while (position.proposals.length > 0);
}
