import Papa from 'papaparse';
import { expect, test } from 'vitest';
import { printAssignment, printHandIn } from '../../../src/formats/homework/codes.ts';
import { commonestMistakes, markClass } from '../../../src/formats/homework/mark-class.ts';
import { marksCsv } from '../../../src/formats/homework/marks-csv.ts';
import { paperFor } from '../../../src/formats/homework/paper.ts';
import { rightWork } from '../../support/exercise.ts';
import { caseText } from '../../support/problems.ts';

const assignment = { title: 'Week 1', text: caseText('example-1') };
const paper = paperFor(assignment, '');
const RIGHT = rightWork(paper.questions);
const SKIPS = RIGHT.with(1, [['2'], ['1']]);
const SHARES = SKIPS.with(6, [['1/2'], ['2/3']]);

const link = (name, work = RIGHT, set = assignment) =>
  `https://example.org/dc/#homework=${printHandIn({ assignment: set, name, work })}`;
const marked = (...lines) => markClass([{ name: 'Mail', text: lines.join('\r\n') }], () => paper);
const scores = ({ students }) => students.map(({ name, marks }) => `${name} ${marks}`);

test('links are found however a mail or a spreadsheet has treated them', () => {
  const { books, notices } = marked(
    `Dear Dr Han, here it is: <${link('Ana')}>.`,
    `2026-03-01\tBen\t"${link('Ben')}"`,
    ...link('Cleo')
      .match(/.{1,72}/g)
      .map((line) => `> ${line}`),
    'Thanks',
    link('Dev') + link('Eva'),
    `https://mail.example.org/?url=${encodeURIComponent(link('Femi'))}&data=1`,
  );
  expect(notices).toEqual([]);
  expect(scores(books[0])).toEqual('Ana Ben Cleo Dev Eva Femi'.split(' ').map((x) => `${x} 12`));
});

test('a damaged or repeated hand-in is named, and the rest are read', () => {
  const { books, notices } = marked(
    link('Ana', RIGHT.slice(0, 3)),
    link('Ben').slice(0, -9),
    link('ana'),
    link('Cleo', SKIPS),
    link('CLEO'),
    link('Cleo', SKIPS),
    link('Dev', [[['7']]]),
    `#homework=${printAssignment(assignment)}`,
    link('Ana', [], { ...assignment, title: 'Week 2' }),
  );
  expect(books.map(scores)).toEqual([['ana 12', 'Cleo 11.5'], ['Ana 0']]);
  expect(notices).toEqual([
    'Mail, line 2: it is damaged or cut off. Ask for it again, whole. It seems to be from "Ben".',
    'Mail, line 3: "ana" has also handed in at Mail, line 1. The one that goes further counts.',
    'Mail, line 5: "CLEO" has also handed in at Mail, line 4, with other answers. That one counts, and this one does not.',
    'Mail, line 6: "Cleo" has also handed in at Mail, line 4, with the same answers. They count once.',
    'Mail, line 7: the answers of "Dev" do not fit the questions.',
    'Mail, line 8: this is the link of an assignment, not of a hand-in.',
  ]);
  expect(marked('hello').notices).toEqual(['Mail: it holds no hand-in.']);
});

test('hand-ins past the limit are refused by name', () => {
  const { notices } = marked(...Array(1002).fill('#homework=in1x'));
  expect(notices[0]).toMatch(/^Mail, line 1001: .* limit of 1000/);
  expect(notices).toHaveLength(1001);
});

test('mistakes are counted by student, and names stay text in the CSV', () => {
  const names = ['=HYPERLINK("x")', ' @x', 'Li; =1+1', 'Zoe, "Z"'];
  const works = [SHARES, SKIPS, SKIPS, RIGHT.slice(0, 1)];
  const [book] = marked(...names.map((name, at) => link(name, works[at]))).books;
  expect(commonestMistakes(book)).toEqual([
    ['skipped-full', 3],
    ['equal-shares', 1],
    ['not-full', 1],
  ]);
  const csv = marksCsv(book);
  expect(csv).toContain('\r\n"Li; =1+1",');
  const rows = Papa.parse(csv.trim(), { delimiter: ',' }).data.map((row) => row.join('|'));
  expect(rows[0]).toMatch(/^Student\|Marks\|Out of\|Q1 Who loses\|.*\|Q12 Outcome\|Mistakes$/);
  expect(rows.slice(1)).toEqual([
    "' @x|11.5|12|1|0.5|1|1|1|1|1|1|1|1|1|1|A full object skipped",
    '\'=HYPERLINK("x")|10.5|12|1|0.5|1|1|1|1|0|1|1|1|1|1|A full object skipped; Equal shares; Wrong amount given out',
    'Li; =1+1|11.5|12|1|0.5|1|1|1|1|1|1|1|1|1|1|A full object skipped',
    'Zoe, "Z"|1|12|1||||||||||||',
  ]);
});
