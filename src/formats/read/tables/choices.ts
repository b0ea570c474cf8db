// The lists of a table that names the choices, best first.
import { checkLimit } from '../../limits.ts';
import type { List, Word } from '../../outline.ts';
import { isNone } from '../../text/reserved.ts';
import { says } from '../vocabulary.ts';
import { memoized } from './cells.ts';
import type { Layout, TableOptions } from './layout.ts';
import { TIE, namesInCell, separatorOf } from './packed.ts';
import { blankTest } from './scale.ts';
import type { View } from './table.ts';

/** Gives each line's list. Empty cells are passed over, and "none" ends it. */
export function choiceReader(view: View, { list, lines, headings }: Layout, options: TableOptions) {
  const [only] = list;
  const separator =
    list.length === 1
      ? separatorOf(
          headings.get(only) ?? '',
          lines.map((line) => view.text(line, only)).filter(Boolean),
        )
      : undefined;
  const isBlank = blankTest(options);
  const tieIn = memoized((choice) =>
    choice
      .split(TIE, 100_000)
      .map((name) => name.trim())
      .filter((name) => !isBlank(name)),
  );
  const ends = memoized(isNone);
  const isNoChoice = memoized((text) => options.blank?.length !== 0 && says(text, 'noChoice'));
  /** The first name that "none" cut off, and the first answer such as "No preference". */
  const passedOver: { dropped?: Word; noChoice?: Word } = {};

  /** Calls `visit` with each name, and tells whether the list is closed. */
  function walk(line: number, visit: (name: string, field: number, isTied: boolean) => void) {
    let closed = false;
    for (const field of list) {
      const cell = view.text(line, field);
      for (const choice of separator ? namesInCell(cell, separator) : [cell]) {
        const tie = tieIn(choice);
        if (tie.length === 0) continue;
        if (ends(tie[0])) closed = true;
        else if (isNoChoice(tie[0])) passedOver.noChoice ??= view.word(line, field, tie[0]);
        else if (closed) passedOver.dropped ??= view.word(line, field, tie[0]);
        else for (let at = 0; at < tie.length; at++) visit(tie[at], field, at > 0);
      }
    }
    return closed;
  }

  let entries = 0;
  function read(line: number): List {
    const [names, tied]: [string[], boolean[]] = [[], []];
    const closed = walk(line, (name, _, isTied) => {
      names.push(name);
      // A list without ties then needs no room for them.
      if (isTied)
        for (let at = tied.length; at < names.length; at++) tied.push(at === names.length - 1);
    });
    checkLimit('entries', (entries += names.length), view.word(line, only ?? 0));
    function placeOf(at: number) {
      const fields: number[] = [];
      walk(line, (_, field) => fields.push(field));
      return view.word(line, fields[at]).place;
    }
    return { names, tied, closed, placeOf };
  }
  return { read, passedOver };
}
