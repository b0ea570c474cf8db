// Places a graph's boxes in a rectangle. d3-force untangles the graph with no regard to sizes.
// That shape is then turned, stretched over the rectangle and nudged until nothing touches, and
// of several turns the one with the fewest crossings is kept. The same graph gives the same places.
import { extent } from 'd3-array';
import { forceLink, forceManyBody, forceSimulation, forceX, forceY } from 'd3-force';
import { scaleLinear } from 'd3-scale';
import { range } from '../../core/lists.ts';
import { seeded } from '../../core/numbers/seeded.ts';
import { type Edge, type Node, type Point, contains, crossings, curveOf } from './geometry.ts';

type Size = Pick<Node, 'width' | 'height'>;

/** Shapes to try: a few to choose among, and more while none has fitted. */
const STARTS = { usual: 3, most: 16 };
const TURNS = 8;
const NUDGES = 40;
const SAMPLES = 20;
/** In pixels: between any two boxes, and before the box that an arrowhead points at. */
const GAP = 5;
const HEAD_GAP = 17;

/** In nudges times nodes. The search runs on the main thread, and a small room repays little. */
const mostEffort = ({ width, height }: Size): number => (width * height < 150_000 ? 8000 : 70_000);

/** Null if no readable drawing was found. Nodes are listed in the order that arrows reach them. */
export function placeGraph(sizes: Size[], edges: Edge[], room: Size): Node[] | null {
  const covered = sizes.reduce((area, x) => area + (x.width + GAP) * (x.height + GAP), 0);
  if (covered > 0.6 * room.width * room.height) return null;
  let best: { nodes: Node[]; crossed: number } | null = null;
  let effort = 0;
  for (const start of range(STARTS.most)) {
    if (best && start >= STARTS.usual) break;
    const shape = untangled(sizes.length, edges, start);
    for (const turn of range(TURNS)) {
      const nodes = stretched(shape, (Math.PI * turn) / TURNS, sizes, room);
      if (effort > mostEffort(room)) return best && best.nodes;
      const needed = range(NUDGES).findIndex(() => !nudge(nodes, edges, room));
      effort += nodes.length * (needed < 0 ? NUDGES : needed);
      if (needed < 0) continue;
      const crossed = crossings(edges.map((edge) => curveOf(nodes, edge, 9)));
      if (crossed === 0) return nodes;
      if (!best || crossed < best.crossed) best = { nodes, crossed };
    }
  }
  return best && best.nodes;
}

/** Starts on a circle, clockwise from the left: in the nodes' own order first, then shuffled. */
function untangled(count: number, edges: Edge[], start: number): Point[] {
  const order = start === 0 ? range(count) : seeded(start).shuffle(range(count));
  const points = order.map((place) => {
    const angle = Math.PI * (1 + (2 * place) / count);
    return { x: 5 * count * Math.cos(angle), y: 5 * count * Math.sin(angle) };
  });
  // A lone ring is best as it stands.
  const isRing = edges.every(([, , to], index) => to === (2 * index + 2) % count);
  if (isRing && start === 0) return points.map(({ x, y }) => [x, y]);
  const links = edges.flatMap(([from, tag, to]) => [
    { source: from, target: tag },
    { source: tag, target: to },
  ]);
  forceSimulation(points)
    .force('links', forceLink(links).distance(30).strength(0.7))
    .force('apart', forceManyBody().strength(-120).distanceMax(120))
    .force('x', forceX().strength(0.06))
    .force('y', forceY().strength(0.06))
    .alphaDecay(0.04)
    .stop()
    .tick(120);
  return points.map(({ x, y }) => [x, y]);
}

function stretched(shape: Point[], angle: number, sizes: Size[], room: Size): Node[] {
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  const turned = shape.map(([x, y]) => [x * cos - y * sin, x * sin + y * cos]);
  const [across, down] = [0, 1].map((axis) =>
    scaleLinear(extent(turned, (point) => point[axis]) as Point, [0, 1]),
  );
  return sizes.map(({ width, height }, index) => ({
    x: width / 2 + across(turned[index][0]) * (room.width - width),
    y: height / 2 + down(turned[index][1]) * (room.height - height),
    width,
    height,
  }));
}

/** Moves whatever is in the way of something else a little, and says whether anything was. */
function nudge(nodes: Node[], edges: Edge[], room: Size): boolean {
  let moved = false;
  function part(a: Node, b: Node, gap: number, pushed = b) {
    const across = (a.width + b.width) / 2 + gap - Math.abs(a.x - b.x);
    const down = (a.height + b.height) / 2 + gap - Math.abs(a.y - b.y);
    if (across <= 0 || down <= 0) return;
    const axis = across < down ? 'x' : 'y';
    const shift = (Math.min(across, down) / 2 + 1) * (a[axis] < b[axis] ? -1 : 1);
    a[axis] += shift;
    pushed[axis] -= shift;
    moved = true;
  }
  for (let i = 0; i < nodes.length; i++) for (let j = 0; j < i; j++) part(nodes[i], nodes[j], GAP);
  const whole = { x: room.width / 2, y: room.height / 2, width: room.width, height: room.height };
  for (const edge of edges) {
    const [from, tag, to] = edge.map((index) => nodes[index]);
    part(tag, to, HEAD_GAP);
    part(tag, from, 2 * GAP);
    const curve = curveOf(nodes, edge, SAMPLES);
    for (const node of nodes) {
      if (node === from || node === tag || node === to) continue;
      const hit = curve.find((point) => contains(node, point, GAP));
      if (hit) part(node, { x: hit[0], y: hit[1], width: 0, height: 0 }, GAP, tag);
    }
    // A curve bulges past its tag when that is much nearer to one end.
    if (curve.every((point) => contains(whole, point, 0))) continue;
    tag.x += 0.1 * ((from.x + to.x) / 2 - tag.x);
    tag.y += 0.1 * ((from.y + to.y) / 2 - tag.y);
    moved = true;
  }
  for (const node of nodes) {
    node.x = Math.max(node.width / 2, Math.min(room.width - node.width / 2, node.x));
    node.y = Math.max(node.height / 2, Math.min(room.height - node.height / 2, node.y));
    moved ||= node.width > room.width || node.height > room.height;
  }
  return moved;
}
