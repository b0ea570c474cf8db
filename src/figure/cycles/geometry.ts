// The boxes and curves of a graph, and what makes a drawing of them unreadable.
import { pairs } from 'd3-array';

export type Point = [x: number, y: number];

/** A box, by its centre. */
export interface Node {
  x: number;
  y: number;
  width: number;
  height: number;
}

/** An arrow from one node to another through a third, its tag. All three are indices. */
export type Edge = [from: number, tag: number, to: number];

export const contains = (node: Node, point: Point, margin: number): boolean =>
  Math.abs(point[0] - node.x) < node.width / 2 + margin &&
  Math.abs(point[1] - node.y) < node.height / 2 + margin;

/** Points on the parabola from the first node's centre through the tag's to the last one's. */
export function curveOf(nodes: Node[], edge: Edge, samples: number): Point[] {
  const [from, tag, to] = edge.map((index) => nodes[index]);
  const points: Point[] = [];
  for (let k = 0; k <= samples; k++) {
    const t = k / samples;
    const a = (1 - t) * (1 - 2 * t);
    const c = t * (2 * t - 1);
    const b = 1 - a - c;
    points.push([a * from.x + b * tag.x + c * to.x, a * from.y + b * tag.y + c * to.y]);
  }
  return points;
}

const side = ([ax, ay]: Point, [bx, by]: Point, [x, y]: Point) =>
  Math.sign((bx - ax) * (y - ay) - (by - ay) * (x - ax));

export function crossings(curves: Point[][]): number {
  const segments = curves.map((curve) => pairs(curve.slice(1, -1)));
  let count = 0;
  segments.forEach((mine, index) => {
    for (const [c, d] of segments.slice(0, index).flat()) {
      for (const [a, b] of mine) {
        if (side(a, b, c) !== side(a, b, d) && side(c, d, a) !== side(c, d, b)) count++;
      }
    }
  });
  return count;
}
