// A long table has a row for each pair. Both names repeat down it, but no pair does.
import { groupBy, range } from '../../../../core/lists.ts';
import { type Side, otherSide } from '../../../../core/problem.ts';
import { mentions, says } from '../../vocabulary.ts';
import { countsUp, isRun, shareOf } from '../cells.ts';
import { type Context, ask, capitalized, labelsOf, warn } from './context.ts';
import { couldBePartOfName } from './names.ts';
import {
  type Profile,
  bestBy,
  columnsOf,
  isNumeric,
  narrowed,
  poolsOf,
  rankedShare,
  shareIn,
  vocabularyOf,
} from './profile.ts';
import { numberedSeries } from './series.ts';

export interface Long {
  /** The column of those whose lists these are. */
  owner: Profile;
  /** The column of the names that they list. */
  other: Profile;
  /** Whether the cells leave little doubt that the table is long. */
  isEvident: boolean;
  /** Whether nothing but their order tells which of the two columns is which. */
  isReversible?: boolean;
}

const MOST_COLUMNS = 30;

/** The sampled lines of each name. */
const linesOf = ({ cells }: Profile): number[][] => [
  ...groupBy(range(cells.length), (line) => cells[line]).values(),
];
/** Those of each name that has several. */
const groupsOf = (profile: Profile): number[][] =>
  linesOf(profile).filter(({ length }) => length > 1);

const valuesIn = ({ cells }: Profile, lines: number[]) =>
  new Set(lines.map((line) => cells[line])).size;

/** Whether the column is a fact about the names in another: the same on all the lines of each. */
function follows(profile: Profile, name: Profile): boolean {
  const groups = groupsOf(name);
  return groups.length > 0 && groups.every((lines) => valuesIn(profile, lines) === 1);
}

const countsUpOn = (lines: number[], { ranks }: Profile) =>
  countsUp(lines.map((line) => ranks[line] ?? 0));

/** Whether the column counts 1, 2, 3, … on the lines of nearly every name. */
function ranksWithin(names: number[][], profile: Profile): boolean {
  const ranked = names.filter((lines) => countsUpOn(lines, profile));
  return ranked.length * 4 >= names.length * 3 && ranked.some(({ length }) => length > 1);
}

const isHeadedAs = ({ heading }: Profile, side: Side): boolean =>
  mentions(heading, side) || (side === 'agents' && says(heading, 'name', 'partOfName'));

/** Two columns that could be the names, and the signs that they are. */
interface Pair extends Pick<Long, 'owner' | 'other'> {
  /** Whether several names have several lines, and most lines are theirs. */
  isGrouped: boolean;
  /** Whether a third column ranks each owner's lines. */
  isRanked: boolean;
  /** Whether no pair comes twice, and no ranks are amiss. */
  isExact: boolean;
  /** How many of the two headings say so, less those that say the opposite. */
  headed: number;
  /** From 0 to 2: the shares of the two columns that are known names. */
  matched: number;
}

function pairsWith({ side, known }: Context, owner: Profile, usable: Profile[]): Pair[] {
  const names = linesOf(owner);
  const groups = names.filter(({ length }) => length > 1);
  const ranks = narrowed(
    usable.filter((x) => x !== owner && ranksWithin(names, x)),
    [isNumeric],
  );
  const sign = (x: Profile, own: Side) =>
    isHeadedAs(x, own) ? 1 : -Number(isHeadedAs(x, otherSide(own)));
  const repeatsOf = (other: Profile) =>
    names.reduce((sum, lines) => sum + lines.length - valuesIn(other, lines), 0);
  return usable
    .filter((other) => other !== owner && repeatsOf(other) * 10 <= owner.cells.length)
    .map((other) => ({
      owner,
      other,
      isGrouped: groups.length > 1 && groups.flat().length * 2 > owner.cells.length,
      isRanked: ranks.some((x) => x !== other),
      isExact:
        repeatsOf(other) === 0 &&
        ranks.slice(0, 1).every((x) => names.every((lines) => countsUpOn(lines, x))),
      headed: sign(owner, side) + sign(other, otherSide(side)),
      matched: known ? shareIn(owner, known[side]) + shareIn(other, known[otherSide(side)]) : 0,
    }));
}

function weightOf({ owner, other, isRanked, isExact, headed, matched }: Pair): number {
  const isValue = (x: Profile) => isNumeric(x) && says(x.heading, 'onlyList', 'capacity');
  const signs: [weight: number, holds: boolean][] = [
    [5, isRanked],
    [3, isExact && isRanked],
    [2, owner.variety < 1],
    [-2, owner.values.some((key) => /^\d+[.,]\d+$/.test(key))],
    [1, other.variety < 1],
    [1, owner.field < other.field],
    [-3, isValue(owner) || isValue(other)],
    [-1, isNumeric(other)],
    // Of the columns that tell the same people apart, their name is the best.
    [0.4, says(owner.heading, 'name')],
    [0.2, owner.kind === 'word'],
    [0.1, couldBePartOfName(owner)],
    [-1, owner.kind === 'time'],
  ];
  return signs.reduce(
    (sum, [weight, holds]) => sum + weight * Number(holds),
    12 * matched + 2.5 * headed,
  );
}

/** The likeliest two columns of names, if any could be. `chosen` is the owner, if the user gave it. */
export function guessLong(
  context: Context,
  profiles: Profile[],
  chosen?: Profile,
): Long | undefined {
  if (profiles.length > MOST_COLUMNS && context.options.shape !== 'long') return undefined;
  const isCounter = ({ values }: Profile) => isRun(values) && values.length > 2;
  const usable = profiles.filter(
    (x) =>
      x.values.length * 10 >= x.cells.length * 9 &&
      !isCounter(x) &&
      (x.kind !== 'time' || x.variety < 1),
  );
  const best = bestBy(
    (chosen ? [chosen] : usable).flatMap((x) => pairsWith(context, x, usable)),
    weightOf,
  );
  if (!best) return undefined;
  const { owner, other, isRanked, headed } = best;
  const isRankedBack = pairsWith(context, other, usable).some(
    (x) => x.other === owner && x.isRanked,
  );
  return {
    owner,
    other,
    isEvident: owner.variety < 1 && isEvident(context, best, usable),
    isReversible: !chosen && !context.known && headed <= 0 && (!isRanked || isRankedBack),
  };
}

function isEvident({ known }: Context, pair: Pair, usable: Profile[]): boolean {
  const { owner, other, isGrouped, isRanked, headed, matched } = pair;
  const rest = usable.filter((x) => x !== owner && x !== other);
  if (known) {
    const hasLists = rest.some((x) => !isNumeric(x) && shareIn(x, known.agents) > 1 / 2);
    // Where both sides go by number, any two columns may seem to hold them.
    const isTold = !isNumeric(owner) || headed > 0 || (isRanked && isGrouped && rest.length === 1);
    const isOfPairs = ![owner, other].some(
      (x) => x.position !== null || says(x.heading, 'capacity'),
    );
    return matched > 3 / 2 && !hasLists && isTold && isOfPairs;
  }
  // With a column of names that all differ, the rows are people, of whom some share a class.
  const isPeople = (x: Profile) =>
    x.variety === 1 &&
    x.kind === 'word' &&
    !x.isAside &&
    (x.field < Math.max(owner.field, other.field) || isHeadedAs(x, 'agents'));
  const isWide =
    (!(isRanked && isGrouped) &&
      poolsOf(usable).some((pool) => pool.includes(other) && !pool.includes(owner))) ||
    numberedSeries(usable).some(({ members }) => members.includes(other) && members.length > 1) ||
    (isNumeric(other) && headed < 2 && rankedShare([other, ...rest.filter(isNumeric)]) > 3 / 4);
  const varying = rest.filter(
    (x) => !follows(x, owner) && !follows(x, other) && x.kind === 'number',
  );
  if (isWide || [other, ...rest].some(isPeople) || (varying.length > 2 && headed < 2)) return false;
  if (isRanked) return !isNumeric(owner) || isGrouped || headed > 0;
  // Three columns of numbers are two names and a score, and more are a grid.
  const couldBeObjects = !isNumeric(other) || (isNumeric(owner) && rest.length === 1);
  return (
    isGrouped &&
    (headed === 2 ||
      (other.variety < 1 &&
        couldBeObjects &&
        (headed > 0 || owner === usable.find((x) => x.kind !== 'time'))))
  );
}

/** The columns of the name: the owner's, and a neighbour that tells apart two who share it. */
export function namesOfLong(profiles: Profile[], { owner, other }: Long): Profile[] {
  const groups = groupsOf(owner);
  const partner = profiles.find((x) => {
    if (x === other || Math.abs(x.field - owner.field) !== 1 || !couldBePartOfName(x)) return false;
    const constant = shareOf(groups, (lines) => valuesIn(x, lines) === 1);
    return (
      [x, owner].every(({ heading }) => says(heading, 'partOfName')) ||
      (constant >= 1 / 2 && constant < 1)
    );
  });
  return partner ? [owner, partner].sort((x, y) => x.field - y.field) : [owner];
}

/** The column that orders each list: of numbers or ratings that change from row to row. */
export function valueOfLong(context: Context, free: Profile[], { owner, other }: Long): Profile[] {
  const groups = groupsOf(owner);
  const isRating = (x: Profile) =>
    x.kind === 'word' && new Set(x.values).size <= 10 && !x.isAside && !follows(x, other);
  const isCounter = (x: Profile) => isRun(x.values) && groups.length > 1;
  const numbers = free.filter((x) => isNumeric(x) && !isCounter(x) && !says(x.heading, 'id'));
  const narrowings: ((x: Profile) => boolean)[] = [
    (x) => !follows(x, owner),
    (x) => ranksWithin(linesOf(owner), x),
    (x) => !follows(x, other),
  ];
  const all = [...numbers, ...free.filter((x) => isRating(x) && !follows(x, owner))];
  const candidates = narrowed(all, narrowings);
  const answers = (some: Profile[]) =>
    some.map((x): [string, { columns: number[] }] => [
      capitalized(x.label),
      { columns: columnsOf([other, x]) },
    ]);
  const naming = free.filter((x) => !isNumeric(x) && shareIn(x, vocabularyOf([other])) >= 1 / 2);
  if (naming.length > 0) warn(context, `the names in ${labelsOf(naming)} are left out.`, naming);
  const [value] = candidates;
  const rivals = all.filter((x) => x !== value && !follows(x, owner));
  if (candidates.length > 1) {
    ask(
      context,
      `${labelsOf(candidates)} could each put the lists in order. Which does?`,
      candidates,
      answers(candidates),
    );
  } else if (rivals.length > 0) {
    const sentence = `the lists are put in order by ${value.label}, and not by ${labelsOf(rivals)}.`;
    warn(context, sentence, rivals, answers(rivals));
  } else if (!value) {
    warn(context, 'no column holds ranks or scores, so each list is in the order of its rows.');
  }
  return value ? [value] : [];
}
