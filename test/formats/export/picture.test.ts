import { expect, test } from 'vitest';
import { trace } from '../../../src/core/dc/trace.ts';
import { toMarket } from '../../../src/core/market.ts';
import { layOut } from '../../../src/figure/layout.ts';
import { pagesOf, pictureOf } from '../../../src/figure/picture.ts';
import { stepScene } from '../../../src/figure/scene.ts';
import { printTikz } from '../../../src/figure/tikz.ts';
import { caseProblem } from '../../support/problems.ts';
import { AWKWARD } from './support.ts';

const OPTIONS = {
  width: 608,
  height: 300,
  em: 16,
  by: 'object',
  numbers: 'fraction',
  magnify: true,
};
const COLOURS = new Proxy({}, { get: () => '#12abef' });

const figureOf = (problem, step, beat) =>
  layOut(problem, stepScene(problem, trace(toMarket(problem)).step(step), beat), OPTIONS);
const leaves = (marks) => marks.flatMap((x) => (x.kind === 'group' ? leaves(x.marks) : x));
const labels = ({ marks }) => marks.flatMap(({ label }) => label ?? []);

test('TikZ places marks where the figure has them', () => {
  const marks = [
    { kind: 'rect', x: 1, y: 2, width: 2, height: 10, radius: 3, fill: 0, stroke: 'ink' },
    { kind: 'text', x: 5, y: 6, size: 20, ink: 'ink', anchor: 'end', spans: ['1/2^9'] },
  ];
  const tex = printTikz({ width: 30, height: 20, marks }, COLOURS, false);
  expect(tex).toContain('\\definecolor{dc-ink}{HTML}{12ABEF}');
  expect(tex).toContain(
    '\\path[fill=dc-agent-1, draw=dc-ink, line width=0.55pt] [rounded corners=0.55pt] (1,2) rectangle (3,12);',
  );
  expect(tex).toContain(
    '\\node[anchor=base east, text=dc-ink, scale=1.1] at (5,12.6) {1/2\\textasciicircum{}9};',
  );
});

test('the lens at step 40 keeps every label and pattern', () => {
  const picture = pictureOf(figureOf(caseProblem('example-2'), 40, 'choose'));
  const tex = printTikz(picture, COLOURS, false);
  const marks = leaves(picture.marks);
  expect(tex.match(/\\node/g)).toHaveLength(marks.filter(({ kind }) => kind === 'text').length);
  // Two rejected slivers, on the axis and again in the lens.
  expect(tex.match(/\\clip/g)).toHaveLength(4);
  expect(tex).toContain('{1/2\\textsuperscript{39}}');
  expect(tex).not.toMatch(/NaN|undefined|\de-|[^\n -~]/);
  for (const name of tex.match(/dc-[\w-]+/g)) expect(tex).toContain(`\\definecolor{${name}}`);
});

test('names stay text in TikZ', () => {
  const tex = printTikz(pictureOf(figureOf(AWKWARD, 1, 'propose')), COLOURS, true);
  expect(tex).toContain(String.raw`{50\% \& \#1\_a};`);
  expect(tex).toContain(String.raw`{\textless{}b\textgreater{}};`);
  expect(tex).toContain('\\detokenize{北}');
});

test('a tall figure is cut into pages that hold every bar once', () => {
  const figure = figureOf(caseProblem('thirty'), 5, 'choose');
  const pages = pagesOf(figure, 400);
  expect(pages.length).toBeGreaterThan(2);
  expect(pages.flatMap(labels)).toEqual(labels(pictureOf(figure)));
  for (const { height, marks } of pages) {
    expect(height).toBeLessThan(500);
    const boxes = leaves(marks).filter(({ kind }) => kind === 'rect');
    expect(boxes.filter((box) => box.y < 0 || box.y + box.height > height)).toEqual([]);
  }
});
