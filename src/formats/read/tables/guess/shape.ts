// The shape of a table. Lists name nothing twice, ranks count 1, 2, 3, and ratings repeat a few
// words; so the way in which the cells do these things, along rows or down columns, tells it.
import { quoted } from '../../../input-error.ts';
import { mentions, positionIn, says } from '../../vocabulary.ts';
import { countsUp, isRun, looksNumeric, most, shareOf, templateOf } from '../cells.ts';
import { type Context, ask, spanOf, warn } from './context.ts';
import { guessLong } from './long.ts';
import type { Doubt, Shape } from '../layout.ts';
import { isPacked } from '../packed.ts';
import {
  type Profile,
  couldBeRanks,
  headingsOf,
  isNumeric,
  linesIn,
  poolsOf,
  rankedShare,
  repeatShare,
  shareIn,
  vocabularyOf,
} from './profile.ts';
import {
  areKin,
  companionsIn,
  isOneSeries,
  kinAmong,
  numberedSeries,
  partsOfHeading,
  questionsIn,
} from './series.ts';

type Answer = Doubt['answers'][number];

const AS_ROWS: Answer = ['Each row is an agent’s list', { shape: 'rows' }];
const AS_COLUMNS: Answer = ['Each column is an agent’s list', { shape: 'columns' }];
const AS_GRID: Answer = ['Each row ranks or rates the columns', { shape: 'grid' }];
const AS_COLUMN_GRID: Answer = ['Each column ranks or rates the rows', { shape: 'column-grid' }];
const GRID_OR_LISTS = 'the numbers could be a grid of ranks, or the names of objects in order.';

const MOST_RATINGS = 10;
const isHalf = (share: number) => share > 1 / 2;
const isDistinct = ({ variety }: Profile) => variety === 1;

/** Whether the headings differ only in a number. */
const areAlike = (profiles: Profile[]) =>
  profiles.every(
    ({ heading }) => /\d/.test(heading) && templateOf(heading) === templateOf(profiles[0].heading),
  );
const isNamed = (profiles: Profile[]) =>
  profiles.some(({ heading }) => says(heading, 'agents', 'name', 'partOfName', 'identifier'));

/** The shape of the agents' table, from the profiles of its columns. */
export function guessAgentShape(context: Context, all: Profile[], isHeaded: boolean): Shape {
  const companions = companionsIn(all);
  const profiles = all.filter((profile) => !companions.has(profile));
  const [first, ...rest] = profiles;
  const placed = profiles.filter(({ position }) => position !== null);
  if (placed.length > 1) return 'rows';
  if (guessLong(context, profiles)?.isEvident) return 'long';

  const body = rest.filter(({ isAside, values }) => !isAside && values.length > 0);
  const numeric = body.filter(isNumeric);
  const isRanked = [numeric, couldBeRanks(numeric), ...questionsIn(rest)].some(
    (x) => x.some(isNumeric) && isHalf(rankedShare(x)),
  );
  if (placed.length > 0 && !(isRanked && !isNumeric(placed[0]))) return 'rows';
  const hasLabels = most(first.values, (key) => positionIn(key) !== null);
  if (
    (hasLabels && !isHalf(rankedShare(profiles))) ||
    (says(first.heading, 'onlyList') &&
      first.kind !== 'address' &&
      first.kind !== 'time' &&
      !isNamed(rest) &&
      numberedSeries(rest).every(({ members }) => members.every(isDistinct)))
  )
    return 'columns';

  const [pool] = poolsOf(profiles);
  // "Vorname" and "Nachname" are kin too, but stand before the numbers of a grid.
  const worded = body.filter(
    (x) =>
      x.kind === 'word' &&
      !says(x.heading, 'partOfName') &&
      x.field > (numeric.at(-2)?.field ?? -1),
  );
  const hasLists = pool ? repeatShare(pool) < 1 / 4 : kinAmong(worded).length > 1;
  const hasChoices = body.some((x) => !isNumeric(x) && (says(x.heading, 'list') || isPacked(x)));
  const isMixed = questionsIn(rest).some(
    (x) => [...vocabularyOf(x)].some(looksNumeric) && pool?.every((y) => x.includes(y)),
  );
  const isMostlyNumbers =
    numeric.length > (pool?.length ?? 0) && (numeric.length > 1 || body.length === 1);
  if (
    isMixed ||
    (isRanked && (isHeaded || !pool)) ||
    (isMostlyNumbers && !hasLists && !(hasChoices && questionsIn(numeric).length === 0))
  ) {
    return shapeOfNumbers(context, profiles, numeric, isHeaded);
  }
  if (!isHeaded) return 'rows';
  return (pool && shapeOfPool(context, profiles, pool)) ?? shapeOfLists(context, profiles, body);
}

function shapeOfNumbers(
  context: Context,
  profiles: Profile[],
  numeric: Profile[],
  isHeaded: boolean,
): Shape {
  const [first] = profiles;
  if (!isHeaded) {
    if (!isNumeric(first)) return 'rows';
    const bare = {
      headerRow: 0,
      nameColumns: isDistinct(first) && isRun(first.values) ? [first.field + 1] : [],
    };
    const unheaded = ([label, change]: Answer): Answer => [label, { ...change, ...bare }];
    ask(context, GRID_OR_LISTS, [], [unheaded(AS_ROWS), AS_COLUMNS, unheaded(AS_GRID)]);
    return 'rows';
  }
  if (questionsIn(profiles).some((group) => [...vocabularyOf(group)].some(looksNumeric)))
    return 'grid';
  if (says(first.heading, 'objects')) return 'column-grid';

  const isRanked = [
    numeric,
    couldBeRanks(numeric),
    couldBeRanks(profiles.slice(1).filter(isNumeric)),
  ].some((x) => isHalf(rankedShare(x)));
  const isSeries = isOneSeries(numeric) && !mentions(numeric[0].heading, 'objects');
  const hasPeople = profiles.some(
    (x) => x.kind === 'word' && isDistinct(x) && x.values.length === x.cells.length,
  );
  const isUnnamed = isNumeric(first) && !isNamed(profiles) && !hasPeople;
  const couldBeColumns = !isNamed(profiles) && first.values.length > 1 && numeric.every(isDistinct);
  const couldBeRows =
    repeatShare(numeric) < 1 / 4 && [...vocabularyOf(numeric)].every((key) => /^\d+$/.test(key));
  const { numbers } = context.options;
  const isUnclear =
    isRun(headingsOf(numeric)) ||
    (isUnnamed &&
      first.heading !== '' &&
      (isRanked ? isSeries : couldBeColumns || !isHalf(rankedShare([first, ...numeric])))) ||
    (isSeries && !numbers && (isRanked ? isUnnamed && couldBeColumns : couldBeRows));
  const ranksDown = ({ ranks }: Profile) => countsUp(ranks.filter((rank) => rank !== null));
  if (isUnclear) {
    ask(context, GRID_OR_LISTS, numeric, [
      AS_GRID,
      AS_ROWS,
      ...(couldBeColumns ? [AS_COLUMNS] : []),
    ]);
  } else if (
    !isRanked &&
    numbers !== 'scores' &&
    first.values.length > 2 &&
    !isNamed(profiles) &&
    most(numeric, ranksDown)
  ) {
    const sentence =
      'the numbers count 1, 2, 3 down each column, so the agents could be the columns.';
    ask(context, sentence, numeric, [AS_COLUMN_GRID, AS_GRID]);
  } else if (isSeries && couldBeRows && !numbers) {
    const sentence = `the headings, such as ${quoted(numeric[0].heading)}, are read as objects. They could be places in a list of numbered objects.`;
    warn(context, sentence, numeric, [AS_ROWS]);
  } else if (
    !isRanked &&
    !first.isAside &&
    !profiles.some((x) => says(x.heading, 'agents', 'name', 'partOfName'))
  ) {
    const sentence = `the rows, such as ${quoted(context.view.text(context.view.lines.at(-1)!, first.field))}, are read as agents, and the headings as objects.`;
    warn(context, sentence, [], [AS_COLUMN_GRID]);
  }
  return 'grid';
}

/** The shape, if the columns that share their words are not plainly a list in each row. */
function shapeOfPool(context: Context, profiles: Profile[], pool: Profile[]): Shape | undefined {
  const [first] = profiles;
  const repeats = repeatShare(pool);
  const isNumbered = countsUp(first.ranks.map((rank) => rank ?? 0));
  const words = [...vocabularyOf(pool)];
  // Lists that run down the columns repeat a name along a row too, but never down a column.
  const isFirstAlike =
    first.kind !== 'time' && (shareIn(first, new Set(words)) > 0 || areAlike(profiles));
  const isScattered =
    !first.isAside && !isNumbered && (words.length > 5 || pool.length < profiles.length - 2);
  if (
    (isFirstAlike || isScattered) &&
    pool.every(isDistinct) &&
    !isNamed(profiles) &&
    questionsIn(pool).length === 0
  )
    return undefined;
  if (isNumbered && pool.every(isDistinct) && isHalf(repeats) && !isNamed(profiles))
    return 'columns';

  const series = numberedSeries(pool);
  const isListed = series.length > 0 && series.every(({ members }) => repeatShare(members) < 1 / 4);
  if (isListed && !isHalf(rankedShare(pool))) return undefined;

  const isQuestion = questionsIn(pool).length > 0;
  const options = headingsOf(pool).map(
    (text) => (isQuestion && partsOfHeading(text)?.option) || text,
  );
  const isKin = isOneSeries(pool) || areKin(options);
  const repeated = new Set(
    linesIn(pool).flatMap((cells) => cells.filter((x, at) => cells.indexOf(x) < at)),
  );
  const isRated = words.length <= MOST_RATINGS && repeats >= 1 / 4 && (repeated.size > 1 || !isKin);
  const isRanked = isHalf(rankedShare(pool));
  const isOrdinal = isRanked && (isQuestion || most(words, (word) => /^第?\d/.test(word)));
  if ((isRated || isOrdinal) && !isKin) return 'grid';
  const doubt = `${spanOf(pool)} could hold choices, or could be objects that the cells rank or rate.`;
  if (isRated || isOrdinal || (isQuestion && !isKin && !says(pool[0].heading, 'onlyList'))) {
    ask(context, doubt, pool, [AS_ROWS, AS_GRID]);
    return 'rows';
  }
  const isUntold = !isKin && series.length === 0 && !pool.some((x) => says(x.heading, 'list'));
  if (isUntold && words.length <= Math.min(MOST_RATINGS, pool.length + 1)) {
    warn(context, `${doubt} They are read as choices.`, pool, [AS_GRID]);
  }
  return undefined;
}

/** Whether the lists run along the rows or down the columns. */
function shapeOfLists(context: Context, profiles: Profile[], body: Profile[]): Shape {
  const [first, ...rest] = profiles;
  const worded = profiles.filter((profile) => !isNumeric(profile));
  const repeatsDown = shareOf(worded, (x) => x.values.length > 0 && !isDistinct(x));
  const series = numberedSeries(profiles).filter(({ members }) => members.length < profiles.length);
  const isByRow =
    series.length > 0 || first.overlap === 0
      ? repeatsDown > 0
      : isHalf(repeatsDown) && repeatShare(worded) < 1 / 4;
  // Down a column of names there are no objects.
  const hasPeople =
    series.length > 0 &&
    worded.some(
      (x) =>
        x.overlap === 0 &&
        x.values.length > 2 &&
        series.every(({ members }) => !members.includes(x)),
    );
  if (isNamed(profiles) || isByRow || (hasPeople && !isRun(first.values))) return 'rows';
  const eitherWay = 'each agent could be a row or a column.';
  if (first.heading === '' && isRun(first.values)) {
    if (isRun(headingsOf(body))) ask(context, eitherWay, [], [AS_ROWS, AS_COLUMNS]);
    return isRun(headingsOf(body)) ? 'rows' : 'columns';
  }
  // The first column holds objects if they recur, or if its heading is one of a series.

  const recurs = shareIn(first, vocabularyOf(rest)) > 0;
  if (areAlike(profiles) || (recurs && series.every(({ members }) => members.includes(first))))
    return 'columns';
  if (isRun(first.values) && body.length > 1 && body.every((x) => isDistinct(x) && x.isShared)) {
    warn(context, `${eitherWay} Rows are read as agents.`, [], [AS_COLUMNS]);
  }
  return 'rows';
}
