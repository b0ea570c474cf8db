// Links depend on every literal in this file. If one fails, mend the code and not the test.
import { createHash } from 'node:crypto';
import { expect, test } from 'vitest';
import { withRealNames } from '../../../src/core/find/names.ts';
import { firstOfSeriesV1, seriesV1 } from '../../../src/core/find/series.ts';
import { range } from '../../../src/core/lists.ts';

const PLAIN = { agents: 3, objects: 3, shortLists: false, capacity: 1, classes: 3 };
const RICH = { agents: 5, objects: 3, shortLists: true, capacity: 2, classes: 3 };

const written = ({ agents, objects }) => [
  ...agents.map(({ name, preferences }) => `${name}: ${preferences.join(' ')}`),
  ...objects.map(
    ({ name, capacity, priorities }) => `${name} (${capacity}): ${priorities.join(' ')}`,
  ),
];
const digest = (lines) => createHash('sha256').update(lines.join('\n')).digest('hex').slice(0, 16);

test('a seed stands for the same problem in every release', () => {
  expect(written(seriesV1(RICH, 7).next().value)).toEqual([
    '1: 0 2 1',
    '2: 0 2',
    '3: 1 0 2',
    '4: 2 1 0',
    '5: 1 0',
    'a (2): 1,3 0 2,4',
    'b (1): 4 2 0,1,3',
    'c (1): 2,3 0,1,4',
  ]);
});

test('and for the same series after it', () => {
  const shapes = [
    PLAIN,
    RICH,
    { ...RICH, classes: 1 },
    { ...RICH, agents: 30, objects: 28, classes: 99 },
  ];
  const digests = shapes.map((shape) => {
    const series = seriesV1(shape, 2 ** 32 - 5);
    return digest(range(200).flatMap(() => written(series.next().value)));
  });
  expect(digests).toEqual([
    '3047ca0001957b92',
    'a29a65239fd39188',
    'ae8116c659b6c1b0',
    'fc7699c97b0ef774',
  ]);
});

test('real names stay the same, and differ from one another', () => {
  const { agents, objects } = withRealNames(
    seriesV1({ ...PLAIN, agents: 60, objects: 30 }, 1).next().value,
  );
  const names = [...agents, ...objects].map(({ name }) => name);
  expect(new Set(names).size).toBe(90);
  expect([names[0], names[27], names[60], digest(names)]).toEqual([
    'Ana',
    'Ben 2',
    'Oak',
    '9cfc7a6c23de7953',
  ]);
});

test('the first accepted problem is returned, within the tries allowed', () => {
  const series = seriesV1(PLAIN, 3);
  const third = range(3).map(() => series.next().value)[2];
  const isThird = (problem) => digest(written(problem)) === digest(written(third));
  expect(firstOfSeriesV1(PLAIN, 3, isThird, 3)).toEqual(third);
  expect(firstOfSeriesV1(PLAIN, 3, isThird, 2)).toBeNull();
});
