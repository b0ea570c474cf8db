import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { surveyRun } from '../../src/core/cycles/survey.ts';
import { certifiedSchedule, outcomeOf } from '../../src/core/limit/outcome.ts';
import { trace } from '../../src/core/dc/trace.ts';
import { priorityCycle } from '../../src/core/explain/acyclic.ts';
import { choiceChances } from '../../src/core/explain/chances.ts';
import { areDeterminate, equationsOf } from '../../src/core/explain/equations.ts';
import { historyOf, limitsOf } from '../../src/core/explain/history.ts';
import { leakOf } from '../../src/core/explain/leak.ts';
import { lapsOf } from '../../src/core/explain/series.ts';
import { decisionOf } from '../../src/core/explain/share.ts';
import { range } from '../../src/core/lists.ts';
import { toMarket } from '../../src/core/market.ts';
import { ONE, ZERO, sum } from '../../src/core/numbers/exact.ts';
import { classOf } from '../support/definitions.ts';
import { caseProblem, parse, problems } from '../support/problems.ts';

function solved(problem) {
  const market = toMarket(problem);
  const schedule = certifiedSchedule(market);
  const survey = surveyRun(market, schedule);
  return { problem, market, schedule, outcome: outcomeOf(market, schedule), ...survey };
}
const text = (...fractions) => fractions.map((x) => x.toFraction()).join(' ');

describe('rejection cycles', () => {
  test('Example 1 has none, and four steps', () => {
    expect(solved(caseProblem('example-1'))).toMatchObject({ length: 4, cycles: [] });
  });

  test('Example 2 has one, which closes at step 4', () => {
    const links = [
      { from: 1, to: 0, agents: [1] },
      { from: 0, to: 1, agents: [2] },
    ];
    expect(solved(caseProblem('example-2')).cycles).toEqual([
      { links, closesAt: 4, endless: true },
    ]);
  });

  test('two separate ones are both found', () => {
    const half = (a, b, i, j, k) => [
      `${i}: ${a} > ${b}\n${j}: ${b} > ${a}\n${k}: ${a} > ${b}\n`,
      `${a}: ${j} ~ ${k}\n${b}: ${k}\n`,
    ];
    const [x, y] = [half('a', 'b', 1, 2, 3), half('c', 'd', 4, 5, 6)];
    const { cycles } = solved(parse(`agents\n${x[0]}${y[0]}objects\n${x[1]}${y[1]}`));
    expect(cycles.map(({ closesAt, endless }) => [closesAt, endless])).toEqual([
      [4, true],
      [4, true],
    ]);
  });

  test('an endless one is found exactly in infinite runs, and its links keep carrying pieces', () => {
    fc.assert(
      fc.property(problems({ most: 8 }), (problem) => {
        const { market, outcome, cycles, length } = solved(problem);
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
      { numRuns: 300 },
    );
  });
});

describe('laps', () => {
  test('Example 2 shrinks by 1/4, toward 1/3 and 2/3', () => {
    const { market, schedule, cycles } = solved(caseProblem('example-2'));
    const { factor, period, series } = lapsOf(market, schedule, cycles[0], 30);
    expect([text(factor), period]).toEqual(['1/4', 2]);
    expect(series.map((x) => `${x.step}: ${text(x.start, x.drop, x.limit)}`)).toEqual([
      '2: 1/2 1/8 1/3',
      '3: 3/4 1/16 2/3',
    ]);
  });

  test('a share that halves on each lap has its factor, and its cut-offs fall to 0', () => {
    const { market, schedule, outcome, cycles } = solved(
      parse('1: a > b\n2: b > a\n3: a\nobjects\na: 2 > 1 ~ 3\nb: 1 > 2'),
    );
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
        const { market, schedule, outcome, cycles } = solved(problem);
        const turning = cycles.flatMap(({ endless, links }) => (endless ? links : []));
        if (turning.length === 0) return;
        const { cutoffs } = historyOf(market, limitsOf(market, schedule, outcome), 400);
        for (const { from } of turning) {
          const { limit, points } = cutoffs.find(({ object }) => object === from);
          expect(points.at(-1)[1]).toBeCloseTo(limit.valueOf(), 5);
          seen++;
        }
      }),
      { numRuns: 400 },
    );
    expect(seen).toBeGreaterThan(10);
  });

  test('a claimed factor sums to the limit, and still holds 100 laps on', () => {
    let claims = 0;
    fc.assert(
      fc.property(problems({ most: 6, square: true }), (problem) => {
        const { market, schedule, cycles } = solved(problem);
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
      { numRuns: 400 },
    );
    expect(claims).toBeGreaterThan(10);
  });

  test('an agent who is next in line but never gets a piece shares no loss', () => {
    const lists = '1: a > c > b\n2: c > a > b\n3: c > a > b';
    const { market, schedule, cycles } = solved(parse(`${lists}\nobjects\na: 2\nb: 1\nc: 1`));
    const { factor, vanishing } = lapsOf(market, schedule, cycles[0], 30);
    expect(text(factor)).toBe('1/2');
    expect(vanishing.find(({ object }) => object === 0).agents).toEqual([0]);
  });

  test('the endless cycle of twelve shrinks by 1/4 in five steps', () => {
    const { market, schedule, cycles } = solved(caseProblem('twelve'));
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
      const { market, schedule, cycles } = solved(problem);
      const cycle = cycles.find((x) => x.endless);
      return lapsOf(market, schedule, cycle, 40);
    });
    expect(reasons).toEqual(['overlapping', 'vanishing']);
  });

  test.each([6, 60])('slow-leak-%i is a finite cycle that carries the same sliver', (power) => {
    const { market, schedule, cycles, length } = solved(caseProblem(`slow-leak-${power}`));
    expect(length).toBe(power === 6 ? 136 : null);
    expect(cycles.map(({ endless }) => endless)).toEqual([false]);
    const { amount, toLose } = leakOf(market, schedule, cycles[0], 200);
    expect(text(amount, toLose)).toBe(`1/${2n ** BigInt(power)} 1`);
  });
});

describe('the equations', () => {
  test('hold at their solution', () => {
    fc.assert(
      fc.property(problems({ most: 8 }), (problem) => {
        const equations = equationsOf(solved(problem).outcome);
        const time = (object) => equations.find((x) => x.object === object).time;
        for (const { object, terms } of equations) {
          const parts = terms.map(({ agents, after, marginal }) =>
            (marginal ? time(object) : ONE)
              .sub(after === null ? ZERO : time(after))
              .mul(agents.length),
          );
          expect(text(sum(parts))).toBe(String(problem.objects[object].capacity));
        }
      }),
    );
  });

  test('fix the limit of Example 2', () => {
    const equations = equationsOf(solved(caseProblem('example-2')).outcome);
    expect(text(...equations.map(({ time }) => time))).toBe('2/3 1/3');
    expect(areDeterminate(equations)).toBe(true);
  });
});

describe('acyclic priorities', () => {
  function hasCycle(problem, path = [], used = [], ties = []) {
    const closes = (next, object) => {
      const [mine, theirs] = [path.at(-1), next].map((i) => classOf(problem, i, object));
      if (theirs < mine || theirs === Infinity || next === path.at(-1)) return false;
      const all = [...ties, mine === theirs];
      if (next === path[0]) return all.includes(true) && all.includes(false);
      return !path.includes(next) && hasCycle(problem, [...path, next], [...used, object], all);
    };
    return problem.agents.some((_, next) =>
      path.length === 0
        ? hasCycle(problem, [next])
        : problem.objects.some((_, object) => !used.includes(object) && closes(next, object)),
    );
  }

  test('agree with trying every ring, and a witness is one', () => {
    fc.assert(
      fc.property(problems({ most: 4 }), (problem) => {
        const found = priorityCycle(problem);
        expect(found === 'acyclic').toBe(!hasCycle(problem));
        if (found === 'acyclic') return;
        expect(new Set(found.map(({ agent }) => agent)).size).toBe(found.length);
        expect(new Set(found.map(({ object }) => object)).size).toBe(found.length);
        expect(new Set(found.map(({ tie }) => tie)).size).toBe(2);
        found.forEach(({ agent, object, tie }, k) => {
          const below = classOf(problem, found[(k + 1) % found.length].agent, object);
          expect(Math.sign(below - classOf(problem, agent, object))).toBe(tie ? 0 : 1);
        });
      }),
      { numRuns: 500 },
    );
  });

  test('make the run finite', () => {
    fc.assert(
      fc.property(
        problems({ most: 4, square: true }),
        (problem) => priorityCycle(problem) !== 'acyclic' || solved(problem).outcome.terminates,
      ),
    );
  });

  test('are left open when the search runs out', () => {
    expect(priorityCycle(caseProblem('example-1'), 1)).toBe('unknown');
  });
});

test('the deciding step of a share is the last that touches it', () => {
  const decide = (name, agent, object) => {
    const { market, schedule } = solved(caseProblem(name));
    return decisionOf(market, schedule, agent, object, 50);
  };
  expect(decide('example-1', 2, 0)).toEqual({ step: 3, rejected: true, final: true });
  expect(decide('example-1', 1, 2)).toEqual({ step: 4, rejected: false, final: true });
  expect(decide('example-1', 2, 1)).toBeNull();
  expect(decide('example-2', 0, 0)).toEqual({ step: 1, rejected: true, final: true });
  expect(decide('example-2', 2, 0)).toEqual({ step: 3, rejected: true, final: false });
});

test('the plots and the overview of Example 2', () => {
  const { market, schedule, outcome } = solved(caseProblem('example-2'));
  const { rejected, cutoffs } = historyOf(market, limitsOf(market, schedule, outcome), 4);
  expect(rejected.map((power) => +(10 ** power).toFixed(6))).toEqual([1, 1, 0.5, 0.25]);
  expect(cutoffs[1].points).toEqual([
    [2, 0.5],
    [4, 0.375],
  ]);
  expect(text(...choiceChances(market, schedule))).toBe('1/3 1/3 1/3 0 0');
});
