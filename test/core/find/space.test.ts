import { expect, test } from 'vitest';
import { seriesV1 } from '../../../src/core/find/series.ts';
import { spaceOf, symmetryOf, tour } from '../../../src/core/find/space.ts';
import { orderedSubsets, range } from '../../../src/core/lists.ts';
import { MECHANISMS } from '../../../src/core/mechanisms/list.ts';
import { classOf } from '../../support/definitions.ts';

const SHAPE = { agents: 3, objects: 2, shortLists: true, capacity: 1, classes: 3 };
const NONE = { agents: false, objects: false };
const orders = (size) => orderedSubsets(range(size)).filter(({ length }) => length === size);

/** The problem with its agents and objects listed in these orders. */
function reordered(problem, agents, objects) {
  const moved = (ranking, order) => ranking.map((tie) => tie.map((x) => order.indexOf(x)));
  return {
    title: '',
    agents: agents
      .map((i) => problem.agents[i])
      .map((x) => ({ ...x, preferences: moved(x.preferences, objects) })),
    objects: objects
      .map((a) => problem.objects[a])
      .map((x) => ({ ...x, priorities: moved(x.priorities, agents) })),
  };
}

const keyOf = (problem) =>
  [
    ...problem.agents.map(({ preferences }) => preferences),
    ...problem.objects.map((x, a) => [
      x.capacity,
      problem.agents.map((_, i) => classOf(problem, i, a)),
    ]),
  ].join('|');

test.each([
  // Lists for each agent, and then rankings with ties times capacities for each object.
  [SHAPE, 4 ** 3 * 13 ** 2],
  [{ ...SHAPE, shortLists: false, classes: 2, capacity: 2 }, 2 ** 3 * (7 * 2) ** 2],
  [{ ...SHAPE, agents: 1, objects: 3 }, 15],
])('a tour without renaming meets each problem of %o once', (shape, size) => {
  const keys = [...tour(spaceOf(shape, NONE), 5)].map(keyOf);
  expect([keys.length, new Set(keys).size]).toEqual([size, size]);
});

test.each([true, false])('renamings cover the rest (agents too: %s)', (agents) => {
  const covered = new Set();
  for (const problem of tour(spaceOf(SHAPE, { agents, objects: true }), 1)) {
    for (const x of agents ? orders(3) : [range(3)]) {
      for (const y of orders(2)) covered.add(keyOf(reordered(problem, x, y)));
    }
  }
  expect(covered.size).toBe(4 ** 3 * 13 ** 2);
});

test('a large shape has no space', () => {
  expect(spaceOf({ ...SHAPE, agents: 4, objects: 4 }, NONE)).toBeNull();
  expect(spaceOf({ ...SHAPE, agents: 500, objects: 100 }, NONE)).toBeNull();
});

test.each(MECHANISMS)('$name does not mind the renamings that a search skips', (mechanism) => {
  const symmetry = symmetryOf([{ kind: 'differs', negated: false, mechanism: mechanism.name }]);
  const agents = symmetry.agents ? [2, 0, 3, 1] : range(4);
  const objects = symmetry.objects ? [1, 2, 0] : range(3);
  const shares = (problem) =>
    mechanism.objection(problem)
      ? []
      : mechanism
          .solve(problem, {})
          .allocation.flatMap((row, i) =>
            [...row].map(
              ([a, x]) => `${problem.agents[i].name} ${problem.objects[a].name} ${x.toFraction()}`,
            ),
          )
          .sort();
  const series = seriesV1({ ...SHAPE, agents: 4, objects: 3, capacity: 2 }, 1);
  for (const problem of range(40).map(() => series.next().value)) {
    expect(shares(reordered(problem, agents, objects))).toEqual(shares(problem));
  }
});
