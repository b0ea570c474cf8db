import { surveyRun } from '../core/cycles/survey.ts';
import { type Outcome, outcomeOf } from '../core/limit/outcome.ts';
import type { Procedure } from '../core/dc/procedure.ts';
import { trace } from '../core/dc/trace.ts';
import { pack, unpack } from '../formats/links/pack.ts';
import { parseProblem } from '../formats/text/parse.ts';
import { remembered } from './remembered.ts';
import { progress, answerCalls } from './answer.ts';
import { marketOf, scheduleOf } from './solved.ts';

const traceOf = remembered((source: string, procedure: Procedure) =>
  trace(marketOf(source), procedure),
);

// Each piece moves down a list at most once a step, so a Boston run ends well before this.
const lastBostonStep = (source: string) =>
  traceOf(source, 'probabilistic-boston').step(Number.MAX_SAFE_INTEGER, progress);

const tasks = {
  read: parseProblem,
  pack,
  unpack,

  step: (source: string, procedure: Procedure, number: number) =>
    traceOf(source, procedure).step(number, (reached) => progress(reached, number)),

  outcome(source: string, procedure: Procedure): Outcome {
    if (procedure === 'dc') return outcomeOf(marketOf(source), scheduleOf(source));
    const { assignment, pieces, cutoffs, demand } = lastBostonStep(source);
    return { allocation: assignment, pieces, cutoffs, demand, terminates: true };
  },

  survey(source: string, procedure: Procedure) {
    if (procedure === 'dc') return surveyRun(marketOf(source), scheduleOf(source));
    const length = lastBostonStep(source).number;
    return { length, searched: length, cycles: [] };
  },
};

answerCalls(tasks);

export type RunTasks = typeof tasks;
