import { type Allocation, columnSums } from '../../core/allocation.ts';
import { latticeBelow, lossOf } from '../../core/fairness/lattice/lattice.ts';
import type { Leg } from '../../core/fairness/lattice/legs.ts';
import { join, meet } from '../../core/fairness/lattice/order.ts';
import {
  type Edge,
  edgeOf,
  onEdge,
  outlineOf,
  twoDirections,
} from '../../core/fairness/lattice/plane.ts';
import { pointOn, route } from '../../core/fairness/lattice/route.ts';
import { distributivity, interestsIn } from '../../core/fairness/lattice/theorem.ts';
import { outcomeOf } from '../../core/limit/outcome.ts';
import { toAllocation, toSchedule } from '../../core/schedule.ts';
import { type Fraction, isZero } from '../../core/numbers/exact.ts';
import { type Two, type Spot, readAxes, readPins } from '../../formats/links/lattice.ts';
import {
  type CheckedWords,
  type Statement,
  checkedWords,
  ofUnique,
} from '../../wording/lattice.ts';
import { problemOf, remembered } from '../remembered.ts';
import { progress } from '../answer.ts';
import { marketOf, scheduleOf } from '../solved.ts';

const latticeOf = remembered((source: string) => ({
  ...latticeBelow(marketOf(source), scheduleOf(source), progress),
  routes: new Map<number | null, Leg[]>(),
  edges: new Map<number, Edge>(),
}));

function legsOf(source: string, favourite: number | null): Leg[] {
  const { market, ends, routes } = latticeOf(source);
  if (!routes.has(favourite)) routes.set(favourite, route(market, ends, favourite, progress));
  return routes.get(favourite)!;
}

function edgeFor(source: string, agent: number): Edge {
  const lattice = latticeOf(source);
  if (!lattice.edges.has(agent)) lattice.edges.set(agent, edgeOf(lattice, agent, progress));
  return lattice.edges.get(agent)!;
}

function allocationAt(source: string, spot: Spot): Allocation {
  const lattice = latticeOf(source);
  const { market, ends, best, worst } = lattice;
  if ('axes' in spot) {
    const [x, y] = spot.axes.map((i, k) => onEdge(lattice, edgeFor(source, i), spot.losses[k]));
    return meet(problemOf(source), x, y);
  }
  // The ends need no route, which takes far longer to find.
  if (isZero(spot.position) || ends.worst === ends.best) return best;
  if (spot.position.equals(1n)) return worst;
  return toAllocation(market, pointOn(market, legsOf(source, spot.favourite), spot.position));
}

/** Where an allocation lies in a plane, spelt as a link spells it. Null with no plane. */
function placeOf(source: string, plane: string, allocation: Allocation): Two<Fraction> | null {
  const axes = readAxes(problemOf(source), plane);
  const loss = (agent: number) => lossOf(latticeOf(source), allocation, agent);
  return axes && [loss(axes[0]), loss(axes[1])];
}

function proved({ holds, paragraphs }: CheckedWords) {
  if (!holds) throw new Error('Theorem 3 failed its check on this problem.');
  return paragraphs;
}

/** The agents whose lottery varies among fair allocations, and the lanes that their bars need. */
function extent(source: string) {
  const problem = problemOf(source);
  const { market, best, worst } = latticeOf(source);
  const { agents } = interestsIn(problem, best, worst);
  const atStake = agents.flatMap((comparison, agent) => (comparison === 'same' ? [] : agent));
  const lanes = atStake.flatMap((agent) => {
    const list = market.lists[agent];
    const first = list.findIndex((object) => best[agent].has(object));
    const last = list.findLastIndex((object) => worst[agent].has(object));
    return list.slice(first, last + 1).map((object) => ({ agent, object }));
  });
  return {
    atStake,
    lanes,
    ofUnique: atStake.length > 0 ? null : proved(ofUnique(problem, best)),
  };
}

/** How many legs a route has, and two agents who span a plane, if any do. */
function shape(source: string, favourite: number | null) {
  const legs = legsOf(source, favourite);
  return { legs: legs.length, axes: twoDirections(latticeOf(source), legs) };
}

function outline(source: string, plane: string) {
  const edges = readAxes(problemOf(source), plane)!.map((agent) => edgeFor(source, agent));
  return outlineOf(latticeOf(source), edges);
}

/** The allocation at a spot, spelt as a pin, and how both sides rank the best against it. */
function fairAllocation(source: string, spot: string, plane: string) {
  const problem = problemOf(source);
  const allocation = allocationAt(source, readPins(problem, spot)[0]);
  const { market, best } = latticeOf(source);
  return {
    outcome: outcomeOf(market, toSchedule(market, allocation)!),
    ...interestsIn(problem, best, allocation),
    place: placeOf(source, plane, allocation),
  };
}

/** One statement of Theorem 3 on two or three pins, with the allocations that it speaks of. */
function theorem(source: string, statement: Statement, pins: string, plane: string) {
  const problem = problemOf(source);
  const given = readPins(problem, pins, 3).map((spot) => allocationAt(source, spot));
  const [a, b, c] = given;
  const named = given.map((allocation, pin): [string, Allocation] => ['ABC'[pin], allocation]);
  if (statement === 'lattice')
    named.push(['Join', join(problem, a, b)], ['Meet', meet(problem, a, b)]);
  if (statement === 'distributive') {
    const [p, q] = distributivity(problem, a, b, c).sides;
    named.push(['P', p], ['Q', q]);
  }
  return {
    statement,
    paragraphs: proved(checkedWords(problem, statement, given)),
    ...interestsIn(problem, a, b),
    shown: named.map(([name, allocation]) => ({
      name,
      allocation,
      demand: columnSums(allocation, problem.objects.length),
      place: placeOf(source, plane, allocation),
    })),
  };
}

export const latticeTasks = { extent, shape, outline, fairAllocation, theorem };
