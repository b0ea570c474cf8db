// A question with tick boxes writes its answers in the form's own order, which looks like a ranking.
import { unique } from '../../../../core/lists.ts';
import type { Doubt } from '../layout.ts';

/** With fewer lists to compare, rankings agree by chance too often. */
const LEAST_AGREEING = 3;
const COMPARED_NAMES = 30;

/** Whether the lists differ, yet every two names always come in the same order. */
function keepOneOrder(lists: string[][]): boolean {
  const before = new Map<string, Set<string>>();
  let agreeing = 0;
  for (const list of lists) {
    const names = unique(list.slice(0, COMPARED_NAMES));
    let agrees = false;
    for (const [at, name] of names.entries()) {
      const later = before.get(name) ?? new Set();
      before.set(name, later);
      for (const other of names.slice(at + 1)) {
        if (before.get(other)?.has(name)) return false;
        agrees ||= later.has(other);
        later.add(other);
      }
    }
    if (agrees) agreeing++;
  }
  return agreeing >= LEAST_AGREEING && lists.some((list) => list.join() !== lists[0].join());
}

/** `lists` each stood in one cell, with nothing between their names to say "better than". */
export function doubtsOnTicks(lists: string[][], field: number): Doubt[] {
  if (!keepOneOrder(lists.filter(({ length }) => length > 0))) return [];
  const sentence =
    'the lists all keep one order, as they do where boxes were ticked. They are read as rankings all the same.';
  const answers: Doubt['answers'] = [
    ['They were ticked, so all in a list tie', { lists: 'tied' }],
    ['They are rankings', { lists: 'ranked' }],
  ];
  return [{ sentence, isQuestion: false, fields: [field], answers }];
}
