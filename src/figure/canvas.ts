import type { Problem } from '../core/problem.ts';
import type { NumberStyle } from '../wording/numbers.ts';
import type { Scene } from './scene.ts';
import type { TimeScale } from './time-scale.ts';

export interface Box {
  width: number;
  /** The height to fill. A figure with many lanes comes out taller. */
  height: number;
  /** The size of the type, which all else follows. */
  em: number;
}

export interface FigureOptions extends Box {
  by: 'object' | 'agent';
  numbers: NumberStyle;
  magnify: boolean;
  /** This agent keeps her lane even at a crowded object. */
  pinned?: number;
}

/** What every part of a figure is drawn from. */
export interface Canvas extends FigureOptions {
  problem: Problem;
  scene: Scene;
  scale: TimeScale;
  /** The pixels of time 0 and of the end of the axis. */
  left: number;
  right: number;
  /** Where the axis has a tick. */
  grid: number[];
}

export const clamp = (value: number, least: number, most: number): number =>
  Math.max(least, Math.min(most, value));
