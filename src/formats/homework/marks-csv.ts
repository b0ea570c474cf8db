import Papa from 'papaparse';
import { MARKS } from '../../core/exercise/marking.ts';
import { range } from '../../core/lists.ts';
import { MISTAKES } from '../../wording/exercise/hints.ts';
import { QUESTION_NAMES, marksText } from '../../wording/exercise/marks.ts';
import { type Markbook, mistakesOf, mostQuestions } from './mark-class.ts';

/** A row for each student. A question that she did not finish, or was not asked, is blank. */
export function marksCsv(book: Markbook): string {
  const { assignment, students } = book;
  const columns = range(mostQuestions(book));
  const headings = columns.map((at) =>
    'text' in assignment ? `Q${at + 1} ${QUESTION_NAMES[students[0].kinds[at]]}` : `Q${at + 1}`,
  );
  const data = students.map((student) => [
    student.name,
    marksText(student.marks),
    student.results.length,
    ...columns.map((at) => {
      const verdict = student.results[at]?.verdict ?? 'open';
      return verdict === 'open' ? '' : marksText(MARKS[verdict]);
    }),
    mistakesOf(student)
      .map((mistake) => MISTAKES[mistake].name)
      .join('; '),
  ]);
  const fields = ['Student', 'Marks', 'Out of', ...headings, 'Mistakes'];
  // Where the separator is a semicolon, a name that holds one would start a cell unless quoted.
  const options = { escapeFormulae: /^\s*[-=+@]/, quotes: (cell: unknown) => /;/.test(`${cell}`) };
  // The byte order mark makes spreadsheets read it as UTF-8.
  return `\ufeff${Papa.unparse({ fields, data }, options)}\r\n`;
}
