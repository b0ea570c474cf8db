import { range } from '../lists.ts';
import type { Mechanism, Progress, Result } from '../mechanisms/mechanism.ts';
import type { Problem } from '../problem.ts';
import { type Comparison, type Shares, compareLotteries } from './dominance.ts';

/** Up to this many objects, a search tries every report. */
export const MOST_OBJECTS_SEARCHED_WHOLE = 6;
/** Past that, it changes the start of her true list in one way at a time. */
const PLACES_CHANGED = 12;

/** A lottery that lying can bring, with the first report found to bring it. */
export interface Gain {
  report: number[];
  shares: Shares;
  /** `better` dominates her truthful lottery; `incomparable` is merely not dominated by it. */
  comparison: Comparison;
}

export interface Search {
  tried: number;
  /** Whether those were all her possible reports. */
  whole: boolean;
  /** One for each different lottery, the dominating ones first. */
  gains: Gain[];
}

export function outcomeOfReport(
  problem: Problem,
  mechanism: Mechanism,
  liar: number,
  report: number[],
): Result {
  const preferences = report.map((object) => [object]);
  const agents = problem.agents.with(liar, { ...problem.agents[liar], preferences });
  return mechanism.solve({ ...problem, agents }, {});
}

export function searchReports(
  problem: Problem,
  mechanism: Mechanism,
  liar: number,
  onProgress?: Progress,
): Search {
  const { preferences } = problem.agents[liar];
  const truthful = mechanism.solve(problem, {}).allocation[liar];
  const objects = range(problem.objects.length);
  const whole = objects.length <= MOST_OBJECTS_SEARCHED_WHOLE;
  const reports = whole ? allReports(objects) : nearbyReports(preferences.flat());
  const gains = new Map<string, Gain>();
  reports.forEach((report, index) => {
    onProgress?.(index, reports.length);
    const shares = outcomeOfReport(problem, mechanism, liar, report).allocation[liar];
    const comparison = compareLotteries(preferences, shares, truthful);
    if (comparison === 'same' || comparison === 'worse') return;
    const key = objects.map((object) => shares.get(object)?.toFraction()).join();
    if (!gains.has(key)) gains.set(key, { report, shares, comparison });
  });
  const order = ({ comparison }: Gain) => (comparison === 'better' ? 0 : 1);
  const sorted = [...gains.values()].sort((x, y) => order(x) - order(y));
  return { tried: reports.length, whole, gains: sorted };
}

/** Every ordering of every subset, shortest first. */
function allReports(objects: number[]): number[][] {
  const reports: number[][] = [[]];
  for (const report of reports) {
    for (const object of objects) if (!report.includes(object)) reports.push([...report, object]);
  }
  return reports;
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
    ...places.map((length) => list.slice(0, length)),
    ...places.filter((place) => place < list.length - 1).map((place) => list.toSpliced(place, 1)),
    ...moves,
  ];
}
