// What each sentence on the equations and the priorities means.
import { classOf } from '../../support/definitions.ts';
import { hasPriorityCycle } from '../../support/priorities.ts';
import { ONE, OUT, at, length, of } from './model.ts';
import { AGENT, AGENTS, NUMBER, OBJECT, OBJECTS, WORDS, either, holds, reading } from './reader.ts';

const indices = (items) => items.map((_, index) => index);
const pieceOf = ({ pieces }, agent, object) => of(at(pieces, object), agent)[0];

export const EQUATIONS = [
  reading`No object cuts off a class between 0 and 1, so every share is 0 or 1.`(({ pieces }) =>
    pieces.every((x) => x.object === OUT || length(x).equals(ONE)),
  ),
  reading`For example, ${AGENT} starts ${OBJECT} at 0, and stops at the cut-off of ${OBJECT}.`(
    (facts, agent, object, again) => {
      const { from, to } = pieceOf(facts, agent, object);
      return again === object && from.equals(0) && to.lt(ONE);
    },
  ),
  reading`For example, ${AGENT} starts ${OBJECT} at the cut-off of ${OBJECT}, and stops at the cut-off of ${OBJECT}.`(
    (facts, agent, object, before, again) => {
      const { from, to } = pieceOf(facts, agent, object);
      return again === object && from.equals(pieceOf(facts, agent, before).to) && to.lt(ONE);
    },
  ),
  // Square equations have many solutions just when some of the cut-offs can move together without
  // changing any object's total: when no agent whom they cut off goes on to anything but them.
  reading`The equations have other solutions too. The outcome is the fair one with the latest cut-offs.`(
    ({ pieces }) => {
      const moves = pieces.flatMap((x, k) =>
        x.to.lt(ONE) ? [[x.object, pieces[k + 1].object]] : [],
      );
      const closed = new Set(moves.map(([from]) => from));
      for (let pass = closed.size; pass > 0; pass--)
        for (const [from, to] of moves) if (!closed.has(to)) closed.delete(from);
      return closed.size > 0;
    },
  ),
];

const rank = (isSo) => (facts, agent, next, object) => {
  facts.ring.push({ agent, next, object, tie: isSo(0, 0) });
  const [mine, theirs] = [agent, next].map((i) => classOf(facts.problem, i, object));
  return theirs < Infinity && isSo(mine, theirs);
};
const RANKS = [
  reading`${AGENT} ties with ${AGENT} at ${OBJECT}`(rank((x, y) => x === y)),
  reading`${AGENT} is above ${AGENT} at ${OBJECT}`(rank((x, y) => x < y)),
];

const tiedWith = (problem, agent, object) =>
  indices(problem.agents).filter(
    (i) =>
      classOf(problem, i, object) < Infinity &&
      classOf(problem, i, object) === classOf(problem, agent, object),
  );
const plainObjects = (problem) =>
  indices(problem.objects).filter(
    (object) =>
      problem.objects[object].capacity === 1 &&
      indices(problem.agents).every((i) => classOf(problem, i, object) < Infinity),
  );
/** Among these objects: those with ties, the agents in them, and the size of the largest tie. */
function tiesAt(problem, objects) {
  const pairs = objects.flatMap((object) =>
    indices(problem.agents).map((agent) => {
      return { object, agent, size: tiedWith(problem, agent, object).length };
    }),
  );
  const tied = pairs.filter(({ size }) => size > 1);
  const [where, who] = ['object', 'agent'].map((key) => [...new Set(tied.map((x) => x[key]))]);
  return { where, who, widest: Math.max(1, ...tied.map(({ size }) => size)) };
}
function failsTest({ problem }) {
  const { where, who, widest } = tiesAt(problem, plainObjects(problem));
  return plainObjects(problem).length >= 3 && (widest > 2 || (where.length > 1 && who.length > 3));
}
const hasNoTies = ({ problem }) =>
  tiesAt(
    problem,
    indices(problem.objects).filter((x) => problem.objects[x].capacity > 0),
  ).widest === 1;
const arePairs = (scope) => (facts, objects, agents) => {
  const { where, who, widest } = tiesAt(facts.problem, scope(facts.problem));
  return widest === 2 && objects.are(where) && agents.are(who);
};
const AMONG = either('Among those objects,');
/** A definition, or a claim about all problems that test/core/explain tries by brute force. */
const general = () => true;

export const PRIORITIES = [
  reading`The priorities are acyclic.`(({ problem }) => !hasPriorityCycle(problem)),
  reading`The priorities are not acyclic.`(({ problem }) => hasPriorityCycle(problem)),
  reading`A cycle of priorities is a ring of distinct agents, each at least as high as the next at a distinct object, with at least one tie and one strict priority.`(
    general,
  ),
  reading`There is none.`(({ problem }) => !hasPriorityCycle(problem)),
  reading`For capacities of 1 the article remarks that every run then ends, but that can fail.`(
    general,
  ),
  reading`For capacities of 1 the article remarks that every run then ends, but this one never does.`(
    ({ run }) => !run.ended,
  ),
  reading`Here ${WORDS}. Such a cycle does not by itself decide whether a run ends.`(
    (facts, text) => {
      const ring = [];
      const distinct = (key) => new Set(ring.map((x) => x[key])).size;
      return (
        text.split(/, | and /).every((x) => holds(RANKS, x, { ...facts, ring })) &&
        ring.every(({ next }, k) => next === ring[(k + 1) % ring.length].agent) &&
        distinct('agent') === ring.length &&
        distinct('object') === ring.length &&
        distinct('tie') === 2
      );
    },
  ),
  reading`These ties rule out strategy-proofness.`(failsTest),
  reading`So under DC someone can gain by lying, for some preferences.`(failsTest),
  reading`The test of ties leaves strategy-proofness open.`((facts) => !failsTest(facts)),
  reading`That passes the test, but does not make DC strategy-proof by itself.`(
    (facts) => !failsTest(facts),
  ),
  reading`With no ties, DC is strategy-proof.`(hasNoTies),
  reading`No object with room ties two agents whom it accepts, so DC is deferred acceptance, and nobody gains by lying.`(
    hasNoTies,
  ),
  reading`Take the objects that have capacity 1 and accept everyone. If there are three or more, no mechanism is both strategy-proof and ex-ante fair when three agents tie at one of them, or when their ties involve at least two objects and four agents.`(
    general,
  ),
  reading`The test needs three such objects, and this problem has ${NUMBER}.`(
    ({ problem }, count) => plainObjects(problem).length === count && count < 3,
  ),
  reading`Here ${AGENTS} tie at ${OBJECT}.`(
    ({ problem }, { named }, object) =>
      named.length === 3 &&
      plainObjects(problem).includes(object) &&
      named.every((i) => tiedWith(problem, named[0], object).includes(i)),
  ),
  reading`Here ties are in pairs, at ${OBJECTS}, and involve ${AGENTS}.`(
    arePairs(({ objects }) => indices(objects)),
  ),
  reading`${AMONG} ties are in pairs, at ${OBJECTS}, and involve ${AGENTS}.`(
    arePairs(plainObjects),
  ),
  reading`${AMONG} there are no ties.`(
    ({ problem }) => tiesAt(problem, plainObjects(problem)).widest === 1,
  ),
];
