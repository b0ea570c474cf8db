// What each sentence on cycles means. `facts.cycles` are those spoken of, and `facts.cycle` the last.
import Fraction from 'fraction.js';
import { ENDS } from './beats.ts';
import { ONE, at, hasRejectionCycle, length, listOf, of, total, whose } from './model.ts';
import {
  AGENT,
  AGENTS,
  NUMBER,
  OBJECT,
  OBJECTS,
  VALUE,
  WORDS,
  either,
  holds,
  reading,
} from './reader.ts';

/** The last steps that the model played of an endless run. */
const lateSteps = ({ run }) => run.steps.slice(-20);
const loses = (step, object, agents) => at(step.lost, object).some((x) => agents.includes(x.agent));

/** For each late step at which the object takes time from its holders, their losses. */
const lateLosses = (facts, object) =>
  lateSteps(facts)
    .map(({ kept, lost }) => at(lost, object).filter((x) => of(at(kept, object), x.agent).length))
    .filter((losses) => losses.length > 0);

/** Whether the link's agents carry this part of each late loss. */
export function passesOn(facts, { from, agents }, part) {
  const losses = lateLosses(facts, from);
  const carried = (some) => total(some.filter(({ agent }) => agents.includes(agent)));
  return losses.length > 0 && losses.every((some) => carried(some).equals(total(some).mul(part)));
}

export const keepsCarrying = (facts, { from, agents }) =>
  !facts.run.ended && agents.every((i) => lateSteps(facts).some((x) => loses(x, from, [i])));

/** Whether rejections have gone round these links in order, to repeat the first at this step. */
export function closesAt({ problem, run }, links, number) {
  let step = number;
  if (!loses(run.steps[step - 1], links[0].from, links[0].agents)) return false;
  for (const { from, to, agents } of links.toReversed()) {
    const way = (i) => listOf(problem, i).indexOf(to) - listOf(problem, i).indexOf(from);
    step = run.steps.findLast((x) =>
      agents.some((i) => x.number + way(i) <= step && loses(x, from, [i])),
    )?.number;
  }
  return step !== undefined;
}

/** Each is rejected there, and the steps after take that piece through the stops to `to`. */
function go({ run, from, told }, agents, stops, to) {
  const isTaken = (agent) =>
    run.steps.some(({ number }) =>
      [...stops, to].every((object, k) =>
        of(run.steps[number + k]?.proposals ?? [], agent).some(
          (x) => x.object === object && x.source === (stops[k - 1] ?? from),
        ),
      ),
    );
  told.push(to);
  return agents.named.length > 0 && agents.named.every(isTaken);
}
const GO = either('goes', 'go');
const ROUTES = [
  reading`${AGENTS}, who ${GO} to ${OBJECT}`((facts, agents, to) => go(facts, agents, [], to)),
  reading`${AGENTS}, who ${GO} by way of ${OBJECTS} to ${OBJECT}`((facts, agents, stops, to) =>
    go(facts, agents, stops.named, to),
  ),
];
const LINK = reading`${OBJECT} rejects ${WORDS}`((facts, from, text) => {
  const told = [];
  const isTrue = text.split(', and ').every((x) => holds(ROUTES, x, { ...facts, from, told }));
  facts.ring.push([from, told]);
  return isTrue;
});

const linkFrom = ({ cycle }, object) => cycle.links.find(({ from }) => from === object);
const PARTS = [
  reading`${VALUE} at ${OBJECT}`((facts, part, object) => {
    facts.split.push(object);
    return passesOn(facts, linkFrom(facts, object), part);
  }),
  reading`all of it elsewhere`((facts) =>
    facts.cycle.links.every((x) => facts.split.includes(x.from) || passesOn(facts, x, ONE)),
  ),
];
const EMPTIED = reading`${AGENTS} ${either('has', 'have')} none of ${OBJECT}`(
  (facts, agents, object) =>
    agents.named.every(
      (i) =>
        of(at(facts.pieces, object), i).length === 0 &&
        of(at(facts.run.steps.at(-1).kept, object), i).length > 0,
    ),
);

/** The time at which the object's last class stops after a step. */
const cutoffAfter = (facts, number, object) =>
  of(at(facts.run.steps[number - 1].kept, object), lateLosses(facts, object).at(-1)[0].agent)[0].to;

const stopsOn = ({ problem, cycle }) =>
  cycle.links.map(({ from, to, agents }) =>
    agents.map((i) => listOf(problem, i).indexOf(to) - listOf(problem, i).indexOf(from) - 1),
  );

function lapShrinks(facts, period, factor) {
  const last = facts.run.steps.length;
  facts.lap = { period, factor };
  return facts.cycle.links.every(({ from }) => {
    const [x, y, z] = [2, 1, 0].map((laps) => cutoffAfter(facts, last - laps * period, from));
    return x.gt(y) && y.sub(z).equals(x.sub(y).mul(factor));
  });
}

/** The late flow: from each object, those that its losses go on to be held at in the limit. */
function flowsFrom(facts, object) {
  const onward = (agent) => {
    const list = listOf(facts.problem, agent);
    return of(facts.pieces, agent).find((x) => list.indexOf(x.object) > list.indexOf(object));
  };
  const losers = whose(lateSteps(facts).flatMap(({ lost }) => at(lost, object)));
  return [...new Set(losers.flatMap((agent) => onward(agent)?.object ?? []))];
}
function reaches(facts, from, to) {
  const seen = new Set(flowsFrom(facts, from));
  for (const object of seen) for (const next of flowsFrom(facts, object)) seen.add(next);
  return seen.has(to);
}
const forks = (facts, object) =>
  flowsFrom(facts, object).filter((next) => reaches(facts, next, object)).length > 1;
const objectsOn = ({ cycle }) => cycle.links.map(({ from }) => from);
export const IRREGULARITIES = [
  reading`It overlaps another endless cycle`((facts) =>
    objectsOn(facts).some((x) => forks(facts, x)),
  ),
  reading`Another endless cycle keeps feeding it`((facts) =>
    facts.problem.objects.some(
      (_, x) =>
        !objectsOn(facts).includes(x) &&
        reaches(facts, x, x) &&
        reaches(facts, x, objectsOn(facts)[0]),
    ),
  ),
  reading`It passes a share that shrinks to nothing`((facts) =>
    facts.run.steps
      .at(-1)
      .kept.some(
        (x) =>
          objectsOn(facts).includes(x.object) && !of(at(facts.pieces, x.object), x.agent).length,
      ),
  ),
  reading`Its pieces take different numbers of steps to go round`((facts) =>
    stopsOn(facts).some((stops) => new Set(stops).size > 1),
  ),
  reading`Its laps follow no one factor in the steps searched`(({ run }) => !run.ended),
];

const lossesOf = ({ run }, agent, object, from) =>
  run.steps.slice(from - 1).flatMap(({ lost }) => of(at(lost, object), agent));

export const CYCLES = [
  reading`It closes at step ${NUMBER}.`(
    (facts, number) => facts.cycles.length === 1 && closesAt(facts, facts.cycle.links, number),
  ),
  reading`The last of these ${NUMBER} closes at step ${NUMBER}.`(
    (facts, count, number) =>
      facts.cycles.length === count &&
      facts.cycles.every((x) => x.closesAt <= number) &&
      closesAt(facts, facts.cycle.links, number),
  ),
  reading`No rejection cycle closes.`(({ run }) => run.ended && !hasRejectionCycle(run.steps)),
  reading`The run ends, but later than step ${NUMBER}.`(
    ({ run }, number) => run.ended && run.steps.length > number,
  ),
  reading`No rejection cycle closes in the first ${NUMBER} steps.`(
    ({ run }, number) => !hasRejectionCycle(run.steps.slice(0, number)),
  ),
  reading`Tied agents share each loss, and only a part stays on the cycle: ${WORDS}.`(
    (facts, text) => {
      const split = [];
      return text.split(/, | and /).every((x) => holds(PARTS, x, { ...facts, split }));
    },
  ),
  reading`So each lap of ${NUMBER} steps is ${VALUE} of the one before.`(
    (facts, period, factor) =>
      period === facts.cycle.links.length && lapShrinks(facts, period, factor),
  ),
  reading`So each lap of ${NUMBER} steps (${NUMBER} arrows, and ${NUMBER} ${either('stop', 'stops')} on the way) is ${VALUE} of the one before.`(
    (facts, period, arrows, stops, factor) =>
      arrows === facts.cycle.links.length &&
      stops === stopsOn(facts).reduce((sum, [count]) => sum + count, 0) &&
      period === arrows + stops &&
      lapShrinks(facts, period, factor),
  ),
  reading`That never reaches 0, but it adds up.`(({ run, lap }) => !run.ended && lap.factor.lt(1)),
  reading`From step ${NUMBER}, the cut-off of ${OBJECT} falls to ${VALUE} − ${VALUE} (1 + ${VALUE} + ${VALUE} + …) = ${VALUE} − ${VALUE} = ${VALUE}.`(
    (facts, number, object, start, drop, factor, square, again, sum, limit) => {
      const falls = [new Fraction(0), ONE, ONE.add(factor), ONE.add(factor).add(square)];
      return (
        falls.every((fall, laps) =>
          cutoffAfter(facts, number + laps * facts.lap.period, object).equals(
            start.sub(drop.mul(fall)),
          ),
        ) &&
        again.equals(start) &&
        sum.equals(drop.div(ONE.sub(factor))) &&
        limit.equals(start.sub(sum))
      );
    },
  ),
  reading`In the limit ${WORDS}.`((facts, text) =>
    text.split('; ').every((x) => holds([EMPTIED], x, facts)),
  ),
  reading`${WORDS}, so no single factor is claimed for a lap. The limit is exact all the same.`(
    (facts, text) => holds(IRREGULARITIES, text, facts),
  ),
  reading`Endless cycles overlap, and part ways at ${OBJECTS}. Along each arrow, an earlier cut-off at one end makes for more demand at the other, so the equations find all the cut-offs together.`(
    (facts, objects) => objects.named.every((object) => forks(facts, object)),
  ),
  reading`As an estimate from steps ${NUMBER} to ${NUMBER}, the measure rejected shrinks by ≈${NUMBER}% a step, and halves in ≈${NUMBER} ${either('step', 'steps')}.`(
    ({ run }, from, to, percent, halving) => {
      const half = Math.floor((to - from + 1) / 2);
      const [early, late] = [from - 1, from - 1 + half].map((start) =>
        total(run.steps.slice(start, start + half).flatMap(({ lost }) => lost)),
      );
      const factor = late.div(early).valueOf() ** (1 / half);
      const isNear = (x, y) => Math.abs(x / y - 1) < 0.15;
      return isNear(percent, 100 * (1 - factor)) && isNear(halving, -1 / Math.log2(factor));
    },
  ),
  reading`In blue: the part of an object’s losses that goes along the arrow, late in the run.`(
    (facts) => facts.arrows.every((x) => !x.part || passesOn(facts, x, x.part)),
  ),
  reading`Solid arrows carry pieces for ever. Dashed ones belong to other cycles that close on the way.`(
    (facts) => facts.arrows.every((x) => !x.endless || keepsCarrying(facts, x)),
  ),
  reading`This cycle turns only a finite number of times.`(({ run }) => run.ended),
  reading`The piece does not shrink: from step ${NUMBER}, ${NUMBER} laps running each take ${VALUE} from ${AGENT} at ${OBJECT}. She has ${VALUE} to lose there, which at that rate takes ${VALUE} laps.`(
    (facts, number, laps, amount, agent, object, toLose, needed) => {
      const hers = (pieces) => total(of(at(pieces, object), agent));
      const losses = lossesOf(facts, agent, object, number).slice(0, laps);
      return (
        losses.length === laps &&
        losses.every((x) => length(x).equals(amount)) &&
        hers(facts.run.steps[number - 1].asked)
          .sub(hers(facts.pieces))
          .equals(toLose) &&
        needed.equals(toLose.div(amount).ceil())
      );
    },
  ),
  ...ENDS,
  reading`${OBJECT} rejects ${WORDS}.`((facts, first, text) => {
    const ring = [];
    const clauses = `#${first} rejects ${text}`.split('; ');
    return (
      clauses.every((x) => holds([LINK], x, { ...facts, ring })) &&
      ring.every(([, ends], k) => ends.every((to) => to === ring[(k + 1) % ring.length][0]))
    );
  }),
];
