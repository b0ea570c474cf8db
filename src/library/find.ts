import { withRealNames } from '../core/find/names.ts';
import { USUAL_SECONDS, isComplete, search, undecided } from '../core/find/search.ts';
import { shrink, shrinkFound } from '../core/find/shrink.ts';
import { smallerShapeWithOne } from '../core/find/smaller.ts';
import type { Problem } from '../core/problem.ts';
import { SearchError, bounded, readConditions } from '../formats/conditions.ts';
import {
  tellFunnel,
  tellSearch,
  tellShrunk,
  tellSmaller,
  tellUnmet,
  titleFor,
} from '../wording/find.ts';

export interface ShrinkSettings {
  /** The conditions, such as `['acyclic', 'endless']` or `'acyclic,endless'`. */
  where: string | string[];
  /** Whether every agent must list every object. */
  fullLists?: boolean;
  /** The longest that searching may take, and shrinking too. The default is 10. */
  seconds?: number;
}

export interface FindSettings extends ShrinkSettings {
  /** The default is 4. */
  agents?: number;
  /** The default is 4. */
  objects?: number;
  /** The largest capacity. The default is 1. */
  capacity?: number;
  /** The most priority classes at one object. By default there is no bound. */
  classes?: number;
  /** The default is 1. */
  seed?: number;
  /** Try this many problems, found or not, and by default for as long as that takes. */
  tries?: number;
  /** Whether to give the problem as it was found, at the size asked for. */
  keepSize?: boolean;
  /** Whether to name pupils and schools, in place of 1, 2, 3 and a, b, c. */
  realNames?: boolean;
}

export interface Smaller {
  problem: Problem;
  /** Whether it is known that no agent, object or list entry can go. */
  minimal: boolean;
  /** What was done, in sentences. */
  report: string;
}

export interface Found extends Omit<Smaller, 'problem'> {
  /** Null if none was found. */
  problem: Problem | null;
  tried: number;
  /** How many of those tried met the conditions. */
  held: number;
  /** How many could not be decided exactly. */
  undecided: number;
  /** Whether every problem of this size was decided, so that `held: 0` means that none exists. */
  complete: boolean;
}

function readCommon(
  { where, fullLists = false, seconds }: ShrinkSettings,
  usualSeconds = USUAL_SECONDS,
) {
  const conditions = readConditions([where].flat().join());
  if (conditions.length === 0) throw new SearchError('Give at least one condition.');
  seconds ??= usualSeconds;
  if (!(seconds > 0)) throw new SearchError('"seconds" takes a number above 0.');
  return { conditions, shortLists: !fullLists, seconds };
}

/** Looks for a problem that meets the conditions. Throws a SearchError for a bad setting. */
export function findByName(settings: FindSettings): Found {
  const { agents = 4, objects = 4, capacity = 1, classes = agents, seed = 1, tries } = settings;
  const usualSeconds = tries === undefined ? USUAL_SECONDS : Infinity;
  const { conditions, shortLists, seconds } = readCommon(settings, usualSeconds);
  const numbers = { agents, objects, capacity, classes, seed, tries: tries ?? 1 };
  for (const [key, value] of Object.entries(numbers)) bounded(key as keyof typeof numbers, value);

  const shape = { agents, objects, capacity, classes, shortLists };
  const query = { shape, conditions, seed, seconds, tries };
  const { first, tally } = search(query);
  const smaller = first ? null : smallerShapeWithOne(query);
  const shrunk =
    first && !settings.keepSize ? shrinkFound(first, conditions, { seconds, shortLists }) : null;
  const chosen = shrunk?.problem ?? first;
  const named = chosen && settings.realNames ? withRealNames(chosen) : chosen;
  return {
    problem: named && { ...named, title: titleFor(conditions) },
    minimal: shrunk?.minimal ?? false,
    tried: tally.tried,
    held: tally.held,
    undecided: undecided(tally),
    complete: isComplete(tally),
    report: [
      tellSearch(shape, tally).join(' '),
      ...tellFunnel(tally).map((line) => `  ${line}`),
      ...(smaller ? [tellSmaller(smaller)] : []),
      ...(shrunk ? [tellShrunk(first!, shrunk, shortLists)] : []),
    ].join('\n'),
  };
}

/** Shrinks a problem for as long as it meets the conditions. Throws a SearchError if it does not. */
export function shrinkByName(problem: Problem, settings: ShrinkSettings): Smaller {
  const { conditions, ...options } = readCommon(settings);
  const result = shrink(problem, conditions, options);
  if ('unmet' in result) throw new SearchError(tellUnmet(result.unmet, result.truth));
  const report = tellShrunk(problem, result, options.shortLists);
  return { problem: result.problem, minimal: result.minimal, report };
}
