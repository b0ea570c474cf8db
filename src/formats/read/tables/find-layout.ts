import { InputError, quoted } from '../../input-error.ts';
import { type Side, positionIn, says } from '../vocabulary.ts';
import { guessNumbers } from './grid.ts';
import { guessCount, guessGrid, guessList, guessNames } from './guess-fields.ts';
import { guessAgentShape, guessObjectShape } from './guess-shape.ts';
import {
  type Column,
  type Known,
  type Layout,
  type TableOptions,
  countOf,
  isByColumn,
  isGrid,
} from './layout.ts';
import {
  type Profile,
  findHeader,
  firstWideLine,
  isRun,
  keyOf,
  most,
  profilesOf,
} from './profile.ts';
import { type Table, type View, filledIn, viewOf } from './table.ts';

type Fields = Pick<Layout, 'header' | 'start' | 'names' | 'count' | 'list' | 'isGuess'>;

/** Works out whatever the options leave open. `known` is given for a table of objects. */
export function findLayout(table: Table, options: TableOptions, known?: Known): Layout {
  const side = known ? 'objects' : 'agents';
  const rows = viewOf(table, false);
  const { headerRow } = options;
  const { header, isSure } =
    headerRow === undefined
      ? findHeader(rows, known)
      : { header: headerRow === 0 ? null : headerRow - 1, isSure: true };
  const { shape, doubt = null } = options.shape
    ? { shape: options.shape }
    : known
      ? guessObjectShape(rows, header, known)
      : guessAgentShape(rows, header);
  const view = isByColumn(shape) ? viewOf(table, true) : rows;
  // These shapes need a row of names, whether or not it looks like headings.
  const top = headerRow ? headerRow - 1 : firstWideLine(rows);
  const context = { table, view, side, options, known, isGrid: isGrid(shape) } as const;
  const fields = isByColumn(shape)
    ? byColumn(context, headerRow === 0 ? null : top)
    : byRow(context, isGrid(shape) ? (header ?? top) : header);
  const layout = { side, shape, doubt, ...fields, numbers: null } as const;
  return {
    ...layout,
    numbers: isGrid(shape) ? (options.numbers ?? guessNumbers(view, layout)) : null,
    isGuess: !options.shape && !options.columns && (fields.isGuess || !isSure),
  };
}

interface Context {
  table: Table;
  view: View;
  side: Side;
  options: TableOptions;
  known?: Known;
  isGrid: boolean;
}

function byRow(context: Context, header: number | null): Fields {
  const { view, side, options, known } = context;
  const isBody = (line: number) => options.headerRow === 0 || filledIn(view, line).length > 1;
  const start = header === null ? (view.lines.find(isBody) ?? 0) : header + 1;
  const profiles = profilesOf(view, header, start);
  const chosen = chosenFields(context, profiles);
  const without = (...taken: (number | null | undefined)[]) =>
    profiles.filter(({ field }) => !taken.includes(field));

  const names = chosen.names ?? fieldsOf(guessNames(without(...(chosen.list ?? [])), side));
  const free = without(...names, ...(chosen.list ?? []));
  const count =
    chosen.count !== undefined
      ? chosen.count
      : (guessCount(free, side, context.isGrid ? undefined : known)?.field ?? null);
  const rest = without(...names, count);
  const [list, isSure] = context.isGrid ? [guessGrid(rest), true] : guessList(rest, known);
  const isCountHeaded = count === null || says(view.text(header ?? -1, count), countOf(side));
  const isGuess = !isSure || !(isCountHeaded || chosen.count !== undefined);
  return { header, start, names, count, list: chosen.list ?? fieldsOf(list), isGuess };
}

/** Names lie along row `top`, and the first column may label the rows under it. */
function byColumn(context: Context, top: number | null): Fields {
  const { view, side, isGrid } = context;
  const [first] = view.lines;
  const below = view.fields.filter((field) => top === null || field > top);
  const labels = below.map((field) => view.text(first, field)).filter((text) => text !== '');
  const corner = top === null ? null : view.text(first, top);
  const isLabelled =
    isGrid ||
    corner === '' ||
    most(labels, (text) => positionIn(text) !== null || says(text, countOf(side))) ||
    (corner !== null && says(corner, 'onlyList', side) && isRun(labels));
  const header = isLabelled ? first : null;
  const start = isLabelled ? first + 1 : first;
  const profiles = profilesOf(view, header, start);
  const chosen = chosenFields(context, profiles);
  const body = profiles.filter(({ field }) => below.includes(field));
  const count = chosen.count !== undefined ? chosen.count : (guessCount(body, side)?.field ?? null);
  const names = chosen.names ?? (top === null ? [] : [top]);
  const rest = body.filter(({ field }) => field !== count && !names.includes(field));
  const list = chosen.list ?? fieldsOf(isGrid ? guessGrid(rest) : rest);
  return { header, start, names, count, list, isGuess: false };
}

const fieldsOf = (profiles: Profile[]): number[] => profiles.map(({ field }) => field);

function chosenFields({ table, view, options }: Context, profiles: Profile[]) {
  function fieldOf(column: Column): number {
    if (typeof column === 'number') {
      if (Number.isInteger(column) && column > 0 && column <= view.fields.at(-1)! + 1)
        return column - 1;
      throw new InputError(table.name, `there is no column ${column}.`);
    }
    const match = profiles.find(({ heading }) => keyOf(heading) === keyOf(column));
    if (match) return match.field;
    const headings = profiles.flatMap(({ heading }) => (heading ? [quoted(heading)] : []));
    const hint = headings.length > 0 ? ` There are ${headings.slice(0, 12).join(', ')}.` : '';
    throw new InputError(table.name, `no column is headed ${quoted(column)}.${hint}`);
  }
  const { nameColumns, countColumn, columns } = options;
  return {
    names: nameColumns?.map(fieldOf),
    count: countColumn === undefined || countColumn === null ? countColumn : fieldOf(countColumn),
    list: columns?.map(fieldOf),
  };
}
