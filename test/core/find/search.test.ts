import { afterEach, expect, test, vi } from 'vitest';
import { isComplete, search } from '../../../src/core/find/search.ts';
import { seriesV1 } from '../../../src/core/find/series.ts';
import { shrink } from '../../../src/core/find/shrink.ts';
import { smallerShapeWithOne } from '../../../src/core/find/smaller.ts';
import { range } from '../../../src/core/lists.ts';
import { solve } from '../../../src/core/mechanisms/list.ts';
import { readConditions } from '../../../src/formats/conditions.ts';
import { tellSearch, tellShrunk } from '../../../src/wording/find.ts';
import { caseProblem } from '../../support/problems.ts';

const shapeOf = (agents, objects) => ({
  agents,
  objects,
  shortLists: true,
  capacity: 1,
  classes: agents,
});

function searched(where, shape, more = {}) {
  const query = { shape, conditions: readConditions(where), seed: 1, seconds: Infinity, ...more };
  const { first, tally } = search(query);
  return { first, tally, said: tellSearch(shape, tally).join(' ') };
}

/** A clock on which each look takes this many milliseconds. */
function slowClock(step) {
  let now = 0;
  vi.spyOn(performance, 'now').mockImplementation(() => (now += step));
}

afterEach(() => vi.restoreAllMocks());

test('"none exists" comes of trying every problem', () => {
  const { first, tally, said } = searched('endless', shapeOf(2, 2));
  // Ten pairs of lists, six up to the objects' names, and three rankings at each of two objects.
  expect([first, tally.tried, isComplete(tally)]).toEqual([null, 54, true]);
  expect(said).toMatch(
    /^None exists at this size\. Tried all 54 problems with 2 agents, 2 objects/,
  );
});

test.each([
  ['a tour that is cut short', shapeOf(2, 2), /^None found\. Tried 53 of the 54 problems/],
  ['random problems', shapeOf(2, 6), /^None found\. Tried 53 random problems/],
])('and never of %s', (_, shape, words) => {
  const { tally, said } = searched('endless,not-steps:2', shape, { tries: 53 });
  expect(isComplete(tally)).toBe(false);
  expect(said).toMatch(words);
  expect(said).toContain('One may still exist.');
});

test('nor of estimates, which soon end a search', () => {
  const { first, tally, said } = searched('not-differs:rsd', shapeOf(9, 1));
  expect([first, tally.tried, tally.unanswered.estimated]).toEqual([null, 20, 20]);
  expect(said).toMatch(/^None found\..* 20 of those tried got no answer, .* only be estimated/);
});

test('the counts are those of the seed’s series, and the first match is the one found', () => {
  const shape = shapeOf(5, 5);
  const series = seriesV1(shape, 1);
  const endless = range(300)
    .map(() => series.next().value)
    .filter((x) => !solve(x).terminates);
  const { first, tally } = searched('not-acyclic,endless', shape, { tries: 300 });
  expect(first).toEqual(endless[0]);
  expect(tally.funnel.map(({ condition, held }) => [condition.kind, held])).toEqual([
    ['endless', endless.length],
    ['acyclic', endless.length],
  ]);
  const alone = searched('endless', shape, { tries: 300 }).said;
  expect(alone).toMatch(new RegExp(`Tried 300 random .* held in ${endless.length}\\.$`));
});

test('a smaller size that has one is named, if there is one', () => {
  slowClock(0);
  const smaller = (shape) =>
    smallerShapeWithOne({
      shape,
      conditions: readConditions('acyclic,endless'),
      seed: 1,
      seconds: 9,
    });
  expect(smaller(shapeOf(4, 4))).toMatchObject({ agents: 3, objects: 2 });
  expect(smaller(shapeOf(3, 2))).toBeNull();
});

test('a slower machine finds the same problem', () => {
  const quick = searched('endless', shapeOf(4, 4), { tries: 200 });
  slowClock(500);
  const slow = searched('endless', shapeOf(4, 4));
  expect([slow.first, slow.tally.held]).toEqual([quick.first, 1]);
});

test('time can run out within one problem, which then does not count as tried', () => {
  slowClock(100);
  const { tally, said } = searched('lying:rsd', shapeOf(8, 6), { seconds: 1 });
  expect(tally.tried).toBe(0);
  expect(said).toMatch(/^None found\. .* Try a smaller size\.$/);
});

test('shrinking that runs out of time keeps what it has, and claims no more', () => {
  const problem = caseProblem('thirty');
  slowClock(20);
  const result = shrink(problem, readConditions('endless'), { seconds: 1, shortLists: true });
  expect([result.minimal, solve(result.problem).terminates]).toEqual([false, false]);
  expect(tellShrunk(problem, result, true)).toMatch(/It may shrink further: the time ran out\.$/);
});
