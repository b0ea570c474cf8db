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

const choices = (last) =>
  `Name;1. Wahl;2. Wahl\nAna;Auktionen;Wahlen\nBen;Wahlen;Netze\nCy;Netze;${last}\nDi;Verträge;Auktionen\n`;

test.each([
  ['egal', [expect.stringMatching(/cell C4: "egal" .* may mean that there is no choice/)]],
  ['Spiele', []],
  ['eSport', []],
  ['Auktonen', [expect.stringMatching(/cell C4: "Auktonen" .* Did you mean "Auktionen"/)]],
])('“%s”, named once, warns only if it is written unlike an object', async (last, said) => {
  const { warnings } = await readProblem([{ name: 'form.csv', data: choices(last) }]);
  expect(warnings).toEqual(said);
});
