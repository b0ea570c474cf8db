// What each sentence at the outcome means. `facts.pieces` are the outcome's.
import { classOf } from '../../support/definitions.ts';
import { ENDS, accountFor } from './beats.ts';
import { ONE, ZERO, at, listOf, of, total, whose } from './model.ts';
import { AGENTS, OBJECT, VALUE, WORDS, holds, maybe, reading } from './reader.ts';

/** In the outcome: the time by which an agent has had her fill of this object and better ones. */
export function leaves({ problem, pieces }, agent, object) {
  const list = listOf(problem, agent);
  const better = list.slice(0, list.indexOf(object) + 1);
  return total(of(pieces, agent).filter((x) => better.includes(x.object)));
}

/** Those whom the object accepts, and who would like more of it. */
export const wanting = (facts, object) =>
  whose(facts.pieces).filter(
    (agent) =>
      listOf(facts.problem, agent).includes(object) &&
      classOf(facts.problem, agent, object) < Infinity &&
      leaves(facts, agent, object).lt(ONE),
  );

export const spareOf = ({ problem, pieces }, object) =>
  total(at(pieces, object)).neg().add(problem.objects[object].capacity);

const STAIRS = [
  reading`serves ${AGENTS} until 1`((facts, agents) => {
    const served = at(facts.pieces, facts.object).filter(({ to }) => to.equals(ONE));
    return agents.are(whose(served)) && accountFor(facts, served);
  }),
  reading`cuts off ${AGENTS} at ${VALUE}`((facts, agents, time) => {
    const cut = at(facts.pieces, facts.object).filter(({ to }) => to.equals(time));
    return time.lt(ONE) && agents.are(whose(cut)) && accountFor(facts, cut);
  }),
];
const isOpen = (facts, object, spare) =>
  object === facts.object &&
  wanting(facts, object).length === 0 &&
  spareOf(facts, object).equals(spare) &&
  (accountFor(facts, at(facts.pieces, object)), true);

export const OUTCOME = [
  reading`${OBJECT} has no capacity.`(
    (facts, object) => object === facts.object && facts.problem.objects[object].capacity === 0,
  ),
  reading`${OBJECT} stays open to everyone it accepts.`((facts, x) => isOpen(facts, x, ZERO)),
  reading`${OBJECT} stays open to everyone it accepts, and ${VALUE} of it is left over.`(isOpen),
  reading`${OBJECT} ${WORDS}.${maybe(' Lower priorities get none of it.')}`(
    (facts, object, text, hasLower) => {
      const level = (agent) => classOf(facts.problem, agent, object);
      const last = Math.max(...whose(at(facts.pieces, object)).map(level));
      const below = whose(facts.pieces).filter((i) => level(i) > last && level(i) < Infinity);
      return (
        object === facts.object &&
        spareOf(facts, object).equals(0) &&
        hasLower === below.length > 0 &&
        text.split(', and ').every((x) => holds(STAIRS, x, facts))
      );
    },
  ),
  reading`The staircases prove it fair: each agent always consumes the best object still open to her, and objects close to lower priorities first, and to tied agents together.`(
    ({ isFair }) => isFair,
  ),
  reading`The length of each bar is the probability that the agent gets the object.`(() => true),
  ...ENDS,
];
