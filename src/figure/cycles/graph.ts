// Rejection cycles as one graph: objects in boxes, joined by the agents who carry their losses.
import type { Arrow } from '../../core/cycles/network.ts';
import { unique } from '../../core/lists.ts';
import type { Problem } from '../../core/problem.ts';
import type { Box } from '../canvas.ts';
import type { Mark } from '../marks.ts';
import { moved } from '../picture.ts';
import { type Edge, type Point, contains, curveOf } from './geometry.ts';
import { placeGraph } from './place.ts';
import { arrowTag, objectTag } from './tags.ts';

export interface CycleGraph {
  width: number;
  height: number;
  /** Given which arrows to light: all that changes between beats. */
  marks(isLit: (arrow: Arrow) => boolean): Mark[];
}

/** A larger graph is told in words. A survey that stopped at its limit has more arrows than this. */
export const MOST_ARROWS = 23;

/** In pixels. */
const SMALLEST_TYPE = 14;
const HEAD = 9;
const EDGE = 2;

/** The graph in the largest type, from the box's own down, at which it fits. Null if none does. */
export function layOutCycles(problem: Problem, arrows: Arrow[], box: Box): CycleGraph | null {
  const sizes = [1, 0.85, 0].map((scale) => Math.max(SMALLEST_TYPE, Math.round(scale * box.em)));
  for (const em of unique(sizes)) {
    const graph = layOutAt(problem, arrows, { ...box, em });
    if (graph) return graph;
  }
  return null;
}

/** The same for a page or a file. The graph takes the height that it needs, and at worst more width. */
export function layOutTall(
  problem: Problem,
  arrows: Arrow[],
  box: Omit<Box, 'height'>,
): CycleGraph | null {
  const usual = box.em * (4 + (900 / Math.max(450, box.width)) * arrows.length);
  const boxes = [
    { width: box.width, height: usual, em: Math.max(SMALLEST_TYPE, box.em) },
    { width: box.width, height: 1.8 * usual, em: SMALLEST_TYPE },
    { width: 2 * box.width, height: 1.8 * usual, em: SMALLEST_TYPE },
  ];
  for (const room of boxes) {
    const graph = layOutAt(problem, arrows, room);
    if (graph) return graph;
  }
  return null;
}

function layOutAt(problem: Problem, arrows: Arrow[], box: Box): CycleGraph | null {
  if (arrows.length > MOST_ARROWS) return null;
  // Each object comes just before the first arrow that leaves it, so a ring is listed in order.
  const members = unique<number | Arrow>(arrows.flatMap((arrow) => [arrow.from, arrow]));
  const tags = members.map((member) =>
    typeof member === 'number'
      ? objectTag(problem, member, box.em)
      : arrowTag(problem, member, box.em),
  );
  const edges = arrows.map((x) => [x.from, x, x.to].map((y) => members.indexOf(y)) as Edge);

  // A small graph in a large box keeps together.
  const across = tags.reduce((total, { width }) => total + width + 2.2 * box.em, 0);
  const down = tags.reduce(
    (total, { height }) => total + height + 0.25 * box.em * Math.min(4, arrows.length - 1),
    0,
  );
  const [width, height] = [Math.min(box.width, across), Math.min(box.height, down)];
  const nodes = placeGraph(tags, edges, { width: width - 2 * EDGE, height: height - 2 * EDGE });
  if (!nodes) return null;

  const shafts = edges.map((edge) =>
    curveOf(nodes, edge, 320)
      .filter((point) => !contains(nodes[edge[0]], point, 2) && !contains(nodes[edge[2]], point, 2))
      // Only the head needs such fine steps.
      .filter((_, k, { length }) => k % 8 === 0 || k > length - 24),
  );
  const labels = tags.map(({ mark }, index) => moved(mark, nodes[index].x, nodes[index].y));
  const hasEndless = arrows.some(({ endless }) => endless);
  function marks(isLit: (arrow: Arrow) => boolean) {
    const lines = arrows.flatMap((arrow, index) =>
      arrowMarks(shafts[index], isLit(arrow), hasEndless && !arrow.endless),
    );
    return [...lines, ...labels].map((mark) => moved(mark, EDGE, EDGE));
  }
  return { width, height, marks };
}

function arrowMarks(points: Point[], isLit: boolean, dashed: boolean): Mark[] {
  const [x, y] = points[points.length - 1];
  // The shaft stops inside the head, or its end would blunt the tip.
  const shaft = points.filter(([a, b]) => Math.hypot(a - x, b - y) > 0.6 * HEAD);
  const [fromX, fromY] = shaft[shaft.length - 1];
  const angle = Math.atan2(fromY - y, fromX - x);
  const barb = (turn: number): Point => [
    x + 1.15 * HEAD * Math.cos(angle + turn),
    y + 1.15 * HEAD * Math.sin(angle + turn),
  ];
  const ink = isLit ? 'alert' : 'control';
  return [
    { kind: 'path', points: [[x, y], barb(0.48), barb(-0.48)], fill: ink },
    { kind: 'path', points: shaft, stroke: ink, strokeWidth: isLit ? 3 : 1.5, dashed },
  ];
}
