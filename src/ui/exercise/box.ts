import type { Piece } from '../../core/allocation.ts';
import type { Geometry } from '../../figure/marks.ts';

/** The least that a finger can press, in pixels. */
const GRIP = 24;

/** Where a piece can be pressed. A small one grows to one side, so that it covers no neighbour. */
export function boxOf(geometry: Geometry, piece: Piece, grows: 'left' | 'right') {
  const lane = geometry.lane(piece.agent, piece.object) ?? geometry.row(piece.object)!;
  const [from, to] = [geometry.x(piece.from), geometry.x(piece.to)];
  // A piece too thin to see is known by the label beside it, which the box then takes in.
  const width = to - from < 2 ? 3 * geometry.em : Math.max(GRIP, to - from);
  const height = Math.max(GRIP, lane.height);
  const left = Math.min(grows === 'left' ? to - width : from, geometry.width - width);
  return { left, top: lane.y + (lane.height - height) / 2, width, height };
}
