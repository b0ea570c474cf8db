// Section 4's test of which ties leave no room for a mechanism that is both strategy-proof and
// ex-ante fair. It is a necessary condition only: see docs/cycles.md.
import { groupBy, range, unique } from '../lists.ts';
import { UNACCEPTABLE, priorityLevels } from '../market.ts';
import type { Problem } from '../problem.ts';

export type TieTest =
  /** No object that has capacity ties two agents whom it accepts. */
  | { verdict: 'strict' }
  /** Fewer than three objects fit the article's model. */
  | { verdict: 'untested'; tested: number }
  /** Ruled out: these three agents tie at this object. */
  | { verdict: 'three-way'; object: number; agents: number[] }
  /** Ties are all in pairs. They rule it out if they are `spread` over objects and agents alike. */
  | { verdict: 'spread' | 'passes'; objects: number[]; agents: number[]; skipped: number };

export function testTies(problem: Problem): TieTest {
  const levelOf = priorityLevels(problem);
  const everyone = range(problem.agents.length);
  const objects = problem.objects.map(({ capacity }, object) => {
    const classes = groupBy(everyone, (agent) => levelOf(agent, object));
    const acceptsAll = !classes.delete(UNACCEPTABLE);
    const ties = capacity > 0 ? [...classes.values()].filter(({ length }) => length > 1) : [];
    return { object, ties, fitsModel: capacity === 1 && acceptsAll };
  });
  if (objects.every(({ ties }) => ties.length === 0)) return { verdict: 'strict' };

  // Nobody need list the other objects, so what rules it out among these rules it out for all.
  const tested = objects.filter(({ fitsModel }) => fitsModel);
  if (tested.length < 3) return { verdict: 'untested', tested: tested.length };
  for (const { object, ties } of tested) {
    const wide = ties.find(({ length }) => length > 2);
    if (wide) return { verdict: 'three-way', object, agents: wide.slice(0, 3) };
  }
  const tying = tested.filter(({ ties }) => ties.length > 0);
  const agents = unique(tying.flatMap(({ ties }) => ties.flat())).sort((i, j) => i - j);
  return {
    verdict: tying.length > 1 && agents.length > 3 ? 'spread' : 'passes',
    objects: tying.map(({ object }) => object),
    agents,
    skipped: objects.length - tested.length,
  };
}
