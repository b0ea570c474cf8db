import fc from 'fast-check';
import { expect, test } from 'vitest';
import { share } from '../../../src/core/allocation.ts';
import { trace } from '../../../src/core/dc/trace.ts';
import { givenBy } from '../../../src/core/exercise/bids.ts';
import { arePossible, mark, verdictOf } from '../../../src/core/exercise/marking.ts';
import { leftSide } from '../../../src/core/exercise/mistakes.ts';
import { fits } from '../../../src/core/exercise/question.ts';
import { choiceQuestions } from '../../../src/core/exercise/step-questions.ts';
import { nearestStop, stopBeside } from '../../../src/core/exercise/stops.ts';
import { toMarket } from '../../../src/core/market.ts';
import { ONE, ZERO, sum, toFloat } from '../../../src/core/numbers/exact.ts';
import { exerciseUnder, rightWork, wrongAnswers } from '../../support/exercise.ts';
import { caseProblem, parse, problems } from '../../support/problems.ts';

const procedures = fc.constantFrom('dc', 'dc', 'probabilistic-boston');
const forAny = (check) => fc.assert(fc.property(problems(), procedures, check), { numRuns: 150 });

/** What a student who copies the core's run would say, without looking at the answer. */
function fromRun(problem, procedure, question, outcome) {
  const run = trace(toMarket(problem), procedure);
  const { cutoffs, rejections } = run.step(question.step);
  const rejectionOf = ({ agent, object }) =>
    rejections.find((x) => x.agent === agent && x.object === object);
  const text = (values) => values.map((value) => value.toFraction());
  const { kind, object, bids, equations } = question;
  if (kind === 'cutoff') return text([cutoffs[object].time]);
  if (kind === 'losers') return bids.map((x) => (rejectionOf(x)?.from.lt(x.to) ? '1' : '0'));
  if (kind === 'send') return [String(rejectionOf(question.piece).next)];
  if (kind === 'times') return text(equations.map((x) => outcome.cutoffs[x.object].time));
  if (kind === 'ending') {
    const last = run.step(300);
    if (last.rejections.length > 0) return ['never'];
    return [last.number === question.step + 1 ? 'next' : 'later'];
  }
  if (kind === 'outcome') {
    const rowOf = (_, i) => problem.objects.map((_, a) => share(outcome.allocation, i, a));
    return text(problem.agents.flatMap(rowOf));
  }
  return equations.flatMap(({ object }) =>
    outcome.pieces
      .filter((piece) => piece.object === object)
      .flatMap(({ agent, from, to }) => {
        const before = outcome.pieces.find((x) => x.agent === agent && x.to.equals(from));
        return [before ? `t${before.object}` : '0', to.equals(ONE) ? '1' : `t${object}`];
      }),
  );
}

test('the core’s own run gets full marks, and any changed answer does not', () => {
  const seen = new Set();
  forAny((problem, procedure) => {
    const { questions, outcome } = exerciseUnder(problem, procedure);
    const work = questions.map((question) => [fromRun(problem, procedure, question, outcome)]);
    expect(arePossible(questions, work)).toBe(true);
    expect(mark(questions, work).marks.toFraction()).toBe(String(questions.length));
    questions.forEach((question, at) => {
      seen.add(question.kind);
      const isMarkedDown = (wrong) => {
        const { marks, results } = mark(questions, work.with(at, [wrong]));
        return fits(question, wrong) && marks.lt(questions.length) && results[at].mistakes[0];
      };
      expect(wrongAnswers(question).filter((wrong) => !isMarkedDown(wrong))).toEqual([]);
    });
  });
  expect(seen.size).toBe(7);
});

test('the pieces to press add up to each rejection, and the equations hold', () => {
  forAny((problem, procedure) => {
    const { questions, steps } = exerciseUnder(problem, procedure);
    const total = (pieces) => sum(pieces.map(({ from, to }) => to.sub(from))).toFraction();
    for (const question of questions) {
      const { kind, bids, answer, object, step } = question;
      if (kind === 'losers') {
        const rejected = steps[step - 1].rejections.filter((x) => x.object === object);
        expect(total(bids.filter((_, at) => answer[at] === '1'))).toBe(total(rejected));
      }
      for (const equation of kind === 'times' ? question.equations : []) {
        expect(leftSide(question, equation, answer).toFraction()).toBe(`${equation.capacity}`);
      }
    }
  });
});

test('a cut-off can be reached by dragging and by keys, and no other stop fills the object', () => {
  forAny((problem, procedure) => {
    const { questions } = exerciseUnder(problem, procedure);
    for (const { bids, time, capacity } of questions.filter(({ kind }) => kind === 'cutoff')) {
      expect(nearestStop(bids, toFloat(time)).equals(time)).toBe(true);
      const [before, after] = [stopBeside(bids, time, -1), stopBeside(bids, time, 1)];
      expect(stopBeside(bids, before, 1).equals(time)).toBe(true);
      expect(stopBeside(bids, after, -1).equals(time)).toBe(true);
      expect([before, time, after].map((x) => givenBy(bids, x).compare(capacity))).toEqual([
        -1, 0, 1,
      ]);
      expect([nearestStop(bids, -3), stopBeside(bids, ONE, 1)]).toEqual([ZERO, ONE]);
    }
  });
});

test('a long run that ends is asked about as one that never does would be', () => {
  const { questions, steps } = exerciseUnder(caseProblem('slow-leak-6'));
  expect(steps.length).toBeLessThanOrEqual(9);
  expect(questions.find(({ kind }) => kind === 'ending').answer).toEqual(['later']);
});

test('a cut-off too hard to work out is given, and a crowd is not pressed', () => {
  const kindsAt = (problem, number) =>
    choiceQuestions(problem, trace(toMarket(problem)).step(number), 'dc').map(({ kind }) => kind);
  expect(kindsAt(caseProblem('example-2'), 40)).toEqual(['losers']);
  const crowd = parse(Array.from({ length: 13 }, (_, agent) => `${agent}: a`).join('\n'));
  expect(kindsAt(crowd, 1)).toEqual(['cutoff']);
});

test('a second try earns half, and there is no third', () => {
  const { questions } = exerciseUnder(caseProblem('example-1'));
  const [first] = questions;
  const [right, wrong] = [first.answer, wrongAnswers(first)[0]];
  const tries = [[], [wrong], [right], [wrong, right], [wrong, wrong], [wrong, []]];
  expect(tries.map((x) => `${verdictOf(first, x)} ${mark(questions, [x]).marks}`)).toEqual([
    'open 0',
    'open 0',
    'first-try 1',
    'second-try 0.5',
    'missed 0',
    'missed 0',
  ]);
  expect(tries.every((x) => arePossible(questions, [x]))).toBe(true);
  const impossible = [
    [[wrong, wrong, right]],
    [[right, wrong]],
    [[[]]],
    [[['1']]],
    [[wrong], [questions[1].answer]],
    [...rightWork(questions), []],
  ];
  expect(impossible.filter((work) => arePossible(questions, work))).toEqual([]);
});
