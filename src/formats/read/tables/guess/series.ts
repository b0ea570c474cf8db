// Headings that belong together, told by their form and not by their language.
import { groupBy, range } from '../../../../core/lists.ts';
import { says, withoutPosition } from '../../vocabulary.ts';
import { keyOf, templateOf } from '../cells.ts';
import type { Profile } from './profile.ts';

/** Columns whose headings give their places in one list, in that order. */
export interface Series {
  members: Profile[];
  places: number[];
}

/** Where a place comes twice, there are two series. */
function seriesAmong(placed: [Profile, number][]): Series[] {
  const met = new Map<number, number>();
  const turnOf = ([, place]: [Profile, number]) =>
    met.set(place, (met.get(place) ?? 0) + 1).get(place);
  return [...groupBy(placed, turnOf).values()].map((some) => {
    some.sort((x, y) => x[1] - y[1]);
    return { members: some.map(([profile]) => profile), places: some.map(([, place]) => place) };
  });
}

/** Those headed "First choice", "pref_2" and the like. */
export function seriesOfChoices(profiles: Profile[]): Series[] {
  const placed = profiles.flatMap((x): [Profile, number][] =>
    x.position === null ? [] : [[x, x.position]],
  );
  const byTurn = seriesAmong(placed);
  if (byTurn.length < 2) return byTurn;
  const byWords = [...groupBy(placed, ([x]) => withoutPosition(x.heading)).values()].flatMap(
    seriesAmong,
  );
  return byWords.every(({ places }) => places[0] <= 1) ? byWords : byTurn;
}

const numbersIn = ({ heading }: Profile): number[] =>
  (keyOf(heading).match(/\d+/g) ?? []).map(Number);

/** Those whose headings differ only in a number that counts up, as "Wunsch 1" and "Wunsch 2" do. */
export function numberedSeries(profiles: Profile[]): Series[] {
  const numbered = profiles.filter((x) => x.position === null && numbersIn(x).length > 0);
  return [
    ...groupBy(
      numbered,
      ({ heading }) => `${templateOf(heading)} ${heading.match(/\d+/g)?.length}`,
    ).values(),
  ]
    .flatMap((alike) => {
      const numbers = new Map(alike.map((profile) => [profile, numbersIn(profile)]));
      const [model] = numbers.values();
      // In "Q2_1" the last number that varies is the place, and the others name the series.
      const varying =
        range(model.length).findLast((at) =>
          alike.some((x) => numbers.get(x)![at] !== model[at]),
        ) ?? 0;
      const nameOf = (profile: Profile) => numbers.get(profile)!.slice(0, varying).join();
      return [...groupBy(alike, nameOf).values()].flatMap((some) =>
        seriesAmong(some.map((profile) => [profile, numbers.get(profile)![varying]])),
      );
    })
    .filter(({ members, places }) => {
      const isLongEnough = places.length > 1 || /^[01]\.?$/.test(members[0].heading);
      return isLongEnough && places[0] <= 2 && places.at(-1)! <= places.length + 2;
    });
}

/** Whether all these columns make one numbered series. */
export const isOneSeries = (profiles: Profile[]): boolean =>
  profiles.length > 1 && numberedSeries(profiles)[0]?.members.length === profiles.length;

/** The runs of a few letters that all the headings have. */
function stemsOf(headings: string[]): string[] {
  const keys = headings.map((text) =>
    keyOf(text)
      .slice(-100)
      .replace(/\P{L}+/gu, ' '),
  );
  const [first = ''] = keys;
  const shortest = keys.reduce((least, key) => Math.min(least, key.trim().length), 4);
  // Two characters make a word in Chinese, Japanese and Korean.
  const length = /[\u3040-\ud7af]/.test(first) ? 2 : Math.max(3, shortest);
  return range(Math.max(first.length - length + 1, 0))
    .map((at) => first.slice(at, at + length))
    .filter((stem) => !stem.includes(' ') && keys.every((key) => key.includes(stem)));
}

/** Whether the headings have a stem in common, as "Erstwunsch" and "Zweitwunsch" have. */
export const areKin = (headings: string[]): boolean => stemsOf(headings).length > 0;

/** Whether groups of headings are all kin, and are not each set apart by a word such as "morning". */
export function areOneSet(groups: string[][]): boolean {
  const common = stemsOf(groups.flat());
  return (
    common.length > 0 &&
    groups.some((group) => stemsOf(group).every((stem) => common.includes(stem)))
  );
}

/** The columns whose heading is kin to that of a neighbour. */
export const kinAmong = (profiles: Profile[]): Profile[] =>
  profiles.filter(({ heading }, at) =>
    [profiles[at - 1], profiles[at + 1]].some((other) => other && areKin([heading, other.heading])),
  );

/** A form heads each column with its question and then one option: "Rank the labs [Optics]". */
export function partsOfHeading(heading: string): { question: string; option: string } | null {
  const text = heading.slice(0, 2000);
  const open = text.endsWith(']') ? text.indexOf('[') : -1;
  if (open >= 0)
    return { question: text.slice(0, open + 1), option: text.slice(open + 1, -1).trim() };
  // Without brackets, "Lab - A" may be an object's whole name.
  for (const { index, 0: mark } of text.matchAll(/ [-–] |[?:] |->/g)) {
    const question = text.slice(0, index);
    const isQuestion =
      question.split(' ').length > 2 || says(question, 'list') || /[?？]/.test(question + mark);
    const option = text
      .slice(index + mark.length)
      .replace(/^[-–] /, '')
      .trim();
    if (isQuestion && option !== '') return { question, option };
  }
  return null;
}

/** The groups of two or more columns that answer one question of a form. */
export function questionsIn(profiles: Profile[]): Profile[][] {
  const groups = groupBy(profiles, ({ heading }) => partsOfHeading(heading)?.question);
  groups.delete(undefined);
  return [...groups.values()].filter((group) => group.length > 1);
}

/**
 * Columns that only add to another, as "Chess - Text" does to "Chess": each with the one that it
 * adds to. Every one of the columns that are added to must have a column with the same ending.
 */
export function companionsIn(profiles: Profile[]): Map<Profile, Profile> {
  const byHeading = new Map(profiles.map((profile) => [profile.heading, profile]));
  const pairs = profiles.flatMap((profile) => {
    const heading = profile.heading.slice(0, 500);
    const base = [...heading.matchAll(/[ :_|]/g)]
      .map(({ index }) => byHeading.get(heading.slice(0, index)))
      .findLast((other) => other?.heading && other.kind === 'number');
    return base ? [{ profile, base, ending: heading.slice(base.heading.length) }] : [];
  });
  const bases = new Set(pairs.map(({ base }) => base));
  // "Chess - Advanced" beside "Chess" is another object, and holds numbers as that does.
  const isAddition = (some: typeof pairs) =>
    some.length > 1 &&
    some.length * 2 > bases.size &&
    some.some(({ profile }) => !profile.values.some((key) => /^[\d.,]+$/.test(key)));
  const groups = [...groupBy(pairs, ({ ending }) => ending).values()];
  const added = groups.some(isAddition) ? groups.filter((some) => some.length > 1) : [];
  return new Map(added.flat().map(({ profile, base }) => [profile, base]));
}
