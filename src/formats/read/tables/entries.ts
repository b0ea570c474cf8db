import { type Entry, type Word, listOfTies } from '../../outline.ts';
import { Ambiguity, InputError, atPlace, quoted } from '../../input-error.ts';
import { checkLimit } from '../../limits.ts';
import { choiceList, countNames, separatorOf } from './choices.ts';
import { layoutWarnings } from './describe.ts';
import { gridHeadings, gridList, isCountLine, isTotalLine } from './grid.ts';
import { type Layout, type TableOptions, isByColumn, isGrid } from './layout.ts';
import { type Table, type View, viewOf } from './table.ts';

interface TableEntries {
  entries: Entry[];
  /** The other side, where a grid names it in its headings. */
  headed?: Entry[];
  warnings: string[];
}

export function readEntries(table: Table, layout: Layout, options: TableOptions): TableEntries {
  const { side, shape, header, start } = layout;
  const view = viewOf(table, isByColumn(shape));
  checkSettled(table, layout);
  const warnings = layoutWarnings(table, view, layout, options);
  const headings = isGrid(shape) ? gridHeadings(view, layout) : undefined;
  const headed = headings?.map((name): Entry => ({ name }));
  const separator = separatorOf(view, layout);
  const used = [...layout.names, ...layout.list, ...(layout.count === null ? [] : [layout.count])];
  const isSkipped = (line: number) =>
    isTotalLine(view, layout, line) ||
    used.every((field) => view.text(line, field) === '') ||
    (header !== null && used.every((field) => view.text(line, field) === view.text(header, field)));
  const lines = view.lines.filter((line) => line >= start && !isSkipped(line));
  checkTotals(table, view, layout, lines, separator);

  const entries: Entry[] = [];
  let dropped: Word | undefined;
  for (const line of lines) {
    const filled = (field: number | null) =>
      field === null || view.text(line, field) === '' ? undefined : view.word(line, field);
    if (headed && isCountLine(view, layout, line)) {
      layout.list.forEach((field, at) => (headed[at].count = filled(field)));
      continue;
    }
    const name = nameAt(view, layout, line, entries.length + 1);
    const choices = headings ? null : choiceList(view, layout, separator, line);
    const list = choices?.list ?? gridList(view, layout, headings!, line);
    dropped ??= choices?.dropped;
    entries.push({
      name,
      count: filled(layout.count),
      list: () => listOfTies(list, choices?.closed),
    });
  }
  if (dropped) {
    warnings.push(
      atPlace(dropped.place, `${quoted(dropped.text)} follows "none", so it is unacceptable.`),
    );
  }
  const idle = side === 'agents' ? entries.filter(({ list }) => list!().names.length === 0) : [];
  if (idle.length > 0) {
    const others = idle.length > 1 ? ` Nor do ${idle.length - 1} more.` : '';
    warnings.push(
      atPlace(idle[0].name.place, `${quoted(idle[0].name.text)} lists nothing.${others}`),
    );
  }
  return { entries, headed, warnings };
}

function checkSettled(table: Table, { side, shape, doubt, numbers, list }: Layout): void {
  if (doubt) throw new Ambiguity(table.name, `${doubt} Choose the shape.`, 'shape', side);
  if (list.length === 0 && (side === 'agents' || isGrid(shape))) {
    const reason = `no ${isGrid(shape) ? 'numbers' : 'choices'} were found. Choose the shape and the columns.`;
    throw new Ambiguity(table.name, reason, 'shape', side);
  }
  if (isGrid(shape) && !numbers) {
    const reason =
      'the numbers could be ranks (lowest is best) or scores (highest is best). Choose which.';
    throw new Ambiguity(table.name, reason, 'numbers', side);
  }
}

/** Refuses before any list is built. The problem's builder makes the exact count. */
function checkTotals(
  table: Table,
  view: View,
  layout: Layout,
  lines: number[],
  separator?: RegExp,
) {
  checkLimit(layout.side, lines.length - 1, table.name);
  // A line of capacities, and a "none" to each list, are not entries.
  let entries = -layout.list.length - lines.length;
  for (const line of lines) {
    for (const field of layout.list) entries += countNames(view.text(line, field), separator);
    checkLimit('entries', entries, table.name);
  }
}

function nameAt(view: View, { names, list, side }: Layout, line: number, number: number): Word {
  if (names.length === 0) return view.word(line, list[0] ?? 0, String(number));
  const text = names
    .map((field) => view.text(line, field))
    .join(' ')
    .trim();
  const name = view.word(line, names[0], text);
  if (text === '') throw new InputError(name.place, `an ${side.slice(0, -1)} needs a name.`);
  return name;
}
