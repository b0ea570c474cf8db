// Rows that share a name: a later answer, or another person.
import { groupBy } from '../../../core/lists.ts';
import { quoted } from '../../input-error.ts';
import type { Word } from '../../outline.ts';
import { keyOf, timesIn } from './cells.ts';
import { listed } from './guess/context.ts';
import type { Doubt, TableOptions } from './layout.ts';
import type { View } from './table.ts';

export interface NamedLine {
  line: number;
  name: Word;
}

/** The lines that count, each with a name of its own. */
export function withoutRepeats(
  view: View,
  named: NamedLine[],
  { repeated }: TableOptions,
  doubts: Doubt[],
): NamedLine[] {
  if (new Set(named.map(({ name }) => keyOf(name.text))).size === named.length) return named;
  const groups = groupBy(named, ({ name }) => keyOf(name.text));
  const repeats = [...groups.values()].filter((group) => group.length > 1);
  const isExact = (group: NamedLine[]) =>
    new Set(group.map(({ name }) => name.text)).size < group.length;
  const example = repeats.find(isExact) ?? repeats[0];
  const labels = (group: NamedLine[]) => listed(group.map(({ line }) => view.lineLabel(line)));
  const more = repeats.length > 1 ? ` Other names that repeat: ${repeats.length - 1}.` : '';
  const has = `${quoted(example[0].name.text)} is the name in ${labels(example)}`;
  const { place } = example[1].name;
  if (!repeated) {
    // Names that differ in case or spacing can be told apart, so they need not stop the reading.
    const isQuestion = isExact(example);
    doubts.push({
      sentence: isQuestion
        ? `${has}.${more} Is it a later answer, or another person?`
        : `${has}, but for case or spacing. They are read as different people.${more}`,
      isQuestion,
      place,
      answers: [
        ['The last answer counts', { repeated: 'last' }],
        ['They are different people', { repeated: 'different' }],
      ],
    });
    return named;
  }
  if (repeated === 'different') return numbered(named);
  const latest = latestOf(view, named);
  const kept = new Set([...groups.values()].map(latest));
  const sentence = `${has}, and ${view.lineLabel(latest(example).line)} counts.${more}`;
  doubts.push({ sentence, isQuestion: false, place, answers: [] });
  return named.filter((one) => kept.has(one));
}

/** The second "Ada" becomes "Ada 2". */
function numbered(named: NamedLine[]): NamedLine[] {
  const taken = new Set(named.map(({ name }) => name.text));
  const copies = new Map<string, number>();
  return named.map(({ line, name }) => {
    let copy = (copies.get(name.text) ?? 0) + 1;
    while (copy > 1 && taken.has(`${name.text} ${copy}`)) copy++;
    copies.set(name.text, copy);
    return { line, name: copy === 1 ? name : { text: `${name.text} ${copy}`, place: name.place } };
  });
}

/** Picks by the timestamp, where there is one that is clear: some tools put the newest on top. */
function latestOf(view: View, named: NamedLine[]): (group: NamedLine[]) => NamedLine {
  const cellsIn = (field: number) => named.map(({ line }) => view.text(line, field));
  const field = view.fields.find((x) =>
    /^\d+[-/.]\d+[-/.]\d+\D+\d+:\d/.test(view.text(named[0].line, x)),
  );
  const times = field === undefined ? null : timesIn(cellsIn(field));
  const timeOf = new Map(named.map((one, at) => [one, times?.[at] ?? 0]));
  return (group) => group.reduce((x, y) => (timeOf.get(y)! >= timeOf.get(x)! ? y : x));
}
