import fc from 'fast-check';
import { latticeBelow } from '../../src/core/fairness/lattice/lattice.ts';
import { twoDirections } from '../../src/core/fairness/lattice/plane.ts';
import { route } from '../../src/core/fairness/lattice/route.ts';
import { certifiedSchedule } from '../../src/core/limit/outcome.ts';
import { range } from '../../src/core/lists.ts';
import { toMarket } from '../../src/core/market.ts';
import { seeded } from '../../src/core/numbers/seeded.ts';
import { exampleNamed } from '../../src/lessons/examples.ts';
import { classOf } from './definitions.ts';
import { parse } from './problems.ts';

export const example = (name) => parse(exampleNamed(name).text);

export function latticeOf(problem) {
  const market = toMarket(problem);
  return latticeBelow(market, certifiedSchedule(market));
}

export function axesOf(problem) {
  const lattice = latticeOf(problem);
  return twoDirections(lattice, route(lattice.market, lattice.ends, null));
}

/** The problem with one entry of a list, one priority or one capacity changed. */
function mutated(problem, random) {
  const { agents, objects } = structuredClone(problem);
  const [i, a] = [random.below(agents.length), random.below(objects.length)];
  const kind = random.below(9);
  if (kind === 0) {
    objects[a].capacity = 1 + random.below(2);
  } else if (kind < 5) {
    const list = agents[i].preferences.filter(([b]) => b !== a);
    agents[i].preferences = list.toSpliced(random.below(list.length + 1), 0, [a]);
  } else {
    const levels = agents.map((_, j) => (j === i ? random.below(4) : classOf(problem, j, a)));
    objects[a].priorities = range(6)
      .map((level) => range(agents.length).filter((j) => levels[j] === level))
      .filter((tie) => tie.length > 0);
  }
  return { ...problem, agents, objects };
}

/** Problems that keep a rare property, found by a random walk from examples that have it. */
const walkFrom = (names, keeps) =>
  fc.tuple(fc.constantFrom(...names), fc.noBias(fc.integer())).map(([name, seed]) => {
    const random = seeded(seed);
    return range(18).reduce((problem) => {
      const next = mutated(problem, random);
      return keeps(next) ? next : problem;
    }, example(name));
  });

export function hasManyFair(problem) {
  const { ends } = latticeOf(problem);
  return ends.best !== ends.worst;
}

export const problemsWithPlanes = walkFrom(['two-swaps', 'two-directions'], axesOf);
export const problemsWithRoom = walkFrom(['rural-hospital'], hasManyFair);
