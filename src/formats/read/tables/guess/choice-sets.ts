// The sets of columns that could be the agents' choices, and the weight of the signs for each.
import { says } from '../../vocabulary.ts';
import { most, shareOf } from '../cells.ts';
import { isPacked } from '../packed.ts';
import {
  type Profile,
  headingsOf,
  isNumeric,
  poolsOf,
  repeatShare,
  shareIn,
  vocabularyOf,
} from './profile.ts';
import {
  type Series,
  areKin,
  areOneSet,
  numberedSeries,
  questionsIn,
  seriesOfChoices,
} from './series.ts';

export interface ChoiceSet {
  members: Profile[];
  /** Without them, the members are in the order of the table. */
  places?: number[];
  /** Whether the cells are lists of the same objects. */
  isEvident: boolean;
  weight: number;
}

const isComment = (x: Profile) => (x.isAside || x.kind === 'prose') && x.overlap === 0;

/** The weightiest first. `people` are the agents' names. */
export function choiceSetsAmong(free: Profile[], people: Set<string>): ChoiceSet[] {
  // Of "First choice" and "Why is it your first choice?", only one holds objects.
  const hasPlain = free.some((x) => x.position !== null && !isComment(x));
  const usable = free.filter((x) => !(isComment(x) && x.isAside && hasPlain));
  const numbered = numberedSeries(
    usable.filter((x) => !x.isAside || x.isShared || x.kind === 'empty'),
  );
  const series = [...seriesOfChoices(usable), ...numbered.filter(isOneList)];
  const taken = new Set(series.flatMap(({ members }) => members));
  const rest = usable.filter((x) => !taken.has(x) && x.position === null);

  const packed = rest.filter((x) => !x.isAside && isPacked(x));
  const loose = new Set(rest.filter((x) => !packed.includes(x)));
  const pools = grown(
    poolsOf(usable).filter((pool) => pool.every((x) => loose.has(x))),
    rest,
  );
  const pooled = new Set(pools.flat());
  const asked = new Set(questionsIn(rest).flat());
  const isRank = (x: Profile) => isNumeric(x) && (/^rank$/i.test(x.heading) || asked.has(x));
  const headed = [...loose].filter(
    (x) => says(x.heading, 'list') && !x.isAside && !isRank(x) && !pooled.has(x),
  );
  const unnumbered = [...pools, ...packed.map((x) => [x]), headed].filter(
    ({ length }) => length > 0,
  );
  return [...series, ...unnumbered.map((members) => ({ members }))]
    .map((set) => weighed(set, people))
    .sort((x, y) => y.weight - x.weight);
}

/** "Q1", "Q2" and "Q3" may number a form's questions, of which only some ask for choices. */
const isOneList = ({ members }: Series): boolean =>
  !/^q ?\d+$/i.test(members[0].heading) ||
  members.filter(({ overlap }) => overlap > 3 / 4).length < 2 ||
  members.every(({ overlap, variety }) => overlap > 0 || variety === 0);

/**
 * Where objects are many and lists few, one set of choices falls apart by chance into several pools
 * and some stray columns. This puts it together again.
 */
function grown(pools: Profile[][], all: Profile[]): Profile[][] {
  const isAmid = (pool: Profile[]) =>
    pools.some((x) => x[0].field < pool[0].field && x.at(-1)!.field > pool.at(-1)!.field);
  const isSparse = pools.length > 1 && !most(pools.flat(), (x) => x.overlap > 3 / 4);
  const isOneSet = isSparse || pools.some(isAmid) || areOneSet(pools.map(headingsOf));
  return (isOneSet ? [pools.flat()] : pools).map((pool) => {
    const [members, objects] = [new Set(pool), vocabularyOf(pool)];
    const joins = (x: Profile) =>
      !x.isShared &&
      x.kind === 'word' &&
      !x.isAside &&
      (shareIn(x, objects) > 0 || areKin(headingsOf([x, ...pool])));
    return all.filter((x) => members.has(x) || joins(x));
  });
}

/** The cells count for more than a heading, unless that says "first choice". */
function weighed(
  { members, places }: Pick<ChoiceSet, 'members' | 'places'>,
  people: Set<string>,
): ChoiceSet {
  const filled = members.filter(({ values }) => values.length > 0);
  const isPlaced = members[0].position !== null;
  // Columns that name the other agents hold partners, and those that repeat a word hold ratings.
  const holdsObjects = (x: Profile) =>
    x.isShared && !isNumeric(x) && (isPlaced || shareIn(x, people) < 1 / 2);
  const isRated = repeatShare(filled) >= 1 / 2 && vocabularyOf(filled).size <= 10;
  const isEvident =
    filled.length === 1 ? isPacked(filled[0]) : shareOf(filled, holdsObjects) >= 1 / 2 && !isRated;
  const isNumbered = places !== undefined && !isPlaced;
  const isLikeList = (x: Profile) =>
    /^\d+\.?$/.test(x.heading) || (x.kind === 'word' && x.overlap > 0);
  const signs: [weight: number, holds: boolean][] = [
    [8, isPlaced],
    [3, isEvident],
    [2, !isPlaced && members.some(({ heading }) => says(heading, 'list'))],
    [1, isNumbered],
    [1.5, isNumbered && members.some(isLikeList)],
  ];
  const weight = signs.reduce((sum, [part, holds]) => sum + part * Number(holds), 0);
  return { members, places, isEvident, weight: filled.length > 0 ? weight : weight / 100 };
}
