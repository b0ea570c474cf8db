import { measureOf } from '../core/allocation.ts';
import type { Procedure } from '../core/dc/procedure.ts';
import type { Step } from '../core/dc/step.ts';
import { contestsOf } from '../core/explain/contest.ts';
import { unique } from '../core/lists.ts';
import { type Fraction, max, min, ratio, sum } from '../core/numbers/exact.ts';
import { OUTSIDE, type Problem } from '../core/problem.ts';
import { type Beat, explainChoice } from './narration.ts';
import { type Sentence, agentList, say } from './sentence.ts';

/** A question on the beat that comes next, and the reason for its answer. */
export type Question = { prompt: Sentence; reason: Sentence } & (
  | { kind: 'agents' | 'object'; options: number[]; answer: number[] }
  | { kind: 'time'; answer: Fraction; whyNot(time: Fraction): Sentence }
);

const MOST_OPTIONS = 12;
/** Nobody can be asked to work out a time with a denominator past this. */
const HARDEST = 100_000n;

export function questionsAfter(
  problem: Problem,
  step: Step,
  beat: Beat,
  procedure: Procedure,
): Question[] {
  return beat === 'propose' ? onChoice(problem, step, procedure) : onProposal(problem, step);
}

function onChoice(problem: Problem, step: Step, procedure: Procedure): Question[] {
  const { rejections, pieces, proposals } = step;
  const timed = rejections.find(({ reason }) => reason === 'time');
  const focus = timed ?? rejections[0] ?? proposals.find(({ object }) => object !== OUTSIDE);
  if (!focus) return [];
  const { object } = focus;
  const it = { object };
  const capacity = ratio(problem.objects[object].capacity);
  const at = (some: typeof pieces) => some.filter((x) => x.object === object).map((x) => x.agent);
  const answer = at(rejections);
  const contest = contestsOf(problem, step, procedure)(object);
  const reason =
    answer.length > 0
      ? explainChoice(problem, step, object, contest).flatMap((sentence) => [...sentence, ' '])
      : say`Demand for ${it} is ${step.demand[object]}, within its capacity, so it rejects nobody.`;

  const options = unique([...answer.slice(0, MOST_OPTIONS / 2), ...at(pieces)])
    .slice(0, MOST_OPTIONS)
    .sort((i, j) => i - j);
  const among = options.length < at(pieces).length ? ' of these' : '';
  const time = timed && step.cutoffs[object]!.time;
  const asksTime = time && time.d <= HARDEST;
  const questions: Question[] = [
    {
      kind: 'agents',
      prompt: say`Who${among} is rejected by ${it}, wholly or in part?`,
      options,
      answer: answer.filter((agent) => options.includes(agent)),
      // The full reason would give away the time, which is asked next.
      reason: asksTime
        ? say`Demand for ${it} is ${step.demand[object]}, so it runs out. Whoever asks for it past that point loses, even if she held it before: ${agentList(answer)}.`
        : reason,
    },
  ];
  if (asksTime) {
    const givenBy = (until: Fraction) =>
      sum([
        ...contest.first.map(measureOf),
        ...contest.tied.map(({ from, to }) => max(from, min(to, until)).sub(from)),
      ]);
    const whyNot = (guess: Fraction) =>
      givenBy(guess).equals(capacity)
        ? say`${it} has run out before ${guess}.`
        : say`With a cut-off at ${guess}, ${it} would give out ${givenBy(guess)}, and its capacity is ${capacity}.`;
    questions.push({
      kind: 'time',
      prompt: say`When does ${it} run out?`,
      answer: time,
      reason,
      whyNot,
    });
  }
  return questions;
}

function onProposal(problem: Problem, { rejections }: Step): Question[] {
  const rejection = rejections.at(-1);
  if (!rejection) return [];
  const { agent, object, next } = rejection;
  const [she, it] = [{ agent }, { object }];
  const list = problem.agents[agent].preferences.flat();
  const start = Math.max(0, list.indexOf(object) - MOST_OPTIONS / 2);
  const options = [...list.slice(start, start + MOST_OPTIONS).sort((a, b) => a - b), OUTSIDE];
  const reason =
    next === OUTSIDE
      ? say`${it} is last on the list of ${she}, so the piece goes to the outside option.`
      : say`A rejected piece moves one place down the agent’s own list. For ${she}, ${{ object: next }} comes after ${it}.`;
  const prompt = say`Where does ${she} take the piece that ${it} rejected?`;
  return [{ kind: 'object', prompt, options, answer: [next], reason }];
}
