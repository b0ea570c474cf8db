import { checkAxioms } from '../../core/fairness/axioms.ts';
import { claimsOf } from '../../core/fairness/claims.ts';
import { instability } from '../../core/fairness/envy.ts';
import { chanceOf, decompose } from '../../core/fairness/lottery/decompose.ts';
import { draw } from '../../core/fairness/lottery/draw.ts';
import { missesOf } from '../../core/fairness/lottery/misses.ts';
import { rosterOf } from '../../core/fairness/lottery/roster.ts';
import { objectionToDemands } from '../../core/domain.ts';
import { ratio } from '../../core/numbers/exact.ts';
import { drawCsv } from '../../formats/export/draw-csv.ts';
import { InputError } from '../../formats/input-error.ts';
import { whyNoLottery } from '../../wording/fairness/draw.ts';
import { problemOf, remembered } from '../remembered.ts';
import { progress } from '../answer.ts';
import { tabledOutcome } from './outcomes.ts';

/** How much of a lottery its strip shows. */
const STRIP = { matchings: 24, agents: 100 };

/** The problem's text, and a mechanism's name or a typed matrix. */
type Subject = [source: string, name: string, typed: string | null];

const lotteryOf = remembered((...subject: Subject) => {
  const problem = problemOf(subject[0]);
  const outcome = tabledOutcome(...subject);
  const claims = claimsOf(problem, outcome.allocation);
  const reason = whyNoLottery(claims);
  if (reason) throw new InputError('The matrix', reason);
  const lottery = decompose(outcome.allocation, problem.objects.length, progress);
  return { problem, outcome, claims, lottery };
});

/** The first matchings of the lottery, for the first agents. */
export function strip(...subject: Subject) {
  const { problem, outcome, claims, lottery } = lotteryOf(...subject);
  const { unit, ends, matching } = lottery;
  const stretches = ends.slice(0, STRIP.matchings).map((end, index) => ({
    from: ratio(ends[index - 1] ?? 0n, unit),
    to: ratio(end, unit),
    matching: matching(index).slice(0, STRIP.agents),
  }));
  const isStable = !objectionToDemands(problem) && !instability(claims);
  return { outcome, stretches, count: ends.length, isStable };
}

export const drawn = remembered((...[source, name, typed, seed]: [...Subject, seed: number]) => {
  const { problem, lottery } = lotteryOf(source, name, typed);
  const { index } = draw(lottery, seed);
  const matching = lottery.matching(index);
  const roster = rosterOf(problem, matching);
  return {
    index,
    chance: chanceOf(lottery, index),
    stability: checkAxioms(problem, matching)['ex-ante-stable'],
    allocation: matching,
    roster,
    csv: drawCsv(problem, roster, name, seed),
  };
});

/** What one agent missed in a draw, and why. */
export function misses(...[source, name, typed, seed, agent]: [...Subject, number, number]) {
  const { roster } = drawn(source, name, typed, seed);
  return missesOf(lotteryOf(source, name, typed).claims, agent, roster[agent]);
}
