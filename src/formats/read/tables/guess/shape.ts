// The shape of the agents' table. Lists name nothing twice, ranks count 1, 2, 3, and ratings repeat
// a few words. Whether the cells do so along the rows or down the columns tells the shape.
import { positionIn, says } from '../../vocabulary.ts';
import { looksNumeric, most } from '../cells.ts';
import type { Shape } from '../layout.ts';
import { isPacked } from '../packed.ts';
import type { Context } from './context.ts';
import { guessLong } from './long.ts';
import {
  type Profile,
  couldBeRanks,
  isNumeric,
  poolsOf,
  repeatShare,
  vocabularyOf,
} from './profile.ts';
import { companionsIn, kinAmong, numberedSeries, questionsIn } from './series.ts';
import { shapeOfNumbers, shapeOfUnheadedNumbers } from './shape-of-numbers.ts';
import { shapeOfLists, shapeOfPool } from './shape-of-words.ts';
import { isDistinct, isNamed, isRanked } from './shape-signs.ts';

export function guessAgentShape(context: Context, all: Profile[], isHeaded: boolean): Shape {
  const companions = companionsIn(all);
  const profiles = all.filter((profile) => !companions.has(profile));
  const [first, ...rest] = profiles;
  const placed = profiles.filter(({ position }) => position !== null);
  if (placed.length > 1) return 'rows';
  if (guessLong(context, profiles)?.isEvident) return 'long';

  const body = rest.filter(({ isAside, values }) => !isAside && values.length > 0);
  const numeric = body.filter(isNumeric);
  const hasRanks = [numeric, couldBeRanks(numeric), ...questionsIn(rest)].some(
    (some) => some.some(isNumeric) && isRanked(some),
  );
  // Beside a grid of ranks, a lone "Why is it your first choice?" heads no list.
  if (placed.length > 0 && (!hasRanks || isNumeric(placed[0]))) return 'rows';
  if (labelsPlaces(first, rest)) return 'columns';

  const [pool] = poolsOf(profiles);
  if ((hasRanks && (isHeaded || !pool)) || isOfNumbers(rest, body, pool)) {
    return isHeaded
      ? shapeOfNumbers(context, profiles, numeric)
      : shapeOfUnheadedNumbers(context, first);
  }
  if (!isHeaded) return 'rows';
  return (pool && shapeOfPool(context, profiles, pool)) ?? shapeOfLists(context, profiles, body);
}

/** Whether the first column says "1st", "2nd", or is headed "Rank", beside a column per agent. */
function labelsPlaces(first: Profile, rest: Profile[]): boolean {
  if (most(first.values, (key) => positionIn(key) !== null) && !isRanked([first, ...rest]))
    return true;
  return (
    says(first.heading, 'onlyList') &&
    first.kind !== 'address' &&
    first.kind !== 'time' &&
    !isNamed(rest) &&
    numberedSeries(rest).every(({ members }) => members.every(isDistinct))
  );
}

/** Whether the numbers are the substance of the table, and not facts that stand beside lists. */
function isOfNumbers(rest: Profile[], body: Profile[], pool?: Profile[]): boolean {
  // One question's cells may be partly words, as "5 - Love it" is.
  const isMixed = (group: Profile[]) =>
    [...vocabularyOf(group)].some(looksNumeric) && pool?.every((x) => group.includes(x));
  if (questionsIn(rest).some(isMixed)) return true;

  const numeric = body.filter(isNumeric);
  if (numeric.length <= (pool?.length ?? 0) || (numeric.length < 2 && body.length > 1))
    return false;
  // "Vorname" and "Nachname" are kin as choices are, but stand before the numbers of a grid.
  const after = numeric.at(-2)?.field ?? -1;
  const worded = body.filter(
    (x) => x.kind === 'word' && !says(x.heading, 'partOfName') && x.field > after,
  );
  const hasLists = pool ? repeatShare(pool) < 1 / 4 : kinAmong(worded).length > 1;
  const hasChoices = body.some((x) => !isNumeric(x) && (says(x.heading, 'list') || isPacked(x)));
  return !hasLists && (!hasChoices || questionsIn(numeric).length > 0);
}
