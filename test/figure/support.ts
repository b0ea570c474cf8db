import { expect } from 'vitest';
import { moved } from '../../src/figure/picture.ts';
import { textBoxes } from '../../src/figure/text.ts';

/** Groups and all that is in them. */
export const flat = (marks) =>
  marks.map((x) => moved(x, 0, 0)).flatMap((x) => (x.kind === 'group' ? [x, ...flat(x.marks)] : x));

/** No label overlaps another or leaves the figure. */
export function expectClear(marks, width) {
  const boxes = textBoxes(marks.filter(({ kind }) => kind === 'text'));
  boxes.forEach((x, index) => {
    const hit = (y) => x.left < y.right && y.left < x.right && x.top < y.bottom && y.top < x.bottom;
    expect(boxes.slice(0, index).filter(hit)).toEqual([]);
    expect([x].filter(({ left, right }) => left < -1 || right > width + 1)).toEqual([]);
  });
}
