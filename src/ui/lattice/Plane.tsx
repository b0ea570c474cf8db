import { line } from 'd3-shape';
import { type KeyboardEvent, type PointerEvent, type ReactNode, useRef } from 'react';
import type { Two } from '../../formats/links/lattice.ts';
import { type Point, type Stop, apart, stepped } from './stops.ts';
import './plane.css';

export interface Handle {
  name: string;
  at: Point;
  /** What a screen reader says of its place. */
  told: string;
  /** Without it, the point only follows the others. */
  onMove?(to: Point): void;
}

interface Props {
  /** The two edges, each from the worst fair allocation to the best. */
  edges: Point[][];
  stops: Stop[];
  handles: Handle[];
  /** Who gains to the right, and who upward. */
  axes: Two<ReactNode>;
}

const ARROWS: Record<string, [axis: number, way: 1 | -1]> = {
  ArrowLeft: [0, 1],
  ArrowRight: [0, -1],
  ArrowDown: [1, 1],
  ArrowUp: [1, -1],
};

/** In a unit square with no loss at its top right. */
const path = line<Point>(
  ([x]) => 1 - x,
  ([, y]) => y,
);
const placed = ([x, y]: Point) => ({ right: `${100 * x}%`, top: `${100 * y}%` });

/** The fair allocations as a region of the plane, with points to drag in it. */
export function Plane({ edges, stops, handles, axes }: Props) {
  const square = useRef<HTMLDivElement>(null);
  /** From the pointer to the point that it holds. */
  const grip = useRef<Point>([0, 0]);
  const corners = ['A', 'Join', 'B', 'Meet'].flatMap((name) =>
    handles.filter((handle) => handle.name === name).map(({ at }) => at),
  );

  function under({ clientX, clientY }: { clientX: number; clientY: number }): Point {
    const { right, top, width, height } = square.current!.getBoundingClientRect();
    return [(right - clientX) / width, (clientY - top) / height];
  }

  function take(event: PointerEvent, { at }: Handle) {
    const [x, y] = under(event);
    grip.current = [at[0] - x, at[1] - y];
    event.currentTarget.setPointerCapture(event.pointerId);
  }

  function drag(event: PointerEvent, { onMove }: Handle) {
    if (!event.currentTarget.hasPointerCapture(event.pointerId)) return;
    const [x, y] = under(event);
    onMove!([x + grip.current[0], y + grip.current[1]]);
  }

  function step(event: KeyboardEvent, { at, onMove }: Handle) {
    if (!Object.hasOwn(ARROWS, event.key)) return;
    event.preventDefault();
    event.stopPropagation();
    onMove!(stepped(stops, at, ...ARROWS[event.key]));
  }

  function fetchNearest(point: Point) {
    const movable = handles.filter(({ onMove }) => onMove);
    movable.sort((x, y) => apart(x.at, point) - apart(y.at, point))[0]?.onMove!(point);
  }

  return (
    <div className="plane">
      <div className="plane-edge">
        <span>↑ Better for {axes[1]}</span>
        <b>Best: DC</b>
      </div>
      <div ref={square} className="plane-square">
        <svg
          viewBox="0 0 1 1"
          role="img"
          aria-label="The set of fair allocations"
          onClick={(event) => fetchNearest(under(event))}
        >
          <rect className="frame" width={1} height={1} />
          <path className="fair" d={`${path([...edges[0], ...edges[1].toReversed()])}Z`} />
          {corners.length === 4 && <path className="spanned" d={`${path(corners)}Z`} />}
        </svg>
        {handles.map((handle) => (
          <div key={handle.name} className={`point point-${handle.name}`} style={placed(handle.at)}>
            {handle.onMove ? (
              <div
                className="handle"
                role="slider"
                tabIndex={0}
                aria-label={handle.name || 'The fair allocation on view'}
                aria-valuenow={Math.round(50 * (handle.at[0] + handle.at[1]))}
                aria-valuetext={handle.told}
                onPointerDown={(event) => take(event, handle)}
                onPointerMove={(event) => drag(event, handle)}
                onKeyDown={(event) => step(event, handle)}
              >
                {handle.name}
              </div>
            ) : (
              <b>{handle.name}</b>
            )}
          </div>
        ))}
      </div>
      <div className="plane-edge">
        <b>Worst</b>
        <span>Better for {axes[0]} →</span>
      </div>
    </div>
  );
}
