import fc from 'fast-check';
import { expect, test } from 'vitest';
import { sharedLevels } from '../../../src/core/market.ts';
import { ZERO, max, min, ratio, sum } from '../../../src/core/numbers/exact.ts';
import { hintFor } from '../../../src/wording/exercise/hints.ts';
import { promptOf, spellAnswer } from '../../../src/wording/exercise/prompts.ts';
import { workedAnswer } from '../../../src/wording/exercise/worked.ts';
import { plainText } from '../../../src/wording/sentence.ts';
import { exerciseUnder, wrongAnswers } from '../../support/exercise.ts';
import { caseProblem, problems } from '../../support/problems.ts';

test.each(['example-1', 'example-2'])('every question of %s reads as pinned', async (name) => {
  const problem = caseProblem(name);
  const text = (sentence) => plainText(problem, sentence);
  const entries = exerciseUnder(problem).questions.map((question, at) => {
    const { asks, how } = promptOf(question);
    const [wrong] = wrongAnswers(question);
    return [
      `${at + 1}. (step ${question.step}) ${text(asks)}`,
      text(how),
      `Wrong: ${text(spellAnswer(question, wrong))}. ${text(hintFor(question, wrong))}`,
      `Right: ${text(spellAnswer(question, question.answer))}. ${text(workedAnswer(question))}`,
    ].join('\n   ');
  });
  await expect(`${entries.join('\n\n')}\n`).toMatchFileSnapshot(`snapshots/${name}.txt`);
});

// Each claim that the words can make, and when it is true. In these problems agents are named by
// numbers and objects by letters, and `c` reads the facts off the step, not off the question.
const [N, WHO] = ['(\\d+(?:/\\d+)?)', '(\\d+(?:, \\d+)*(?: and \\d+)?|\\d+ agents)'];
const CLAIMS = {
  [`${WHO} comes? first, which leaves ${N}\\.`]: (c, who, left) =>
    c.all(who, c.isFirst) && c.capacity.sub(c.givenBy(ZERO)).equals(left),
  [`[a-z] has ${N} to give\\.`]: (c, room) => c.capacity.equals(room) && c.givenBy(ZERO).equals(0),
  [`${WHO} ha(?:s|ve) had that much by time ${N}\\.`]: (c, who, time) =>
    c.all(who, (i) => !c.isFirst(i) && c.kept(i).gt(0)) && c.cutoff.time.equals(time),
  [`By time ${N} it has given (.*), which is ${N} in all\\.`]: (c, time, shares, total) => {
    const pairs = shares.split(/, | and /).map((pair) => pair.split(' to ').reverse());
    return (
      c.cutoff.time.equals(time) &&
      pairs.every(([name, amount]) => c.kept(name - 1).equals(amount)) &&
      sum(pairs.map(([name]) => c.kept(name - 1))).equals(total) &&
      c.givenBy(ZERO).add(total).equals(c.capacity)
    );
  },
  [`${WHO} (?:was|were) accepted for good\\.`]: (c, who) => c.all(who, c.isSettled),
  [`${WHO} ha(?:s|ve) higher priority\\.`]: (c, who) =>
    c.all(who, (i) => c.level(i) < c.cutoff.level),
  [`${WHO} loses? what comes after ${N}\\.`]: (c, who, time) =>
    c.cutoff.time.equals(time) && c.all(who, (i) => c.lost(i)?.reason === 'time'),
  [`${WHO} starts? too late: [a-z] is used up by then\\.`]: (c, who) =>
    c.all(who, (i) => c.kept(i).equals(0) && c.givenBy(c.lost(i).from).gte(c.capacity)),
  [`${WHO} loses? all, since ${WHO} ranks? higher and nothing is left\\.`]: (c, who, ahead) =>
    c.all(who, (i) => c.kept(i).equals(0) && c.all(ahead, (j) => c.level(j) < c.level(i))),
  [`${WHO} loses? all: [a-z] has no room\\.`]: (c, who) =>
    c.all(who, (i) => c.lost(i).reason === 'no-room'),
  [`[a-z] will not take ${WHO}\\.`]: (c, who) =>
    c.all(who, (i) => c.lost(i).reason === 'unacceptable'),
  [`([a-z]) is last on the list of ${N}, so the piece goes to the outside option\\.`]: (c, a, i) =>
    c.listOf(i).endsWith(a),
  [`([a-z]) comes after ([a-z]) on the list of ${N}, so the piece goes there(, full as it is)?\\.`]:
    (c, b, a, i, full) => c.listOf(i).includes(a + b) && c.isFull(b) === Boolean(full),
};

function factsOf(problem, step, procedure, object) {
  const at = (pieces, i) => pieces.find((x) => x.agent === i && x.object === object);
  const here = step.pieces.filter((piece) => piece.object === object);
  const cutoff = step.cutoffs[object];
  const level = (i) => sharedLevels(problem)(i, object);
  const lost = (i) => at(step.rejections, i);
  const isSettled = (i) => procedure !== 'dc' && !at(step.proposals, i);
  const isFirst = (i) => isSettled(i) || level(i) < cutoff.level;
  const until = (i, time) => (isFirst(i) ? ratio(1) : level(i) === cutoff.level ? time : ZERO);
  const length = (pieces) => sum(pieces.map(({ from, to }) => to.sub(from)));
  return {
    ...{ cutoff, level, lost, isSettled, isFirst },
    capacity: ratio(problem.objects[object].capacity),
    kept: (i) => (lost(i)?.from ?? at(here, i).to).sub(at(here, i).from),
    givenBy: (time) =>
      sum(here.map(({ agent, from, to }) => max(from, min(to, until(agent, time))).sub(from))),
    all: (who, holds) =>
      who.endsWith('agents') || who.split(/, | and /).every((name) => holds(name - 1)),
    listOf: (name) =>
      problem.agents[name - 1].preferences.map(([a]) => problem.objects[a].name).join(''),
    isFull(name) {
      const a = problem.objects.findIndex((x) => x.name === name);
      const rejected = length(step.rejections.filter((x) => x.object === a));
      return step.demand[a].sub(rejected).equals(problem.objects[a].capacity);
    },
  };
}

test('every sentence of a worked answer, and each amount in a hint, is true of the step', () => {
  const made = new Set();
  const procedures = fc.constantFrom('dc', 'probabilistic-boston');
  const property = fc.property(problems(), procedures, (problem, procedure) => {
    const { questions, steps } = exerciseUnder(problem, procedure);
    for (const question of questions.filter((x) => x.bids || x.piece)) {
      const { object } = question.piece ?? question;
      const facts = factsOf(problem, steps[question.step - 1], procedure, object);
      for (const sentence of plainText(problem, workedAnswer(question)).split(/(?<=\.) /)) {
        if (/[≈^]/.test(sentence)) continue;
        const claim = Object.keys(CLAIMS).find((form) => RegExp(`^${form}$`).test(sentence));
        made.add(claim);
        expect(CLAIMS[claim]?.(facts, ...RegExp(claim).exec(sentence).slice(1)), sentence).toBe(
          true,
        );
      }
      if (question.kind !== 'cutoff') continue;
      const given = facts.givenBy(ratio(1)).toFraction();
      expect(plainText(problem, hintFor(question, ['1']))).toContain(
        `would give out ${given}, not ${facts.capacity}.`,
      );
    }
  });
  fc.assert(property, { numRuns: 400 });
  expect(made).toEqual(new Set(Object.keys(CLAIMS)));
});
