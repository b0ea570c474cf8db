// Section 4's procedure, written without the core's machinery, for sentences to be checked against.
import Fraction from 'fraction.js';
import { classOf } from '../../support/definitions.ts';

export const OUT = -1;
export const [ZERO, ONE] = [new Fraction(0), new Fraction(1)];
export const length = ({ from, to }) => to.sub(from);
export const total = (pieces) => pieces.reduce((sum, x) => sum.add(length(x)), ZERO);
export const at = (pieces, object) => pieces.filter((x) => x.object === object);
export const of = (pieces, agent) => pieces.filter((x) => x.agent === agent);
export const whose = (pieces) => [...new Set(pieces.map(({ agent }) => agent))];
export const listOf = (problem, agent) => problem.agents[agent].preferences.flat();

const until = (pieces, time) =>
  pieces.filter((x) => x.from.lt(time)).map((x) => (x.to.gt(time) ? { ...x, to: time } : x));

/** Higher classes first, and within the class that does not fit, everyone until the same time. */
function choose(problem, object, pieces, room) {
  const kept = [];
  for (let level = 0; level <= problem.objects[object].priorities.length; level++) {
    const tied = pieces.filter((x) => classOf(problem, x.agent, object) === level);
    if (total(tied).lte(room)) {
      kept.push(...tied);
      room = room.sub(total(tied));
      continue;
    }
    const times = tied.flatMap((x) => [x.from, x.to]).sort((x, y) => x.compare(y));
    const last = times.findLast((time) => total(until(tied, time)).lte(room));
    const eating = tied.filter((x) => x.from.lte(last) && x.to.gt(last)).length;
    return [...kept, ...until(tied, last.add(room.sub(total(until(tied, last))).div(eating)))];
  }
  return kept;
}

/** Up to `most` steps. In each, `asked` is split into `kept` and `lost`; `settled` is final. */
export function play(problem, procedure, most) {
  const steps = [];
  let held = [];
  let proposals = problem.agents.map((_, agent) => {
    return { agent, object: listOf(problem, agent)[0] ?? OUT, from: ZERO, to: ONE };
  });
  while (proposals.length > 0 && steps.length < most) {
    const settled = procedure === 'dc' ? [] : held;
    const asked = procedure === 'dc' ? [...held] : [];
    for (const piece of proposals) {
      const index = asked.findIndex((x) => x.agent === piece.agent && x.object === piece.object);
      if (index < 0) asked.push(piece);
      else asked[index] = { ...asked[index], from: piece.from };
    }
    const kept = problem.objects.flatMap(({ capacity }, object) => {
      const room = new Fraction(capacity).sub(total(at(settled, object)));
      return choose(problem, object, at(asked, object), room);
    });
    const lost = asked.flatMap((piece) => {
      const from = of(at(kept, piece.object), piece.agent)[0]?.to ?? piece.from;
      return piece.object !== OUT && from.lt(piece.to) ? { ...piece, from } : [];
    });
    steps.push({ number: steps.length + 1, before: held, settled, proposals, asked, kept, lost });
    held = [...settled, ...kept, ...at(asked, OUT)];
    proposals = lost.map((piece) => {
      const list = listOf(problem, piece.agent);
      const object = list[list.indexOf(piece.object) + 1] ?? OUT;
      return { ...piece, object, source: piece.object };
    });
  }
  return { steps, ended: proposals.length === 0 };
}

/** Where and when a piece lost in a step is first kept, if only in part. */
function landing(steps, number, { agent, object }) {
  for (const step of steps.slice(number)) {
    const piece = of(step.proposals, agent).find((x) => x.source === object);
    if (piece.object === OUT) return null;
    const [kept] = of(at(step.kept, piece.object), agent);
    if (kept?.from.equals(piece.from)) return { step, object: piece.object };
    object = piece.object;
  }
  return null;
}

/** Whether some rejection leads, through distinct objects, to the same rejection again. */
export function hasRejectionCycle(steps) {
  const isBounced = (step, x) =>
    of(at(step.proposals, x.object), x.agent).some(({ from }) => from.equals(x.from));
  function returns(first, step, piece, visited) {
    const next = landing(steps, step.number, piece);
    if (!next) return false;
    const losses = at(next.step.lost, next.object);
    if (next.object === first.object) return of(losses, first.agent).length > 0;
    return (
      !visited.includes(next.object) &&
      losses.some(
        (x) => !isBounced(next.step, x) && returns(first, next.step, x, [...visited, next.object]),
      )
    );
  }
  return steps.some((step) =>
    step.lost.some((x) => (step.number === 1 || !isBounced(step, x)) && returns(x, step, x, [])),
  );
}
