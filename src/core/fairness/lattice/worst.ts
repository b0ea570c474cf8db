import {
  type Cutoffs,
  demandAt,
  excessDemand,
  raised,
  reduced,
  shorter,
  sweep,
} from '../../limit/cutoffs.ts';
import { certifiedSchedule } from '../../limit/outcome.ts';
import { type Interval, type Schedule, intervalAt } from '../../schedule.ts';
import { type NextInLine, forEachWant, nextInLine } from '../../limit/wanting.ts';
import { UNACCEPTABLE, type Market } from '../../market.ts';
import type { OnProgress } from '../../progress.ts';
import { closingMove, coarsened } from '../move.ts';
import { linearRise, loosest, openAt } from './rising.ts';
import { isWorst } from './worst-certificate.ts';

/** The worst ex-ante fair allocation. It never returns without the certificate. */
export function worstSchedule(
  market: Market,
  onProgress?: OnProgress,
  best = certifiedSchedule(market, onProgress),
): Schedule {
  if (isWorst(market, best)) return best;
  const worst = lowestClearing(market, onProgress);
  if (!isWorst(market, worst)) throw new Error('The worst allocation failed its certificate.');
  return worst;
}

/**
 * DC's exact method, upside down: every object starts shut, and those with room to spare raise
 * their cut-offs, by sweeps and jumps in turn. See "The worst fair allocation" in docs/lattice.md.
 */
function lowestClearing(market: Market, onProgress?: OnProgress): Schedule {
  const { capacities } = market;
  let cutoffs: Cutoffs = {
    unit: 1n,
    levels: capacities.map(() => 0),
    times: capacities.map(() => 0n),
  };
  for (let round = 1; ; round++) {
    const demand = demandAt(market, cutoffs);
    const lines = nextInLine(market, demand);
    const room = excessDemand(market, demand).map((over, object) =>
      lines[object] || over > 0n ? -over : 0n,
    );
    if (room.every((spare) => spare === 0n)) return demand;
    onProgress?.(round);
    cutoffs =
      round % 2 === 1 ? sweepUp(market, demand) : jumpUp(market, demand, lines, room, round);
  }
}

/** Each object chooses among all agents, from the time when each has nothing better. */
function sweepUp(market: Market, { unit, intervals }: Schedule): Cutoffs {
  const offers: Interval[] = [];
  intervals.forEach(({ agent, rank: last, from }, index) => {
    const first = from === 0n ? 0 : intervals[index - 1].rank + 1;
    for (let rank = first; rank <= last; rank++) {
      const offer = intervalAt(market, agent, rank, from, unit);
      if (offer.level !== UNACCEPTABLE) offers.push(offer);
    }
  });
  return sweep(market, openAt(market, unit), { unit, intervals: offers });
}

/** Raises cut-offs in a straight line until the room is filled, or demand stops being linear. */
function jumpUp(
  market: Market,
  demand: Schedule,
  lines: (NextInLine | null)[],
  room: bigint[],
  round: number,
): Cutoffs {
  const cutoffs = loosest(market, lines, demand.unit);
  // An agent who is next in line for several objects at one time counts for the first alone.
  // Counting her for more could carry a group of full objects past its lowest cut-offs.
  const arrows: number[][] = lines.map(() => []);
  const ties: [first: number, later: number][] = [];
  let first: { object: number; instead: Interval } | undefined;
  forEachWant(market, demand, (object, level, instead) => {
    if (market.capacities[object] === 0) return;
    if (level !== cutoffs.levels[object] || instead.from !== cutoffs.times[object]) return;
    if (first?.instead === instead) {
      ties.push([first.object, object]);
    } else {
      first = { object, instead };
      if (room[object] >= 0n) arrows[object].push(instead.object);
    }
  });
  const [rates, limit] = closingMove(arrows, room);
  const overtakes = ties.some(([earlier, later]) => rates[later] > rates[earlier]);
  if (overtakes || rates.every((rate) => rate === 0n)) return cutoffs;
  const end = shorter(limit, linearRise(market, cutoffs, rates));
  const landing = raised(cutoffs, rates, end);
  return end === limit ? reduced(landing) : coarsened(landing, round, 'down');
}
