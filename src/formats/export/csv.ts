import { range } from '../../core/lists.ts';
import type { Fraction } from '../../core/numbers/exact.ts';
import type { Problem, Ranking } from '../../core/problem.ts';
import { InputError } from '../input-error.ts';
import { printJson } from './json.ts';
import { interpret } from '../read/read.ts';
import { readDelimited } from '../read/tables/delimited.ts';
import { splitStacked } from '../read/tables/guess/tables.ts';
import { checkExport } from './limit.ts';
import { type MatrixShape, type NamedMatrix, describeEstimate, matrixRows } from './shares.ts';

const FORMULA = /^\s*[-=+@]/;
/** What a spreadsheet may take for a date, a time, a truth value or a number that it rewrites. */
const REWRITTEN = /^(?![1-9]\d{0,10}$|0$).*\d|^(true|false)$/i;
/** Spreadsheets allow no longer text inside a formula. */
const LONGEST_LITERAL = 255;

/** `asText` writes `1/2` as `="1/2"`, which a spreadsheet shows as it stands. */
function textCell(text: string, asText: boolean): string {
  if (FORMULA.test(text)) return quoted(`'${text}`);
  const wrap = asText && text.length <= LONGEST_LITERAL && !text.includes('"');
  return quoted(wrap && REWRITTEN.test(text) ? `="${text}"` : text);
}

const quoted = (text: string): string =>
  /[",;|\t\r\n]|^\s|\s$/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;

const lines = (rows: string[][]): string => rows.map((row) => `${row.join(',')}\r\n`).join('');

/** Whether Import gives the problem back. A cell such as "NA" or "x ~ y" means something else. */
export function readsBack(csv: string, problem: Problem): boolean {
  try {
    const tables = splitStacked(readDelimited(csv, 'CSV'));
    const read = interpret({ document: null, tables, warnings: [] }, {}).problem;
    return printJson({ ...read, title: problem.title }) === printJson(problem);
  } catch (error) {
    if (error instanceof InputError) return false;
    throw error;
  }
}

/** A row for each agent, an empty row, then a row for each object. Import reads this shape. */
export function problemCsv({ agents, objects }: Problem, asText: boolean): string {
  const cell = (text: string) => textCell(text, asText);
  const ties = (ranking: Ranking, side: { name: string }[]) =>
    ranking.map((tie) => cell(tie.map((index) => side[index].name).join(' ~ ')));
  function table(headings: string[], position: string, rows: string[][]): string {
    // Under a lone heading, a comma in a name would be read as the end of a choice.
    const longest = rows.reduce((most, row) => Math.max(most, row.length - headings.length), 2);
    return lines([[...headings, ...range(longest).map((at) => `${position} ${at + 1}`)], ...rows]);
  }

  const hasDemands = agents.some(({ demand }) => demand !== 1);
  const agentRows = agents.map(({ name, demand, preferences }) => [
    cell(name),
    ...(hasDemands ? [String(demand)] : []),
    ...ties(preferences, objects),
  ]);
  const objectRows = objects.map(({ name, capacity, priorities, acceptsUnlisted }) => [
    cell(name),
    String(capacity),
    ...ties(priorities, agents),
    ...(acceptsUnlisted ? [] : ['none']),
  ]);
  return [
    table(hasDemands ? ['Agent', 'Demand'] : ['Agent'], 'Choice', agentRows),
    table(['Object', 'Capacity'], 'Priority', objectRows),
  ].join('\r\n');
}

interface Options {
  shape: MatrixShape;
  decimals: boolean;
  asText: boolean;
}

const PLACES = 12;

export function matrixCsv(matrix: NamedMatrix, { shape, decimals, asText }: Options): string {
  const { estimate } = matrix;
  const scale = 10n ** BigInt(estimate ? 6 : PLACES);
  let isRounded = false;
  function decimal({ n, d }: Fraction): string {
    isRounded ||= (n * scale) % d !== 0n;
    const units = (2n * n * scale + d) / (2n * d);
    return `${units / scale}.${String(scale + (units % scale)).slice(1)}`.replace(/\.?0+$/, '');
  }

  const written = new Map<Fraction, string>();
  let size = 0;
  function share(value: Fraction): string {
    const cell =
      written.get(value) ??
      (decimals || estimate ? decimal(value) : textCell(value.toFraction(), asText));
    written.set(value, cell);
    checkExport('characters', (size += cell.length), 'The fractions are long: choose decimals.');
    return cell;
  }

  const rows = matrixRows(matrix, shape, { name: (name) => textCell(name, asText), share });
  // The caveat stands in a heading, so that the cells stay numbers.
  const caveat = estimate ? describeEstimate(estimate) : `rounded to ${PLACES} places`;
  if (estimate || isRounded) rows[0][shape === 'list' ? 2 : 0] += ` (${caveat})`;
  return lines(rows);
}
