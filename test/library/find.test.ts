import { expect, test } from 'vitest';
import { SearchError, find, shrink, solve } from '../../src/index.ts';

test('a problem is found at its size, and shrunk in a second call', () => {
  const found = find({ where: ['endless', 'not-unique'], keepSize: true, tries: 600 });
  expect(found).toMatchObject({ tried: 600, undecided: 0, complete: false, minimal: false });
  expect(found.problem.agents).toHaveLength(4);
  const { problem, minimal } = shrink(found.problem, { where: 'endless', seconds: Infinity });
  expect([solve(problem).terminates, minimal]).toEqual([false, true]);
  expect(problem.objects.length).toBeLessThan(4);
});

test.each([
  [true, 338, 11],
  [false, 1690, 19],
])(
  'the manual’s count of endless runs at 3 × 2 holds (full lists: %s)',
  (fullLists, tried, held) => {
    const found = find({ where: 'endless', agents: 3, objects: 2, fullLists, tries: 9999 });
    expect(found).toMatchObject({ tried, held, complete: true });
  },
);

test('a bad setting is a SearchError', () => {
  expect(() => find({ where: 'endless', agents: 2.5 })).toThrow(SearchError);
  expect(() => find({ where: [] })).toThrow(SearchError);
});
