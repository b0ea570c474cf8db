// How a table is read: what the user may say about it, and what is worked out.
import { type Side, otherSide } from '../../../core/problem.ts';
import type { Place } from '../../input-error.ts';

export const SHAPES = ['rows', 'columns', 'grid', 'column-grid', 'long'] as const;
export const NUMBERS = ['ranks', 'scores'] as const;
export const LISTS = ['ranked', 'tied'] as const;
export const REPEATED = ['last', 'different'] as const;

/**
 * - `rows`: a row per agent, with her first, second and later choices.
 * - `columns`: a column per agent, best on top.
 * - `grid`: a row per agent and a column per object, with a rank, score or rating in each cell.
 * - `column-grid`: the same with a column per agent.
 * - `long`: a row for each agent and object that she lists, with its rank, score or rating.
 *
 * In a table of objects, the two sides change places.
 */
export type Shape = (typeof SHAPES)[number];

/** The lowest rank is best, and the highest score. */
export type Numbers = (typeof NUMBERS)[number];

/** What a table holds. One `about-agents` has their grades or the like, and no lists. */
export type Role = Side | 'about-agents' | 'ignore';

/** A heading, or a position counted from 1. In a table that is read by column it is a row. */
export type Column = string | number;

/** A column about agents, such as a grade, that gives them a priority at every object. */
export interface PriorityColumn {
  column: Column;
  best: 'highest' | 'lowest';
}

/** Corrections to how a table is read. Whatever is not given is worked out from the cells. */
export interface TableOptions {
  shape?: Shape;
  numbers?: Numbers;
  /** The row that holds the headings, counted from 1, or 0 for none. */
  headerRow?: number;
  /** Joined with spaces to make each name. With none, names are 1, 2, 3 and so on. */
  nameColumns?: Column[];
  /** Each agent's demand or each object's capacity. */
  countColumn?: Column | null;
  /** The row of a grid that holds a capacity for each column. */
  countRow?: number | null;
  /** The choices, best first; the columns of a grid; or a long table's object, then its rank. */
  columns?: Column[];
  /** Columns to leave out. These are columns in every shape. */
  ignoreColumns?: Column[];
  /** Rows to leave out, counted from 1. */
  ignoreRows?: number[];
  /** The words that are used as ratings, best first. After `none`, the rest are unacceptable. */
  ratings?: string[];
  /** Texts that stand for an empty cell, such as `No preference` or `0`. */
  blank?: string[];
  /** Whether choices are `ranked`, best first, or were ticked, so that all in a list are `tied`. */
  lists?: (typeof LISTS)[number];
  /** Where rows share a name: her `last` answer counts, or they are `different` people. */
  repeated?: (typeof REPEATED)[number];
  /** The most important first. They order the agents who would tie at an object. */
  priority?: PriorityColumn[];
}

export type TableChange = TableOptions & { role?: Role };

/** Something about a table that is not certain, and the changes that would settle it. */
export interface Doubt {
  sentence: string;
  /** Whether reading stops. If not, it goes on in the likeliest way, with a warning. */
  isQuestion: boolean;
  answers: [label: string, change: TableChange][];
  /** The fields that it is about. */
  fields?: number[];
  /** The table, unless a cell is to blame. */
  place?: Place;
  /** Words that the user has to put in order, as `ratings`. */
  words?: string[];
}

/** How a table is read, in indices of its view's lines and fields. */
export interface Layout {
  role: Exclude<Role, 'ignore'>;
  shape: Shape;
  /** The first line of headings. They run up to `start`. */
  header: number | null;
  /** The first line that may hold an agent or an object. */
  start: number;
  /** The lines that do. */
  lines: number[];
  /** By field. */
  headings: Map<number, string>;
  names: number[];
  count: number | null;
  list: number[];
  priority: { field: number; best: PriorityColumn['best'] }[];
  /** A grid's line that has a capacity or demand under each heading. */
  countLine: number | null;
  /** Null where the cells are no numbers, or the numbers could be either. */
  numbers: Numbers | null;
  ratings: string[];
  /** Whether the choices were ticked, so that all in a list tie. */
  isTicked: boolean;
  /** Every column and row that is not used, such as `column A ("Timestamp")`. */
  leftOut: string[];
  doubts: Doubt[];
}

/** The names that the agents' table gave, as loose keys. They help to read the other tables. */
export type Known = Record<Side, Set<string>>;

export const isGrid = (shape: Shape): boolean => shape === 'grid' || shape === 'column-grid';
export const isByColumn = (shape: Shape): boolean => shape.startsWith('column');
export const sideOf = (role: Layout['role']): Side => (role === 'objects' ? role : 'agents');
export const countOf = (side: Side) => (side === 'agents' ? 'demand' : 'capacity');
export const oneOf = (side: Side) => (side === 'agents' ? 'agent' : 'object');

export function describeShape(shape: Shape, side: Side, isTicked = false): string {
  if (shape === 'long') return `a row per ${oneOf(side)} and ${oneOf(otherSide(side))}`;
  const line = `${isByColumn(shape) ? 'column' : 'row'} per ${oneOf(side)}`;
  return isGrid(shape) ? `a grid, a ${line}` : `a ${line}, ${isTicked ? 'all tied' : 'best first'}`;
}
