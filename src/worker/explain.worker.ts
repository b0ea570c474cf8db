import type { Cycle } from '../core/cycles/cycle.ts';
import { searchHorizon } from '../core/cycles/survey.ts';
import { outcomeOf } from '../core/limit/outcome.ts';
import { priorityCycle } from '../core/explain/acyclic.ts';
import { choiceChances } from '../core/explain/chances.ts';
import { areDeterminate, equationsOf } from '../core/explain/equations.ts';
import { historyOf, limitsOf } from '../core/explain/history.ts';
import { leakOf } from '../core/explain/leak.ts';
import { lapsOf } from '../core/explain/series.ts';
import { decisionOf } from '../core/explain/decision.ts';
import { shrinkingOf } from '../core/explain/shrinking.ts';
import { testTies } from '../core/explain/ties.ts';
import { problemOf, remembered } from './remembered.ts';
import { answerCalls } from './answer.ts';
import { marketOf, scheduleOf } from './solved.ts';

const MOST_PLOTTED = 8;
const MOST_EQUATIONS = 20;
/** Steps past its closing in which a cycle's pattern is looked for. */
const SETTLING = 30;
/** Steps played to estimate how fast an endless run shrinks. */
const FITTED = 120;

const outcome = remembered((source: string) => outcomeOf(marketOf(source), scheduleOf(source)));
const horizon = (source: string) => searchHorizon(marketOf(source));

function cyclesFirst<T extends { object: number }>(items: T[], cycles: Cycle[]): T[] {
  const first = new Set(cycles.flatMap(({ links }) => links.map(({ from }) => from)));
  return items.toSorted((x, y) => Number(first.has(y.object)) - Number(first.has(x.object)));
}

const tasks = {
  history(source: string, cycles: Cycle[], steps: number) {
    const market = marketOf(source);
    const limits = cyclesFirst(limitsOf(market, scheduleOf(source), outcome(source)), cycles);
    const most = Math.min(steps, horizon(source));
    return { ...historyOf(market, limits.slice(0, MOST_PLOTTED), most), objects: limits.length };
  },

  equations(source: string, cycles: Cycle[]) {
    const all = equationsOf(outcome(source));
    const shown = cyclesFirst(all, cycles);
    const determinate = all.length > MOST_EQUATIONS || areDeterminate(all);
    return { shown: shown.slice(0, MOST_EQUATIONS), count: all.length, determinate };
  },

  laps(source: string, cycle: Cycle) {
    const steps = Math.min(horizon(source), (cycle.closesAt ?? 0) + SETTLING);
    return lapsOf(marketOf(source), scheduleOf(source), cycle, steps);
  },

  shrinking: (source: string) => shrinkingOf(marketOf(source), Math.min(FITTED, horizon(source))),

  leak: (source: string, cycle: Cycle) =>
    leakOf(marketOf(source), scheduleOf(source), cycle, horizon(source)),

  priorityCycle: (source: string) => priorityCycle(problemOf(source)),

  ties: (source: string) => testTies(problemOf(source)),

  decision: (source: string, agent: number, object: number) =>
    decisionOf(marketOf(source), scheduleOf(source), agent, object, Math.min(200, horizon(source))),

  chances: (source: string) => choiceChances(marketOf(source), scheduleOf(source)),
};

answerCalls(tasks);

export type ExplainTasks = typeof tasks;
