import type { Problem, Ranking } from '../../core/problem.ts';
import { InputError, describePlace } from '../input-error.ts';
import { checkLimit, checkSize } from '../limits.ts';
import type { Opened } from './open.ts';
import { adjusts } from './adjust.ts';
import type { ReadOptions } from './options.ts';
import { Ambiguity, type Remark } from './question.ts';
import { interpret } from './read.ts';
import { type Layout, isByColumn } from './tables/layout.ts';
import { type Table, viewOf } from './tables/table.ts';
import { type TiedLists, tiedLists } from '../../core/ties.ts';
import { printProblem } from '../text/print.ts';

/** The corner of a table, and how the table was read. */
export interface TablePreview {
  name: string;
  /** Null if it was left out, or if reading stopped before it. */
  layout: Layout | null;
  /** The indices of the rows and columns in `cells`. */
  rows: number[];
  columns: number[];
  cells: string[][];
  rowCount: number;
  columnCount: number;
}

export interface ProblemPreview {
  /** The whole problem, as problem text. */
  text: string;
  agents: { count: number; lines: string[] };
  objects: { count: number; lines: string[] };
  seats: number;
  ties: TiedLists | null;
  warnings: Remark[];
  leftOut: string[];
}

/** Small whatever the input, apart from the problem's text. It has a problem or an error. */
export interface Preview {
  tables: TablePreview[];
  problem?: ProblemPreview;
  /** A question, if it has answers or words. */
  error?: Remark & { table?: string };
}

const SHOWN = { rows: 5, columns: 60, lines: 4, characters: 200 };

export function previewOf(opened: Opened, options: ReadOptions): Preview {
  const layouts = new Map<Table, Layout>();
  const tables = () => opened.tables.map((table) => cornerOf(table, layouts.get(table) ?? null));
  try {
    const reading = interpret(opened, options, (table, layout) => layouts.set(table, layout));
    const { problem, remarks: warnings, leftOut } = reading;
    const printed = printWithinLimit(problem);
    const { document } = opened;
    // Problem text that nothing has changed keeps its comments.
    const isAsTyped = document?.format === 'text' && layouts.size === 0 && !adjusts(options);
    const text = isAsTyped ? document.text : printed;
    return {
      tables: tables(),
      problem: { ...summaryOf(problem, printed), text, warnings, leftOut },
    };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const place = describePlace(error.place);
    const table = opened.tables.find(({ name }) => place === name || place.startsWith(`${name},`));
    const { answers = [], about, words }: Partial<Remark> = error instanceof Ambiguity ? error : {};
    const { message } = error;
    return { tables: tables(), error: { message, answers, about, words, table: table?.name } };
  }
}

/** A short PrefLib file with long names can spell out to more than the app's text may hold. */
function printWithinLimit(problem: Problem): string {
  const { agents, objects } = problem;
  const place = 'The problem, written as text';
  let length = 0;
  function measure(ranking: Ranking, side: { name: string }[]) {
    for (const tie of ranking) for (const index of tie) length += side[index].name.length;
  }
  for (const { preferences } of agents) measure(preferences, objects);
  for (const { priorities } of objects) measure(priorities, agents);
  checkLimit('bytes', length, place);
  const text = printProblem(problem);
  checkSize(text, place);
  return text;
}

function summaryOf(problem: Problem, printed: string) {
  const { agents, objects } = problem;
  const lines = printed.split('\n');
  function side(heading: string, count: number) {
    const start = lines.indexOf(heading) + 1;
    const shown = lines.slice(start, start + Math.min(count, SHOWN.lines));
    return { count, lines: shown.map((line) => line.slice(0, SHOWN.characters)) };
  }
  return {
    agents: side('agents', agents.length),
    objects: side('objects', objects.length),
    seats: objects.reduce((sum, { capacity }) => sum + capacity, 0),
    ties: tiedLists(problem),
  };
}

function cornerOf(table: Table, layout: Layout | null): TablePreview {
  const { lines, fields, text } = viewOf(table, false);
  const byColumn = layout !== null && isByColumn(layout.shape);
  // Each row has a control when agents are columns. Otherwise a few under the headings will do.
  const above = byColumn
    ? SHOWN.columns
    : lines.findLastIndex((line) => line < (layout?.start ?? 0));
  const rows = lines.slice(0, SHOWN.rows + Math.min(Math.max(above, 0), SHOWN.columns));
  const columns = fields.slice(0, byColumn ? 10 : SHOWN.columns);
  return {
    name: table.name,
    layout: layout && { ...layout, lines: layout.lines.slice(0, 2 * SHOWN.columns), doubts: [] },
    rows,
    columns,
    cells: rows.map((row) => columns.map((column) => text(row, column).slice(0, SHOWN.characters))),
    rowCount: lines.length,
    columnCount: fields.length,
  };
}
