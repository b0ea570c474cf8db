import { expect } from 'vitest';
import { textWidth } from '../../src/figure/text.ts';

/** Groups and all that is in them. */
export const flat = (marks) =>
  marks.flatMap((x) => (x.kind === 'group' ? [x, ...flat(x.marks)] : x));

function textBoxes(marks) {
  return marks
    .filter(({ kind }) => kind === 'text')
    .map(({ x, y, spans, size, anchor }) => {
      const width = textWidth(spans, size);
      const left = x - { middle: width / 2, end: width, start: 0 }[anchor ?? 'start'];
      return { left, right: left + width, top: y - 0.4 * size, bottom: y + 0.4 * size, spans };
    });
}

/** No label overlaps another or leaves the figure. */
export function expectClear(marks, width) {
  const boxes = textBoxes(marks);
  boxes.forEach((x, index) => {
    const hit = (y) => x.left < y.right && y.left < x.right && x.top < y.bottom && y.top < x.bottom;
    expect(boxes.slice(0, index).filter(hit)).toEqual([]);
    expect([x].filter(({ left, right }) => left < -1 || right > width + 1)).toEqual([]);
  });
}
