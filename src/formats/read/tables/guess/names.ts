// The columns that name each row. Names are filled in, differ from row to row, and are no choices.
import { says } from '../../vocabulary.ts';
import { most } from '../cells.ts';
import type { Doubt } from '../layout.ts';
import { type Context, labelsOf, warn } from './context.ts';
import {
  type Profile,
  bestBy,
  columnsOf,
  isNumeric,
  isProse,
  linesIn,
  narrowed,
  rankedShare,
  shareIn,
} from './profile.ts';
import { areKin, isOneSeries, numberedSeries, questionsIn } from './series.ts';

/** A few words of letters, as a person's name or a part of one is. */
export const couldBePartOfName = ({
  kind,
  values,
  cells,
  isAside,
  isShared,
  position,
}: Profile): boolean =>
  kind === 'word' &&
  !isAside &&
  !isShared &&
  position === null &&
  values.length * 10 >= cells.length * 9 &&
  most(values, (key) => /^[\p{L}\p{M}'.,-]+(?: [\p{L}\p{M}'.-]+){0,3}$/u.test(key));

/** The columns that could hold names, in order. */
function candidatesAmong(profiles: Profile[], all: Profile[]): Profile[] {
  const fullest = profiles.reduce((most, { values }) => Math.max(most, values.length), 0);
  const asked = new Set(
    questionsIn(all)
      .filter((x) => x.some((y) => y.isShared || isNumeric(y)))
      .flat(),
  );
  return profiles.filter(
    (x) => x.position === null && x.values.length * 2 > fullest && !asked.has(x),
  );
}

export function guessAgentNames(context: Context, profiles: Profile[], all: Profile[]): Profile[] {
  const candidates = candidatesAmong(profiles, all);
  // A form that hides its senders writes "anonymous" under "Name".
  const varies = ({ values }: Profile) => new Set(values).size > 1 || values.length < 3;
  const people = candidates.filter((x) => x.variety === 1 && couldBePartOfName(x));
  const isGainsaid = (x: Profile) =>
    people.length > 0 && (x.isShared || x.kind === 'time' || x.variety <= 1 / 2);
  const headed = (kind: Parameters<typeof says>[1]) =>
    candidates.filter((x) => says(x.heading, kind) && varies(x) && !isGainsaid(x));
  // People are better called by name than by number, unless another table may use the number.
  const isFit = (x: Profile) => !context.isAlone || !isNumeric(x);
  const [named] = [...narrowed(headed('name'), [isFit]), ...narrowed(headed('agents'), [isFit])];
  if (named) return withRestOfName(context, named, profiles);
  const parts = candidates.filter(({ heading }) => says(heading, 'partOfName'));
  if (parts.length > 0)
    return parts.length > 1 ? parts : withRestOfName(context, parts[0], profiles);

  // Of "Q1", "Q2" and "Q3", the first may be the name.
  const series = numberedSeries(all).filter(({ members }) =>
    members.some((x) => x.isShared && !isNumeric(x)),
  );
  const numbered = new Set(
    series.flatMap(({ members }) => members).filter((x) => x.variety < 1 || x.overlap > 0),
  );
  const counted = new Set(numberedSeries(all).flatMap(({ members }) => members));
  const plain = narrowed(
    candidates.filter((x) => !x.isAside && !numbered.has(x) && !isListed(x, candidates, all)),
    [
      (x) => x.variety === 1 || !counted.has(x),
      (x) => x.heading === '' || x.values.length === x.cells.length,
      (x) =>
        x.heading === '' || x.values.every((key) => !isProse(key) && !/^\d+[.,]\d*[1-9]/.test(key)),
      (x) => x.heading === '' || !isClass(x, candidates),
    ],
  );
  const [first] = plain;
  const spare =
    headed('identifier')[0] ??
    candidates.find((x) => x.variety > 2 / 3 && (x.kind === 'address' || says(x.heading, 'id')));
  const isSpareBetter =
    !first ||
    first.isShared ||
    isClass(first, candidates) ||
    (spare?.kind !== 'address' && spare?.field < first.field);
  const chosen = spare && isSpareBetter ? spare : first;
  if (!chosen) return [];

  const person = plain.find(
    (x) =>
      x.heading !== '' &&
      couldBePartOfName(x) &&
      all.some((y) => y.field > x.field && holdsChoices(y)),
  );
  if (isFit(chosen) || !person) return withRestOfName(context, chosen, profiles);
  const names = withRestOfName(context, person, profiles);
  warn(context, `names are taken from ${labelsOf(names)}.`, names, [
    [`Use ${chosen.label}`, { nameColumns: columnsOf([chosen]) }],
  ]);
  return names;
}

/** Warns if an unused column could as well have named the agents. */
export function checkRivalNames(context: Context, names: Profile[], unused: Profile[]): void {
  const [first] = names;
  const people = first ? new Set(linesIn(names).map(String)).size : unused[0]?.cells.length;
  const rival = unused.find(
    (x) =>
      new Set(x.values).size === people &&
      people > 1 &&
      !says(x.heading, 'partOfName') &&
      (first ? couldBePartOfName(x) : x.kind === 'word' && !x.isShared),
  );
  if (!rival || names.length > 1) return;
  const sentence = first
    ? `names are taken from ${first.label}, and not from ${rival.label}.`
    : `the agents are numbered, though ${rival.label} could hold their names.`;
  const both = [...names, rival].sort((x, y) => x.field - y.field);
  warn(
    context,
    sentence,
    [rival],
    [
      [`Use ${rival.label}`, { nameColumns: columnsOf([rival]) }],
      ...(first
        ? [['Use both', { nameColumns: columnsOf(both) }] satisfies Doubt['answers'][number]]
        : []),
    ],
  );
}

const holdsChoices = (x: Profile): boolean =>
  x.isShared ||
  x.position !== null ||
  isNumeric(x) ||
  /\d/.test(x.heading) ||
  x.values.some((cell) => /[;>]/.test(cell));

/** Whether the values repeat as a class or a "yes" does. First names repeat too, but less. */
function isClass(profile: Profile, candidates: Profile[]): boolean {
  const isWholeName = (x: Profile) =>
    x.variety === 1 && (!couldBePartOfName(x) || most(x.values, (key) => key.includes(' ')));
  const next = candidates[candidates.indexOf(profile) + 1];
  const isWordy = couldBePartOfName(profile);
  const couldBeFirstName = isWordy && !(next && isWholeName(next));
  return profile.variety <= (couldBeFirstName ? 1 / 3 : isWordy ? 2 / 3 : 3 / 4);
}

/** Whether the column is one of the choices or ranks, as the first of a nameless form may be. */
function isListed(profile: Profile, candidates: Profile[], all: Profile[]): boolean {
  const { heading, isShared, variety } = profile;
  if (says(heading, 'list')) return true;
  if (heading === '' && profile === candidates[0]) return false;
  const next = all[all.indexOf(profile) + 1];
  if (!isNumeric(profile))
    return (
      isShared &&
      (variety < 1 ||
        all.some((x) => x !== profile && x.isShared && areKin([heading, x.heading])) ||
        profile !== candidates.find((x) => !x.isAside))
    );
  if (profile !== candidates[0]) return isShared && !(variety === 1 && profile.values.length > 5);
  const numeric = all.filter(isNumeric);
  return (
    (next && isOneSeries([profile, next]) && isNumeric(next)) ||
    rankedShare(numeric) > Math.max(1 / 2, rankedShare(numeric.slice(1)))
  );
}

/** With the neighbouring column, where that is the other half of the name. */
function withRestOfName(context: Context, name: Profile, profiles: Profile[]): Profile[] {
  if (!couldBePartOfName(name)) return [name];
  const at = profiles.indexOf(name);
  const neighbours = [profiles[at + 1], profiles[at - 1]].filter(
    (x) => x && couldBePartOfName(x) && x.variety >= 1 / 2 && !says(x.heading, 'list'),
  );
  const withName = (x: Profile) => [name, x].sort((y, z) => y.field - z.field);
  const isTwin = ({ heading }: Profile) =>
    !/\s/.test(heading + name.heading) &&
    !says(name.heading, 'name', 'agents') &&
    areKin([heading, name.heading]);
  const twin = neighbours.find(isTwin);
  if (twin) return withName(twin);
  const people = (some: Profile[]) => new Set(linesIn(some).map(String)).size;
  const partner = neighbours.find((x) => x.heading !== '' && people([name, x]) > people([name]));
  if (!partner) return [name];
  const sentence = `${name.label} has a name twice, so ${partner.label} is read as the rest of each name.`;
  warn(
    context,
    sentence,
    [partner],
    [[`Use only ${name.label}`, { nameColumns: columnsOf([name]) }]],
  );
  return withName(partner);
}

/** In a further table: the column, or two side by side, with most of the names that are known. */
export function guessKnownNames(
  { side }: Context,
  profiles: Profile[],
  names: Set<string>,
): Profile[] {
  const candidates = candidatesAmong(profiles, []);
  const found = (some: Profile[]) =>
    new Set(
      linesIn(some)
        .map((parts) => parts.join(' '))
        .filter((key) => names.has(key)),
    ).size;
  const merit = (x: Profile) =>
    found([x]) +
    Number(says(x.heading, 'name', side)) / 2 -
    Number(says(x.heading, 'capacity')) * names.size;
  // Where names are numbers, a capacity may look like one. The first column then has the benefit.
  const isPlausible = (x: Profile) => !isNumeric(x) || x.variety === 1 || x === candidates[0];
  const single = bestBy(candidates.filter(isPlausible), merit);
  if (!single) return [];
  if (shareIn(single, names) > 0 || candidates.length > 100) return [single];
  const pairs = candidates.slice(1).flatMap((x, at) => [
    [candidates[at], x],
    [x, candidates[at]],
  ]);
  const pair = bestBy(pairs, found);
  return pair && found(pair) > 0 ? pair : [single];
}
