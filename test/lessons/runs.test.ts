// The lessons that are told on a run: each page's claims, and the fractions that it quotes.
import { expect, test } from 'vitest';
import { measureOf, share } from '../../src/core/allocation.ts';
import { trace } from '../../src/core/dc/trace.ts';
import { checkAxioms } from '../../src/core/fairness/axioms.ts';
import { decompose } from '../../src/core/fairness/lottery/decompose.ts';
import { outcomeOf } from '../../src/core/limit/outcome.ts';
import { toMarket } from '../../src/core/market.ts';
import { solve } from '../../src/core/mechanisms/list.ts';
import { ONE, ZERO, ratio } from '../../src/core/numbers/exact.ts';
import { OUTSIDE } from '../../src/core/problem.ts';
import { exampleNamed } from '../../src/lessons/examples.ts';
import { lessonNamed } from '../../src/lessons/list.ts';
import { matchingsByOrdering } from '../../src/lessons/orderings.ts';
import { parseNumber } from '../../src/wording/numbers.ts';
import { atLeast } from '../support/definitions.ts';
import { parse } from '../support/problems.ts';

/** What a page puts on view, computed from its own settings. Agents and objects go by name. */
function viewOf(lesson, { example = lesson.example, settings, illustration }) {
  const problem = parse(exampleNamed(example).text);
  const market = toMarket(problem);
  const [i, o] = [problem.agents, problem.objects].map(
    (side) => (name) => side.findIndex((x) => x.name === String(name)),
  );
  const M = solve(problem, illustration?.mechanism).allocation;
  const number = Number(settings.step ?? 1);
  const step = (k = number) => trace(market).step(k);
  const of = (pieces, agent, object) =>
    pieces.find((x) => x.agent === i(agent) && (object === undefined || x.object === o(object)));
  const nameOf = (object) => (object === OUTSIDE ? 'out' : problem.objects[object].name);
  return {
    ...{ problem, market, M, step },
    has: (agent, object) => share(M, i(agent), o(object)),
    F: (agent, object) => atLeast(problem, M, i(agent), o(object)),
    cut: (object, k) => step(k).cutoffs[o(object)].time,
    demand: (object) => step().demand[o(object)],
    asks: (agent, object) => of(step().pieces, agent, object),
    brings: (agent) => of(step().proposals, agent),
    loses: (agent, k) => measureOf(of(step(k).rejections, agent)),
    moves: (k) =>
      step(k)
        .rejections.map(
          (x) => `${problem.agents[x.agent].name}:${nameOf(x.object)}>${nameOf(x.next)}`,
        )
        .toSorted()
        .join(' '),
    status: (axiom) => checkAxioms(problem, M)[axiom].status,
  };
}

/** Asserts that the values are equal, and gives the first. */
function same(first, ...rest) {
  for (const value of rest) expect(value).toEqual(first);
  return first;
}
function only(...values) {
  same(...values);
  return [];
}
const none = () => [];

// For each page: check what it claims, and return the fractions that it quotes, in order.
const PAGES = {
  why: [
    // Its picture shows only each object's top class, so that must hold all who apply.
    ({ problem, market }) =>
      only(market.levels.flat(), [0, 0, 0, 0]) &&
      only(
        problem.objects.map((x) => x.capacity),
        [1, 1],
      ),
    ({ problem }) => {
      const rows = matchingsByOrdering(problem);
      same(solve(problem, 'rsd').allocation, solve(problem, 'da-stb').allocation);
      const seats = [0, 1, 2].map((x) => rows.filter((row) => row.matching[x] !== OUTSIDE).length);
      return only([rows.length, ...seats], [6, 4, 3, 5]);
    },
    ({ F }) => [F('Ana', 'South'), F('Cleo', 'South')],
    ({ has, F }) => {
      same(F('Ana', 'South'), ONE);
      return [
        same(has('Ana', 'North'), has('Bea', 'North'), has('Ana', 'South'), F('Cleo', 'South')),
      ];
    },
    ({ has, F }) => {
      same(F('Ana', 'North'), F('Bea', 'North'));
      return [
        has('Ana', 'South'),
        has('Cleo', 'South'),
        same(F('Ana', 'South'), F('Cleo', 'South')),
      ];
    },
  ],
  eating: [
    none,
    ({ demand }) => only([demand('South'), demand('North')], [ONE, ratio(2)]),
    ({ cut }) => [cut('North')],
    ({ brings, moves }) => only(moves(1), 'Ana:North>South Bea:North>out') && [brings('Ana').from],
    ({ brings }) => [brings('Ana').from],
    ({ brings, cut }) => [
      ONE.sub(brings('Ana').from),
      cut('South').sub(brings('Ana').from),
      cut('South'),
    ],
    ({ moves }) => only([moves(2), moves(3)], ['Ana:South>out Cleo:South>out', '']),
    ({ F }) => [same(F('Ana', 'South'), F('Cleo', 'South'))],
  ],
  priorities: [
    ({ demand }) => only(demand('North'), ratio(4)),
    ({ cut, moves }) =>
      only(moves(), 'Eva:North>South Faye:North>South Gia:North>South') && [
        cut('North'),
        cut('North'),
      ],
    none,
    ({ brings, cut, loses }) => {
      same(loses('Faye'), measureOf(brings('Faye')));
      const start = same(brings('Eva').from, brings('Gia').from, brings('Faye').from);
      return [start, cut('South').sub(start), cut('South')];
    },
    ({ asks }) =>
      only(asks('Hana').from, ZERO) && [asks('Faye', 'West').from, asks('Gia', 'West').from],
    ({ brings, cut, loses }) => [
      brings('Faye').from,
      cut('West'),
      same(loses('Hana'), loses('Faye')),
      same(loses('Gia'), measureOf(brings('Gia'))),
    ],
    ({ cut, moves }) => only([moves()], ['']) && [cut('South', 2), cut('West', 3)],
    ({ status }) => only('holds', status('ex-ante-stable'), status('ordinally-fair')),
  ],
  draw: [
    ({ has }) => [
      has('Ana', 'North'),
      has('Ana', 'South'),
      has('Ana', 'North').mul(has('Bea', 'North')),
    ],
    ({ M, has }) => only(decompose(M, 2).ends.length, 3) && [has('Cleo', 'South')],
    none,
  ],
  'example-1': [
    none,
    ({ demand }) => only(demand('a'), ratio(2)),
    ({ moves, loses }) => only([moves(), loses(1)], ['1:a>b', ONE]),
    ({ demand }) => only(demand('b'), ratio(2)),
    ({ cut }) => [cut('b')],
    ({ brings }) => [brings(2).from],
    ({ brings, cut }) => [ONE.sub(brings(2).from), cut('a').sub(brings(2).from), cut('a')],
    ({ moves }) => only([moves(3), moves(4)], ['2:a>c 3:a>c', '']),
    ({ has, status }) => only(status('agent-optimal'), 'holds') && [has(3, 'a'), has(3, 'c')],
  ],
  'example-2': [
    ({ step }) => {
      const first = trace(toMarket(parse(exampleNamed('example-1').text)));
      return only(
        [1, 2, 3].map((k) => step(k).assignment),
        [1, 2, 3].map((k) => first.step(k).assignment),
      );
    },
    ({ cut, moves }) => only(moves(), '1:b>c 2:b>a') && [cut('b')],
    ({ demand, cut, moves }) =>
      only(moves(), '2:a>c 3:a>b') && [demand('a').sub(ONE), ONE.sub(cut('a'))],
    ({ brings, cut }) => [measureOf(brings(3)), cut('b', 2).sub(cut('b'))],
    ({ brings, cut }) => [measureOf(brings(2)), cut('a', 3)],
    ({ loses }) => [same(loses(2, 6).div(loses(2, 4)), loses(3, 7).div(loses(3, 5)))],
    ({ loses, market }) => only(outcomeOf(market).terminates, false) && [loses(2)],
    ({ F }) => [F(3, 'a'), F(2, 'b')],
    ({ has }) => [has(3, 'a'), has(3, 'b')],
  ],
  equations: [
    none,
    ({ has, F }) =>
      only([has(3, 'a'), has(2, 'a'), has(1, 'a')], [F(3, 'a'), F(3, 'a').sub(F(2, 'b')), ZERO]),
    ({ has, F }) =>
      only([has(1, 'b'), has(2, 'b'), has(3, 'b')], [F(2, 'b'), F(2, 'b'), ONE.sub(F(3, 'a'))]),
    ({ F }) => [F(2, 'b'), F(3, 'a')],
    ({ market, moves }) =>
      only(
        [outcomeOf(market).terminates, moves(3), moves(4)],
        [false, 'Ada:Lake>out Bo:Lake>out Cat:Lake>Hill', 'Cat:Hill>out Dee:Hill>Lake'],
      ),
  ],
  da: [
    none,
    ({ moves, loses }) => only([moves(), loses(1)], ['1:a>b', ONE]),
    none,
    ({ moves }) => only(moves(), '3:b>c'),
    ({ moves }) => only([moves()], ['']),
    ({ problem, M, has }) => only([M, has(2, 'a')], [solve(problem, 'da').allocation, ONE]),
  ],
  ps: [
    none,
    ({ cut }) => [cut('a')],
    ({ brings }) => [brings(1).from],
    ({ cut }) => [cut('b')],
    ({ cut, moves }) => only(moves(), '3:a>c') && [cut('a', 1)],
    ({ problem, M, F }) => only(M, solve(problem, 'ps').allocation) && [F(1, 'a'), F(1, 'b')],
  ],
};

const pages = Object.keys(PAGES).flatMap((name) =>
  lessonNamed(name).pages.map((page, index) => [name, index + 1, page]),
);

test.each(pages)('lesson %s, page %d says what the core computes', (name, number, page) => {
  const computed = PAGES[name][number - 1](viewOf(lessonNamed(name), page));
  const quoted = page.text.join(' ').match(/\d+\/\d+(\^\d+)?/g) ?? [];
  expect(quoted.map((text) => parseNumber(text))).toEqual(computed);
});
