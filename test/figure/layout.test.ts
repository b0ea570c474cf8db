import fc from 'fast-check';
import { expect, test } from 'vitest';
import { outcomeOf } from '../../src/core/limit/outcome.ts';
import { trace } from '../../src/core/dc/trace.ts';
import { toMarket } from '../../src/core/market.ts';
import { layOut } from '../../src/figure/layout.ts';
import { stepScene } from '../../src/figure/scene.ts';
import { caseProblem, parse, problems } from '../support/problems.ts';
import { expectClear, flat } from './support.ts';

const OPTIONS = {
  width: 700,
  height: 430,
  em: 16,
  by: 'object',
  numbers: 'fraction',
  magnify: true,
};

function drawn(problem, number, beat, options = {}) {
  const market = toMarket(problem);
  const scene = stepScene(problem, trace(market).step(number), beat, outcomeOf(market));
  const figure = layOut(problem, scene, { ...OPTIONS, ...options });
  const body = flat([...figure.rows.flatMap((row) => row.marks()), ...figure.overlay]);
  return { scene, figure, body, bars: body.filter(({ label }) => label) };
}

test('every bar is drawn, and no label overlaps another or leaves the figure', () => {
  const options = fc.record({
    width: fc.constantFrom(350, 700),
    by: fc.constantFrom('object', 'agent'),
    numbers: fc.constantFrom('fraction', 'decimal', 'percent'),
  });
  const step = fc.constantFrom(1, 2, 3, 5, 9, 30);
  const beat = fc.constantFrom('propose', 'choose');
  fc.assert(
    fc.property(problems({ most: 8 }), step, beat, options, (problem, step, beat, options) => {
      const { scene, figure, body, bars } = drawn(problem, step, beat, options);
      expect(bars).toHaveLength(scene.bars.length);
      const keys = body.flatMap(({ key }) => key ?? []);
      expect(new Set(keys).size).toBe(keys.length);
      expectClear(body, options.width);
      expectClear(figure.axis.marks, options.width);
    }),
    { numRuns: 300 },
  );
});

test('long names are shortened to fit', () => {
  const [her, it] = [
    'Maximiliana Wolfeschlegelsteinhausen',
    'Saint Bartholomew Academy of Arts and Sciences',
  ];
  const problem = parse(`${her} A: ${it} > b\n${her} B: ${it} > b`);
  for (const width of [350, 700]) {
    for (const by of ['object', 'agent'])
      expectClear(drawn(problem, 2, 'propose', { width, by }).body, width);
  }
});

test('the magnifier keeps the rejected piece of Example 2 the same size, and states its scale', () => {
  const seen = [10, 40, 1000].map((step) => {
    const { bars, figure } = drawn(caseProblem('example-2'), step, 'choose');
    const rejected = bars.find(({ label }) => label.endsWith('rejected'));
    const scales = figure.axis.marks.flatMap(({ spans }) =>
      spans?.[0] === 'magnified ' ? spans[1].text : [],
    );
    return { width: Math.round(rejected.marks[0].width / 5), scales };
  });
  expect(seen[0].width).toBeGreaterThan(4);
  expect(seen.map(({ width }) => width)).toEqual(Array(3).fill(seen[0].width));
  expect(seen[1].scales).toEqual(['×2^36', '×2^37']);
});

test('a new piece travels from the lane that rejected it', () => {
  const lane = (bars, text) => bars.find(({ label }) => label.startsWith(text));
  const before = lane(drawn(caseProblem('example-1'), 1, 'choose').bars, '1 at a');
  const after = lane(drawn(caseProblem('example-1'), 2, 'propose').bars, '1 at b');
  expect(after.marks[0].y + after.motion.travel).toBeCloseTo(before.marks[0].y);
  expect(after.marks[0].x).toBe(before.marks[0].x);
});

test('a crowded object shows its demand over time', () => {
  const problem = parse(Array.from({ length: 40 }, (_, i) => `s${i}: a`).join('\n'));
  expect(drawn(problem, 1, 'choose').bars[0].label).toBe('40 agents at a, up to 40 at a time');
});
