import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { trace } from '../../../src/core/dc/trace.ts';
import { historyOf, limitsOf } from '../../../src/core/explain/history.ts';
import { leakOf } from '../../../src/core/explain/leak.ts';
import { lapsOf } from '../../../src/core/explain/series.ts';
import { shrinkingOf } from '../../../src/core/explain/shrinking.ts';
import { range } from '../../../src/core/lists.ts';
import { ONE } from '../../../src/core/numbers/exact.ts';
import { surveyed } from '../../support/classes.ts';
import { caseProblem, parse, problems } from '../../support/problems.ts';

const text = (...fractions) => fractions.map((x) => x.toFraction()).join(' ');

describe('laps', () => {
  test('Example 2 shrinks by 1/4, toward 1/3 and 2/3', () => {
    const { market, schedule, survey } = surveyed(caseProblem('example-2'));
    const { cycles } = survey;
    const { factor, period, series } = lapsOf(market, schedule, cycles[0], 30);
    expect([text(factor), period]).toEqual(['1/4', 2]);
    expect(series.map((x) => `${x.step}: ${text(x.start, x.drop, x.limit)}`)).toEqual([
      '2: 1/2 1/8 1/3',
      '3: 3/4 1/16 2/3',
    ]);
  });

  test('a share that halves on each lap has its factor, and its cut-offs fall to 0', () => {
    const { market, schedule, outcome, survey } = surveyed(
      parse('1: a > b\n2: b > a\n3: a\nobjects\na: 2 > 1 ~ 3\nb: 1 > 2'),
    );
    const { cycles } = survey;
    const { factor, period, series, vanishing } = lapsOf(market, schedule, cycles[0], 30);
    expect([text(factor), period]).toEqual(['1/2', 2]);
    expect(series.map((x) => `${x.step}: ${text(x.start, x.drop, x.limit)}`)).toEqual([
      '1: 1/2 1/4 0',
      '2: 1/2 1/4 0',
    ]);
    expect(vanishing).toEqual([
      { object: 0, agents: [0, 2] },
      { object: 1, agents: [1] },
    ]);
    const [first] = historyOf(market, limitsOf(market, schedule, outcome), 5).cutoffs;
    expect([text(first.limit), ...first.points]).toEqual(['0', [1, 0.5], [3, 0.25], [5, 0.125]]);
  });

  test('the plotted cut-offs of an endless cycle reach their plotted limits', () => {
    let seen = 0;
    fc.assert(
      fc.property(problems({ most: 6, square: true }), (problem) => {
        const { market, schedule, outcome, survey } = surveyed(problem);
        const { cycles } = survey;
        const turning = cycles.flatMap(({ endless, links }) => (endless ? links : []));
        if (turning.length === 0) return;
        const { cutoffs } = historyOf(market, limitsOf(market, schedule, outcome), 200);
        for (const { from } of turning) {
          const { limit, points } = cutoffs.find(({ object }) => object === from);
          expect(points.at(-1)[1]).toBeCloseTo(limit.valueOf(), 4);
          seen++;
        }
      }),
      { numRuns: 200 },
    );
    expect(seen).toBeGreaterThan(5);
  });

  test('a claimed factor sums to the limit, and still holds 100 laps on', () => {
    let claims = 0;
    fc.assert(
      fc.property(problems({ most: 6, square: true }), (problem) => {
        const { market, schedule, survey } = surveyed(problem);
        const { cycles } = survey;
        for (const cycle of cycles.filter(({ endless }) => endless)) {
          const laps = lapsOf(market, schedule, cycle, cycle.closesAt + 30);
          if (typeof laps === 'string') continue;
          claims++;
          for (const { object, step, start, drop, limit } of laps.series) {
            expect(text(start.sub(drop.div(ONE.sub(laps.factor))))).toBe(text(limit));
            const run = trace(market);
            const far = range(laps.period).map((k) => run.step(step + 100 * laps.period - k));
            const { time } = far.find((s) =>
              s.rejections.some((x) => x.object === object && x.reason === 'time'),
            ).cutoffs[object];
            expect(text(time.sub(limit))).toBe(text(start.sub(limit).mul(laps.factor.pow(100))));
          }
        }
      }),
      { numRuns: 200 },
    );
    expect(claims).toBeGreaterThan(5);
  });

  test('an agent who is next in line but never gets a piece shares no loss', () => {
    const lists = '1: a > c > b\n2: c > a > b\n3: c > a > b';
    const { market, schedule, survey } = surveyed(parse(`${lists}\nobjects\na: 2\nb: 1\nc: 1`));
    const { cycles } = survey;
    const { factor, vanishing } = lapsOf(market, schedule, cycles[0], 30);
    expect(text(factor)).toBe('1/2');
    expect(vanishing.find(({ object }) => object === 0).agents).toEqual([0]);
  });

  test('the endless cycle of twelve shrinks by 1/4 in five steps', () => {
    const { market, schedule, survey } = surveyed(caseProblem('twelve'));
    const { cycles } = survey;
    const cycle = cycles.find((x) => x.endless);
    const { factor, period } = lapsOf(market, schedule, cycle, 40);
    expect([text(factor), period]).toEqual(['1/4', 5]);
  });

  test('no factor is claimed where cycles overlap, or the steps follow none', () => {
    const irregular = parse(`1: a > c > d > b > e
      2: c > b > e > a > d
      3: e > a > b > c > d
      4: a > e > b > c > d
      5: b > c > d > a > e
      objects
      a: 3 > 1 ~ 4
      b: 3 > 5 ~ 1
      c: 4 ~ 3
      d: 2 ~ 3 ~ 4
      e: 3 ~ 2 > 4`);
    const reasons = [caseProblem('thirty'), irregular].map((problem) => {
      const { market, schedule, survey } = surveyed(problem);
      const { cycles } = survey;
      const cycle = cycles.find((x) => x.endless);
      return lapsOf(market, schedule, cycle, 40);
    });
    expect(reasons).toEqual(['overlapping', 'vanishing']);
  });

  test.each([6, 60])('slow-leak-%i is a finite cycle that carries the same sliver', (power) => {
    const { market, schedule, survey } = surveyed(caseProblem(`slow-leak-${power}`));
    const { cycles, length } = survey;
    expect(length).toBe(power === 6 ? 136 : null);
    expect(cycles.map(({ endless }) => endless)).toEqual([false]);
    const { amount, toLose } = leakOf(market, schedule, cycles[0], 200);
    expect(text(amount, toLose)).toBe(`1/${2n ** BigInt(power)} 1`);
  });
});

test('the estimate for Example 2 is its exact rate, and a sliver that goes round gets none', () => {
  const { market } = surveyed(caseProblem('example-2'));
  expect(shrinkingOf(market, 40)).toEqual({ from: 21, to: 40, factor: expect.closeTo(1 / 2, 9) });
  expect(shrinkingOf(market, 10)).toBeNull();
  expect(shrinkingOf(surveyed(caseProblem('slow-leak-6')).market, 100)).toBeNull();
});
