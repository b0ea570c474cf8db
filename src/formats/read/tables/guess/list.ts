// The columns that hold each agent's choices. Every set of columns that could is weighed, and any
// other column that holds objects' names is accounted for.
import { resemblesPlace } from '../../vocabulary.ts';
import { most } from '../cells.ts';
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
import { type ChoiceSet, choiceSetsAmong } from './choice-sets.ts';
import { checkLeftOut, checkUnheaded } from './strays.ts';
import { type Profile, isNumeric, narrowed, shareIn, vocabularyOf } from './profile.ts';
import { areKin, kinAmong } from './series.ts';

export interface ListGuess {
  list: Profile[];
  /** Whether the headings give the order. */
  isSure: boolean;
}

/** `free` are the columns that have no other role. */
export function guessList(context: Context, free: Profile[], names: Profile[]): ListGuess {
  const filled = free.filter(({ isAside, values }) => values.length > 0 && !isAside);
  if (free.every(({ heading }) => heading === '')) {
    checkUnheaded(context, filled);
    return { list: filled, isSure: filled.length === 0 };
  }
  const [best, ...rivals] = choiceSetsAmong(free, vocabularyOf(names));
  if (!best) {
    return { list: withoutSigns(context, filled, names), isSure: false };
  }
  const equals = rivals.filter(({ weight }) => weight === best.weight);
  if (equals.length > 0) {
    const sets = [best, ...equals].map(({ members }) => members);
    const sentence = `there are ${sets.length} sets of choices: ${sets.map(spanOf).join('; ')}. Which is to be allocated?`;
    ask(
      context,
      sentence,
      sets.flat(),
      sets.map((set) => readingAs(capitalized(spanOf(set)), set)),
    );
    return { list: best.members, isSure: true };
  }
  const list = completed(context, best, free);
  const others = rivals.filter(
    (x) => x.members.every((y) => !list.includes(y)) && (x.isEvident || x.weight > 1),
  );
  for (const { members } of others) {
    const sentence = `${spanOf(members)} could hold choices too, and ${members.length > 1 ? 'are' : 'is'} left out.`;
    warn(context, sentence, members, [readingAs('Allocate by that instead', members)]);
  }
  const objects = vocabularyOf(list);
  const told = new Set([
    ...list,
    ...others.flatMap(({ members }) => members.filter((x) => shareIn(x, objects) < 1 / 2)),
  ]);
  checkLeftOut(
    context,
    list,
    free.filter((x) => !told.has(x)),
  );
  return {
    list,
    isSure:
      best.places !== undefined ||
      list.length === 1 ||
      list.slice(1).every((x) => x.heading === ''),
  };
}

/** Where nothing marks any column as a choice: the words to the right of the name. */
function withoutSigns(context: Context, filled: Profile[], names: Profile[]): Profile[] {
  const narrowings = [
    (x: Profile) => !isNumeric(x),
    (x: Profile) => x.kind !== 'prose',
    (x: Profile) => x.field > (names[0]?.field ?? -1),
  ];
  const kin = kinAmong(narrowed(filled, narrowings));
  if (kin.length > 0) return kin;
  const list = narrowed(filled, [
    (x) => most(x.values, (cell) => /[;>]/.test(cell)),
    ...narrowings,
  ]);
  // Columns that repeat their own values and share none hold different kinds of thing.
  if (
    list.length > 1 &&
    list.every((x) => x.overlap === 0) &&
    list.some((x) => x.variety <= 1 / 2)
  ) {
    ask(context, `any of ${labelsOf(list)} could hold the choices. Which does?`, list, [
      ...list.slice(0, 8).map((x) => readingAs(capitalized(x.label), [x])),
      readingAs('All, left to right', list),
    ]);
  }
  return list;
}

/** The list with the columns that its headings missed: misspelt ones, and those that have none. */
function completed(context: Context, { members, places }: ChoiceSet, free: Profile[]): Profile[] {
  const list = [...members];
  const objects = vocabularyOf(members);
  const beside = (x: Profile, step: number) => {
    const next = free[free.indexOf(x) + step];
    return next && !list.includes(next) && next.position === null ? next : undefined;
  };
  const isKin = (x: Profile) =>
    areKin([x.heading, members[0].heading]) && !x.isAside && isNumeric(x) === isNumeric(members[0]);
  const holdsObjects = (x: Profile) => shareIn(x, objects) > 0 && (!isNumeric(x) || isKin(x));
  function adopt(profile: Profile, at: number): void {
    list.splice(at, 0, profile);
    if (profile.heading === '') return;
    warn(
      context,
      `${profile.label} is read as choice ${at + 1}.`,
      [profile],
      [leavingOut(context, [profile])],
    );
  }
  places?.forEach((place, at) => {
    for (
      let missing = at === 0 ? 1 : places[at - 1] + 1;
      missing < place && missing < 1000;
      missing++
    ) {
      const index = list.indexOf(members[at]);
      const fits = (x?: Profile) => x !== undefined && (holdsObjects(x) || isKin(x));
      const neighbours = [
        index > 0 ? beside(list[index - 1], 1) : undefined,
        beside(members[at], -1),
      ];
      const filler = neighbours.find(fits);
      const other = neighbours.find(Boolean);
      const fate = other ? `, and ${other.label} is left out` : '';
      if (filler) adopt(filler, index);
      else return warn(context, `no column is headed as choice ${missing}${fate}.`, [members[at]]);
    }
  });
  const last = list.reduce((most, { field }) => Math.max(most, field), -1);
  const after = free.filter(({ field }) => field > last);
  // A long list may run on past the last heading.
  if (after.every(({ heading, isAside }) => heading === '' && !isAside)) return [...list, ...after];
  for (const [at, next] of after.entries()) {
    const isNext =
      places && resemblesPlace(next.heading, places.at(-1)! + 1 + at) && next.position === null;
    if (!isNext || !(isKin(next) || holdsObjects(next))) break;
    adopt(next, list.length);
  }
  return list;
}
