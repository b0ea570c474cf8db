import { expect, test } from 'vitest';
import { answered, csv, lists, read, warningsOf } from '../../../support/reading.ts';

const form = (cells, mark = ';') =>
  csv(
    ['Name,Preferences', ...cells.map((cell, at) => `s${at},"${cell.replaceAll(' ', mark)}"`)].join(
      '\n',
    ),
  );
const TICKED = ['Vote Bid Swap', 'Vote Swap', 'Bid Swap', 'Vote Bid Cut', 'Swap Cut', ''];

test.each([';', ', ', '、'])('ticked boxes, parted by “%s”, can be made ties', async (mark) => {
  const input = form(TICKED, mark);
  expect(await warningsOf(input)).toContain('where boxes were ticked');
  const options = await answered(input, ['They were ticked']);
  expect(lists(await read(input, options))).toBe(
    's0: Vote ~ Bid ~ Swap / s1: Vote ~ Swap / s2: Bid ~ Swap / s3: Vote ~ Bid ~ Cut / s4: Swap ~ Cut / s5:',
  );
  expect(await warningsOf(input, options)).toBe('a.csv, cell A7: "s5" lists nothing.');
});

test('they stay rankings until then, and saying so ends the warning', async () => {
  const input = form(TICKED);
  const options = await answered(input, ['They are rankings']);
  expect(lists(await read(input))).toMatch(/^s0: Vote > Bid > Swap/);
  expect(await read(input, options)).toEqual(await read(input));
  expect(await warningsOf(input, options)).not.toContain('ticked');
});

test.each([
  ['one list turns a pair round', form([...TICKED, 'Swap Vote'])],
  ['the lists are written with >', form(TICKED, ' > ')],
  ['all lists are the same', form(Array(6).fill('Vote Bid Swap'))],
  ['there are too few to tell', form(TICKED.slice(0, 3))],
])('no ticks are suspected where %s', async (_, input) => {
  expect(await warningsOf(input)).not.toContain('ticked');
});
