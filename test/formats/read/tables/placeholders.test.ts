import { expect, test } from 'vitest';
import { readProblem } from '../../../../src/formats/read/read.ts';

const form = (last) =>
  `Nom;Vœu 1;Vœu 2;Vœu 3\nLéa;Enchères;Vote;Greffes\nMarc;Vote;Enchères;Greffes\nInès;Vote;Greffes;${last}\nZoé;Greffes;Vote;Enchères\n`;

test.each([
  ['Sans avis', [expect.stringContaining('"Sans avis" is read as an object')]],
  ['Enchères', []],
])('a single “%s” among full lists warns only if it is one name too many', async (last, said) => {
  const { warnings } = await readProblem([{ name: 'form.csv', data: form(last) }]);
  expect(warnings).toEqual(said);
});
