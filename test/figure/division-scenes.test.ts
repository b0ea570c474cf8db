import { expect, test } from 'vitest';
import { divide, pairingOf } from '../../src/core/division/divide.ts';
import { largestQ } from '../../src/core/division/parts.ts';
import { solve } from '../../src/core/mechanisms/list.ts';
import { partsScene, scheduleScene } from '../../src/ui/division/scenes.ts';
import { parse } from '../support/problems.ts';

const drawn = ({ bars }, agent) =>
  bars
    .filter((bar) => bar.agent === agent)
    .map(({ object, to, amount, marked }) =>
      ['abc'[object] ?? '-', to.toFraction(), amount?.toFraction(), marked && '!']
        .filter(Boolean)
        .join(' '),
    );

function cells(text, name, q, room = Infinity) {
  const [problem, pairing] = [parse(text), pairingOf(name)];
  return partsScene(problem, pairing, divide(problem, pairing, q), () => room);
}

const DEMANDS = '1 (2): a > b > c\n2: a > c > b';

test('cells too fine for the axis merge, except the two that break strong stability', () => {
  expect(drawn(cells('1: a\n2: a', 'dc', 3), 1)).toEqual(['a 1/3', '- 2/3 !', '- 1']);
  expect(drawn(cells('1: a\n2: a', 'dc', 7, 6), 0)).toEqual(['a 3/7 3/7', 'a 4/7 !', '- 1 3/7']);
});

test('a demand of 2 halves the cells in ps-heo, and doubles the axis in ps-kojima', () => {
  expect(drawn(cells(DEMANDS, 'ps-heo', 1), 0)).toEqual(['a 1/2 !', 'b 1']);
  const rounds = cells(DEMANDS, 'ps-kojima', 2);
  expect(drawn(rounds, 0)).toEqual(['a 1/2', 'b 1', 'b 3/2', 'c 2']);
  expect(rounds.end.toFraction()).toBe('2');
});

test('a bar eaten at rate 2 is labelled with its share, not its length', () => {
  const problem = parse(DEMANDS);
  const scene = scheduleScene(problem, pairingOf('ps-heo'), solve(problem, 'ps-heo').schedule);
  expect(drawn(scene, 0)).toEqual(['a 1/3 2/3', 'b 5/6 1', 'c 1 1/3']);
});

test('q is limited by the number of parts and of list entries', () => {
  const many = (agents, demand, length) => ({
    agents: Array(agents).fill({ demand, preferences: Array(length).fill([0]) }),
  });
  expect(largestQ(many(3, 1, 0))).toBe(1000);
  expect(largestQ(many(30, 1, 30))).toBe(666);
  expect(largestQ(many(1000, 1, 1000))).toBe(2);
  expect(largestQ(many(21, 1000, 1))).toBe(0);
});
