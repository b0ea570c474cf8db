import fc from 'fast-check';
import { expect, test } from 'vitest';
import { blankEntries, readEntries } from '../../../src/ui/exercise/entries.ts';
import { sceneFor } from '../../../src/ui/exercise/scenes.ts';
import { exerciseUnder } from '../../support/exercise.ts';
import { caseProblem, problems } from '../../support/problems.ts';

test('the picture behind an open question does not hold its answer', () => {
  const property = fc.property(problems(), (problem) => {
    const { questions, steps, outcome } = exerciseUnder(problem);
    for (const question of questions) {
      const { kind, object, piece } = question;
      const situation = { problem, question, outcome, step: steps[question.step - 1] };
      const { bars, cutoffs, ...rest } = sceneFor(situation, blankEntries(question), false);
      expect(rest.moving ?? rest.spare ?? rest.lanes ?? rest.limit).toBeUndefined();
      if (question.bids) {
        const ahead = bars.filter((bar) => bar.object >= object);
        expect(ahead.filter(({ state }) => state === 'rejected')).toEqual([]);
        expect(cutoffs.slice(object).filter(Boolean)).toEqual([]);
      }
      if (kind === 'send') {
        const hers = bars.filter(
          ({ agent, from }) => agent === piece.agent && from.equals(piece.from),
        );
        expect(hers).toEqual([expect.objectContaining({ ...piece, state: 'rejected' })]);
      }
      if (kind === 'ending') expect(rest.demand).toBeUndefined();
      if (kind === 'outcome') expect(bars.filter(({ amount }) => amount !== null)).toEqual([]);
    }
  });
  fc.assert(property, { numRuns: 60 });
});

test('a number is read exactly in any style, and what cannot be read costs no try', () => {
  const { questions } = exerciseUnder(caseProblem('example-1'));
  const cutoff = questions.find(({ kind }) => kind === 'cutoff');
  const read = (entry) => readEntries(cutoff, [entry]);
  expect(['6/8', ' 0.75', '0,75', '75%'].flatMap(read)).toEqual(['3/4', '3/4', '3/4', '3/4']);
  expect(['', '1/0', '-1', '1/2^9999'].map(read).filter(Array.isArray)).toEqual([]);
  expect(questions.map((x) => readEntries(x, blankEntries(x))).filter(Array.isArray)).toEqual([]);
});
