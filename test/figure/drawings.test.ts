import fc from 'fast-check';
import { expect, test } from 'vitest';
import { certifiedSchedule, outcomeOf } from '../../src/core/limit/outcome.ts';
import { historyOf, limitsOf } from '../../src/core/explain/history.ts';
import { range } from '../../src/core/lists.ts';
import { toMarket } from '../../src/core/market.ts';
import { solve } from '../../src/core/mechanisms/list.ts';
import { ratio } from '../../src/core/numbers/exact.ts';
import { curvesOf, curvesPicture, curvesPlot } from '../../src/figure/plots/curves.ts';
import { distancePicture, distancePlot, qAt } from '../../src/figure/plots/distance.ts';
import { cutoffPlot, rejectedPlot } from '../../src/figure/plots/run.ts';
import { classroomProblem } from '../support/classes.ts';
import { caseProblem, problems } from '../support/problems.ts';
import { expectClear, flat } from './support.ts';

const BOX = { width: 608, height: 300, em: 16 };

const words = (marks) =>
  flat(marks).flatMap(({ spans }) => spans?.map((span) => span.text ?? span).join('') ?? []);

function runOf(problem, steps) {
  const market = toMarket(problem);
  const limits = limitsOf(market, certifiedSchedule(market), outcomeOf(market));
  return { problem, history: historyOf(market, limits, steps), numbers: 'fraction' };
}

test('the cut-offs of Example 2 fall towards 2/3 and 1/3, and stay above them', () => {
  const groups = cutoffPlot(runOf(caseProblem('example-2'), 12), BOX).filter((x) => x.marks);
  expect(words(groups)).toEqual(['a: 2/3', 'b: 1/3']);
  for (const { marks } of groups) {
    const [limit, series] = marks.map(({ points }) => points?.map(([, y]) => y));
    expect(series).toEqual(series.toSorted((x, y) => x - y));
    expect(series.at(-1)).toBeLessThan(limit[0]);
    expect(series.at(-1)).toBeCloseTo(limit[0], 0);
  }
});

test('each object in a plot has its whole name, and a colour and symbol of its own', () => {
  const plot = cutoffPlot(runOf(classroomProblem('overlapping-cycles'), 12), BOX);
  const symbols = plot.flatMap(({ marks }) => marks?.at(-2) ?? []);
  expect(symbols).toHaveLength(6);
  expect(new Set(symbols.map(({ fill, points }) => `${fill} ${points?.length}`)).size).toBe(6);
  const narrow = cutoffPlot(runOf(classroomProblem('six-pupils'), 12), { ...BOX, width: 300 });
  expect(words(narrow).join()).toMatch(/Lakeview: .*Northside: /);
});

test('no label of a plot of the run overlaps another or leaves it', () => {
  const style = fc.constantFrom('fraction', 'decimal', 'percent');
  fc.assert(
    fc.property(problems(), style, (problem, numbers) => {
      const run = { ...runOf(problem, 12), numbers };
      fc.pre(run.history.rejected.length > 0);
      for (const plot of [cutoffPlot, rejectedPlot]) expectClear(flat(plot(run, BOX)), BOX.width);
    }),
    { numRuns: 40 },
  );
});

test('curves rise with the shares, and a file marks an estimate as one', () => {
  const problem = caseProblem('example-1');
  const series = ['dc', 'da-stb'].map((title, index) => ({
    title,
    shares: solve(problem, title).allocation[2],
    estimate: index === 1 ? { samples: 1000 } : undefined,
  }));
  const curves = curvesOf(problem, 2, series);
  const [area, dashed] = curvesPlot(curves, BOX).slice(-2);
  expect(area.points[2]).toEqual([0, BOX.height / 4]);
  expect(dashed.points[2][1]).toBeCloseTo(BOX.height / 6);
  const { marks, width } = curvesPicture(curves, BOX, 'fraction');
  expect(words(marks).join(' ')).toContain('a 3/4 ≈0.833 c 1 ≈1');
  expectClear(flat(marks), width);
});

test('a press on the plot of distances picks the q that is drawn there', () => {
  const sweep = range(36).map((k) => ({ q: k + 1, distance: ratio(k % 2, k + 1) }));
  const distances = { sweep, numbers: 'fraction' };
  const stems = distancePlot(distances, BOX, 0).filter(({ label }) => label);
  const picked = stems.map(({ marks }) => qAt(distances, BOX, marks[0].points[0][0] + 3));
  expect(picked).toEqual(sweep.map(({ q }) => q));
  expect([-50, 5000].map((x) => qAt(distances, BOX, x))).toEqual([1, 36]);
  const { marks, width } = distancePicture(distances, BOX, 'Distance');
  expectClear(flat(marks), width);
});
