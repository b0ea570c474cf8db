import fc from 'fast-check';
import { expect, test } from 'vitest';
import { outcomeOf } from '../../src/core/limit/outcome.ts';
import { trace } from '../../src/core/dc/trace.ts';
import { toMarket } from '../../src/core/market.ts';
import { layOut } from '../../src/figure/layout.ts';
import { stepScene } from '../../src/figure/scene.ts';
import { namedProblem } from '../support/named.ts';
import { caseProblem, parse, problems } from '../support/problems.ts';
import { OPTIONS, bodyOf, drawn, expectClear } from './support.ts';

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
    { numRuns: 100 },
  );
});

test('with folding, a classroom’s problem fits 380 px, every name whole and the focus open', () => {
  for (let seed = 1; seed <= 14; seed++) {
    const problem = namedProblem(seed);
    const market = toMarket(problem);
    const [run, outcome] = [trace(market), outcomeOf(market)];
    for (const number of [1, 2, 3, 5, 8, 20]) {
      const scene = stepScene(problem, run.step(number), seed % 2 ? 'propose' : 'choose', outcome);
      const focus = number % problem.objects.length;
      const options = { ...OPTIONS, width: 590, height: 380, em: 19, folds: 'any', focus };
      const figure = layOut(problem, scene, options);
      expect(figure.axis.height + figure.height).toBeLessThanOrEqual(options.height);
      expect(figure.rows[focus].isFolded).toBe(false);
      const body = bodyOf(figure);
      expect(body.filter(({ label }) => label)).toHaveLength(scene.bars.length);
      expect(body.flatMap(({ spans }) => spans ?? []).join()).not.toContain('…');
      expectClear(body, options.width);
    }
  }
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

test('the lens shows the rejected piece of Example 2 at one size, and states its scale', () => {
  for (const step of [10, 40, 1000]) {
    const { body, figure } = drawn(caseProblem('example-2'), step, 'choose');
    const { left, right } = figure.geometry;
    const piece = body.find(({ pattern, x }) => pattern === 'hatch' && x > right);
    const scale = figure.axis.marks.find(({ spans }) => spans?.[0] === 'magnified ').spans[1].text;
    const power = Number(/\^(\d+)/.exec(scale)?.[1] ?? Math.log2(scale.slice(1)));
    // Step k rejects pieces of length 1/2^(k − 1).
    expect(piece.width).toBeCloseTo((right - left) * 2 ** (power - (step - 1)));
    expect(piece.width).toBeGreaterThan(40);
  }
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
