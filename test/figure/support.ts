import { readFileSync } from 'node:fs';
import { expect } from 'vitest';
import { trace } from '../../src/core/dc/trace.ts';
import { outcomeOf } from '../../src/core/limit/outcome.ts';
import { toMarket } from '../../src/core/market.ts';
import { layOut } from '../../src/figure/layout.ts';
import { stepScene } from '../../src/figure/scene.ts';
import { parse } from '../support/problems.ts';
import { moved } from '../../src/figure/picture.ts';
import { textBoxes } from '../../src/figure/text.ts';

/** Groups and all that is in them. */
export const flat = (marks) =>
  marks.map((x) => moved(x, 0, 0)).flatMap((x) => (x.kind === 'group' ? [x, ...flat(x.marks)] : x));

export const OPTIONS = {
  width: 700,
  height: 430,
  em: 16,
  by: 'object',
  numbers: 'fraction',
  magnify: true,
};

export const bodyOf = ({ rows, overlay }) =>
  flat([...rows.flatMap((row) => row.marks()), ...overlay]);

export function drawn(problem, number, beat, options = {}) {
  const market = toMarket(problem);
  const scene = stepScene(problem, trace(market).step(number), beat, outcomeOf(market));
  const figure = layOut(problem, scene, { ...OPTIONS, ...options });
  const body = bodyOf(figure);
  return { scene, figure, body, bars: body.filter(({ label }) => label) };
}

export const classroomProblem = (name) => parse(readFileSync(`test/classroom/${name}.txt`, 'utf8'));

/** No label overlaps another or leaves the figure. */
export function expectClear(marks, width) {
  const boxes = textBoxes(marks.filter(({ kind }) => kind === 'text'));
  boxes.forEach((x, index) => {
    const hit = (y) => x.left < y.right && y.left < x.right && x.top < y.bottom && y.top < x.bottom;
    expect(boxes.slice(0, index).filter(hit)).toEqual([]);
    expect([x].filter(({ left, right }) => left < -1 || right > width + 1)).toEqual([]);
  });
}
