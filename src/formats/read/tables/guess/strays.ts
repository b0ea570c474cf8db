// Columns that stand beside the list or in it, and may be on the wrong side of that line.
import { mentions } from '../../vocabulary.ts';
import { most, shareOf } from '../cells.ts';
import {
  type Context,
  ask,
  capitalized,
  labelsOf,
  leavingOut,
  readingAs,
  spanOf,
  warn,
} from './context.ts';
import type { Doubt } from '../layout.ts';
import { piecesOf } from '../packed.ts';
import {
  type Profile,
  columnsOf,
  isNumeric,
  linesIn,
  rankedShare,
  shareIn,
  vocabularyOf,
} from './profile.ts';
import { questionsIn } from './series.ts';

/** The share of a column's cells that repeat one of the choices on their own line. */
function echoShare({ cells, values }: Profile, list: Profile[]): number {
  const lines = linesIn(list);
  return (
    cells.filter((cell, line) => lines[line].includes(cell)).length / Math.max(values.length, 1)
  );
}

/** Asks or warns about each unused column that could have changed the lists. */
export function checkLeftOut(context: Context, list: Profile[], unused: Profile[]): void {
  const objects =
    list.length === 1 ? new Set(list[0].values.flatMap(piecesOf)) : vocabularyOf(list);
  const isSparse = list.length > 1 && !most(list, ({ isShared }) => isShared);
  const grids = [unused.filter((x) => isNumeric(x) && !x.isAside), ...questionsIn(unused)];
  const grid = grids.find((some) => rankedShare(some) > 3 / 4);
  if (grid) {
    ask(
      context,
      `there are two sets of choices: ${spanOf(list)}; and the ranks in ${spanOf(grid)}. Which is to be allocated?`,
      [...list, ...grid],
      [
        readingAs(capitalized(spanOf(list)), list),
        [capitalized(spanOf(grid)), { shape: 'grid', columns: columnsOf(grid) }],
      ],
    );
  }
  for (const profile of unused) {
    const { label, heading, values, field } = profile;
    const share = shareOf(
      values,
      (cell) => objects.has(cell) || piecesOf(cell).some((x) => objects.has(x)),
    );
    const asLast = readingAs('Add it as the last choice', [...list, profile]);
    const isBeside = list.some((x) => x.field + 1 === field);
    const isPlain = !profile.isAside && !isNumeric(profile) && list.length > 1;
    if (isPlain && shareIn(profile, objects) >= 1 / 2 && echoShare(profile, list) < 3 / 4) {
      const sentence = `${label} holds names of objects, but is not headed as a choice. Is it one?`;
      const asFirst = readingAs('Add it as the first choice', [profile, ...list]);
      ask(context, sentence, [profile], [leavingOut(context, [profile]), asLast, asFirst]);
    } else if (
      share >= (isNumeric(profile) ? 1 : 1 / 5) &&
      !(isNumeric(profile) && profile.isAside)
    ) {
      warn(context, `${label} holds names of objects, and is left out.`, [profile], [asLast]);
    } else if (
      values.length > 0 &&
      !profile.isAside &&
      profile.kind !== 'prose' &&
      isBeside &&
      ((isSparse && isPlain) || mentions(heading, 'objects'))
    ) {
      warn(context, `${label} is left out, though it could be a choice.`, [profile], [asLast]);
    }
  }
}

/** With no headings every column is a choice, so one that is unlike the others needs a word. */
export function checkUnheaded(context: Context, list: Profile[]): void {
  const numeric = list.filter(isNumeric);
  const worded = list.filter((x) => !isNumeric(x));
  const odd = worded.length >= numeric.length ? numeric : worded;
  const strangers = odd.filter(
    (x) => shareIn(x, vocabularyOf(list.filter((y) => !odd.includes(y)))) === 0,
  );
  const keeping = readingAs('It is a choice', list);
  if (strangers.length > 0) {
    const [first] = strangers;
    const column = first.field + 1;
    const holds = isNumeric(first) ? 'numbers among names' : 'names among numbers';
    const uses: Doubt['answers'] = [
      ['Her demand', { countColumn: column }],
      ['A priority, highest first', { priority: [{ column, best: 'highest' }] }],
      ['A priority, lowest first', { priority: [{ column, best: 'lowest' }] }],
    ];
    return ask(
      context,
      `${first.label} holds ${holds}. What is it?`,
      [first],
      [leavingOut(context, [first]), ...(isNumeric(first) ? uses : []), keeping],
    );
  }
  checkStrangers(context, list);
}

/** Warns of a column that has no value in common with the others, where those share theirs. */
export function checkStrangers(context: Context, list: Profile[]): void {
  const strangers = list.filter(
    (x) => x.position === null && x.overlap === 0 && x.values.length > 2,
  );
  const others = list.filter((x) => x.overlap > 3 / 4);
  if (strangers.length === 0 || others.length < 2 || others.length < strangers.length) return;
  const sentence = `no other choice is like those in ${labelsOf(strangers)}. They are read as objects all the same.`;
  warn(context, sentence, strangers, [leavingOut(context, strangers)]);
}
