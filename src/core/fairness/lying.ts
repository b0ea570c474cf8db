import { range } from '../lists.ts';
import type { Mechanism } from '../mechanisms/mechanism.ts';
import type { Problem, Ranking } from '../problem.ts';
import type { OnProgress } from '../progress.ts';
import { type Comparison, type Shares, compareLotteries } from './dominance.ts';

/** Up to this many objects, a search tries every report. */
const MOST_OBJECTS_SEARCHED_WHOLE = 6;
/** Past that, it changes the start of her true list in one way at a time. */
const PLACES_CHANGED = 12;

/** A lottery that lying can bring, with one of the longest reports that bring it. */
interface Gain {
  report: Ranking;
  shares: Shares;
  /** `better` dominates her truthful lottery; `incomparable` is merely not dominated by it. */
  comparison: Comparison;
}

export interface Search {
  tried: number;
  /** Whether those were all her possible reports. */
  whole: boolean;
  /** The lotteries that no other report beats, the dominating ones first. */
  gains: Gain[];
}

export function withReport(problem: Problem, liar: number, preferences: Ranking): Problem {
  return {
    ...problem,
    agents: problem.agents.with(liar, { ...problem.agents[liar], preferences }),
  };
}

export function searchReports(
  problem: Problem,
  mechanism: Mechanism,
  liar: number,
  onProgress?: OnProgress,
): Search {
  const { preferences } = problem.agents[liar];
  const truthful = mechanism.solve(problem, {}).allocation[liar];
  const objects = range(problem.objects.length);
  const whole = objects.length <= MOST_OBJECTS_SEARCHED_WHOLE;
  const reports = whole ? allReports(objects) : nearbyReports(preferences.flat());
  let gains: Gain[] = [];
  reports.forEach((list, index) => {
    onProgress?.(index, reports.length);
    const report = list.map((object) => [object]);
    const shares = mechanism.solve(withReport(problem, liar, report), {}).allocation[liar];
    const against = (other: Shares) => compareLotteries(preferences, shares, other);
    const known = [truthful, ...gains.map((gain) => gain.shares)].map(against);
    if (known.includes('same') || known.includes('worse')) return;
    gains = gains.filter((_, place) => known[place + 1] !== 'better');
    gains.push({ report, shares, comparison: known[0] });
  });
  const order = ({ comparison }: Gain) => (comparison === 'better' ? 0 : 1);
  return { tried: reports.length, whole, gains: gains.sort((x, y) => order(x) - order(y)) };
}

/** Every ordering of every subset, longest first. */
function allReports(objects: number[]): number[][] {
  const reports: number[][] = [[]];
  for (const report of reports) {
    for (const object of objects) if (!report.includes(object)) reports.push([...report, object]);
  }
  return reports.sort((x, y) => y.length - x.length);
}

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
