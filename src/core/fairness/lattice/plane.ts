// An agent can rank all her fair lotteries (Theorem 3), so one number tells them apart: her loss.
// Two agents' losses map the lattice into a plane, where a join is the nearer corner of a rectangle
// and a meet the farther. The image is bounded by two edges, one for each agent: the best fair
// allocations that hold her to each loss. See "The plane" in docs/lattice.md.
import type { Allocation } from '../../allocation.ts';
import { improvable } from '../../limit/certificate.ts';
import { demandAt, reduced } from '../../limit/cutoffs.ts';
import { exactMethod } from '../../limit/exact-method.ts';
import { type Schedule, toAllocation } from '../../schedule.ts';
import { type NextInLine, forEachWant, nextInLine } from '../../limit/wanting.ts';
import { groupBy } from '../../lists.ts';
import type { Market } from '../../market.ts';
import { type Fraction, ONE, ratio } from '../../numbers/exact.ts';
import type { OnProgress } from '../../progress.ts';
import { type Lattice, lossOf } from './lattice.ts';
import { type Leg, alongLeg, cutoffsOf, legThrough } from './legs.ts';

/**
 * The best fair allocation in which none of the agent's chances of an object or better is higher
 * than it is here, or higher by more than one of `ticks` parts of the unit.
 */
function bestHolding(
  { market, ends: { best } }: Lattice,
  here: Schedule,
  agent: number,
  ticks?: bigint,
) {
  const scale = here.unit * (ticks ?? 1n);
  const { levels, times: atBest } = cutoffsOf(market, best);
  const times = atBest.map((time) => time * scale);
  forEachWant(market, here, (object, level, instead) => {
    if (instead.agent !== agent || level > levels[object]) return;
    const time = (ticks ? instead.from * ticks + 1n : instead.from) * best.unit;
    if (level < levels[object] || time < times[object])
      [levels[object], times[object]] = [level, time];
  });
  const found = exactMethod(market, undefined, { unit: best.unit * scale, levels, times });
  return demandAt(market, reduced(cutoffsOf(market, found)));
}

const isInLine = (line: NextInLine | null, agent: number): boolean =>
  line?.instead.some((instead) => instead.agent === agent) ?? false;

/** Whether others can gain while an agent keeps her lottery, so that no cut-off lets her in further. */
function othersCanGain(market: Market, lines: (NextInLine | null)[], agent: number): boolean {
  const free = lines.map((line) => (isInLine(line, agent) ? null : line));
  return improvable(market, free).length > 0;
}

/** Those who gain along a leg, but only one of any who are next in line for the same objects. */
function gainers(lines: (NextInLine | null)[], { rates }: Leg): number[] {
  const places = lines.flatMap(
    (line, object) => line?.instead.map(({ agent }) => ({ agent, object })) ?? [],
  );
  const rising = [...groupBy(places, ({ agent }) => agent).values()]
    .filter((own) => own.some(({ object }) => rates[object] > 0n))
    .sort(([x], [y]) => x.agent - y.agent);
  const alike = groupBy(rising, (own) => own.map(({ object }) => object).join());
  return [...alike.values()].map(([[{ agent }]]) => agent);
}

const HALF = ratio(1, 2);

/** A leg of an edge, with the allocations at its two ends. */
interface EdgeLeg {
  leg: Leg;
  from: Allocation;
  to: Allocation;
}

/** An agent's edge, from her worst lottery up. Between two of its legs, only others gain. */
export interface Edge {
  agent: number;
  legs: EdgeLeg[];
}

export function edgeOf(lattice: Lattice, agent: number, onProgress?: OnProgress): Edge {
  const { market, ends } = lattice;
  const legs: EdgeLeg[] = [];
  for (let end = ends.worst; ;) {
    const here = bestHolding(lattice, end, agent);
    if (improvable(market, nextInLine(market, here)).length === 0) return { agent, legs };
    const start = cutoffsOf(market, here);
    // Let her rise by a tick. A fine enough one shows the edge's direction.
    let leg: Leg | null = null;
    for (let ticks = 16n; !leg; ticks *= ticks) {
      leg = legThrough(market, start, bestHolding(lattice, here, agent, ticks));
      const lines = leg && nextInLine(market, alongLeg(market, leg, HALF));
      if (lines && othersCanGain(market, lines, agent)) leg = null;
    }
    end = alongLeg(market, leg, ONE);
    legs.push({ leg, from: toAllocation(market, here), to: toAllocation(market, end) });
    onProgress?.(legs.length);
  }
}

/** The best fair allocation in which the edge's agent has this loss. */
export function onEdge(lattice: Lattice, { agent, legs }: Edge, loss: Fraction): Allocation {
  const { market, best } = lattice;
  const found = legs.find(({ to }) => lossOf(lattice, to, agent).lt(loss));
  if (!found) return best;
  const [from, to] = [found.from, found.to].map((end) => lossOf(lattice, end, agent));
  return toAllocation(market, alongLeg(market, found.leg, from.sub(loss).div(from.sub(to))));
}

/** The corners of two agents' edges as their two losses, each from the worst to the best. */
export function outlineOf(lattice: Lattice, edges: Edge[]): [Fraction, Fraction][][] {
  const [x, y] = edges.map(({ agent }) => agent);
  return edges.map(({ legs }) =>
    [lattice.worst, ...legs.flatMap(({ from, to }) => [from, to]), lattice.best].map((corner) => [
      lossOf(lattice, corner, x),
      lossOf(lattice, corner, y),
    ]),
  );
}

/**
 * Two agents who disagree about some two fair allocations, or null if all agree on one order. A
 * second direction, if there is one, shows in the middle of some leg of any route.
 */
export function twoDirections(lattice: Lattice, route: Leg[]): [number, number] | null {
  const { market } = lattice;
  const agents = [...market.lists.keys()];
  for (const leg of route) {
    const middle = alongLeg(market, leg, HALF);
    const lines = nextInLine(market, middle);
    const held = gainers(lines, leg).find((agent) => othersCanGain(market, lines, agent));
    if (held === undefined) continue;
    const [before, after] = [middle, bestHolding(lattice, middle, held)].map((x) =>
      toAllocation(market, x),
    );
    const gains = agents.map((i) => lossOf(lattice, before, i).sub(lossOf(lattice, after, i)));
    const other = agents.reduce((i, j) => (gains[j].gt(gains[i]) ? j : i));
    return held < other ? [held, other] : [other, held];
  }
  return null;
}
