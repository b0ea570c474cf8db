// What each sentence of "Why this share?" means, for `facts.agent` and `facts.object`.
import { classOf } from '../../support/definitions.ts';
import { ONE, at, length, listOf, of, total, whose } from './model.ts';
import { leaves, spareOf, wanting } from './outcome.ts';
import { AGENT, AGENTS, NUMBER, OBJECT, OBJECTS, VALUE, WORDS, holds, reading } from './reader.ts';

const are = (facts, agent, object) => agent === facts.agent && object === facts.object;
const hers = ({ agent, object }, pieces) => of(at(pieces, object), agent);
const rankOf = ({ problem, agent, object }) => listOf(problem, agent).indexOf(object);
const better = (facts) =>
  of(facts.pieces, facts.agent).filter(({ object }) =>
    listOf(facts.problem, facts.agent).slice(0, rankOf(facts)).includes(object),
  );
const prefers = (facts, objects, until) =>
  objects.are(better(facts).map(({ object }) => object)) && total(better(facts)).equals(until);

/** The other holders who are above her (-1), tied with her (0) or below her (1). */
function holders({ problem, pieces, agent, object }, sign) {
  const level = (i) => classOf(problem, i, object);
  return at(pieces, object).filter(
    (x) => x.agent !== agent && Math.sign(level(x.agent) - level(agent)) === sign,
  );
}
const HOLDINGS = [
  reading`${AGENT} has ${VALUE}`(({ some }, agent, share) =>
    of(some, agent).some((x) => length(x).equals(share)),
  ),
];
const MANY = reading`${AGENTS} have ${VALUE} in all`(
  ({ some }, agents, share) => agents.are(whose(some)) && total(some).equals(share),
);
const hold = (sign) => (facts, text) => {
  const [some, clauses] = [holders(facts, sign), text.split(/, | and /)];
  if (MANY.whole.test(text)) return holds([MANY], text, { some });
  return clauses.length === some.length && clauses.every((x) => holds(HOLDINGS, x, { some }));
};
const isCutAt = (facts, time) => {
  const tied = [...holders(facts, 0), ...hers(facts, facts.pieces)];
  return tied.length > 0 && tied.every(({ to }) => to.equals(time)) && time.lt(ONE);
};
const touches = (facts, step) => hers(facts, [...step.proposals, ...step.lost]).length > 0;

export const SHARES = [
  reading`In the outcome, ${AGENT} gets ${OBJECT} with probability ${VALUE}.`(
    (facts, agent, object, share) =>
      are(facts, agent, object) && total(hers(facts, facts.pieces)).equals(share),
  ),
  reading`At step ${NUMBER} she is at ${VALUE}.`((facts, number, share) =>
    total(hers(facts, facts.run.steps[number - 1].asked)).equals(share),
  ),
  reading`${OBJECT} is not on the list of ${AGENT}, so she never proposes to it.`(
    (facts, object, agent) => are(facts, agent, object) && rankOf(facts) < 0,
  ),
  reading`${AGENT} is not acceptable to ${OBJECT}.`(
    (facts, agent, object) =>
      are(facts, agent, object) && classOf(facts.problem, agent, object) === Infinity,
  ),
  reading`${OBJECT} has no capacity.`(
    (facts, object) => object === facts.object && facts.problem.objects[object].capacity === 0,
  ),
  reading`${AGENT} spends all her time on ${OBJECTS}, which she prefers, so she never needs ${OBJECT}.`(
    (facts, agent, objects, object) => are(facts, agent, object) && prefers(facts, objects, ONE),
  ),
  reading`${OBJECT} is the first choice of ${AGENT}, so she turns to it at time 0.`(
    (facts, object, agent) => are(facts, agent, object) && rankOf(facts) === 0,
  ),
  reading`${AGENT} consumes ${OBJECTS}, which she prefers, until ${VALUE}, and then turns to ${OBJECT}.`(
    (facts, agent, objects, time, object) =>
      are(facts, agent, object) && prefers(facts, objects, time) && time.lt(ONE),
  ),
  reading`${AGENT} gets nothing that she prefers, so she turns to ${OBJECT} at time 0.`(
    (facts, agent, object) => are(facts, agent, object) && better(facts).length === 0,
  ),
  reading`It stays open to her until 1.`((facts) => hers(facts, facts.pieces)[0]?.to.equals(ONE)),
  reading`Agents of higher priority use all of it.`((facts) =>
    total(holders(facts, -1)).equals(facts.problem.objects[facts.object].capacity),
  ),
  reading`It cuts off her class at ${VALUE}.`(
    (facts, time) => isCutAt(facts, time) && hers(facts, facts.pieces).length > 0,
  ),
  reading`That is too late: it cuts off her class at ${VALUE}.`(
    (facts, time) => isCutAt(facts, time) && total(better(facts)).gte(time),
  ),
  reading`By higher priority: ${WORDS}.`(hold(-1)),
  reading`Tied with her, so first come, first served: ${WORDS}.`(hold(0)),
  reading`With lower priority, from what she does not ask for: ${WORDS}.`(
    (facts, text) => hold(1)(facts, text) && !wanting(facts, facts.object).includes(facts.agent),
  ),
  reading`Nobody whom it accepts asks for the remaining ${VALUE}.`(
    (facts, spare) =>
      spareOf(facts, facts.object).equals(spare) && wanting(facts, facts.object).length === 0,
  ),
  reading`Step ${NUMBER} decides it.`(
    (facts, number) => facts.run.steps.findLast((x) => touches(facts, x)).number === number,
  ),
  reading`It is in play from step ${NUMBER}, and not yet settled at step ${NUMBER}.`(
    (facts, first, last) => {
      const { steps } = facts.run;
      const then = { ...facts, pieces: steps[last - 1].asked };
      const [now, limit] = [then, facts].map((x) => [
        total(better(x)),
        leaves(x, x.agent, x.object),
      ]);
      return touches(facts, steps[first - 1]) && now.some((time, k) => !time.equals(limit[k]));
    },
  ),
];
