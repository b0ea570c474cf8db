// What each sentence of the narration means. `facts` has the problem, the model's run and step,
// and for a passage its object and `told`, the agents whose pieces it has accounted for.
import { classOf } from '../../support/definitions.ts';
import { OUT, at, of, total, whose } from './model.ts';
import {
  AGENTS,
  NUMBER,
  OBJECT,
  OBJECTS,
  SPAN,
  VALUE,
  WORDS,
  either,
  holds,
  maybe,
  reading,
} from './reader.ts';

const places = (pieces, key = 'object') => [...new Set(pieces.map((x) => x[key]))];

/** The pieces that are alike in all but their agent. */
const alike = (pieces) =>
  pieces.map(({ from, to, source }) =>
    pieces.filter((x) => x.from.equals(from) && x.to.equals(to) && x.source === source),
  );

export function accountFor({ told }, pieces) {
  for (const { agent } of pieces ?? []) told.add(agent);
  return pieces?.length > 0;
}

const arriving = ({ step, object }) => at(step.proposals, object);
const brings = (facts, agents, isSpan, source) =>
  accountFor(
    facts,
    alike(arriving(facts)).find(
      (some) => agents.are(whose(some)) && isSpan(some[0]) && some[0].source === source,
    ),
  );
const LOST = either('lost', 'each lost');
const COMERS = [
  reading`${AGENTS}, who ${LOST} ${SPAN} at ${OBJECT}`(brings),
  reading`${AGENTS}, who lost time at ${OBJECTS}`(
    (facts, agents, sources) =>
      agents.are(whose(arriving(facts))) &&
      sources.are(places(arriving(facts), 'source')) &&
      accountFor(facts, arriving(facts)),
  ),
];
const starts = (facts, agents) =>
  facts.step.number === 1 &&
  agents.are(whose(arriving(facts))) &&
  accountFor(facts, arriving(facts));

/** "1 to a; 2 and 3 to b" tells of every object that these pieces are at. */
function tellsAll(pieces, text, form, facts) {
  const clauses = text.split('; ');
  return clauses.length === places(pieces).length && clauses.every((x) => holds([form], x, facts));
}
const GOES = reading`${AGENTS} to ${OBJECT}`(({ step }, agents, object) =>
  agents.are(whose(at(step.proposals, object))),
);

export const PROPOSALS = [
  reading`${OBJECT} is the first choice of ${AGENTS}, who ${either('proposes', 'propose')} to consume it for all of [0, 1].`(
    (facts, object, agents) => object === facts.object && starts(facts, agents),
  ),
  reading`${AGENTS} ${either('lists no object, and takes', 'list no object, and take')} the outside option.`(
    (facts, agents) => facts.object === OUT && starts(facts, agents),
  ),
  reading`${AGENTS} ${LOST} ${SPAN} at ${OBJECT} and ${either('proposes', 'propose')} it to the next choice, ${OBJECT}${maybe(', where it joins the piece held')}.`(
    (facts, agents, isSpan, source, object, joins) =>
      object === facts.object &&
      brings(facts, agents, isSpan, source) &&
      (!joins || agents.named.every((i) => of(at(facts.step.before, object), i).length > 0)),
  ),
  reading`${AGENTS} ${LOST} ${SPAN} at ${OBJECT} and ${either('has', 'have')} no choice left, so that time goes to the outside option.`(
    (facts, ...piece) => facts.object === OUT && brings(facts, ...piece),
  ),
  reading`${OBJECT} is the next choice of ${WORDS}.`(
    (facts, object, text) =>
      object === facts.object && text.split(', and of ').every((x) => holds(COMERS, x, facts)),
  ),
  reading`Only the outside option is left for ${WORDS}.`(
    (facts, text) =>
      facts.object === OUT && text.split(', and for ').every((x) => holds(COMERS, x, facts)),
  ),
  reading`Each agent proposes to consume her first choice for all of [0, 1].`(
    ({ step }) => step.number === 1,
  ),
  reading`Each agent proposes to consume her first choice for all of [0, 1]: ${WORDS}.`(
    (facts, text) => facts.step.number === 1 && tellsAll(facts.step.proposals, text, GOES, facts),
  ),
  reading`Each rejected piece moves one place down its agent’s list: ${WORDS}.`(
    (facts, text) => facts.step.number > 1 && tellsAll(facts.step.proposals, text, GOES, facts),
  ),
  reading`Each rejected piece moves one place down its agent’s list, which takes ${AGENTS} to ${OBJECTS}.`(
    ({ step }, agents, objects) =>
      agents.are(whose(step.proposals)) && objects.are(places(step.proposals)),
  ),
];

/** The object's side of a step, split at the lowest class that keeps anything or loses in part. */
function contest({ problem, step, object }) {
  const level = ({ agent }) => classOf(problem, agent, object);
  const [asked, kept, lost, settled] = [step.asked, step.kept, step.lost, step.settled].map((x) =>
    at(x, object),
  );
  const last = Math.max(-1, ...kept.map(level));
  return {
    settled,
    kept,
    isFull: total([...settled, ...kept]).equals(problem.objects[object].capacity),
    above: asked.filter((x) => level(x) < last),
    tied: asked.filter((x) => level(x) === last),
    late: lost.filter((x) => level(x) === last),
    lower: lost.filter((x) => level(x) > last && level(x) < Infinity),
    refused: lost.filter((x) => level(x) === Infinity),
    times: kept.filter((x) => level(x) === last).map(({ to }) => to),
  };
}

const LOSSES = [
  reading`${AGENTS} ${either('loses', 'each lose')} ${SPAN}`((facts, agents, isSpan) =>
    accountFor(
      facts,
      alike(facts.losses).find((some) => agents.are(whose(some)) && isSpan(some[0])),
    ),
  ),
  reading`${AGENTS} lose time`(
    (facts, agents) => agents.are(whose(facts.losses)) && accountFor(facts, facts.losses),
  ),
];
const lose = (facts, losses, text) => {
  const plain = losses.map(({ agent, from, to }) => ({ agent, from, to }));
  return text.split(', and ').every((x) => holds(LOSSES, x, { ...facts, losses: plain }));
};
const ENDINGS = [
  reading`: ${WORDS}`((facts, text) => lose(facts, facts.losses, text)),
  reading`, losing time`((facts) => facts.isAll && accountFor(facts, facts.losses)),
  reading`, ${either('losing', 'each losing')} ${SPAN}`(
    (facts, isSpan) => facts.isAll && facts.losses.every(isSpan) && accountFor(facts, facts.losses),
  ),
];
/** The end of a sentence whose subjects own the pieces `named`. */
const andLose = (facts, named, losses, text) =>
  holds(ENDINGS, text, { ...facts, losses, isAll: named.length === losses.length });

function areCutOff(facts, agents, time, ending) {
  const { isFull, tied, late, times } = contest(facts);
  return (
    isFull &&
    agents.are(whose(tied)) &&
    times.every((x) => x.equals(time)) &&
    andLose(facts, tied, late, ending)
  );
}

const REJECTS = reading`${OBJECT} rejects ${AGENTS}`(({ step }, object, agents) =>
  agents.are(whose(at(step.lost, object))),
);

export const ENDS = [
  reading`The run never ends${either('.', ', but its steps converge. This is their exact limit.')}`(
    ({ run }) => !run.ended,
  ),
  reading`The run ends${either('.', ', and what is held becomes final.')}`(({ run }) => run.ended),
  reading`The run ends at step ${NUMBER}${either('.', ', and what is held becomes final.')}`(
    ({ run }, number) => run.ended && run.steps.length === number,
  ),
];

export const CHOICES = [
  reading`${OBJECT} serves ${AGENTS} first. ${AGENTS} ${either('has the rest and is', 'tie for the rest and are')} cut off at ${VALUE}${WORDS}.`(
    (facts, object, first, ...cut) => {
      const { settled, above } = contest(facts);
      const served = first.are(whose([...settled, ...above]));
      return object === facts.object && served && areCutOff(facts, ...cut);
    },
  ),
  reading`${AGENTS} tie at ${OBJECT} and are cut off at ${VALUE}${WORDS}.`(
    (facts, agents, object, ...cut) => {
      const { settled, above, tied } = contest(facts);
      const alone = settled.length + above.length === 0 && tied.length > 1;
      return object === facts.object && alone && areCutOff(facts, agents, ...cut);
    },
  ),
  reading`${OBJECT} is filled by ${AGENTS}. ${AGENTS} ${either('comes', 'come')} too late for the class’s cut-off at ${VALUE}${WORDS}.`(
    (facts, object, holders, agents, time, ending) => {
      const { isFull, settled, kept, late, times } = contest(facts);
      return (
        object === facts.object &&
        isFull &&
        holders.are(whose([...settled, ...kept])) &&
        agents.are(whose(late)) &&
        times.every((x) => x.equals(time)) &&
        late.every(({ from }) => from.gte(time)) &&
        andLose(facts, late, late, ending)
      );
    },
  ),
  reading`With lower priority, ${WORDS}.`((facts, text) => lose(facts, contest(facts).lower, text)),
  reading`At ${OBJECT}, ${AGENTS} ${either('has higher priority and takes', 'have higher priority and take')} all ${WORDS}: ${WORDS}.`(
    (facts, object, agents, room, text) => {
      const { isFull, settled, kept, lower } = contest(facts);
      return (
        object === facts.object &&
        isFull &&
        room === (settled.length > 0 ? 'that is left' : 'of it') &&
        agents.are(whose(kept)) &&
        lose(facts, lower, text)
      );
    },
  ),
  reading`${AGENTS} ${either('is', 'are')} not acceptable to ${OBJECT}${WORDS}.`(
    (facts, agents, object, ending) => {
      const { refused } = contest(facts);
      const isSo = object === facts.object && agents.are(whose(refused));
      return isSo && andLose(facts, refused, refused, ending);
    },
  ),
  reading`${OBJECT} has no capacity: ${WORDS}.`(
    (facts, object, text) =>
      object === facts.object &&
      facts.problem.objects[object].capacity === 0 &&
      lose(facts, contest(facts).lower, text),
  ),
  reading`${OBJECT} is already given out: ${WORDS}.`((facts, object, text) => {
    const { isFull, settled, kept, lower } = contest(facts);
    const isGone = isFull && settled.length > 0 && kept.length === 0;
    return object === facts.object && isGone && lose(facts, lower, text);
  }),
  reading`Wholly or in part, ${WORDS}.`((facts, text) =>
    tellsAll(facts.step.lost, text, REJECTS, facts),
  ),
  reading`${OBJECTS} ${either('rejects', 'reject')} ${AGENTS}, wholly or in part.`(
    ({ step }, objects, agents) => objects.are(places(step.lost)) && agents.are(whose(step.lost)),
  ),
  reading`Higher priority wins, and then earlier time.`(({ problem, step }) =>
    step.lost.every((loser) =>
      at([...step.settled, ...step.kept], loser.object).every((winner) => {
        const [won, lost] = [winner, loser].map((x) => classOf(problem, x.agent, x.object));
        return won < lost || (won === lost && winner.to.lte(loser.from));
      }),
    ),
  ),
  reading`No object is over capacity, so nobody is rejected${maybe(' and the run ends')}.`(
    ({ step }) => step.lost.length === 0,
  ),
  reading`This closes a rejection cycle.`(({ closes }) => closes()),
  ...ENDS,
];
