import type { Cycle } from '../core/cycles/cycle.ts';
import { range } from '../core/lists.ts';
import type { Problem } from '../core/problem.ts';
import { type Mark, type PathMark, label } from './marks.ts';
import type { Picture } from './picture.ts';
import { fitted, textWidth } from './text.ts';

const SIZE = 15;

const SAMPLES = 720;

/** A longer cycle is told in words alone. */
export const MOST_LINKS = 24;

/**
 * The point of a ring at a share of the way round, clockwise from the left. Names are wider than
 * high, so a step sideways counts for less.
 */
function ring(rx: number, ry: number, sideways: number): (share: number) => [number, number] {
  // A tall ellipse has pointed ends, where names would meet. A higher power squares them off.
  const power = Math.max(2, (1.5 * ry) / rx);
  const points = range(SAMPLES + 1).map((k): [number, number] => {
    const angle = Math.PI * (1 + (2 * k) / SAMPLES);
    const [x, y] = [Math.cos(angle), Math.sin(angle)];
    const norm = (Math.abs(x) ** power + Math.abs(y) ** power) ** (1 / power);
    return [(rx * x) / norm, (ry * y) / norm];
  });
  let length = 0;
  const lengths = points.map(([x, y], k) => {
    const [fromX, fromY] = points[Math.max(0, k - 1)];
    return (length += Math.hypot(sideways * (x - fromX), y - fromY));
  });
  return (share) => points[lengths.findIndex((so) => so >= share * length - 1e-6)];
}

/**
 * The objects of a cycle on a ring, joined by the agents who carry the rejected piece. The function
 * returned draws it, given for each link whether a piece is on it: all that changes between beats.
 */
export function layOutCycle(
  problem: Problem,
  { links }: Cycle,
  width: number,
): (lit: boolean[]) => Picture {
  const count = links.length;
  const rx = 0.328 * width;
  const ry = count <= 2 ? 0.12 * width : Math.max(0.07 * count * width, 28 * count - 50);
  const room = (count <= 2 ? 0.264 : 0.21) * width;
  const around = ring(rx, ry, 24 / (room + 10));
  const at = (turn: number): [number, number] => {
    const [x, y] = around(turn / count);
    return [width / 2 + x, ry + 15 + y];
  };
  function tag(turn: number, name: string, height: number) {
    const [x, y] = at(turn);
    const text = fitted(name, SIZE, room);
    const half = Math.max(11, textWidth([text], SIZE) / 2 + 5);
    const box = { kind: 'rect', x: x - half, y: y - height / 2, width: 2 * half, height } as const;
    return { x, y, half, box, name: label(x, y, [text], SIZE, 'middle') };
  }
  const objects = links.map(({ from }, turn) => tag(turn, problem.objects[from].name, 24));

  const parts = links.map(({ from, agents: [agent, ...others] }, turn) => {
    const [object, next] = [objects[turn], objects[(turn + 1) % count]];
    const more = others.length > 0 ? ` +${others.length}` : '';
    const carrier = tag(turn + 0.5, problem.agents[agent].name + more, 22);
    const points = range(61)
      .map((k) => at(turn + k / 60))
      .filter(([x, y]) =>
        [object, next].every(
          (end) => Math.abs(x - end.x) > end.half + 3 || Math.abs(y - end.y) > 15,
        ),
      );
    const carried: Mark[] = [
      { ...carrier.box, radius: 11, fill: agent },
      { ...carrier.name, ink: 'on-bar' },
    ];
    const named: Mark[] = [
      { ...object.box, radius: 4, fill: 'paper', stroke: 'ink' },
      { ...object.name, ink: 'ink', bold: true },
    ];
    const tags: Mark[] = [
      { kind: 'group', agent, marks: carried },
      { kind: 'group', object: from, marks: named },
    ];
    return { points, tags };
  });
  return (lit) => ({
    width,
    height: 2 * ry + 30,
    marks: parts.flatMap(({ points, tags }, turn) => [...arrow(points, lit[turn]), ...tags]),
  });
}

const HEAD = 9;

function arrow(points: PathMark['points'], isLit: boolean): Mark[] {
  if (points.length < 2) return [];
  const [x, y] = points.at(-1)!;
  // The shaft stops inside the head, or its end would blunt the tip.
  const shaft = points.filter(([a, b]) => Math.hypot(a - x, b - y) > 0.6 * HEAD);
  const [fromX, fromY] = shaft.at(-1) ?? points[0];
  const angle = Math.atan2(fromY - y, fromX - x);
  const barb = (turn: number): [number, number] => [
    x + 1.15 * HEAD * Math.cos(angle + turn),
    y + 1.15 * HEAD * Math.sin(angle + turn),
  ];
  const ink = isLit ? 'alert' : 'control';
  return [
    { kind: 'path', points: [[x, y], barb(0.48), barb(-0.48)], fill: ink },
    { kind: 'path', points: shaft, stroke: ink, strokeWidth: isLit ? 3.5 : 1.5 },
  ];
}
