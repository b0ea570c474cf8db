// A table's agents or objects, once its layout is settled.
import { range } from '../../../core/lists.ts';
import { InputError, quoted } from '../../input-error.ts';
import { checkLimit } from '../../limits.ts';
import type { Entry, Word } from '../../outline.ts';
import { ChoiceReader } from './choices.ts';
import { type Grades, gridHeadings, linesByName, nameOn, rankedList } from './graded.ts';
import {
  type Doubt,
  type Layout,
  type TableOptions,
  isByColumn,
  isGrid,
  oneOf,
  sideOf,
} from './layout.ts';
import { type NamedLine, withoutRepeats } from './repeated.ts';
import { blankTest, meritOn } from './scale.ts';
import { type AgentStanding, standingsOf } from './standings.ts';
import { type Table, type View, viewOf } from './table.ts';

export interface TableEntries {
  entries: Entry[];
  /** The other side, where a grid names it in its headings. */
  headed?: Entry[];
  /** Gives the names in the lists, where that needs no reading of each. */
  listed?: () => string[];
  /** The field that holds each whole list, if no mark between its names means "better than". */
  packedIn?: number;
  /** Where columns such as a grade put the agents in order. */
  standings?: AgentStanding[];
  doubts: Doubt[];
}

export function readEntries(table: Table, layout: Layout, options: TableOptions): TableEntries {
  const { role, shape, list, countLine } = layout;
  const view = viewOf(table, isByColumn(shape));
  const doubts: Doubt[] = [];
  const warnAt = ({ place }: Word, sentence: string, answers: Doubt['answers'] = []) =>
    doubts.push({ sentence, place, isQuestion: false, answers });
  const filled = (line: number | null, field: number | null) =>
    line === null || field === null || view.text(line, field) === ''
      ? undefined
      : view.word(line, field);

  const groups = new Map(shape === 'long' ? linesByName(view, layout).map((x) => [x[0], x]) : []);
  const lines = shape === 'long' ? [...groups.keys()] : layout.lines;
  checkLimit(sideOf(role), lines.length, table.name);
  const all = lines.map((line, at): NamedLine => ({
    line,
    name: nameAt(view, layout, line, at + 1),
  }));
  const named = role === 'objects' ? all : withoutRepeats(view, all, options, doubts);

  const headings = isGrid(shape) ? gridHeadings(view, layout) : undefined;
  const [merit, isBlank] = [meritOn(layout), blankTest(options)];
  const meritAt = (line: number, field: number) =>
    isBlank(view.text(line, field)) ? null : merit(view.text(line, field));
  const reader =
    shape === 'rows' || shape === 'columns' ? new ChoiceReader(view, layout, options) : null;
  const positions = range(list.length);
  const idle: Word[] = [];
  let unranked: Word | undefined;
  function graded(name: Word, count: Word | undefined, grades: Grades): Entry {
    if (grades.items.every((item) => grades.meritOf(item) === null)) idle.push(name);
    return { name, count, list: rankedList(grades) };
  }
  const entries = named.map(({ line, name }): Entry => {
    const count = filled(line, layout.count);
    if (reader) {
      if (!reader.survey(line)) idle.push(name);
      return { name, count, list: reader.listOn(line) };
    }
    if (headings) {
      return graded(name, count, {
        items: positions,
        meritOf: (at) => meritAt(line, list[at]),
        wordOf: (at) => headings[at],
      });
    }
    const rows = groups.get(line)!.filter((row) => !isBlank(view.text(row, list[0])));
    const gap = rows.find((row) => list.length > 1 && view.text(row, list[1]) === '');
    if (gap !== undefined) unranked ??= view.word(gap, list[0]);
    return graded(name, count, {
      items: rows,
      meritOf: (row) => (list.length > 1 ? meritAt(row, list[1]) : row),
      wordOf: (row) => view.word(row, list[0]),
    });
  });
  const { dropped, noChoice } = reader?.passedOver ?? {};
  if (noChoice) {
    const sentence = `${quoted(noChoice.text)} is read as an empty cell.`;
    warnAt(noChoice, sentence, [['It is a name', { blank: [] }]]);
  }
  if (unranked)
    warnAt(unranked, `${quoted(unranked.text)} has nothing beside it, so it is not listed.`);
  if (dropped) warnAt(dropped, `${quoted(dropped.text)} follows "none", so it is unacceptable.`);
  if (role === 'agents' && idle.length > 0) {
    const others = idle.length > 1 ? ` Nor do ${idle.length - 1} more.` : '';
    warnAt(idle[0], `${quoted(idle[0].text)} lists nothing.${others}`);
  }
  return {
    entries,
    headed: headings?.map((name, at) => ({ name, count: filled(countLine, list[at]) })),
    listed: reader ? () => reader.names() : undefined,
    packedIn: reader?.separator && !reader.separator.test(' > ') ? list[0] : undefined,
    standings:
      layout.priority.length > 0 ? standingsOf(view, layout, named, options, doubts) : undefined,
    doubts,
  };
}

function nameAt(view: View, layout: Layout, line: number, number: number): Word {
  const { names, list, role } = layout;
  if (names.length === 0) return view.word(line, list[0] ?? 0, String(number));
  const name = view.word(line, names[0], nameOn(view, layout, line));
  if (name.text === '') throw new InputError(name.place, `an ${oneOf(sideOf(role))} needs a name.`);
  return name;
}
