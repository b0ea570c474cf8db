import { expect, test } from 'vitest';
import { share } from '../../src/core/allocation.ts';
import { distance } from '../../src/core/division/distance.ts';
import { PAIRINGS, divide, pairingOf } from '../../src/core/division/divide.ts';
import { solve } from '../../src/core/mechanisms/list.ts';
import { DIVISION_EXAMPLES } from '../../src/lessons/division-examples.ts';
import { DIVISION as lesson } from '../../src/lessons/division.ts';
import { exampleNamed } from '../../src/lessons/examples.ts';
import { parse } from '../support/problems.ts';

function facts(example, { mechanism = 'dc', q }) {
  const problem = parse(exampleNamed(example).text);
  const { allocation, schedule } = solve(problem, mechanism);
  const at = (parts) => divide(problem, pairingOf(mechanism), parts);
  const entry = (matrix) => (agent, object) => share(matrix, agent - 1, 'abcd'.indexOf(object));
  return {
    problem,
    schedule,
    envy: at(Number(q)).envy,
    whole: entry(allocation),
    parts: entry(at(Number(q)).allocation),
    other: (name) => entry(solve(problem, name).allocation),
    gap: (parts = Number(q)) => distance(problem, at(parts).allocation, allocation),
  };
}

const expectEvenExact = ({ gap }) => {
  for (let q = 2; q <= 36; q += 2) expect(gap(q).toFraction()).toBe('0');
};

/** For each page, the fractions that it should quote, in order, after checking its other claims. */
const QUOTED = {
  'Two ways to share': ({ parts, other }) => {
    expect(parts(1, 'a').equals(other('rsd')(1, 'a'))).toBe(true);
    return [other('rsd')(2, 'a')];
  },
  'The cut has to fit': (page) => {
    expect(page.envy).toMatchObject({ tied: true, holder: { index: 1 } });
    expectEvenExact(page);
    return [page.parts(1, 'a'), page.parts(2, 'a'), page.gap()];
  },
  'Any problem can be divided': ({ envy, gap, parts }) => {
    expect([envy, gap().toFraction()]).toEqual([null, '0']);
    return [parts(3, 'a')];
  },
  'DC is the finest cut': ({ gap }) => {
    expect(gap(3).toFraction()).toBe('0');
    return [gap()];
  },
  'Ties in preferences': ({ whole }) => {
    expect(whole(2, 'a').equals(whole(3, 'a'))).toBe(true);
    return [whole(2, 'a'), whole(1, 'b')];
  },
  'Protecting a tenant': ({ schedule }) => {
    const ends = (agent, object) =>
      schedule.find((piece) => piece.agent === agent && piece.object === object).to;
    expect(ends(2, 1).equals(ends(0, 0))).toBe(true);
    return [ends(0, 0)];
  },
  'Letting tenants trade': ({ whole }) => {
    expect(whole(1, 'a').equals(whole(2, 'a').mul(2))).toBe(true);
    return [whole(1, 'a'), whole(1, 'c')];
  },
  'Wanting more than one': ({ whole, other }) => [whole(1, 'a'), other('ps-kojima')(1, 'a')],
  'Where the recipe slips': (page) => {
    expect(page.whole(5, 'd').toFraction()).toBe('1');
    expectEvenExact(page);
    return [page.parts(5, 'd')];
  },
};

test.each(lesson.pages)('“$title” quotes what the core computes', (page) => {
  const computed = QUOTED[page.title](facts(page.example ?? lesson.example, page.settings));
  expect(page.text.join(' ').match(/\d+\/\d+/g)).toEqual(computed.map((x) => x.toFraction()));
});

const SECTION_7 = PAIRINGS.map(({ mechanism }) => mechanism).filter(
  (x) => !['dc', 'ps'].includes(x),
);

test.each(SECTION_7)('the example of %s opens at a q that fits, and is not plain PS', (name) => {
  const example = DIVISION_EXAMPLES.find(({ settings }) => settings.mechanism === name);
  const { problem, gap } = facts(example.name, example.settings);
  expect(gap().toFraction()).toBe('0');
  const agents = problem.agents.map(({ preferences }) => ({
    demand: 1,
    preferences: preferences.flat().map((object) => [object]),
  }));
  const plain = solve({ ...problem, agents }, 'ps').allocation;
  expect(distance(problem, plain, solve(problem, name).allocation).gt(0)).toBe(true);
});
