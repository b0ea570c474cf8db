import { checkAxioms } from '../../core/fairness/axioms.ts';
import { decompose } from '../../core/fairness/lottery/decompose.ts';
import { draw } from '../../core/fairness/lottery/draw.ts';
import { ratio } from '../../core/numbers/exact.ts';
import { drawCsv } from '../../formats/export/draw-csv.ts';
import { whyItFails } from '../../wording/fairness/witnesses.ts';
import { InputError } from '../../formats/input-error.ts';
import { plainText } from '../../wording/sentence.ts';
import { problemOf, remembered } from '../remembered.ts';
import { progress } from '../serve.ts';
import { check, tabled } from './outcomes.ts';

/** The work grows with the square of this. */
const MOST_FRACTIONAL_SHARES = 40_000;
const STRIP = { matchings: 24, agents: 100 };

const lotteryOf = remembered((source: string, name: string, typed: string | null) => {
  const problem = problemOf(source);
  const outcome = check(source, name, typed);
  const { feasible } = outcome.verdicts;
  if (feasible.status === 'fails') {
    const reason = plainText(problem, whyItFails(problem, 'feasible', feasible.witness));
    throw new InputError('The matrix', `no lottery gives it. ${reason}`);
  }
  const shares = outcome.allocation.flatMap((row) => [...row.values()]);
  if (shares.filter(({ d }) => d > 1n).length > MOST_FRACTIONAL_SHARES) {
    const limit = MOST_FRACTIONAL_SHARES.toLocaleString('en-US');
    throw new Error(
      `This allocation is past the limit of ${limit} fractional shares for a lottery.`,
    );
  }
  return { outcome, lottery: decompose(outcome.allocation, problem.objects.length, progress) };
});

/** The first matchings of the lottery, for the first agents. */
export function strip(source: string, name: string, typed: string | null) {
  const { outcome, lottery } = lotteryOf(source, name, typed);
  const { unit, ends, matching } = lottery;
  const stretches = ends.slice(0, STRIP.matchings).map((end, index) => ({
    from: ratio(ends[index - 1] ?? 0n, unit),
    to: ratio(end, unit),
    matching: matching(index).slice(0, STRIP.agents),
  }));
  return { outcome, stretches, count: ends.length };
}

export function drawn(source: string, name: string, typed: string | null, seed: number) {
  const problem = problemOf(source);
  const { lottery } = lotteryOf(source, name, typed);
  const { index } = draw(lottery, seed);
  const allocation = lottery.matching(index);
  return {
    ...tabled(problem, { allocation }),
    index,
    weight: ratio(lottery.ends[index] - (lottery.ends[index - 1] ?? 0n), lottery.unit),
    stability: checkAxioms(problem, allocation)['ex-ante-stable'],
    csv: drawCsv(problem, allocation),
  };
}
