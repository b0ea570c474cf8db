import { atPlace, quoted } from '../../input-error.ts';
import { hasOrdinals, isCountLine, isTotalLine } from './grid.ts';
import { type Layout, type TableOptions, countOf, describeShape, isByColumn } from './layout.ts';
import { type Table, type View, columnLetters, filledIn } from './table.ts';

/** Whatever was assumed in reading the table that could change the problem. */
export function layoutWarnings(table: Table, view: View, layout: Layout, options: TableOptions) {
  const sentences: string[] = [];
  if (layout.isGuess)
    sentences.push(`no heading says how to read this, so check it: ${describeLayout(layout)}.`);
  if (layout.header === null && view.lines[0] < layout.start) {
    const [text] = filledIn(view, view.lines[0]);
    sentences.push(`${quoted(text)} is taken for a title, and is left out.`);
  }
  if (isTotalLine(view, layout, view.lines.at(-1)!)) sentences.push('the totals are left out.');
  if (layout.numbers && !options.numbers && !hasOrdinals(view, layout)) {
    sentences.push(
      'the numbers are read as ranks, so 1 is best. If the highest is best, choose scores.',
    );
  }
  const hasZero = (line: number) =>
    line >= layout.start && layout.list.some((field) => view.text(line, field) === '0');
  if (
    layout.numbers &&
    view.lines.some((line) => hasZero(line) && !isCountLine(view, layout, line))
  ) {
    const meaning = layout.numbers === 'ranks' ? 'a rank above 1' : 'a score like any other';
    sentences.push(`0 is read as ${meaning}. Only an empty cell leaves a name unlisted.`);
  }
  return sentences.map((sentence) => atPlace(table.name, sentence));
}

/** For example "a row per agent, best first; names in column B; lists in columns C–E". */
export function describeLayout({ shape, side, header, names, count, list, numbers }: Layout) {
  const [unit, label] = isByColumn(shape)
    ? ['row', (field: number) => String(field + 1)]
    : ['column', columnLetters];
  function where(what: string, fields: number[]): string[] {
    if (fields.length === 0) return [];
    const isSpan = fields.length > 2 && fields.every((field, at) => field === fields[0] + at);
    const labels = isSpan
      ? `${label(fields[0])}–${label(fields.at(-1)!)}`
      : fields.map(label).join(', ');
    return [`${what} in ${unit}${fields.length > 1 ? 's' : ''} ${labels}`];
  }
  return [
    describeShape(shape, side),
    ...(isByColumn(shape)
      ? []
      : [header === null ? 'no headings' : `headings in row ${header + 1}`]),
    ...where('names', names),
    ...where(countOf(side), count === null ? [] : [count]),
    ...where(numbers ?? (side === 'agents' ? 'choices' : 'priorities'), list),
  ].join('; ');
}
