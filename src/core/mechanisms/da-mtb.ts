// DA with a separate lottery at each object. The exact average does not list the lotteries: it draws
// only as much of each as a rejection needs, and merges the runs that reach the same position. See
// "Multiple tie-breaking" in docs/mechanisms.md.
import { type Allocation, addShare, emptyAllocation } from '../allocation.ts';
import { objectionToTiesOrDemands } from '../domain.ts';
import { range } from '../lists.ts';
import { type Market, UNACCEPTABLE, toMarket } from '../market.ts';
import { type Fraction, ONE, ratio } from '../numbers/exact.ts';
import { da, proposeAndHold } from './da.ts';
import type { Mechanism } from './mechanism.ts';
import { hasTiedApplicants } from './ordering.ts';
import { sampled } from './sample.ts';

/** The exact average is given up once its positions, times the agents, pass this. */
const MOST_WORK = 400_000;
const TICKETS = 2 ** 32;

/** A moment of DA, as agents enter one by one. */
interface Position {
  /** How far down her list each agent who has entered is. All but the proposer are held there. */
  ranks: number[];
  proposer: number;
  chance: Fraction;
}

/** Whom the proposal displaces, each with her chance. Empty if there is room. */
function rejections(market: Market, { ranks, proposer }: Position): [number, Fraction][] {
  const { lists, levels, capacities } = market;
  const object = lists[proposer][ranks[proposer]];
  if (object === undefined) return [];
  const levelOf = (agent: number) => levels[agent][ranks[agent]];
  if (levelOf(proposer) === UNACCEPTABLE) return [[proposer, ONE]];
  const entered = range(ranks.length);
  const present = entered.filter((agent) => lists[agent][ranks[agent]] === object);
  if (present.length <= capacities[object]) return [];

  const lowest = Math.max(...present.map(levelOf));
  const held = present.filter((agent) => agent !== proposer && levelOf(agent) === lowest);
  if (levelOf(proposer) < lowest) return held.map((agent) => [agent, ratio(1, held.length)]);
  // Those held drew the best tickets of all in their class who have asked so far, so the proposer
  // displaces each with the chance of one in that many, herself included.
  const asked = entered.filter((agent) => {
    const rank = lists[agent].indexOf(object);
    return rank >= 0 && rank <= ranks[agent] && levels[agent][rank] === lowest;
  }).length;
  return [
    [proposer, ratio(asked - held.length, asked)],
    ...held.map((agent): [number, Fraction] => [agent, ratio(1, asked)]),
  ];
}

/** Null if it would take too long. */
function exactAverage(market: Market): Allocation | null {
  const agents = market.lists.length;
  const allocation = emptyAllocation(agents);
  let positions: Position[] = [{ ranks: [0], proposer: 0, chance: ONE }];
  for (let work = 0; positions.length > 0;) {
    work += positions.length * agents;
    if (work > MOST_WORK) return null;
    const next = new Map<string, Position>();
    const reach = (ranks: number[], proposer: number, chance: Fraction) => {
      const key = `${proposer} ${ranks.join()}`;
      next.set(key, { ranks, proposer, chance: next.get(key)?.chance.add(chance) ?? chance });
    };
    for (const position of positions) {
      const { ranks, chance } = position;
      const rejected = rejections(market, position);
      for (const [agent, odds] of rejected) {
        reach(ranks.with(agent, ranks[agent] + 1), agent, chance.mul(odds));
      }
      if (rejected.length > 0) continue;
      if (ranks.length < agents) reach([...ranks, 0], ranks.length, chance);
      else {
        market.lists.forEach((list, agent) => {
          if (ranks[agent] < list.length) addShare(allocation[agent], list[ranks[agent]], chance);
        });
      }
    }
    positions = [...next.values()];
  }
  return allocation;
}

export const daMtb: Mechanism = {
  name: 'da-mtb',
  objection: objectionToTiesOrDemands,
  solve(problem, options) {
    const market = toMarket(problem);
    if (!hasTiedApplicants(market)) return da.solve(problem, options);
    const allocation = exactAverage(market);
    if (allocation) return { allocation };
    const { levels } = market;
    return sampled(
      levels.length,
      (random) =>
        proposeAndHold(
          market,
          (agent, rank) => levels[agent][rank] * TICKETS + random.below(TICKETS),
        ),
      options,
    );
  },
};
