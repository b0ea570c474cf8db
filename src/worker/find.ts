import type { Condition } from '../core/find/condition.ts';
import { withRealNames } from '../core/find/names.ts';
import { type Query, type Tally, search } from '../core/find/search.ts';
import type { Shape } from '../core/find/shape.ts';
import { shrink, shrinkFound } from '../core/find/shrink.ts';
import { smallerShapeWithOne } from '../core/find/smaller.ts';
import type { Problem } from '../core/problem.ts';
import type { Settings } from '../formats/links/settings.ts';
import { settingsShowing } from '../formats/links/showing.ts';
import { printProblem } from '../formats/text/print.ts';
import { tellShrunk, tellSmaller, tellUnmet, titleFor } from '../wording/find.ts';
import { problemOf } from './remembered.ts';
import { progress } from './answer.ts';

/** A problem that the finder offers to open, and where. */
export interface Offer {
  /** Its text without the title. */
  lists: string;
  text: string;
  settings: Settings;
}

export interface Findings {
  tally?: Tally;
  /** If none was found, a smaller shape that has one. */
  smaller?: Shape;
  /** What shrinking did or why it could not, or that a smaller shape has one. */
  remark?: string;
  shrunk?: Offer;
  /** The problem as found, if shrinking changed it. */
  whole?: Offer;
  /** Whether shrinking ran out of time. */
  unfinished?: boolean;
}

const offer = (problem: Problem, conditions: Condition[]): Offer => ({
  lists: printProblem({ ...problem, title: '' }).trimEnd(),
  text: printProblem(problem),
  settings: settingsShowing(problem, conditions),
});

export function findProblem(query: Query, realNames: boolean): Findings {
  const { conditions, seconds, shape } = query;
  const { first, tally } = search(query, progress);
  if (!first) {
    const smaller = smallerShapeWithOne(query);
    return smaller ? { tally, smaller, remark: tellSmaller(smaller) } : { tally };
  }
  const result = shrinkFound(first, conditions, { seconds, shortLists: shape.shortLists });
  const [shrunk, whole] = [result.problem, first]
    .map((problem) => (realNames ? withRealNames(problem) : problem))
    .map((problem) => offer({ ...problem, title: titleFor(conditions) }, conditions));
  const remark = tellShrunk(first, result, shape.shortLists);
  return {
    tally,
    remark,
    unfinished: result.unfinished,
    shrunk,
    whole: whole.text === shrunk.text ? undefined : whole,
  };
}

export function shrinkProblem(source: string, { conditions, seconds, shape }: Query): Findings {
  const options = { seconds, shortLists: shape.shortLists };
  const problem = problemOf(source);
  const result = shrink(problem, conditions, options);
  if ('unmet' in result) return { remark: tellUnmet(result.unmet, result.truth) };
  const title = result.problem === problem ? problem.title : titleFor(conditions);
  return {
    remark: tellShrunk(problem, result, options.shortLists),
    unfinished: result.unfinished,
    shrunk: offer({ ...result.problem, title }, conditions),
  };
}
