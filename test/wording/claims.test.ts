// Every sentence is read back from its words and checked against an independent model of the run.
// CLAIMS=20 tries twenty times as many problems.
import { describe, expect, test } from 'vitest';
import { share } from '../../src/core/allocation.ts';
import { forksOf, networkOf } from '../../src/core/cycles/network.ts';
import { trace } from '../../src/core/dc/trace.ts';
import { priorityCycle } from '../../src/core/explain/acyclic.ts';
import { decisionOf } from '../../src/core/explain/decision.ts';
import { endingOf } from '../../src/core/explain/ending.ts';
import { areDeterminate, equationsOf } from '../../src/core/explain/equations.ts';
import { leakOf } from '../../src/core/explain/leak.ts';
import { lapsOf } from '../../src/core/explain/series.ts';
import { shrinkingOf } from '../../src/core/explain/shrinking.ts';
import { testTies } from '../../src/core/explain/ties.ts';
import { describeCycle, tellClosing } from '../../src/wording/cycles.ts';
import { narrateFrame, objectsOf, outcomeTitle } from '../../src/wording/narration.ts';
import { tellEnding } from '../../src/wording/narration/ending.ts';
import { plainText } from '../../src/wording/sentence.ts';
import { explainShare, tellDecision, tellShare } from '../../src/wording/shares.ts';
import { NO_EQUATIONS, OTHER_SOLUTIONS, tellTerm } from '../../src/wording/why/equations.ts';
import * as laps from '../../src/wording/why/laps.ts';
import { tellAcyclicity, tellTies } from '../../src/wording/why/priorities.ts';
import { classroomProblem, namedProblem, namedRuns, surveyed } from '../support/classes.ts';
import { isFairByDefinition } from '../support/definitions.ts';
import { caseProblem, parse } from '../support/problems.ts';
import { CHOICES, ENDS, PROPOSALS } from './claims/beats.ts';
import { CYCLES, IRREGULARITIES, closesAt } from './claims/cycles.ts';
import { at, play, whose } from './claims/model.ts';
import { OUTCOME } from './claims/outcome.ts';
import { EQUATIONS, PRIORITIES } from './claims/priorities.ts';
import { expectTrue, used } from './claims/reader.ts';
import { SHARES } from './claims/shares.ts';

const TIMES = Number(process.env.CLAIMS ?? 1);
/** The model plays this many steps of a run that is said not to end, and must not end in them. */
const STEPS = 60;
const NARRATED = 6;

const PAIRS =
  '1: a\n2: a\n3: b\n4: c\nobjects\na: 1 ~ 2 > 3 > 4\nc: 1 > 2 > 3 > 4\nb: 1 > 2 > 3 ~ 4';
const FED = `1: a > b > c\n2: b > a\n3: a > b\n4: d\n5: d > c\n6: c > d
objects\na: 2 ~ 3\nb: 3\nc: 1 > 5 ~ 6\nd: 6`;
/** Seeds with uneven laps, a vanishing share, equations with many solutions, and unsettled laps. */
const RARE = [103, 315, 4717, 5063];
const RUNS = [
  ...['acyclic-yet-endless', 'six-pupils', 'skipped-stops', 'overlapping-cycles']
    .map(classroomProblem)
    .concat(['example-1', 'example-2', 'strict', 'slow-leak-6', 'vanishing-share'].map(caseProblem))
    .concat([PAIRS, `${PAIRS.replace(' ~ 2', ' > 2').replace(' ~ 4', ' > 4')}\nd (2):`].map(parse))
    .concat([parse(FED), ...RARE.map((seed) => namedProblem(seed))])
    .map(surveyed),
  ...namedRuns(40 * TIMES),
  ...namedRuns(15 * TIMES, ({ outcome }) => !outcome.terminates, 1e6),
].map((run) => {
  const most = run.outcome.terminates ? 1000 : STEPS;
  return { ...run, pieces: run.outcome.pieces, run: play(run.problem, 'dc', most) };
});

/** Checks each run, and then that they called for all these readings, bar the shared endings. */
function forEachRun(readings, check) {
  RUNS.forEach((facts, index) => {
    try {
      check(facts);
    } catch (error) {
      throw new Error(`Run ${index}, seed ${facts.seed}: ${error.message}`, { cause: error });
    }
  });
  expect(
    readings.filter((x) => !used.has(x) && !ENDS.includes(x)).map(({ words }) => words),
  ).toEqual([]);
}

/** Reads a narration, whose passages must account for just these pieces, object by object. */
function expectNarration(readings, moment, facts, pieces) {
  const { passages, summary, whole, closing } = narrateFrame(moment, {
    length: moment.survey?.length,
  });
  const others = new Set([summary, ...whole, ...closing]);
  for (const { sentence } of passages) others.delete(sentence);
  for (const sentence of others) expectTrue(readings, sentence, facts);
  for (const { object, sentence } of passages) {
    const told = new Set();
    expectTrue(readings, sentence, { ...facts, object, told });
    expect(told).toEqual(new Set(whose(at(pieces, object))));
  }
  const objects = passages.map(({ object }) => object);
  expect(objects).toEqual(objectsOf(moment));
  expect(pieces.filter(({ object }) => !objects.includes(object))).toEqual([]);
  expect(plainText(moment.problem, summary).length).toBeLessThan(170);
}

describe('every claim is true', () => {
  test('in the narration of a beat', () => {
    forEachRun([...PROPOSALS, ...CHOICES], (facts) => {
      const { problem, market, outcome, survey } = facts;
      for (const procedure of ['dc', 'probabilistic-boston']) {
        const run = procedure === 'dc' ? facts.run : play(problem, procedure, NARRATED);
        const steps = trace(market, procedure);
        for (const step of [...run.steps.slice(0, NARRATED), run.steps.at(-1)]) {
          const known = procedure === 'dc' ? { outcome, survey } : {};
          const moment = { problem, procedure, step: steps.step(step.number), ...known };
          const closes = () => survey.cycles.some((x) => closesAt(facts, x.links, step.number));
          const now = { problem, run, step, closes };
          expectNarration(PROPOSALS, { ...moment, beat: 'propose' }, now, step.proposals);
          expectNarration(CHOICES, { ...moment, beat: 'choose' }, now, step.lost);
        }
      }
    });
  });

  test('at the outcome', () => {
    forEachRun(
      OUTCOME.filter(({ words }) => !words.startsWith('The length')),
      (facts) => {
        const { problem, outcome, survey, run, pieces } = facts;
        const isFair = isFairByDefinition(problem, outcome.allocation);
        const moment = { problem, outcome, survey, procedure: 'dc', beat: 'outcome' };
        const held = pieces.filter(({ object }) => object >= 0);
        expectNarration(OUTCOME, moment, { ...facts, isFair }, held);
        expect(outcomeTitle(outcome)).toBe(run.ended ? 'the run ends' : 'the exact limit');
      },
    );
  });

  test('in the reasons for a share', () => {
    forEachRun(SHARES, (facts) => {
      const { problem, market, schedule, outcome } = facts;
      const first = trace(market).step(1).assignment;
      for (const agent of problem.agents.keys()) {
        for (const object of problem.objects.keys()) {
          const { hers, rest } = explainShare(problem, outcome, agent, object);
          const now = { step: 1, share: share(first, agent, object) };
          const lead = tellShare(agent, object, share(outcome.allocation, agent, object), now);
          const decision = decisionOf(market, schedule, agent, object, 12);
          for (const sentence of [
            lead,
            hers,
            ...rest,
            ...(decision ? [tellDecision(decision)] : []),
          ])
            expectTrue(SHARES, sentence, { ...facts, agent, object });
        }
      }
    });
  });

  test('on cycles, in their card and in Why', () => {
    forEachRun([...CYCLES, ...IRREGULARITIES], (facts) => {
      const { problem, market, schedule, outcome, survey } = facts;
      const { cycles } = survey;
      const [ending, arrows, forks] = [
        endingOf(outcome, survey),
        networkOf(cycles),
        forksOf(cycles),
      ];
      const shrinking = !outcome.terminates && shrinkingOf(market, STEPS);
      const whole = [
        [`${tellEnding(ending)}.`],
        cycles.length > 0 ? tellClosing(cycles, survey.searched) : laps.tellNoCycle(ending),
        ...laps.tellArrows(arrows),
        forks.length > 0 && laps.tellOverlap(forks),
        shrinking && laps.tellShrinking(shrinking),
      ];
      // As if the search had stopped after two steps.
      if (survey.length > 2) {
        const early = endingOf(outcome, { length: null, searched: 2 });
        whole.push([`${tellEnding(early)}.`], laps.tellNoCycle(early));
      }
      for (const sentence of whole.filter(Boolean))
        expectTrue(CYCLES, sentence, { ...facts, cycles, cycle: cycles.at(-1), arrows });

      for (const cycle of cycles) {
        const told = [describeCycle(problem, cycle), tellClosing([cycle], survey.searched)];
        if (outcome.terminates) told.push(laps.tellLeak(leakOf(market, schedule, cycle, 200)));
        if (cycle.endless) {
          const found = lapsOf(market, schedule, cycle, cycle.closesAt + 10);
          if (typeof found === 'string') told.push(laps.tellIrregularity(found));
          else {
            const { factor, series, vanishing } = laps.tellLaps(found);
            told.push(factor, ...series, ...vanishing);
          }
        }
        const one = { ...facts, cycles: [cycle], cycle };
        for (const sentence of told) expectTrue(CYCLES, sentence, one);
      }
    });
  });

  test('on the equations and the priorities', () => {
    forEachRun([...EQUATIONS, ...PRIORITIES], (facts) => {
      const { problem, outcome } = facts;
      const equations = equationsOf(outcome);
      expectTrue(EQUATIONS, equations.length > 0 ? tellTerm(equations) : NO_EQUATIONS, facts);
      const timeOf = (object) => equations.find((x) => x.object === object).time.toFraction();
      for (const { object, terms } of equations) {
        const written = terms.flatMap(({ agents, after, marginal }) =>
          agents.map(
            (i) => `${i} ${after === null ? 0 : timeOf(after)} ${marginal ? timeOf(object) : 1}`,
          ),
        );
        const held = at(facts.pieces, object).map(
          (x) => `${x.agent} ${x.from.toFraction()} ${x.to.toFraction()}`,
        );
        expect(written.sort()).toEqual(held.sort());
      }
      if (!areDeterminate(equations)) expectTrue(EQUATIONS, OTHER_SOLUTIONS, facts);
      const acyclicity = tellAcyclicity(priorityCycle(problem), !outcome.terminates);
      for (const { title, sentences } of [acyclicity, tellTies(testTies(problem))])
        for (const sentence of [[`${title}.`], ...sentences])
          expectTrue(PRIORITIES, sentence, facts);
    });
  });
});

test('with the ending hidden, no narration tells of it', () => {
  for (const { problem, market, outcome, survey } of RUNS.slice(0, 40)) {
    const steps = [survey.length ?? 1, ...survey.cycles.map((x) => x.closesAt)];
    const moments = [
      { beat: 'outcome' },
      ...steps.map((number) => ({ beat: 'choose', step: trace(market).step(number) })),
    ];
    for (const moment of moments) {
      const frame = { problem, outcome, survey, procedure: 'dc', ...moment };
      const { whole, summary } = narrateFrame(frame, { length: survey.length, showsEnding: false });
      const words = plainText(problem, [...whole.flat(), ...summary]);
      expect(`${words} ${outcomeTitle(outcome, false)}`).not.toMatch(/\bends?\b|limit|final/);
    }
  }
});
