import { range } from '../../core/lists.ts';
import type { Problem } from '../../core/problem.ts';
import type { NumberStyle } from '../../wording/numbers.ts';
import { type Sentence, plainText } from '../../wording/sentence.ts';
import { checkExport } from './limit.ts';
import { type ListedSide, inOneLine, sidesOf } from './lists.ts';
import {
  type MatrixShape,
  type NamedMatrix,
  describeEstimate,
  matrixRows,
  showShare,
} from './shares.ts';
import { texFile, texMath, texText } from './tex.ts';

/** A cell's LaTeX, and about how many characters wide it is set. */
interface Cell {
  tex: string;
  width: number;
}

/** The characters in a line of an article, and in the gap between two columns. */
const [LINE, GAP] = [64, 2.4];
/** A table with more rows than this may break across pages. */
const MOST_ROWS = 25;
const ADVICE = 'Choose CSV instead.';

const textCell = (text: string): Cell => ({ tex: texText(text), width: text.length });
const widthsOf = (rows: Cell[][]): number[] =>
  rows[0].map((_, at) => GAP + rows.reduce((most, row) => Math.max(most, row[at].width), 0));

function tabular(columns: string, [head, ...rows]: Cell[][], foot?: Cell[]): string {
  const line = (row: Cell[]) => `  ${row.map(({ tex }) => tex).join(' & ')} \\\\`;
  const isLong = rows.length > MOST_ROWS;
  const name = isLong ? 'longtable' : 'tabular';
  return [
    `\\begin{${name}}${isLong ? '' : '[t]'}{${columns}}`,
    '  \\toprule',
    line(head),
    isLong ? '  \\midrule\\endhead' : '  \\midrule',
    ...rows.map(line),
    ...(foot ? ['  \\midrule', line(foot)] : []),
    '  \\bottomrule',
    `\\end{${name}}`,
  ].join('\n');
}

function file(title: string, body: string, isWhole: boolean): string {
  const packages = [
    ...(body.includes('\\toprule') ? ['booktabs'] : []),
    ...(body.includes('\\endhead') ? ['longtable'] : []),
  ];
  if (!isWhole) return texFile(body, { packages });
  const heading = title ? `\\section*{${texText(title)}}\n` : '';
  return texFile(heading + body, { packages, page: 'margin=25mm' });
}

/** A column for each agent and object, as articles print them, or lines if that is too large. */
export function problemLatex(problem: Problem, isWhole: boolean): string {
  const rankings = [
    ...problem.agents.map(({ preferences }) => preferences),
    ...problem.objects.map(({ priorities }) => priorities),
  ];
  const entries = rankings.reduce((sum, ranking) => sum + 1 + ranking.flat().length, 0);
  checkExport('latexEntries', entries, ADVICE);
  const cell = (sentence: Sentence = []) => textCell(plainText(problem, sentence));

  function inColumns({ count, lists }: ListedSide): string | null {
    const depth = Math.max(...lists.map(({ classes }) => classes.length));
    if (depth > MOST_ROWS || lists.length * GAP > LINE) return null;
    const rows = [
      lists.map(({ owner }) => cell([owner])),
      ...range(depth).map((at) => lists.map(({ classes }) => cell(classes[at]))),
    ];
    const foot = count ? [count, ...lists.map((list) => String(list.count))].map(textCell) : null;
    const body = foot ? rows.map((row) => [cell(), ...row]) : rows;
    const width = widthsOf(foot ? [...body, foot] : body).reduce((x, y) => x + y);
    return width > LINE ? null : tabular('c'.repeat(body[0].length), body, foot ?? undefined);
  }

  function inLines({ count, lists }: ListedSide): string {
    const items = lists.map((list) => {
      const note = count ? ` (${count.toLowerCase()} ${list.count})` : '';
      const line = `  \\item \\textbf{${cell([list.owner]).tex}}${note}: ${cell(inOneLine(list)).tex}`;
      return line.replace(/(.{80,}?) /g, '$1\n    ');
    });
    const layout = '\\leftmargin=2em \\itemindent=-2em \\itemsep=0pt \\parsep=0pt \\raggedright';
    return [`\\begin{list}{}{${layout}}`, ...items, '\\end{list}'].join('\n');
  }

  const sides = sidesOf(problem);
  const tables = sides.map(inColumns);
  const body = tables.includes(null)
    ? sides.map((side) => `\\noindent\\textit{${side.title}}\n${inLines(side)}`).join('\n\n')
    : centred(
        tables
          .map(
            (table, at) =>
              `\\begin{tabular}[t]{@{}c@{}}${sides[at].title}\\\\[2pt]\n${table}\n\\end{tabular}`,
          )
          .join('\\hskip 2em\n'),
      );
  return file(problem.title, body, isWhole);
}

const centred = (body: string, settings = ''): string =>
  `\\begin{center}${settings}\n${body}\n\\end{center}`;

export function matrixLatex(
  matrix: NamedMatrix,
  shape: MatrixShape,
  style: NumberStyle,
  isWhole: boolean,
): string {
  const { title, agents, objects, allocation, estimate } = matrix;
  const shares = allocation.reduce((sum, row) => sum + row.size, 0);
  checkExport('latexEntries', shape === 'list' ? shares : agents.length * objects.length, ADVICE);
  const rows = matrixRows(matrix, shape, {
    name: textCell,
    share(value) {
      const shown = showShare(value, style, estimate);
      const width = Math.max(...shown.text.split('/').map(({ length }) => length));
      return { tex: texMath(shown), width };
    },
  });
  const tables =
    shape === 'list'
      ? [tabular('llc', rows)]
      : blocksOf(widthsOf(rows)).map((block) =>
          tabular(
            `l${'c'.repeat(block.length)}`,
            rows.map((row) => [row[0], ...block.map((at) => row[at])]),
          ),
        );
  const note = estimate ? [`{\\small ${texText(describeEstimate(estimate))}}`] : [];
  const body = [...tables, ...note].join('\n\n\\medskip\n');
  return file(title, centred(body, '\\renewcommand{\\arraystretch}{1.45}'), isWhole);
}

/** The columns after the first, in runs that each fit a line beside it. */
function blocksOf([first, ...widths]: number[]): number[][] {
  const blocks: number[][] = [[]];
  let used = first;
  widths.forEach((width, at) => {
    if (used + width > LINE && at > 0) {
      blocks.push([]);
      used = first;
    }
    blocks.at(-1)!.push(at + 1);
    used += width;
  });
  return blocks;
}
