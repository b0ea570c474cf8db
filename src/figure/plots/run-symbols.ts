// Tells objects apart in a plot by shape as well as colour. The agents' colours are not used.
import {
  symbolCross,
  symbolDiamond,
  symbolSquare,
  symbolStar,
  symbolTriangle,
  symbolWye,
} from 'd3-shape';
import { type Mark, type PathMark, type ThemeInk, dot } from '../marks.ts';

const INKS: ThemeInk[] = ['accent', 'alert', 'good', 'ink'];
/** The first is a dot. */
const SHAPES = [
  null,
  symbolSquare,
  symbolTriangle,
  symbolDiamond,
  symbolCross,
  symbolStar,
  symbolWye,
];

export const inkOf = (style: number): ThemeInk => INKS[style % INKS.length];

/** The symbol of the series with this number, as large as a dot of this radius. */
export function symbolAt(style: number, [x, y]: [number, number], radius: number): Mark {
  const [shape, fill] = [SHAPES[style % SHAPES.length], inkOf(style)];
  if (!shape) return dot(x, y, radius, { fill });
  // d3 draws on a canvas. This one only notes the corners.
  const points: PathMark['points'] = [];
  const lineTo = (right: number, down: number) => void points.push([x + right, y + down]);
  function rect(left: number, top: number, width: number, height: number) {
    lineTo(left, top);
    lineTo(left + width, top);
    lineTo(left + width, top + height);
    lineTo(left, top + height);
  }
  const canvas = { moveTo: lineTo, lineTo, rect, closePath() {} };
  shape.draw(canvas as CanvasRenderingContext2D, Math.PI * radius ** 2);
  return { kind: 'path', points, fill };
}
