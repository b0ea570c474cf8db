import { type Piece, measureOf } from '../core/allocation.ts';
import type { Outcome } from '../core/limit/outcome.ts';
import { UNACCEPTABLE, sharedLevels } from '../core/market.ts';
import { ONE, isZero, ratio, sum } from '../core/numbers/exact.ts';
import { OUTSIDE, type Problem } from '../core/problem.ts';
import { type Sentence, agentList, listed, say } from './sentence.ts';

interface ShareStory {
  /** How the agent comes to this share. */
  hers: Sentence;
  /** Who has the rest of the object, and by which rule. */
  rest: Sentence[];
}

export function explainShare(
  problem: Problem,
  outcome: Outcome,
  agent: number,
  object: number,
): ShareStory {
  const levelOf = sharedLevels(problem);
  const level = levelOf(agent, object);
  const others = outcome.pieces.filter((x) => x.object === object && x.agent !== agent);
  const ranked = (sign: number) =>
    others.filter((x) => Math.sign(levelOf(x.agent, object) - level) === sign);
  const spare = ratio(problem.objects[object].capacity).sub(outcome.demand[object]);
  const groups: [Piece[], string][] = [
    [ranked(-1), 'By higher priority'],
    [ranked(0), 'Tied with her, so first come, first served'],
    [ranked(1), 'With lower priority, from what she does not ask for'],
  ];
  return {
    hers: herShare(problem, outcome, agent, object, level),
    rest: [
      ...groups.flatMap(([pieces, rule]) =>
        pieces.length > 0 ? [say`${rule}: ${holdings(pieces)}.`] : [],
      ),
      ...(isZero(spare) ? [] : [say`Nobody asks for the remaining ${spare}.`]),
    ],
  };
}

function holdings(pieces: Piece[]): Sentence {
  if (pieces.length <= 5) {
    return listed(pieces.map((piece) => say`${{ agent: piece.agent }} has ${measureOf(piece)}`));
  }
  return say`${agentList(pieces.map(({ agent }) => agent))} have ${sum(pieces.map(measureOf))} in all`;
}

function herShare(
  problem: Problem,
  outcome: Outcome,
  agent: number,
  object: number,
  level: number,
): Sentence {
  const [she, it] = [{ agent }, { object }];
  const list = problem.agents[agent].preferences.flat();
  const rank = list.indexOf(object);
  if (rank < 0) return say`${it} is not on the list of ${she}, so she never proposes to it.`;
  if (level === UNACCEPTABLE) return say`${it} will not take ${she}.`;
  if (problem.objects[object].capacity === 0) return say`${it} has no capacity.`;

  const better = outcome.pieces.filter(
    (x) => x.agent === agent && x.object !== OUTSIDE && list.indexOf(x.object) < rank,
  );
  const names = listed(better.map((x) => [{ object: x.object }]));
  const start = better.at(-1)?.to;
  if (start?.equals(ONE))
    return say`${she} spends all her time on ${names}, which she prefers, so she never needs ${it}.`;
  const arrival = start
    ? say`${she} consumes ${names}, which she prefers, until ${start}, and then turns to ${it}.`
    : rank === 0
      ? say`${it} is the first choice of ${she}, so she turns to it at time 0.`
      : say`${she} gets nothing that she prefers, so she turns to ${it} at time 0.`;

  const cutoff = outcome.cutoffs[object];
  if (!cutoff || level < cutoff.level || (level === cutoff.level && cutoff.time.equals(ONE))) {
    return say`${arrival} It never runs out for her, so she stays until 1.`;
  }
  if (level > cutoff.level) return say`${arrival} Agents of higher priority use all of it.`;
  return start?.gte(cutoff.time)
    ? say`${arrival} That is too late: it runs out for her class at ${cutoff.time}.`
    : say`${arrival} It runs out for her class at ${cutoff.time}.`;
}
