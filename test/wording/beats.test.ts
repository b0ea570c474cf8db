// What a student reads at each beat of the two examples. `vitest -u` accepts a change.
import { expect, test } from 'vitest';
import { trace } from '../../src/core/dc/trace.ts';
import { range } from '../../src/core/lists.ts';
import { describeCycle } from '../../src/wording/cycles.ts';
import { BEAT_TITLES, narrateFrame } from '../../src/wording/narration.ts';
import { plainText } from '../../src/wording/sentence.ts';
import { classroomProblem, surveyed } from '../support/classes.ts';
import { caseProblem } from '../support/problems.ts';

const words = (problem, sentence) => plainText(problem, sentence).replaceAll('\u00a0', ' ');

function narration({ problem, market, outcome, survey }, number, beat) {
  const step = number ? trace(market).step(number) : undefined;
  const frame = { problem, procedure: 'dc', outcome, survey, step, beat };
  return narrateFrame(frame, { length: survey.length });
}

test.each([
  ['example-1', range(4).map((k) => k + 1)],
  ['example-2', [...range(12).map((k) => k + 1), 40]],
])('every beat of %s', async (name, numbers) => {
  const run = surveyed(caseProblem(name));
  const beats = numbers.flatMap((k) => Object.keys(BEAT_TITLES).map((beat) => [k, beat]));
  const pages = [...beats, [0, 'outcome']].map(([number, beat]) => {
    const { whole, passages, summary } = narration(run, number, beat);
    const others = [summary, ...passages.map((x) => x.sentence)].filter((x) => !whole.includes(x));
    return [
      number ? `Step ${number}, ${BEAT_TITLES[beat]}` : 'Outcome',
      ...whole.map((sentence) => `  ${words(run.problem, sentence)}`),
      ...others.map((sentence) => `    also: ${words(run.problem, sentence)}`),
    ].join('\n');
  });
  await expect(`${pages.join('\n\n')}\n`).toMatchFileSnapshot(`snapshots/${name}.txt`);
});

test('a rejection by priority names everyone who holds the object', () => {
  const run = surveyed(classroomProblem('six-pupils'));
  expect(words(run.problem, narration(run, 6, 'choose').passages[1].sentence)).toBe(
    'At Central, Benjamin, Amelia and Farid have higher priority and take all of it: Amara loses [5/6, 8/9].',
  );
});

test('a cycle names the stops that the narration sends its piece to', () => {
  const run = surveyed(classroomProblem('skipped-stops'));
  const { problem, survey } = run;
  expect(words(problem, narration(run, 25, 'propose').passages.at(-1).sentence)).toBe(
    '8 lost [1/64, 1/32] at c and proposes it to the next choice, h.',
  );
  expect(words(problem, describeCycle(problem, survey.cycles[0]))).toBe(
    'c rejects 8, who goes by way of h and f to e; e rejects 3, who goes to c.',
  );
});
