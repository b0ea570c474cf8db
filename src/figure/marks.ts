import { curveStepAfter } from 'd3-shape';
import type { Fraction } from '../core/numbers/exact.ts';
import type { Shown } from '../wording/numbers.ts';

/** A colour of the theme, or the colour of the agent with this index. */
export type Ink = ThemeInk | number;
export type ThemeInk =
  | 'ink'
  | 'muted'
  | 'rule'
  | 'band'
  | 'paper'
  | 'alert'
  | 'accent'
  | 'lens'
  | 'neutral'
  | 'on-bar'
  | 'control'
  | 'glow'
  | 'note'
  | 'closed'
  | 'good';

interface Paint {
  fill?: Ink;
  stroke?: Ink;
  strokeWidth?: number;
  dashed?: boolean;
  /** Over the fill: dots for what is new, hatching for what is rejected. */
  pattern?: 'dots' | 'hatch';
}

export interface RectMark extends Paint {
  kind: 'rect';
  x: number;
  y: number;
  width: number;
  height: number;
  radius?: number;
}

/** A line through the points, closed if it has a fill. */
export interface PathMark extends Paint {
  kind: 'path';
  points: [x: number, y: number][];
  /** Joins them two by two instead, as separate lines. */
  inPairs?: boolean;
}

/** Strings are set as they are. Only in a `Shown` number do `/` and `^` mean anything. */
export type Span = string | Shown;

export interface TextMark {
  kind: 'text';
  x: number;
  /** The middle of the line. */
  y: number;
  spans: Span[];
  size: number;
  ink: Ink;
  anchor?: 'start' | 'middle' | 'end';
  bold?: boolean;
  /** Follows the spans, in smaller and muted type. */
  aside?: { text: string; size: number };
}

export interface GroupMark {
  kind: 'group';
  marks: Mark[];
  /** The same from beat to beat, so that the screen can keep what it has drawn. */
  key?: string;
  agent?: number;
  object?: number;
  /** Says in words what the group shows. */
  label?: string;
  /** How it comes in: from this far above or below, growing from the left, or fading. */
  motion?: { travel: number } | 'grow' | 'fade';
  /** How far down its marks are moved. When only this changes, the screen just slides them. */
  top?: number;
}

/** All that a figure is made of, in pixels from the top left. The screen and exports draw these. */
export type Mark = RectMark | PathMark | TextMark | GroupMark;

/** A stretch of a figure from top to bottom, such as that of one agent's bars at one object. */
export interface Lane {
  y: number;
  height: number;
}

/** An object's or an agent's part of a figure. Its marks are made only if it is drawn. */
export interface Row extends Lane {
  agent?: number;
  object?: number;
  isFolded?: boolean;
  marks(): Mark[];
}

/** Where things are in a figure's body, for whatever is laid over it. */
export interface Geometry {
  em: number;
  width: number;
  /** The pixels of time 0 and of the end of the axis. */
  left: number;
  right: number;
  x(time: Fraction): number;
  timeAt(x: number): number;
  row(object: number): Lane | undefined;
  lane(agent: number, object: number): Lane | undefined;
}

/** The marks that a legend can explain. */
export type LegendKey =
  | 'new'
  | 'held'
  | 'rejected'
  | 'moved'
  | 'cut-off'
  | 'tie'
  | 'folded'
  | 'crowd'
  | 'limit'
  | 'magnified';

export interface Figure {
  width: number;
  /** The time axis, which stands above the body and has coordinates of its own. */
  axis: { height: number; marks: Mark[] };
  /** The height of the body. */
  height: number;
  rows: Row[];
  /** Drawn over the rows. */
  overlay: Mark[];
  /** The marks that it holds. */
  keys: LegendKey[];
  geometry: Geometry;
}

/** What lies under the axis. */
export interface Body extends Pick<Figure, 'rows' | 'overlay' | 'height'> {
  places: Pick<Geometry, 'row' | 'lane'>;
  keys: Partial<Record<LegendKey, boolean>>;
}

export function bracket(points: PathMark['points'], stroke: Ink): PathMark {
  return { kind: 'path', points, stroke, strokeWidth: 1.75 };
}

export const line = (x1: number, y1: number, x2: number, y2: number, paint: Paint): PathMark => ({
  kind: 'path',
  points: [
    [x1, y1],
    [x2, y2],
  ],
  ...paint,
});

export const dot = (x: number, y: number, radius: number, paint: Paint): RectMark => ({
  kind: 'rect',
  x: x - radius,
  y: y - radius,
  width: 2 * radius,
  height: 2 * radius,
  radius,
  ...paint,
});

export const label = (
  x: number,
  y: number,
  spans: Span[],
  size: number,
  anchor?: TextMark['anchor'],
): TextMark => ({ kind: 'text', x, y, spans, size, ink: 'muted', anchor });

/** Each point's height lasts until the next point, and the last one's until `end`. */
export function staircase(points: PathMark['points'], end: number): PathMark['points'] {
  const corners: PathMark['points'] = [];
  const note = (x: number, y: number) => void corners.push([x, y]);
  // d3 draws on anything with these methods of a canvas.
  const curve = curveStepAfter({ moveTo: note, lineTo: note } as CanvasRenderingContext2D);
  curve.lineStart();
  for (const [x, y] of points) curve.point(x, y);
  return points.length === 0 ? [] : [...corners, [end, points[points.length - 1][1]]];
}
