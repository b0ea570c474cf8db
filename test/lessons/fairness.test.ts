import { expect, test } from 'vitest';
import { share } from '../../src/core/allocation.ts';
import { certifiedSchedule } from '../../src/core/limit/outcome.ts';
import { toAllocation } from '../../src/core/schedule.ts';
import { checkAxioms } from '../../src/core/fairness/axioms.ts';
import { compareLotteries } from '../../src/core/fairness/dominance.ts';
import { join, meet } from '../../src/core/fairness/lattice/order.ts';
import { pointOn, route } from '../../src/core/fairness/lattice/route.ts';
import { worstSchedule } from '../../src/core/fairness/lattice/worst.ts';
import { decompose } from '../../src/core/fairness/lottery/decompose.ts';
import { searchReports, withReport } from '../../src/core/fairness/lying.ts';
import { toMarket } from '../../src/core/market.ts';
import { deferredAcceptance } from '../../src/core/mechanisms/da.ts';
import { mechanismNamed, solve } from '../../src/core/mechanisms/list.ts';
import { ONE, ratio } from '../../src/core/numbers/exact.ts';
import { readReport } from '../../src/formats/links/fairness.ts';
import { readPins, readSpot } from '../../src/formats/links/lattice.ts';
import { exampleNamed } from '../../src/lessons/examples.ts';
import { lessonNamed } from '../../src/lessons/list.ts';
import { readTyped } from '../../src/formats/links/typed-matrix.ts';
import { atLeast } from '../support/definitions.ts';
import { orderings } from '../support/fairness.ts';
import { parse } from '../support/problems.ts';

const [a, b, c] = [0, 1, 2];

/** What a page puts on view, computed from its own settings. Agents count from 1, as in the text. */
function viewOf(lesson, { example = lesson.example, settings }) {
  const problem = parse(exampleNamed(example).text);
  const market = toMarket(problem);
  const ends = { best: certifiedSchedule(market), worst: worstSchedule(market) };
  const legs = route(market, ends, null);
  const fair = ({ position, favourite }) =>
    toAllocation(
      market,
      legs.length > 0 ? pointOn(market, route(market, ends, favourite), position) : ends.best,
    );
  const typed = settings.matrix && readTyped(problem, settings.matrix).allocation;
  const name = typed ? 'dc' : (settings.mechanism ?? settings.rival ?? 'dc');
  const liar = Number(settings.agent ?? 1) - 1;
  const report = readReport(problem, settings.report ?? '');
  const M =
    typed ||
    (settings.tool === 'lattice'
      ? fair(readSpot(problem, settings.position ?? '0', ''))
      : solve(report ? withReport(problem, liar, report) : problem, name).allocation);
  const truth = solve(problem, name).allocation;
  const dc = solve(problem).allocation;
  return {
    ...{ problem, market, legs, M, truth, dc },
    pins: readPins(problem, settings.pins ?? '').map(fair),
    has: (agent, object, matrix = M) => share(matrix, agent - 1, object),
    F: (agent, object, matrix = M) => atLeast(problem, matrix, agent - 1, object),
    ranks: (x, y) => problem.agents.map((_, i) => compareLotteries(_.preferences, x[i], y[i])),
    status: (axiom) => checkAxioms(problem, M)[axiom].status,
    search: (agent) => searchReports(problem, mechanismNamed(name), agent - 1),
  };
}

// For each page: check what it claims, and return the fractions that it quotes, in order.
const PAGES = {
  'tie-breaking': [
    ({ has }) => [has(3, a), has(2, a)],
    ({ status }) => {
      expect(status('ex-ante-stable')).toBe('holds');
      return [];
    },
    ({ F, status }) => {
      expect(status('ordinally-fair')).toBe('fails');
      return [F(2, a), F(3, a)];
    },
    ({ has, market }) => {
      const wins = orderings([0, 1, 2]).filter((x) => deferredAcceptance(market, x)[1] === a);
      expect(wins).toEqual([[0, 1, 2]]);
      return [ONE.sub(has(2, b)), has(2, a)];
    },
    ({ F }) => {
      expect(F(2, a)).toEqual(F(3, a));
      return [F(2, a)];
    },
    ({ has, ranks, dc, M }) => {
      expect(ranks(dc, M)).toEqual(['same', 'better', 'worse']);
      return [has(2, a, dc).sub(has(2, a))];
    },
    ({ has, F }) => {
      expect([has(3, a), F(2, a), F(3, a)]).toEqual([has(2, a), ONE, ratio(1, 2)]);
      return [has(2, a), has(2, b)];
    },
    ({ M }) => {
      const { ends, unit } = decompose(M, 3);
      return ends.map((end, k) => ratio(end - (ends[k - 1] ?? 0n), unit));
    },
    ({ has, F, status }) => {
      expect([status('ex-ante-stable'), status('non-wasteful')]).toEqual(['fails', 'holds']);
      return [has(5, c), ONE.sub(F(1, c))];
    },
    ({ has, F, status }) => {
      expect([status('ex-ante-stable'), has(5, c), F(1, c), F(3, c)]).toEqual([
        'holds',
        ratio(0),
        ONE,
        ONE,
      ]);
      expect([has(3, c), has(4, b)]).toEqual([has(1, c), has(2, a)]);
      return [has(1, c), has(2, a)];
    },
  ],
  efficiency: [
    ({ has, status }) => {
      expect([status('sd-efficient'), has(1, b).gt(0)]).toEqual(['fails', true]);
      return [has(2, a)];
    },
    ({ has, status, ranks, M, dc }) => {
      expect(ranks(M, dc)).toEqual(['better', 'better', 'same']);
      expect([status('feasible'), status('ex-ante-stable')]).toEqual(['holds', 'fails']);
      return [has(1, a)];
    },
    ({ status }) => {
      expect([status('agent-optimal'), status('sd-efficient')]).toEqual(['holds', 'fails']);
      return [];
    },
  ],
  lattice: [
    ({ F }) => [F(3, a), F(2, b)],
    ({ F }) => [F(3, a), F(2, b)],
    ({ has, dc, M, ranks }) => {
      expect([has(3, c), ranks(M, dc)]).toEqual([ratio(0), ['worse', 'worse', 'worse']]);
      return [has(3, a, dc), has(3, a)];
    },
    ({ has, dc }) => {
      expect(has(3, b, dc)).toEqual(ratio(0));
      return [has(3, b)];
    },
    ({ problem, pins }) => {
      expect([join(problem, ...pins), meet(problem, ...pins)]).toEqual(pins);
      expect(pins[0]).not.toEqual(pins[1]);
      return [];
    },
    ({ problem, pins, ranks }) => {
      expect(ranks(...pins)).toEqual(['better', 'better', 'worse', 'worse']);
      expect(ranks(join(problem, ...pins), pins[0])).toEqual(['same', 'same', 'better', 'better']);
      expect(ranks(meet(problem, ...pins), pins[0])).toEqual(['worse', 'worse', 'same', 'same']);
      return [];
    },
    ({ F, legs }) => {
      expect(legs).toEqual([]);
      return [F(3, a), F(2, b)];
    },
  ],
  lying: [
    ({ has }) => [has(3, a), has(3, b)],
    ({ has, truth }) => [has(3, a, truth), has(3, a)],
    ({ has, F, truth, M, ranks }) => {
      const gain = has(3, a).sub(has(3, a, truth));
      expect([F(3, b, truth), has(3, c).div(gain)]).toEqual([ONE, ratio(3)]);
      expect(ranks(M, truth)[2]).toBe('incomparable');
      return [F(3, b), has(3, b, truth).sub(has(3, b)), gain, has(3, c)];
    },
    ({ has, truth }) => {
      expect([has(1, c, truth), has(1, b)]).toEqual([ONE, ONE]);
      return [];
    },
    ({ search }) => {
      expect(search(3)).toMatchObject({ tried: 16, whole: true, gains: [] });
      return [];
    },
    ({ legs, search }) => {
      expect(legs).toEqual([]);
      expect([1, 2, 3].some((agent) => search(agent).gains.length > 0)).toBe(true);
      return [];
    },
  ],
};

const pages = Object.keys(PAGES)
  .map(lessonNamed)
  .flatMap((lesson) => lesson.pages.map((page, index) => [lesson.name, index + 1, lesson, page]));

test.each(pages)('lesson %s, page %d says what the core computes', (name, number, lesson, page) => {
  const computed = PAGES[name][number - 1](viewOf(lesson, page));
  const quoted = page.text.join(' ').match(/\d+\/\d+/g) ?? [];
  expect(quoted).toEqual(computed.map((value) => value.toFraction()));
});
