import type { Side } from '../vocabulary.ts';

export const SHAPES = ['rows', 'columns', 'grid', 'column-grid'] as const;
export const NUMBERS = ['ranks', 'scores'] as const;

/**
 * - `rows`: a row per agent, with her first, second and later choices.
 * - `columns`: a column per agent, best on top.
 * - `grid`: a row per agent and a column per object, with a number in each cell.
 * - `column-grid`: the same with a column per agent.
 *
 * In a table of objects, the two sides change places.
 */
export type Shape = (typeof SHAPES)[number];

/** The lowest rank is best, and the highest score. */
export type Numbers = (typeof NUMBERS)[number];

/** A heading, or a position counted from 1. In a table that is read by column it is a row. */
export type Column = string | number;

/** Corrections to how a table is read. Whatever is left out is worked out from the cells. */
export interface TableOptions {
  shape?: Shape;
  numbers?: Numbers;
  /** The row that holds the headings, counted from 1, or 0 for none. */
  headerRow?: number;
  /** Joined with spaces to make each name. With none, names are 1, 2, 3 and so on. */
  nameColumns?: Column[];
  /** Each agent's demand or each object's capacity. */
  countColumn?: Column | null;
  /** The choices, best first, or the columns of a grid. */
  columns?: Column[];
}

/** How a table is read, in indices of its view's lines and fields. */
export interface Layout {
  side: Side;
  shape: Shape;
  header: number | null;
  /** The first line that holds an agent or an object. */
  start: number;
  names: number[];
  count: number | null;
  list: number[];
  /** Null where the shape is no grid, or the numbers could be either. */
  numbers: Numbers | null;
  /** Set if the cells do not settle the shape: says what else they could be. */
  doubt: string | null;
  /** Whether the layout rests on the cells alone, with no heading or option to confirm it. */
  isGuess: boolean;
}

/** The names that the agents' table gave, as loose keys. They help to read the objects' table. */
export type Known = Record<Side, Set<string>>;

export const isGrid = (shape: Shape): boolean => shape === 'grid' || shape === 'column-grid';
export const isByColumn = (shape: Shape): boolean => shape.startsWith('column');
export const otherSide = (side: Side): Side => (side === 'agents' ? 'objects' : 'agents');
export const countOf = (side: Side) => (side === 'agents' ? 'demand' : 'capacity');

export function describeShape(shape: Shape, side: Side): string {
  const line = `${isByColumn(shape) ? 'column' : 'row'} per ${side.slice(0, -1)}`;
  return isGrid(shape) ? `a grid of numbers, a ${line}` : `a ${line}, best first`;
}
