import { readFileSync } from 'node:fs';
import { zipSync } from 'fflate';
import fc from 'fast-check';
import { InputError } from '../../src/formats/input-error.ts';
import { Ambiguity } from '../../src/formats/read/question.ts';
import { readProblem } from '../../src/formats/read/read.ts';
import { columnLetters } from '../../src/formats/read/tables/table.ts';
import { problems } from './problems.ts';

export const fixture = (name) => ({
  name,
  data: readFileSync(new URL(`../fixtures/import/${name}`, import.meta.url)),
});

/** A file whose lines are separated by ` / `, to keep small tables on one line. */
export const csv = (text, name = 'a.csv') => ({ name, data: text.replaceAll(' / ', '\n') });

export const read = async (input, options) => (await readProblem(input, options)).problem;
export const warningsOf = async (input, options) =>
  (await readProblem(input, options)).warnings.join('\n');

/** The message of the InputError that reading ends in, or null. Any other error is let through. */
export const complaint = (input, options) =>
  readProblem(input, options).then(
    () => null,
    (error) => (error instanceof InputError ? error.message : Promise.reject(error)),
  );

/** The agents' lists on one line, such as `Ana: a > b ~ c / Ben: b`. */
export const lists = ({ agents, objects }) =>
  agents
    .map(({ name, preferences }) => {
      const ties = preferences.map((tie) => tie.map((index) => objects[index].name).join(' ~ '));
      return `${name}: ${ties.join(' > ')}`.trim();
    })
    .join(' / ');

/** The smallest workbook, with one sheet given as rows or as the XML of its rows. */
export function workbook(rows) {
  const cell = (text, row, column) =>
    `<c r="${columnLetters(column)}${row + 1}" t="inlineStr"><is><t>${text}</t></is></c>`;
  const line = (cells, row) =>
    `<row r="${row + 1}">${cells.map((text, column) => cell(text, row, column)).join('')}</row>`;
  const data = typeof rows === 'string' ? rows : rows.map(line).join('');
  const type = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';
  const parts = {
    'xl/workbook.xml': `<workbook xmlns:r="${type}"><sheets><sheet name="One" sheetId="1" r:id="a"/></sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships><Relationship Id="a" Type="${type}/worksheet" Target="one.xml"/></Relationships>`,
    'xl/one.xml': `<worksheet><sheetData>${data}</sheetData></worksheet>`,
  };
  const files = Object.entries(parts).map(([path, xml]) => [path, Buffer.from(xml)]);
  return zipSync(Object.fromEntries(files), { level: 1 });
}

const PIECES = [
  ...'aAb1 0.-_>~=,:;#{}[]()"\'“”$\\<≻∼\t\u00a0\u200b\ufeff😀学',
  ...['none', 'title', 'agents', 'objects', '__proto__', '(2)', '\\succ', '\\sim', '_{1}', '""'],
];

/** Text made of the pieces that mean something to a reader. */
export const hostileText = (extra = [], maxLength = 5) =>
  fc.array(fc.constantFrom(...PIECES, ...extra), { maxLength }).map((pieces) => pieces.join(''));

const hostileNames = fc.uniqueArray(
  hostileText().filter((name) => name.trim() !== ''),
  { minLength: 4, maxLength: 4 },
);

export const hostileProblems = fc
  .tuple(problems({ most: 4 }), hostileText(), hostileNames, hostileNames, fc.boolean())
  .map(([{ agents, objects }, title, agentNames, objectNames, isTied]) => ({
    title,
    agents: agents.map(({ preferences }, at) => ({
      name: agentNames[at],
      demand: 1 + (at % 2),
      preferences: isTied && preferences.length > 1 ? [preferences.flat()] : preferences,
    })),
    objects: objects.map((object, at) => ({ ...object, name: objectNames[at] })),
  }));

/** The Ambiguity that reading stops with. */
export const questionOn = (input, options) =>
  readProblem(input, options).then(
    () => Promise.reject(new Error('No question was asked.')),
    (error) => (error instanceof Ambiguity ? error : Promise.reject(error)),
  );

/** The options after the answers with these labels, each to a question or else to a warning. */
export async function answered(input, labels, options = {}) {
  for (const label of labels) {
    const remarks = await readProblem(input, options).then(
      ({ offers = [] }) => offers,
      (error) => (error instanceof Ambiguity ? [error] : Promise.reject(error)),
    );
    const answer = remarks.flatMap(({ answers }) => answers).find((x) => x.label.includes(label));
    if (!answer) throw new Error(`No answer is "${label}".`);
    options = answer.options;
  }
  return options;
}
