import type { Problem } from '../../core/problem.ts';
import type { NumberStyle } from '../../wording/numbers.ts';
import { type Sentence, plainText } from '../../wording/sentence.ts';
import { inOneLine, sidesOf } from './lists.ts';
import {
  type MatrixShape,
  type NamedMatrix,
  describeEstimate,
  matrixRows,
  showShare,
} from './shares.ts';

/** Covers the dialects of GitHub, Pandoc and Jupyter, which give `$`, `^`, `~` and `@` a meaning. */
const escaped = (text: string): string => text.replace(/[\\`*_[\]<>|&~^$@#:]/g, '\\$&');

function table([head, ...rows]: string[][], isNumeric: (column: number) => boolean): string {
  const rule = head.map((_, column) => (isNumeric(column) ? ':-:' : '---'));
  return [head, rule, ...rows].map((row) => `| ${row.join(' | ')} |\n`).join('');
}

const heading = (title: string): string[] =>
  title.trim() ? [`**${escaped(title.trim().replace(/\s+/g, ' '))}**\n`] : [];

export function problemMarkdown(problem: Problem): string {
  const cell = (sentence: Sentence) => escaped(plainText(problem, sentence));
  const tables = sidesOf(problem).map(({ title, owner, count, lists }) => {
    const rows = lists.map((list) => [
      cell([list.owner]),
      ...(count ? [String(list.count)] : []),
      cell(inOneLine(list)),
    ]);
    const head = count ? [owner, count, title] : [owner, title];
    return table([head, ...rows], (column) => head[column] === count);
  });
  return [...heading(problem.title), ...tables].join('\n');
}

export function matrixMarkdown(matrix: NamedMatrix, shape: MatrixShape, style: NumberStyle) {
  const { title, estimate } = matrix;
  const rows = matrixRows(matrix, shape, {
    name: escaped,
    share: (value) => showShare(value, style, estimate).text,
  });
  return [
    ...heading(title),
    table(rows, (column) => column > (shape === 'list' ? 1 : 0)),
    ...(estimate ? [`${describeEstimate(estimate)}\n`] : []),
  ].join('\n');
}
