// Columns about agents, such as a grade or a lottery number, as one order of them all.
import { unique } from '../../../core/lists.ts';
import { InputError, quoted } from '../../input-error.ts';
import type { Word } from '../../outline.ts';
import { isTime, most, numberIn, timesIn } from './cells.ts';
import type { Doubt, Layout, TableOptions } from './layout.ts';
import type { NamedLine } from './repeated.ts';
import { blankTest, checkedRatings, meritOn } from './scale.ts';
import type { View } from './table.ts';

/** An agent's merit in each column of the priority. The lowest is best, and no value is last. */
export interface AgentStanding {
  name: Word;
  merits: number[];
}

export function standingsOf(
  view: View,
  layout: Layout,
  named: NamedLine[],
  options: TableOptions,
  doubts: Doubt[],
): AgentStanding[] {
  const isBlank = blankTest(options);
  const columns = layout.priority.map(({ field, best }) => {
    const cells = named.map(({ line }) => view.text(line, field));
    const texts = unique(cells).filter((text) => !isBlank(text));
    const find = (text: string) => view.word(named[cells.indexOf(text)].line, field);
    const sign = best === 'lowest' ? 1 : -1;
    let merits: (number | null)[];
    if (most(texts, isTime)) {
      const times = timesIn(texts);
      const reason = 'these dates cannot be put in order. Write them like 2025-03-04 09:15.';
      if (!times) throw new InputError(find(texts[0]).place, reason);
      merits = times.map((time) => sign * time);
    } else if (texts.some((text) => numberIn(text) !== null)) {
      merits = texts.map((text) => {
        const number = numberIn(text.replace(/ ?%$/, ''));
        if (number !== null) return sign * number;
        const reason = `${quoted(text)} is not a plain number. Write it like 3 or 2.5, or leave the cell empty.`;
        throw new InputError(find(text).place, reason);
      });
    } else {
      const ratings = checkedRatings({ options, doubts }, texts, { find });
      merits = texts.map(meritOn({ numbers: null, ratings }));
    }
    const meritOf = new Map(texts.map((text, at) => [text, merits[at]]));
    return cells.map((text) => meritOf.get(text) ?? Infinity);
  });
  return named.map(({ name }, at) => ({ name, merits: columns.map((column) => column[at]) }));
}
