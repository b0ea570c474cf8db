// A strategy-proof and ex-ante fair mechanism can only be DC (docs/cycles.md), so the test's claim
// is that DC can be manipulated. TIES=all tries every smallest structure, and not a sample.
import { expect, test } from 'vitest';
import { testTies } from '../../../src/core/explain/ties.ts';
import { outcomeOf } from '../../../src/core/limit/outcome.ts';
import { range } from '../../../src/core/lists.ts';
import { toMarket } from '../../../src/core/market.ts';
import { atLeast } from '../../support/definitions.ts';
import { everyList, withLists } from '../../support/priorities.ts';
import { caseProblem, parse } from '../../support/problems.ts';

const LISTS = everyList(range(3));

/** Tries every profile, in an order that mixes them, and every report. */
function isManipulable(problem) {
  const count = LISTS.length ** problem.agents.length;
  const solved = new Map();
  function outcome(lists) {
    const key = lists.join(';');
    if (!solved.has(key))
      solved.set(key, outcomeOf(toMarket(withLists(problem, lists))).allocation);
    return solved.get(key);
  }
  return range(count).some((k) => {
    const code = ((k + 1) * 40503) % count;
    const lists = problem.agents.map((_, i) => LISTS[Math.floor(code / 16 ** i) % 16]);
    const truth = withLists(problem, lists);
    const gains = (i, report, object) =>
      atLeast(truth, outcome(lists.with(i, report)), i, object).gt(
        atLeast(truth, outcome(lists), i, object),
      );
    return lists.some(
      (list, i) =>
        list.length > 1 &&
        atLeast(truth, outcome(lists), i, list[0]).lt(1) &&
        LISTS.some((report) => list.some((object) => gains(i, report, object))),
    );
  });
}

/** Every way to give three objects priorities over these agents, up to renaming. */
function structures(agents) {
  const orders = range(agents ** agents)
    .map((code) => range(agents).map((i) => Math.floor(code / agents ** i) % agents))
    .filter((levels) => new Set(levels).size === Math.max(...levels) + 1);
  const renamings = everyList(range(agents))
    .filter(({ length }) => length === agents)
    .map((names) =>
      orders.map((x) => orders.findIndex((y) => names.every((i, k) => x[i] === y[k]))),
    );
  const codeOf = (three) => three.sort((x, y) => x - y).reduce((code, x) => code * 100 + x);
  const found = [];
  for (const a of orders.keys())
    for (const b of range(a + 1))
      for (const c of range(b + 1))
        if (renamings.every((to) => codeOf([to[a], to[b], to[c]]) >= codeOf([a, b, c])))
          found.push([orders[a], orders[b], orders[c]]);
  return found.map((three) => ({
    agents: range(agents).map((i) => ({ name: `${i}`, demand: 1, preferences: [] })),
    objects: three.map((levels) => ({
      capacity: 1,
      acceptsUnlisted: true,
      priorities: range(Math.max(...levels) + 1).map((k) =>
        range(agents).filter((i) => levels[i] === k),
      ),
    })),
  }));
}

test.each([
  [3, 'three-way', 21, 7],
  [4, 'spread', 761, 200],
])(
  'with %i agents, ties that are %s let someone gain by lying',
  (agents, verdict, count, every) => {
    const ruledOut = structures(agents).filter((x) => testTies(x).verdict === verdict);
    expect(ruledOut).toHaveLength(count);
    const tried = ruledOut.filter((_, k) => process.env.TIES === 'all' || k % every === 0);
    expect(tried.filter((x) => !isManipulable(x))).toEqual([]);
  },
  900_000,
);

test('passing the test settles nothing', () => {
  const onePair = parse('1: a\n2: b\n3: c\nobjects\na: 1 > 2 ~ 3\nb: 1 > 2 > 3\nc: 1 > 2 > 3');
  const both = [caseProblem('example-1'), onePair];
  expect(both.map((x) => testTies(x).verdict)).toEqual(['passes', 'passes']);
  expect(both.map(isManipulable)).toEqual([true, false]);
});

test('objects with more room, or that refuse someone, are not tested', () => {
  const roomy = parse('1: a\n2: b\n3: c\nobjects\na (3):\nb: 1 > 2 > none\nc: 1 > 2 > 3');
  expect(testTies(roomy)).toEqual({ verdict: 'untested', tested: 1 });
});
