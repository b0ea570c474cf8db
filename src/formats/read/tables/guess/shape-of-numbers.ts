// A table of numbers: a grid by rows or by columns, or lists of objects that go by number.
import { quoted } from '../../../input-error.ts';
import { mentions, says } from '../../vocabulary.ts';
import { countsUp, isRun, looksNumeric, most } from '../cells.ts';
import type { Shape } from '../layout.ts';
import { type Context, ask, warn } from './context.ts';
import {
  type Profile,
  couldBeRanks,
  headingsOf,
  isNumeric,
  repeatShare,
  vocabularyOf,
} from './profile.ts';
import { isOneSeries, questionsIn } from './series.ts';
import {
  AS_COLUMNS,
  AS_COLUMN_GRID,
  AS_GRID,
  AS_ROWS,
  type ShapeAnswer,
  isDistinct,
  isNamed,
  isRanked,
} from './shape-signs.ts';

const GRID_OR_LISTS = 'the numbers could be a grid of ranks, or the names of objects in order.';

/** Numbers after a name are her list. With nothing but numbers, there is no telling. */
export function shapeOfUnheadedNumbers(context: Context, first: Profile): Shape {
  if (isNumeric(first)) {
    const nameColumns = isRun(first.values) ? [first.field + 1] : [];
    const unheaded = ([label, change]: ShapeAnswer): ShapeAnswer => [
      label,
      { ...change, headerRow: 0, nameColumns },
    ];
    ask(context, GRID_OR_LISTS, [], [unheaded(AS_ROWS), AS_COLUMNS, unheaded(AS_GRID)]);
  }
  return 'rows';
}

export function shapeOfNumbers(context: Context, profiles: Profile[], numeric: Profile[]): Shape {
  const [first, ...rest] = profiles;
  if (questionsIn(profiles).some((group) => [...vocabularyOf(group)].some(looksNumeric)))
    return 'grid';
  if (says(first.heading, 'objects')) return 'column-grid';

  const { numbers } = context.options;
  const hasRanks = [numeric, couldBeRanks(numeric), couldBeRanks(rest.filter(isNumeric))].some(
    isRanked,
  );
  // "Vœu 1" and "Vœu 2" could be places in a list, or objects.
  const isSeries = !numbers && isOneSeries(numeric) && !mentions(numeric[0].heading, 'objects');
  const hasPeople = profiles.some(
    (x) => x.kind === 'word' && isDistinct(x) && x.values.length === x.cells.length,
  );
  const isUnnamed = isNumeric(first) && !isNamed(profiles) && !hasPeople;
  const couldBeColumns = !isNamed(profiles) && first.values.length > 1 && numeric.every(isDistinct);
  const couldBeRows =
    repeatShare(numeric) < 1 / 4 && [...vocabularyOf(numeric)].every((key) => /^\d+$/.test(key));
  // A first column of numbers under a heading could be the names, or one more list or object.
  const isFirstUnclear =
    isUnnamed &&
    first.heading !== '' &&
    (hasRanks ? isSeries : couldBeColumns || !isRanked([first, ...numeric]));
  const isSeriesUnclear = isSeries && (hasRanks ? isUnnamed && couldBeColumns : couldBeRows);
  const ranksDown = ({ ranks }: Profile) => countsUp(ranks.filter((rank) => rank !== null));
  const isRankedDown = numbers !== 'scores' && first.values.length > 2 && most(numeric, ranksDown);
  const saysAgents = profiles.some((x) => says(x.heading, 'agents', 'name', 'partOfName'));

  if (isRun(headingsOf(numeric)) || isFirstUnclear || isSeriesUnclear) {
    ask(context, GRID_OR_LISTS, numeric, [
      AS_GRID,
      AS_ROWS,
      ...(couldBeColumns ? [AS_COLUMNS] : []),
    ]);
  } else if (!hasRanks && isRankedDown && !isNamed(profiles)) {
    const sentence =
      'the numbers count 1, 2, 3 down each column, so the agents could be the columns.';
    ask(context, sentence, numeric, [AS_COLUMN_GRID, AS_GRID]);
  } else if (isSeries && couldBeRows) {
    const sentence = `the headings, such as ${quoted(numeric[0].heading)}, are read as objects. They could be places in a list of numbered objects.`;
    warn(context, sentence, numeric, [AS_ROWS]);
  } else if (!hasRanks && !first.isAside && !saysAgents) {
    const example = context.view.text(context.view.lines.at(-1)!, first.field);
    const sentence = `the rows, such as ${quoted(example)}, are read as agents, and the headings as objects.`;
    warn(context, sentence, [], [AS_COLUMN_GRID]);
  }
  return 'grid';
}
