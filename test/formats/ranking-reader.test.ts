import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readProblem } from '../../src/formats/read/read.ts';
import { csv, read, warningsOf } from '../support/reading.ts';

const OBJECTS = ['North', 'Süd', 'East Side', 'West'];
const PLACES = 4;

const asText = (lists) =>
  lists.map((ties, at) => `s${at}: ${ties.map((tie) => tie.join(' ~ ')).join(' > ')}`).join('\n');
const asJson = (lists) =>
  JSON.stringify(Object.fromEntries(lists.map((ties, at) => [`s${at}`, ties]))).replaceAll(
    'ü',
    '\\u00fc',
  );
const asTable = (lists) =>
  csv(
    [
      'Name,Choice 1,Choice 2,Choice 3,Choice 4',
      ...lists.map((ties, at) => [`s${at}`, ...ties.map((tie) => tie.join(' ~ '))].join()),
    ].join('\n'),
  );
const FORMATS = [
  ['text', asText],
  ['JSON', asJson],
  ['a table', asTable],
];
const AS_HEADED = { agents: { shape: 'rows', headerRow: 1, columns: [2, 3, 4, 5] } };

const tie = fc.array(fc.constantFrom(...OBJECTS), { minLength: 1, maxLength: 3 });
const listsWithRepeats = fc.array(fc.array(tie, { maxLength: PLACES }), {
  minLength: 1,
  maxLength: 5,
});

function firstMentions(ties) {
  const seen = new Set();
  return ties
    .map((names) => names.filter((name) => !seen.has(name) && seen.add(name)))
    .filter(({ length }) => length > 0);
}

test.each(FORMATS)(
  'in %s a name stays where it is first listed, whatever the list before',
  (_, write) =>
    fc.assert(
      fc.asyncProperty(listsWithRepeats, async (lists) => {
        const { agents, objects } = await read(write(lists), AS_HEADED);
        const named = agents.map(({ preferences }) =>
          preferences.map((indices) => indices.map((index) => objects[index].name)),
        );
        expect(named).toEqual(lists.map(firstMentions));
      }),
    ),
);

test.each(FORMATS)(
  'a program may change one list from %s, and no other changes',
  async (_, write) => {
    const same = [['North'], ['Süd', 'West']];
    const { problem } = await readProblem(write([same, same]));
    const [first, second] = problem.agents.map(({ preferences }) => preferences);
    first.forEach((indices) => indices.push(3));
    first.pop();
    expect(second).toEqual([[0], [1, 2]]);
  },
);

test.each([
  ['Ana: a\nBen: b ~ c > b', 'Line 2, column 14'],
  ['{"Ana": ["a"],\r\n "Ben": [null, ["b", "\\u00e7"],\r\n  "b"]}', 'Line 3, column 3'],
  [csv('name,1st,2nd,3rd / Ana,a / Ben,b ~ c,,b'), 'a.csv, cell D3'],
])('a repeat is warned of at its own place: %j', async (input, place) => {
  expect(await warningsOf(input)).toContain(`${place}: Ben lists "b" again`);
});
