// The columns that hold each agent's choices. Every set of columns that could is weighed, and any
// other column that holds objects' names is accounted for.
import { resemblesPlace, says } from '../../vocabulary.ts';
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
import { checkLeftOut, checkUnheaded } from './strays.ts';
import { isPacked } from '../packed.ts';
import {
  type Profile,
  headingsOf,
  isNumeric,
  narrowed,
  poolsOf,
  repeatShare,
  shareIn,
  vocabularyOf,
} from './profile.ts';
import {
  type Series,
  areKin,
  areOneSet,
  kinAmong,
  numberedSeries,
  questionsIn,
  seriesOfChoices,
} from './series.ts';

/** Columns that could be the list. Without `places`, they are in the order of the table. */
interface Candidate {
  members: Profile[];
  places?: number[];
  /** Whether the cells are lists of the same objects. */
  isEvident: boolean;
  weight: number;
}

export interface ListGuess {
  list: Profile[];
  /** Whether the headings give the order. */
  isSure: boolean;
}

const isComment = (x: Profile) => (x.isAside || x.kind === 'prose') && x.overlap === 0;

/** `free` are the columns that have no other role. */
export function guessList(context: Context, free: Profile[], names: Profile[]): ListGuess {
  const filled = free.filter(({ isAside, values }) => values.length > 0 && !isAside);
  if (free.every(({ heading }) => heading === '')) {
    checkUnheaded(context, filled);
    return { list: filled, isSure: filled.length === 0 };
  }
  const [best, ...rivals] = candidatesAmong(free, vocabularyOf(names));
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
  const told = new Set([
    ...list,
    ...others.flatMap(({ members }) =>
      members.filter((x) => shareIn(x, vocabularyOf(list)) < 1 / 2),
    ),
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

/** "Q1", "Q2" and "Q3" may number a form's questions, of which only some ask for choices. */
const isOneList = ({ members }: Series): boolean =>
  !/^q ?\d+$/i.test(members[0].heading) ||
  members.filter(({ overlap }) => overlap > 3 / 4).length < 2 ||
  members.every(({ overlap, variety }) => overlap > 0 || variety === 0);

/** The weightiest first. The cells count for more than a heading, unless that says "first choice". */
function candidatesAmong(free: Profile[], people: Set<string>): Candidate[] {
  function weighed({ members, places }: Partial<Series> & { members: Profile[] }): Candidate {
    const filled = members.filter(({ values }) => values.length > 0);
    const isPlaced = members[0].position !== null;
    // Columns that name the other agents hold partners, and those that repeat a word hold ratings.
    const isEvident =
      filled.length === 1
        ? isPacked(filled[0])
        : shareOf(
            filled,
            (x) => x.isShared && !isNumeric(x) && (isPlaced || shareIn(x, people) < 1 / 2),
          ) >=
            1 / 2 &&
          (repeatShare(filled) < 1 / 2 || vocabularyOf(filled).size > 10);
    const isHeaded = members.some(({ heading }) => says(heading, 'list'));
    const isCounted = members.some(
      (x) => /^\d+\.?$/.test(x.heading) || (x.kind === 'word' && x.overlap > 0),
    );
    const weight =
      8 * Number(isPlaced) +
      3 * Number(isEvident) +
      2 * Number(isHeaded && !isPlaced) +
      (places && !isPlaced ? (isCounted ? 2.5 : 1) : 0);
    return { members, places, isEvident, weight: filled.length > 0 ? weight : weight / 100 };
  }
  // Of "First choice" and "Why is it your first choice?", only one holds objects.
  const hasPlain = free.some((x) => x.position !== null && !isComment(x));
  const usable = free.filter((x) => !(isComment(x) && x.isAside && hasPlain));
  const series = [
    ...seriesOfChoices(usable),
    ...numberedSeries(usable.filter((x) => !x.isAside || x.isShared || x.kind === 'empty')).filter(
      isOneList,
    ),
  ];
  const taken = new Set(series.flatMap(({ members }) => members));
  const rest = usable.filter((x) => !taken.has(x) && x.position === null);
  const packed = rest.filter((x) => !x.isAside && isPacked(x));
  const pools = poolsOf(usable).filter((pool) =>
    pool.every((x) => rest.includes(x) && !packed.includes(x)),
  );
  const asked = questionsIn(rest).flat();
  const isRank = (x: Profile) => isNumeric(x) && (/^rank$/i.test(x.heading) || asked.includes(x));
  const worded = rest.filter(
    (x) => says(x.heading, 'list') && !x.isAside && !isRank(x) && !packed.includes(x),
  );
  // A pool takes in the columns whose headings are like its own, even if their objects are rare.
  const joins = (x: Profile, pool: Profile[]) =>
    !x.isShared &&
    x.kind === 'word' &&
    !x.isAside &&
    (shareIn(x, vocabularyOf(pool)) > 0 || areKin(headingsOf([x, ...pool])));
  // Where objects are many and lists few, one set falls apart into pools by chance.
  const isAmid = (pool: Profile[]) =>
    pools.some((x) => x[0].field < pool[0].field && x.at(-1)!.field > pool.at(-1)!.field);
  const isOneSet =
    pools.some(isAmid) ||
    areOneSet(pools.map(headingsOf)) ||
    (pools.length > 1 && !most(pools.flat(), (x) => x.overlap > 3 / 4));
  const grown = (isOneSet ? [pools.flat()] : pools).map((pool) =>
    rest.filter((x) => pool.includes(x) || joins(x, pool)),
  );
  const lone = worded.filter((x) => !grown.flat().includes(x));
  const sets = [...grown, ...packed.map((x) => [x]), ...(lone.length > 0 ? [lone] : [])];
  return [...series, ...sets.map((members) => ({ members }))]
    .map(weighed)
    .sort((x, y) => y.weight - x.weight);
}

/** The list with the columns that its headings missed: misspelt ones, and those that have none. */
function completed(context: Context, { members, places }: Candidate, free: Profile[]): Profile[] {
  const list = [...members];
  const objects = vocabularyOf(members);
  const beside = (x: Profile, step: number) => {
    const next = free[free.indexOf(x) + step];
    return next && !list.includes(next) && next.position === null ? next : undefined;
  };
  const isKin = (x: Profile) => areKin([x.heading, members[0].heading]) && !mentionsOther(x);
  const mentionsOther = (x: Profile) => x.isAside || isNumeric(x) !== isNumeric(members[0]);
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
  const rightmost = () => list.reduce((x, y) => (x.field > y.field ? x : y));
  // A long list may run on past the last heading.
  const runsOn = free.every(
    (x) => x.field <= rightmost().field || (x.heading === '' && !x.isAside),
  );
  for (let next; (next = beside(rightmost(), 1));) {
    const isNext =
      places &&
      resemblesPlace(
        next.heading,
        places.at(-1)! + 1 + list.filter((x) => x.field > members.at(-1)!.field).length,
      ) &&
      (isKin(next) || holdsObjects(next));
    if (!runsOn && !isNext) break;
    adopt(next, list.length);
  }
  return list;
}
