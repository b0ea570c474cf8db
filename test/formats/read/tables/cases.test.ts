// Small files with the shapes of real ones. NAME.expected.txt is the problem that each means.
import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { printProblem } from '../../../../src/formats/text/print.ts';
import { parse } from '../../../support/problems.ts';
import {
  answered,
  fixture,
  lists,
  questionOn,
  read,
  warningsOf,
} from '../../../support/reading.ts';

const FILES = readdirSync('test/fixtures/import/cases').sort();
const sourcesOf = (name) =>
  FILES.filter((file) => file.startsWith(`${name}.`) && !file.includes('expected')).map((file) => ({
    ...fixture(`cases/${file}`),
    name: file,
  }));

/** The order of the objects is free. */
const lines = (problem) => printProblem(problem).split('\n').sort();
const expected = (name) => lines(parse(String(fixture(`cases/${name}.expected.txt`).data)));

test.each([
  ['bracketed-lists', /^$/],
  ['id-column-ignored', /^$/],
  ['long-table', /read as ranks/],
  ['moodle-export', /show them to be scores/],
  ['object-list-ignored', /^$/],
  ['odd-choice-heading', /"Secound choice"\) is read as choice 2/],
  ['placeholder-choice', /"No preference" is read as an empty cell/],
  ['python-assignments', /^$/],
  ['several-heading-rows', /read as ranks/],
  ['space-separated', /no headings; names in column A/],
  ['split-names-not-english', /^$/],
  ['word-in-rank-grid', /"Not interested" is no rank/],
])('%s is read without a question', async (name, warnings) => {
  expect(lines(await read(sourcesOf(name)))).toEqual(expected(name));
  expect(await warningsOf(sourcesOf(name))).toMatch(warnings);
});

test.each([
  ['capacity-column-ignored', 'Which are the capacities?', 'Vacancies'],
  ['number-column-as-choice', 'column B holds numbers among names', 'Her demand'],
  ['r-matrix', 'a grid of ranks, or the names of objects', 'Each column is an agent’s list'],
  ['table-about-agents', 'this is about agents', 'GPA: highest first'],
])('%s asks, and is read by the answer', async (name, question, answer) => {
  const sources = sourcesOf(name);
  expect((await questionOn(sources)).message).toContain(question);
  expect(lines(await read(sources, await answered(sources, [answer])))).toEqual(expected(name));
});

test.each([
  ['repeated-name', 'last answer', 'Bo: Fluids > Optics / Ada: Fluids > Optics'],
  [
    'repeated-name',
    'different',
    'Ada: Optics > Fluids / Bo: Fluids > Optics / Ada 2: Fluids > Optics',
  ],
  ['two-sets-of-choices', 'Morning', 'Ada: Optics > Fluids / Bo: Fluids > Optics'],
  ['two-sets-of-choices', 'Afternoon', 'Ada: Choir > Chess / Bo: Chess > Choir'],
])('%s has several readings: %s', async (name, answer, result) => {
  const sources = sourcesOf(name);
  await questionOn(sources);
  expect(lists(await read(sources, await answered(sources, [answer])))).toBe(result);
});

test('column-grid-with-notes has its titles left out', async () => {
  const name = 'column-grid-with-notes';
  const options = { agents: { shape: 'column-grid', numbers: 'scores' } };
  expect(lines(await read(sourcesOf(name), options))).toEqual(expected(name));
  expect(await answered(sourcesOf(name), ['Scores', 'Each column'])).toMatchObject({
    tables: [options.agents],
  });
});

test('dictionary-unlisted keeps its reading, and offers that of the libraries', async () => {
  const sources = sourcesOf('dictionary-unlisted');
  expect((await read(sources)).objects[0].acceptsUnlisted).toBe(true);
  const options = await answered(sources, ['unacceptable']);
  expect(lines(await read(sources, options))).toEqual(expected('dictionary-unlisted'));
});

test('grid-of-words waits for the order of its words', async () => {
  const sources = sourcesOf('grid-of-words');
  const rated = (...ratings) => ({ agents: { ratings } });
  expect((await questionOn(sources)).words).toEqual(['Ideal', 'Cannot', 'Possible']);
  expect(lists(await read(sources, rated('ideal', 'Possible', 'none')))).toBe(
    'Ada: Mon am > Tue am / Bo: Mon pm ~ Tue am > Tue pm / Cy: Tue pm > Mon am ~ Mon pm',
  );
  // Neither a forgotten word nor a misspelt one becomes unacceptable.
  expect((await questionOn(sources, rated('Ideal', 'Possible'))).words).toContain('Cannot');
  expect((await questionOn(sources, rated('Ideal', 'Posible', 'none'))).words).toContain(
    'Possible',
  );
});
