import type { Allocation } from '../allocation.ts';
import { orderedSubsets, range } from '../lists.ts';
import type { Problem, Ranking } from '../problem.ts';
import type { OnProgress } from '../progress.ts';
import { type Judgement, type Odds, type Sample, judgeLotteries, oddsOf } from './sampling.ts';

/** Up to this many objects, a search tries every report. */
const MOST_OBJECTS_SEARCHED_WHOLE = 6;
/** Past that, it changes the start of her true list in one way at a time. */
const PLACES_CHANGED = 12;

/** All that a search needs of a mechanism. */
interface Solver {
  solve(problem: Problem, options: object): { allocation: Allocation; estimate?: Sample };
}

/** The ways for a report to give a surely higher chance of some object or better, best first. */
const GAINFUL: Judgement[] = ['better', 'ahead', 'incomparable'];

/** A lottery that lying can bring, with one of the longest reports that bring it. */
interface Gain extends Odds {
  report: Ranking;
  /** How it stands to her truthful lottery: one of GAINFUL. */
  comparison: Judgement;
}

export interface SearchedReports {
  tried: number;
  /** Whether those were all her possible reports without ties. */
  whole: boolean;
  /** Whether some lotteries were estimates, so that a small gain may have gone unseen. */
  sampled: boolean;
  /** The lotteries that no other report beats, the dominating ones first. */
  gains: Gain[];
}

export function withReport(problem: Problem, liar: number, preferences: Ranking): Problem {
  return {
    ...problem,
    agents: problem.agents.with(liar, { ...problem.agents[liar], preferences }),
  };
}

/** Tries reports of one agent while the others tell the truth. */
export function searchReports(
  problem: Problem,
  mechanism: Solver,
  liar: number,
  onProgress?: OnProgress,
): SearchedReports {
  const { preferences } = problem.agents[liar];
  let sampled = false;
  function oddsWith(report: Ranking): Odds {
    const result = mechanism.solve(withReport(problem, liar, report), {});
    sampled ||= result.estimate !== undefined;
    return oddsOf(result, liar);
  }
  const truthful = oddsWith(preferences);
  const objects = range(problem.objects.length);
  const whole = objects.length <= MOST_OBJECTS_SEARCHED_WHOLE;
  const reports = whole ? allReports(objects) : nearbyReports(preferences.flat());
  let gains: Gain[] = [];
  reports.forEach((list, index) => {
    onProgress?.(index, reports.length);
    const report = list.map((object) => [object]);
    const odds = oddsWith(report);
    const comparison = judgeLotteries(preferences, odds, truthful);
    if (!GAINFUL.includes(comparison)) return;
    const against = gains.map((gain) => judgeLotteries(preferences, odds, gain));
    if (!against.every((judgement) => GAINFUL.includes(judgement))) return;
    gains = gains.filter((_, place) => against[place] !== 'better');
    gains.push({ ...odds, report, comparison });
  });
  gains.sort((x, y) => GAINFUL.indexOf(x.comparison) - GAINFUL.indexOf(y.comparison));
  return { tried: reports.length, whole, sampled, gains };
}

/** Longest first. */
const allReports = (objects: number[]): number[][] =>
  orderedSubsets(objects).sort((x, y) => y.length - x.length);

/** Her list cut short, or with one object dropped or moved. */
function nearbyReports(list: number[]): number[][] {
  const places = range(Math.min(list.length, PLACES_CHANGED));
  const moves = places.flatMap((from) =>
    // Moving an object up by one place is the same as moving its neighbour down.
    places
      .filter((to) => to > from || to < from - 1)
      .map((to) => list.toSpliced(from, 1).toSpliced(to, 0, list[from])),
  );
  return [
    ...moves,
    ...places.filter((place) => place < list.length - 1).map((place) => list.toSpliced(place, 1)),
    ...places.map((length) => list.slice(0, length)),
  ];
}
