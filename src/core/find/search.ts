import type { Problem } from '../problem.ts';
import type { OnProgress } from '../progress.ts';
import { type Condition, quickestFirst } from './condition.ts';
import { finishesWithin } from './deadline.ts';
import { seriesV1 } from './series.ts';
import type { Shape } from './shape.ts';
import { spaceOf, symmetryOf, tour } from './space.ts';
import { testConditions } from './truth.ts';

export interface Query {
  shape: Shape;
  conditions: Condition[];
  seed: number;
  /** The longest that it may take. The time decides whether a problem is found, never which. */
  seconds: number;
  /** Try this many, even after one is found. */
  tries?: number;
}

export interface Tally {
  tried: number;
  /** How many problems the shape has up to renaming, or null if random ones were tried. */
  total: number | null;
  /** In the order of testing: how many problems met each condition and all those before it. */
  funnel: { condition: Condition; held: number }[];
  /** How many met them all. */
  held: number;
  /** How many got no answer, for each reason. */
  unanswered: { 'not-defined': number; estimated: number; 'too-large': number };
}

export const USUAL_SECONDS = 10;

/** Having found one, a search counts on until either of these, to say how common they are. */
const COUNTING = { tries: 2000, milliseconds: 1000 };
/** A search gives up when this many problems, and most of those tried, cannot be decided. */
const MOST_UNDECIDED = 20;

export const undecided = ({ unanswered }: Tally): number =>
  unanswered.estimated + unanswered['too-large'];

export const isFutile = (tally: Tally): boolean =>
  tally.held === 0 && undecided(tally) >= MOST_UNDECIDED && 2 * undecided(tally) > tally.tried;

/** Whether every problem of the shape was tried and decided. Only then can none be said to exist. */
export const isComplete = (tally: Tally): boolean =>
  tally.tried === tally.total && undecided(tally) === 0;

/** Tries every problem of a small shape, or random ones of a larger, for one that meets them all. */
export function search(
  query: Query,
  onProgress?: OnProgress,
): { first: Problem | null; tally: Tally } {
  const { shape, seed, seconds, tries } = query;
  const start = performance.now();
  const conditions = quickestFirst(query.conditions);
  const space = spaceOf(shape, symmetryOf(conditions));
  const funnel = conditions.map((condition) => ({ condition, held: 0 }));
  const unanswered = { 'not-defined': 0, estimated: 0, 'too-large': 0 };
  const tally: Tally = { tried: 0, total: space?.size ?? null, funnel, held: 0, unanswered };
  let first: Problem | null = null;

  function isDone(): boolean {
    const elapsed = performance.now() - start;
    const inTime = Math.ceil((tally.tried * 1000 * seconds) / elapsed);
    onProgress?.(tally.tried, Math.min(inTime, tally.total ?? Infinity, tries ?? Infinity));
    if (tries !== undefined) return tally.tried >= tries;
    if (!first) return isFutile(tally);
    return tally.tried >= COUNTING.tries || elapsed > COUNTING.milliseconds;
  }

  finishesWithin(seconds, (tick) => {
    for (const problem of space ? tour(space, seed) : seriesV1(shape, seed)) {
      const { truth, met } = testConditions(problem, conditions, tick);
      tally.tried++;
      for (const stage of funnel.slice(0, met)) stage.held++;
      if (typeof truth === 'string') unanswered[truth]++;
      else if (truth) tally.held++;
      if (truth === true) first ??= problem;
      if (isDone()) return;
      tick();
    }
  });
  return { first, tally };
}
