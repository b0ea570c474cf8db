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
}

/** All that a figure is made of, in pixels from the top left. The screen and exports draw these. */
export type Mark = RectMark | PathMark | TextMark | GroupMark;

/** A horizontal strip of a figure. Its marks are made only if it is drawn. */
export interface Row {
  agent?: number;
  object?: number;
  y: number;
  height: number;
  marks(): Mark[];
}

export interface Figure {
  width: number;
  /** The time axis, which stands above the body and has coordinates of its own. */
  axis: { height: number; marks: Mark[] };
  /** The height of the body. */
  height: number;
  rows: Row[];
  /** Drawn over the rows. */
  overlay: Mark[];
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
export const staircase = (points: PathMark['points'], end: number): PathMark['points'] =>
  points.flatMap(([x, y], index): PathMark['points'] => [
    [x, y],
    [points[index + 1]?.[0] ?? end, y],
  ]);
