import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  added,
  arrangementOf,
  moved,
  removed,
  tenantOf,
  withRanking,
} from '../../src/core/edits.ts';
import { randomProblem } from '../../src/core/random-problem.ts';
import { keepComments } from '../../src/formats/text/comments.ts';
import { printProblem } from '../../src/formats/text/print.ts';
import { parse, problems } from '../support/problems.ts';

test('a chip moves before a group, into a tie, or off the list', () => {
  const ranking = [[0], [1, 2], [3]];
  expect(moved(ranking, 3, { before: 0 })).toEqual([[3], [0], [1, 2]]);
  expect(moved(ranking, 0, { before: 2 })).toEqual([[1, 2], [0], [3]]);
  expect(moved(ranking, 0, { with: 2 })).toEqual([
    [1, 2],
    [0, 3],
  ]);
  expect(moved(ranking, 1, 'unacceptable')).toEqual([[0], [2], [3]]);
});

test('writing a list back as it is shown changes no list, through the text too', () => {
  fc.assert(
    fc.property(problems(), fc.constantFrom('agents', 'objects'), (problem, side) => {
      const before = arrangementOf(problem, side, 0);
      const after = parse(printProblem(withRanking(problem, side, 0, before.ranking)));
      const sorted = ({ ranking, unacceptable }) =>
        [...ranking, unacceptable].map((x) => x.toSorted());
      expect(sorted(arrangementOf(after, side, 0))).toEqual(sorted(before));
    }),
  );
});

test('removing what was added restores the problem', () => {
  fc.assert(
    fc.property(problems(), fc.constantFrom('agents', 'objects'), (problem, side) => {
      expect(removed(added(problem, side), side, problem[side].length)).toEqual(problem);
    }),
  );
});

test('removing an agent renumbers the others, and a new name is never taken', () => {
  const problem = removed(parse('1: a\n2: a\n3: a\nobjects\na: 3 > 1 > 2'), 'agents', 0);
  expect(printProblem(added(problem, 'agents'))).toBe(
    'agents\n2: a\n3: a\n4: a\n\nobjects\na: 3 > 2\n',
  );
});

test('a tenant stands alone above a tie', () => {
  const problem = parse('1: a\n2: a\n3: a\nobjects\na: 2\nb: 2 > 1 ~ 3\nc: 2 > 1\nd:');
  expect([0, 1, 2, 3].map((object) => tenantOf(problem, object))).toEqual([1, 1, null, null]);
});

test('comments survive an edit of the chips', () => {
  const before = '# top\nagents\n# about 1\n1: a > "#b" # mine\n2: a # gone\n# end\n';
  const after = keepComments(before, printProblem(removed(parse(before), 'agents', 1)));
  expect(after).toBe(
    '# gone\n# top\nagents\n# about 1\n1: a > "#b" # mine\n\nobjects\na:\n"#b":\n# end\n',
  );
});

test('a seed always gives the same random problem', () => {
  const settings = { seed: 1, agents: 3, objects: 3, classes: 2, capacity: 1, listLength: 2 };
  expect(printProblem(randomProblem(settings))).toMatchInlineSnapshot(`
    "title: Random problem, seed 1

    agents
    1: b > c
    2: a > b
    3: b > c

    objects
    a: 2
    b: 1 > 2 ~ 3
    c: 3 > 1
    "
  `);
  expect(randomProblem({ ...settings, seed: 2 }).agents).not.toEqual(
    randomProblem(settings).agents,
  );
});
