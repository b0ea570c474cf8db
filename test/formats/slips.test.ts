import { expect, test } from 'vitest';
import { csv, lists, read, warningsOf } from '../support/reading.ts';

test.each([
  ['Ana: Auctions\nBen: Voting > Auctons\nCy: Auctions', 'Line 2, column 15'],
  ['{"Ana": ["Auctions"],\n"Ben": ["Auctons"], "Cy": ["Auctions"]}', 'Line 2, column 9'],
  [csv('Name,1st / Ana,Auctions / Ben,Auctons / Cy,Auctions'), 'a.csv, cell B3'],
])('a mistyped object is kept, and warned of at its place: %j', async (input, place) => {
  expect(lists(await read(input))).toContain('Auctons');
  expect(await warningsOf(input)).toBe(
    `${place}: "Auctons" is read as an object that nobody else lists. Did you mean "Auctions"?`,
  );
});

const withOnce = (usual, once) => `1: ${usual}\n2: ${usual}\n3: ${once}`;

test.each([
  ['Fair division', 'Fair divisoin'],
  ['Apportionment', 'Aportionmet'],
  ['Enchères', 'Encheres'],
])('“%s” is what “%s” meant', async (usual, once) => {
  expect(await warningsOf(withOnce(usual, once))).toContain(`Did you mean "${usual}"?`);
});

test.each([
  ['Group A', 'Group B'],
  ['Part II', 'Part III'],
  ['Room 10234', 'Room 10235'],
  ['North', 'South'],
  ['East Hall', 'West Hall'],
  ['Voting rules', 'Voting'],
])('“%s” and “%s” are two objects', async (usual, once) => {
  expect(await warningsOf(withOnce(usual, once))).toBe('');
});

test('a name that is declared, or that two agents list, is no slip', async () => {
  const text = withOnce('Microeconomics', 'Macroeconomics');
  expect(await warningsOf(text)).toContain('Did you mean');
  expect(await warningsOf(`${text}\n4: Macroeconomics`)).toBe('');
  expect(await warningsOf(`${text}\nobjects\nMicroeconomics:\nMacroeconomics:`)).toBe('');
});
