import type { Piece } from '../core/allocation.ts';
import type { Fraction } from '../core/numbers/exact.ts';
import type { Problem } from '../core/problem.ts';
import type { NumberStyle } from '../wording/numbers.ts';
import type { Bar, Scene } from './scene.ts';

export interface Box {
  width: number;
  /** The height to fill. A figure with many lanes comes out taller, unless it `folds`. */
  height: number;
  /** The largest type to use. All else follows the type. */
  em: number;
}

export interface FigureOptions extends Box {
  by: 'object' | 'agent';
  numbers: NumberStyle;
  magnify: boolean;
  /** Which objects may shrink to a strip to fit the height: none, those at rest, or any. */
  folds?: 'resting' | 'any';
  /** The object that is spoken of. It is lit, and never folds. */
  focus?: number;
  /** While there is room: the least pitch of its lanes, and the space below for a handle. */
  focusPitch?: number;
  /** An object that was asked for, and so does not fold. */
  opened?: number;
  /** This agent keeps her lane even at a crowded object. */
  pinned?: number;
}

/** Where an object's name and demand stand: either side of its lanes, both left, or above. */
export type Headings = 'sides' | 'left' | 'above';

/** How the width is shared out, and the sizes of type. */
export interface Columns {
  em: number;
  /** The sizes of names and of notes. */
  large: number;
  small: number;
  headings: Headings;
  /** The room for an agent's name. */
  tag: number;
  /** The pixels of time 0 and of the end of the axis. */
  left: number;
  right: number;
}

/** The column beside the axis in which slivers are magnified. */
export interface Lens {
  left: number;
  right: number;
  /** It shows lengths 2^power times as large as the axis does. */
  power: number;
  /** The pieces that it follows. */
  pieces: Bar[];
  /** Places times around one of them. All start at one pixel, so a piece moves straight down. */
  around(piece: Piece): (time: Fraction) => number;
}

/** What every part of a figure is drawn from. */
export interface Canvas extends FigureOptions, Columns {
  problem: Problem;
  scene: Scene;
  /** Places a time on the axis, which is always to scale. */
  x(time: Fraction): number;
  lens: Lens | null;
  /** Where the axis has a tick. */
  grid: number[];
}

/** The least that can be read from the back of a room, in pixels. */
export const LEAST_WORDS = 14;
export const LEAST_FIGURES = 11;

export const clamp = (value: number, least: number, most: number): number =>
  Math.max(least, Math.min(most, value));
