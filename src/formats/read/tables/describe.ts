import { otherSide } from '../../../core/problem.ts';
import { listed } from './guess/context.ts';
import { type Layout, countOf, describeShape, isByColumn, isGrid, sideOf } from './layout.ts';
import { columnLetters } from './table.ts';

const MOST_NAMED = 30;

/** For example "a row per agent, best first; names in column B; choices in columns C–E". */
export function describeLayout(layout: Layout): string {
  const { role, shape, header, start, names, count, list, priority, numbers, leftOut } = layout;
  const side = sideOf(role);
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
  const headings =
    header === null
      ? 'no headings'
      : `headings in ${start > header + 1 ? `rows ${header + 1}–${start}` : `row ${start}`}`;
  const choices = side === 'agents' ? 'choices' : 'priorities';
  return [
    role === 'about-agents' ? 'facts about agents' : describeShape(shape, side, layout.isTicked),
    ...(isByColumn(shape) ? [] : [headings]),
    ...where('names', names),
    ...where(countOf(side), count === null ? [] : [count]),
    ...(shape === 'long'
      ? [
          ...where(otherSide(side), list.slice(0, 1)),
          ...where(numbers ?? 'ratings', list.slice(1, 2)),
        ]
      : where(isGrid(shape) ? (numbers ?? 'ratings') : choices, list)),
    ...priority.flatMap(({ field, best }) => where(`priority to the ${best}`, [field])),
    ...(leftOut.length > 0 ? [`left out: ${listed(leftOut, MOST_NAMED)}`] : []),
  ].join('; ');
}
