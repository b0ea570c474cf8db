// What the picture claims, checked against the definitions on random problems.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { trace } from '../../src/core/dc/trace.ts';
import { outcomeOf } from '../../src/core/limit/outcome.ts';
import { priorityLevels, toMarket } from '../../src/core/market.ts';
import { toFloat } from '../../src/core/numbers/exact.ts';
import { OUTSIDE } from '../../src/core/problem.ts';
import { layOut } from '../../src/figure/layout.ts';
import { outcomeScene, stepScene } from '../../src/figure/scene.ts';
import { listStandings } from '../../src/figure/standing.ts';
import { caseProblem, parse, problems } from '../support/problems.ts';
import { OPTIONS, bodyOf, classroomProblem, drawn, flat } from './support.ts';

const steps = fc.constantFrom(1, 2, 3, 5, 9, 30);
const beats = fc.constantFrom('propose', 'choose');
const RUNS = { numRuns: 50 };

/** The time at which the staircase of an object crosses an agent's lane. */
function stairAt(figure, agent, object) {
  const lane = figure.geometry.lane(agent, object);
  const marks = flat(figure.rows.find((row) => row.object === object).marks());
  const { points } = marks.find(({ kind, stroke }) => kind === 'path' && stroke === 'alert') ?? {};
  const y = lane.y + lane.height / 2;
  const corner = points?.find(([, top], k) => top <= y && y < points[k + 1]?.[1]);
  return corner ? figure.geometry.timeAt(corner[0]) : 1;
}

test('length is probability: every bar lies on one linear axis, lens or no lens', () => {
  const check = (problem, step, beat, by) => {
    const { scene, figure, bars } = drawn(problem, step, beat, { by });
    const { left, right } = figure.geometry;
    for (const { agent, object, from, to, state } of scene.bars) {
      const hers = (x) => x.agent === agent && x.object === object && x.label.endsWith(state);
      const [box] = bars.find(hers).marks;
      expect(box.x).toBeCloseTo(left + toFloat(from) * (right - left));
      expect(box.width).toBeCloseTo(Math.max(1, toFloat(to.sub(from)) * (right - left)));
    }
  };
  check(classroomProblem('overlapping-cycles'), 30, 'propose', 'object');
  fc.assert(fc.property(problems(), steps, beats, fc.constantFrom('object', 'agent'), check), RUNS);
});

test('in a step, a staircase parts what is held from what is rejected', () => {
  fc.assert(
    fc.property(problems(), steps, (problem, step) => {
      const { scene, figure } = drawn(problem, step, 'choose');
      for (const { agent, object, from, to, state } of scene.bars) {
        const stair = stairAt(figure, agent, object);
        if (state === 'held') expect(toFloat(to)).toBeLessThan(stair + 1e-9);
        else expect(toFloat(from)).toBeGreaterThan(stair - 1e-9);
      }
    }),
    RUNS,
  );
});

test('at the outcome, staircases fall with priority, and hold each agent just where she leaves', () => {
  fc.assert(
    fc.property(problems(), (problem) => {
      const outcome = outcomeOf(toMarket(problem));
      const figure = layOut(problem, outcomeScene(problem, outcome), { ...OPTIONS, height: 3000 });
      const levelOf = priorityLevels(problem);
      const stairs = problem.agents.flatMap(({ preferences }, agent) => {
        let time = 0;
        return preferences.flat().flatMap((object) => {
          if (time > 1 - 1e-9) return [];
          const stair = stairAt(figure, agent, object);
          const share = outcome.allocation[agent].get(object);
          expect(share ? toFloat(share) : 0).toBeCloseTo(Math.max(0, stair - time));
          time = Math.max(time, stair);
          return { object, level: levelOf(agent, object), stair };
        });
      });
      for (const x of stairs) {
        for (const y of stairs.filter(({ object }) => object === x.object)) {
          if (x.level <= y.level) expect(x.stair).toBeGreaterThan(y.stair - 1e-9);
        }
      }
    }),
    RUNS,
  );
});

test('at b in Example 2, agent 3 may eat until 1 while 1 and 2 stop at 1/3', () => {
  const problem = caseProblem('example-2');
  const figure = layOut(problem, outcomeScene(problem, outcomeOf(toMarket(problem))), OPTIONS);
  const stairs = [0, 1, 2].map((agent) => stairAt(figure, agent, 1).toFixed(3));
  expect(stairs).toEqual(['0.333', '0.333', '1.000']);
});

test('a crowd is parted by class, so that its cut-off is a staircase too', () => {
  const agents = Array.from({ length: 40 }, (_, i) => `s${i}: a`).join('\n');
  const problem = parse(`agents\n${agents}\nobjects\na (3): s0 ~ s1 > s2 ~ s3`);
  const { figure, body } = drawn(problem, 1, 'choose');
  const { points } = body.find((x) => x.stroke === 'alert' && x.fill === undefined);
  expect([...new Set(points.map(([x]) => figure.geometry.timeAt(x).toFixed(3)))]).toEqual([
    '1.000',
    '0.500',
    '0.000',
  ]);
});

test('Observation 1: by agent, her pieces fill [0, 1] in the order of her list', () => {
  const procedures = fc.constantFrom('dc', 'probabilistic-boston');
  fc.assert(
    fc.property(problems(), steps, beats, procedures, (problem, number, beat, procedure) => {
      const step = trace(toMarket(problem), procedure).step(number);
      const { bars } = stepScene(problem, step, beat);
      problem.agents.forEach(({ preferences }, agent) => {
        const hers = bars.filter((x) => x.agent === agent).sort((x, y) => x.from.compare(y.from));
        const [starts, ends] = ['from', 'to'].map((end) => hers.map((x) => x[end].toFraction()));
        expect([...starts, '1']).toEqual(['0', ...ends]);
        const ranks = hers.map(({ object }) => [...preferences.flat(), OUTSIDE].indexOf(object));
        expect(ranks).toEqual(ranks.toSorted((x, y) => x - y));
      });
    }),
    RUNS,
  );
});

test('a list marks as lost just those objects that have rejected her and that she no longer has', () => {
  fc.assert(
    fc.property(problems(), fc.constantFrom(1, 2, 4, 7), (problem, number) => {
      const run = trace(toMarket(problem));
      const step = run.step(number);
      const earlier = Array.from({ length: step.number - 1 }, (_, k) => run.step(k + 1).rejections);
      problem.agents.forEach((_, agent) => {
        for (const [object, standing] of listStandings(problem, step.assignment, agent)) {
          const hers = (x) => x.agent === agent && x.object === object;
          const lost = earlier.flat().some(hers) ? 'passed' : 'ahead';
          expect(standing).toBe(step.pieces.some(hers) ? 'held' : lost);
        }
      });
    }),
    RUNS,
  );
});

test('the legend has a key for each kind of mark on view, and no other', () => {
  const folds = fc.constantFrom(undefined, 'any');
  fc.assert(
    fc.property(problems({ most: 8 }), steps, beats, folds, (problem, step, beat, folds) => {
      const { figure } = drawn(problem, step, beat, { folds, height: 300 });
      const marks = bodyOf(figure);
      const path = (ink) => marks.some((x) => x.kind === 'path' && x.stroke === ink);
      const onView = {
        new: marks.some((x) => x.pattern === 'dots'),
        held: marks.some((x) => x.label?.endsWith('held')),
        rejected: marks.some((x) => x.pattern === 'hatch'),
        moved: marks.some((x) => x.dashed),
        'cut-off': path('alert'),
        tie: path('muted'),
        folded: figure.rows.some((row) => row.isFolded),
        magnified: marks.some((x) => x.kind === 'rect' && x.stroke === 'accent'),
      };
      expect(figure.keys).toEqual(Object.keys(onView).filter((key) => onView[key]));
    }),
    RUNS,
  );
});

test('without the outcome, the lanes are the same whatever will happen', () => {
  const lanes = (name) => {
    const problem = caseProblem(name);
    const scene = stepScene(problem, trace(toMarket(problem)).step(1), 'propose');
    return bodyOf(layOut(problem, scene, OPTIONS)).flatMap(({ key }) => key ?? []);
  };
  expect(lanes('example-1')).toHaveLength(9);
  expect(lanes('example-2')).toEqual(lanes('example-1'));
});
