import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { forksOf, networkOf } from '../../../src/core/cycles/network.ts';
import { trace } from '../../../src/core/dc/trace.ts';
import { range } from '../../../src/core/lists.ts';
import { ratio } from '../../../src/core/numbers/exact.ts';
import { classroomProblem, surveyed } from '../../support/classes.ts';
import { caseProblem, parse, problems } from '../../support/problems.ts';

const text = (...fractions) => fractions.map((x) => x.toFraction()).join(' ');

describe('rejection cycles', () => {
  test('Example 1 has none, and four steps', () => {
    expect(surveyed(caseProblem('example-1')).survey).toMatchObject({ length: 4, cycles: [] });
  });

  test('Example 2 has one, which closes at step 4', () => {
    const links = [
      { from: 1, to: 0, agents: [1], part: ratio(1, 2) },
      { from: 0, to: 1, agents: [2], part: ratio(1, 2) },
    ];
    expect(surveyed(caseProblem('example-2')).survey.cycles).toEqual([
      { links, closesAt: 4, endless: true },
    ]);
  });

  test('two separate ones are both found', () => {
    const half = (a, b, i, j, k) => [
      `${i}: ${a} > ${b}\n${j}: ${b} > ${a}\n${k}: ${a} > ${b}\n`,
      `${a}: ${j} ~ ${k}\n${b}: ${k}\n`,
    ];
    const [x, y] = [half('a', 'b', 1, 2, 3), half('c', 'd', 4, 5, 6)];
    const { survey } = surveyed(parse(`agents\n${x[0]}${y[0]}objects\n${x[1]}${y[1]}`));
    const { cycles } = survey;
    expect(cycles.map(({ closesAt, endless }) => [closesAt, endless])).toEqual([
      [4, true],
      [4, true],
    ]);
  });

  test('an endless one is found exactly in infinite runs, and its links keep carrying pieces', () => {
    fc.assert(
      fc.property(problems({ most: 8 }), (problem) => {
        const { market, outcome, survey } = surveyed(problem);
        const { cycles, length } = survey;
        const endless = cycles.filter((cycle) => cycle.endless);
        expect(endless.length === 0).toBe(outcome.terminates);
        expect(length !== null).toBe(outcome.terminates);
        const run = trace(market);
        for (const { links, closesAt } of cycles) {
          expect(links.map(({ to }) => to)).toEqual(
            [...links.slice(1), links[0]].map((x) => x.from),
          );
          expect(new Set(links.map(({ from }) => from)).size).toBe(links.length);
          expect(run.step(closesAt).rejections.map(({ object }) => object)).toContain(
            links[0].from,
          );
        }
        const late = endless.length ? range(30).flatMap((k) => run.step(60 + k).rejections) : [];
        for (const { from, agents } of endless.flatMap(({ links }) => links)) {
          for (const agent of agents) {
            expect(late.some((x) => x.object === from && x.agent === agent)).toBe(true);
          }
        }
      }),
      { numRuns: 150 },
    );
  });
});

test('four overlapping cycles make one graph, which forks at three objects', () => {
  const { problem, survey } = surveyed(classroomProblem('overlapping-cycles'));
  const name = (object) => problem.objects[object].name;
  const arrows = networkOf(survey.cycles).map(
    ({ from, to, agents, part }) =>
      `${name(from)}${name(to)} ${agents.map((i) => i + 1)} ${text(part)}`,
  );
  expect(arrows.sort()).toEqual([
    'bd 4 1/2',
    'bf 7 1/2',
    'cb 4 1/3',
    'dc 1 1/2',
    'ec 3 1/3',
    'ed 1 1/3',
    'fc 4 1/2',
    'fe 2 1/2',
  ]);
  expect(forksOf(survey.cycles).map(name)).toEqual(['b', 'e', 'f']);
});
