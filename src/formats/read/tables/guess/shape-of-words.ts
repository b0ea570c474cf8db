// A table of words under headings: lists by rows or by columns, or a grid of ratings.
import { says } from '../../vocabulary.ts';
import { countsUp, isRun, most, shareOf, templateOf } from '../cells.ts';
import type { Shape } from '../layout.ts';
import { type Context, ask, spanOf, warn } from './context.ts';
import {
  type Profile,
  headingsOf,
  isNumeric,
  linesIn,
  repeatShare,
  shareIn,
  vocabularyOf,
} from './profile.ts';
import { areKin, isOneSeries, numberedSeries, partsOfHeading, questionsIn } from './series.ts';
import { AS_COLUMNS, AS_GRID, AS_ROWS, isDistinct, isNamed, isRanked } from './shape-signs.ts';

const MOST_RATINGS = 10;

/** Whether the headings differ only in a number. */
function areAlike(profiles: Profile[]): boolean {
  const template = templateOf(profiles[0].heading);
  return profiles.every(({ heading }) => /\d/.test(heading) && templateOf(heading) === template);
}

/** The shape, unless the columns that share their words are lists, which `shapeOfLists` then orients. */
export function shapeOfPool(
  context: Context,
  profiles: Profile[],
  pool: Profile[],
): Shape | undefined {
  const [first] = profiles;
  const words = [...vocabularyOf(pool)];
  const repeats = repeatShare(pool);
  const isQuestion = questionsIn(pool).length > 0;
  // Lists that run down the columns repeat a name along a row as ratings do, but never down.
  if (pool.every(isDistinct) && !isNamed(profiles)) {
    const isNumbered = countsUp(first.ranks.map((rank) => rank ?? 0));
    const isFirstAlike =
      first.kind !== 'time' && (shareIn(first, new Set(words)) > 0 || areAlike(profiles));
    const isScattered =
      !first.isAside && !isNumbered && (words.length > 5 || pool.length < profiles.length - 2);
    if ((isFirstAlike || isScattered) && !isQuestion) return undefined;
    if (isNumbered && repeats > 1 / 2) return 'columns';
  }
  const series = numberedSeries(pool);
  const isListed = series.length > 0 && series.every(({ members }) => repeatShare(members) < 1 / 4);
  if (isListed && !isRanked(pool)) return undefined;

  // The headings of choices are kin, as "Erstwunsch" and "Zweitwunsch" are. Objects seldom are.
  const options = headingsOf(pool).map(
    (text) => (isQuestion && partsOfHeading(text)?.option) || text,
  );
  const isKin = isOneSeries(pool) || areKin(options);
  // A placeholder repeats along a row too, but it is only one word.
  const repeatsSeveral = () =>
    new Set(linesIn(pool).flatMap((cells) => cells.filter((x, at) => cells.indexOf(x) < at))).size >
    1;
  const isRated = words.length <= MOST_RATINGS && repeats >= 1 / 4 && (!isKin || repeatsSeveral());
  const isOrdinal = isRanked(pool) && (isQuestion || most(words, (word) => /^第?\d/.test(word)));
  if ((isRated || isOrdinal) && !isKin) return 'grid';

  const doubt = `${spanOf(pool)} could hold choices, or could be objects that the cells rank or rate.`;
  if (isRated || isOrdinal || (isQuestion && !isKin)) {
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
export function shapeOfLists(context: Context, profiles: Profile[], body: Profile[]): Shape {
  const [first, ...rest] = profiles;
  const worded = profiles.filter((profile) => !isNumeric(profile));
  const series = numberedSeries(profiles).filter(({ members }) => members.length < profiles.length);
  const numbered = new Set(series.flatMap(({ members }) => members));
  // A list may name an object twice by mistake. So one such column tells only beside another sign.
  const repeatsDown = shareOf(worded, (x) => x.values.length > 0 && !isDistinct(x));
  const isByRow =
    series.length > 0 || (first.overlap === 0 && profiles.length < 30)
      ? repeatsDown > 0
      : repeatsDown > 1 / 2 && repeatShare(worded) < 1 / 4;
  const hasPeople =
    series.length > 0 &&
    worded.some((x) => x.overlap === 0 && x.values.length > 2 && !numbered.has(x));
  if (isNamed(profiles) || isByRow || (hasPeople && !isRun(first.values))) return 'rows';

  const eitherWay = 'each agent could be a row or a column.';
  if (first.heading === '' && isRun(first.values)) {
    if (!isRun(headingsOf(body))) return 'columns';
    ask(context, eitherWay, [], [AS_ROWS, AS_COLUMNS]);
    return 'rows';
  }
  // The first column holds objects if they recur, or if its heading is one of a series.
  const recurs = shareIn(first, vocabularyOf(rest)) > 0;
  if (areAlike(profiles) || (recurs && (series.length === 0 || numbered.has(first))))
    return 'columns';
  if (isRun(first.values) && body.length > 1 && body.every((x) => isDistinct(x) && x.isShared)) {
    warn(context, `${eitherWay} Rows are read as agents.`, [], [AS_COLUMNS]);
  }
  return 'rows';
}
