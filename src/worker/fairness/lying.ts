import { searchReports, withReport } from '../../core/fairness/lying.ts';
import { judgeLotteries, oddsOf } from '../../core/fairness/sampling.ts';
import { mechanismNamed, solve } from '../../core/mechanisms/list.ts';
import { readReport } from '../../formats/links/fairness.ts';
import { problemOf } from '../remembered.ts';
import { progress } from '../answer.ts';
import { tabledOutcome, tabled } from './outcomes.ts';

/** `spelt` is the report as a link spells it. With none, she tells the truth. */
export function tryReport(source: string, name: string, liar: number, spelt: string) {
  const problem = problemOf(source);
  const report = readReport(problem, spelt);
  const truthful = tabledOutcome(source, name);
  const reported = report
    ? tabled(problem, solve(withReport(problem, liar, report), name, { onProgress: progress }))
    : truthful;
  const [x, y] = [reported, truthful].map((side) => oddsOf(side, liar));
  const comparison = judgeLotteries(problem.agents[liar].preferences, x, y);
  return { liar, truthful, reported, comparison };
}

export const search = (source: string, name: string, liar: number) =>
  searchReports(problemOf(source), mechanismNamed(name), liar, progress);

/** The first agent who has something to gain, or else the first agent. */
export function firstLiar(source: string, name: string): number {
  const gains = (_: unknown, liar: number) => search(source, name, liar).gains.length > 0;
  return Math.max(0, problemOf(source).agents.findIndex(gains));
}
