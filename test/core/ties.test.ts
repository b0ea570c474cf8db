import { expect, test } from 'vitest';
import { range } from '../../src/core/lists.ts';
import { tiedLists, withTiesBroken, withoutLastTies } from '../../src/core/ties.ts';
import { tiesSentence } from '../../src/wording/ties.ts';
import { parse } from '../support/problems.ts';
import { lists } from '../support/reading.ts';

const TIED = parse('Ana: a > c ~ b\nBen: b ~ a > c\nCy: c\nobjects\na:\nb:\nc:');

test('ties are broken in the listed order, or dropped from the end of a full list', () => {
  expect(lists(withTiesBroken(TIED, 'listed'))).toBe('Ana: a > b > c / Ben: a > b > c / Cy: c');
  expect(lists(withoutLastTies(TIED))).toBe('Ana: a / Ben: b ~ a > c / Cy: c');
});

test('the lottery keeps every strict preference, and can give every order of the ties', () => {
  const outcomes = new Set(range(40).map((seed) => lists(withTiesBroken(TIED, seed))));
  const ana = ['a > b > c', 'a > c > b'];
  const ben = ['a > b > c', 'b > a > c'];
  expect(outcomes).toEqual(
    new Set(ana.flatMap((x) => ben.map((y) => `Ana: ${x} / Ben: ${y} / Cy: c`))),
  );
});

test('a seed keeps its order', () => {
  expect(lists(withTiesBroken(parse('Ana: a ~ b ~ c ~ d ~ e'), 1))).toMatchInlineSnapshot(
    `"Ana: d > e > c > a > b"`,
  );
});

test('the sentence names a tie and counts the others', () => {
  expect(tiesSentence(tiedLists(TIED))).toMatch(
    /^Ana likes c and b equally, and one more agent has a tie\./,
  );
  expect(tiedLists(withTiesBroken(TIED, 1))).toBe(null);
});
