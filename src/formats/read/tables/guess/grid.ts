// The columns of a grid: those that answer one question, or that hold one scale between them.
import { otherSide } from '../../../../core/problem.ts';
import { says } from '../../vocabulary.ts';
import { keyOf, most, numberIn } from '../cells.ts';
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
import {
  type Profile,
  bestBy,
  columnsOf,
  couldBeRanks,
  isNumeric,
  poolsOf,
  rankedShare,
  repeatShare,
  shareIn,
  vocabularyOf,
} from './profile.ts';
import { isRanked } from './shape-signs.ts';
import { companionsIn, partsOfHeading, questionsIn } from './series.ts';

const byField = (x: Profile, y: Profile) => x.field - y.field;

/** `all` are the columns that have no other role. */
export function guessGrid(context: Context, all: Profile[]): Profile[] {
  const { known, side } = context;
  const companions = companionsIn(all);
  const free = all.filter((profile) => !companions.has(profile));
  if (known) {
    const isKnown = ({ heading }: Profile) =>
      [heading, partsOfHeading(heading)?.option ?? ''].some((x) =>
        known[otherSide(side)].has(keyOf(x)),
      );
    // A heading that is no known name is an error later, with the nearest name.
    return free.filter((x) => isKnown(x) || (!x.isAside && isNumeric(x)));
  }
  const grid = gridOfQuestion(context, free) ?? gridOfScale(context, free);
  const unused = free.filter((profile) => !grid.includes(profile));
  const lists = poolsOf(unused).find((pool) => repeatShare(pool) < 1 / 4);
  if (lists && grid.length > 0) {
    const sentence = `there are two sets of choices: the grid in ${spanOf(grid)}; and ${spanOf(lists)}. Which is to be allocated?`;
    ask(
      context,
      sentence,
      [...grid, ...lists],
      [
        [
          capitalized(spanOf(grid)),
          { shape: context.options.shape ?? 'grid', columns: columnsOf(grid) },
        ],
        [capitalized(spanOf(lists)), { shape: 'rows', columns: columnsOf(lists) }],
      ],
    );
  }
  const objects = new Set(
    grid.map(({ heading }) => keyOf(partsOfHeading(heading)?.option ?? heading)),
  );
  const naming = unused.filter((x) => !isNumeric(x) && shareIn(x, objects) >= 1 / 2);
  if (naming.length > 0)
    warn(context, `the names of objects in ${labelsOf(naming)} are left out.`, naming);
  const range = rangeOf(grid);
  const fitting = unused.filter(
    (x) =>
      isNumeric(x) &&
      most(
        x.ranks.filter((y) => y !== null),
        (y) => y >= range.least && y <= range.most,
      ),
  );
  if (fitting.length > 0 && !isRanked(grid)) {
    warn(context, `the numbers in ${labelsOf(fitting)} are left out.`, fitting, [
      readingAs('Add them to the grid', [...grid, ...fitting].sort(byField)),
    ]);
  }
  return grid;
}

function rangeOf(profiles: Profile[]) {
  let [least, most] = [Infinity, -Infinity];
  for (const { ranks } of profiles) {
    for (const rank of ranks)
      if (rank !== null) [least, most] = [Math.min(least, rank), Math.max(most, rank)];
  }
  return { least, most };
}

/** The columns under one question of a form, if it has such a question. */
function gridOfQuestion(context: Context, free: Profile[]): Profile[] | undefined {
  const questions = questionsIn(free).filter((group) =>
    group.some((x) => isNumeric(x) || x.isShared || x.overlap > 0 || x.values.length === 1),
  );
  if (questions.length === 0) return undefined;
  const together = questions.flat().sort(byField);
  const ranked = questions.filter(isRanked);
  const bracketed = free.filter(({ heading }) => heading.endsWith(']'));
  const wider = [bracketed, free.filter(isNumeric), together].find(
    (x) => x.length > 1 && rankedShare(x) > Math.max(1 / 2, ...questions.map(rankedShare)),
  );
  if (wider) return wider;
  const [first, ...rivals] = ranked.length > 0 ? ranked : questions;
  if (rivals.length > 0) {
    const sets = [first, ...rivals];
    ask(
      context,
      `there are ${sets.length} sets of choices: ${sets.map(spanOf).join('; ')}. Which is to be allocated?`,
      together,
      [
        ...sets.map((set) => readingAs(capitalized(spanOf(set)), set)),
        ...(ranked.length > 0 ? [] : [readingAs('All of them together', together)]),
      ],
    );
  } else {
    for (const other of questions.filter((group) => group !== first)) {
      warn(context, `${spanOf(other)} answer another question, and are left out.`, other, [
        readingAs('Allocate by those instead', other),
      ]);
    }
  }
  return first;
}

/** The columns that hold numbers, or else the same few words. */
function gridOfScale(context: Context, free: Profile[]): Profile[] {
  const numeric = free.filter((x) => isNumeric(x) && !x.isAside && !says(x.heading, 'capacity'));
  const [pool = []] = poolsOf(free);
  const isWorded = pool.length > numeric.length && !isRanked(numeric);
  const core = isWorded ? pool : withoutOutliers(context, numeric, free);
  const scale = vocabularyOf(core);
  // A column of the grid may be mostly "Not interested", or empty.
  const belongs = (x: Profile) =>
    core.includes(x) ||
    (x.heading !== '' &&
      !x.isAside &&
      !isNumeric(x) &&
      (x.kind === 'empty' ||
        (isWorded
          ? shareIn(x, scale) >= 1 / 2
          : x.values.some(
              (key) => scale.has(key) || (key.length < 16 && numberIn(key) !== null),
            ))));
  const grid = free.filter(belongs);
  if (grid.length === 0 && context.options.shape)
    return free.filter((x) => !x.isAside && x.kind === 'word');
  // One in the midst of the grid is an object. One at its edge may be for comments.
  const empty = grid.filter(
    ({ kind, field }) =>
      kind === 'empty' && (field < core[0]?.field || field > (core.at(-1)?.field ?? -1)),
  );
  if (empty.length > 0) {
    const sentence = `nothing stands in ${labelsOf(empty)}, which is read as an object that nobody lists.`;
    warn(context, sentence, empty, [leavingOut(context, empty)]);
  }
  return grid;
}

const MOST_TRIED = 60;

/** A year or a student's number is a number too, but does not fit among the ranks or scores. */
function withoutOutliers(context: Context, numeric: Profile[], free: Profile[]): Profile[] {
  const { numbers } = context.options;
  const lines = numeric[0]?.cells.length ?? 0;
  const without = (some: Profile[]) => numeric.filter((x) => !some.includes(x));
  const isFlawless = (some: Profile[]) => rankedShare(some) > Math.max(3 / 4, rankedShare(numeric));
  if (numeric.length > MOST_TRIED && isRanked(numeric)) return numeric;
  if (numbers !== 'scores') {
    // An object may be called "Time" or "Grade". It is one if the ranks need it.
    const needed = free.find(
      (x) => isNumeric(x) && !numeric.includes(x) && isFlawless([...numeric, x]),
    );
    if (needed) return [...numeric, needed].sort(byField);
    const tooLarge = without(couldBeRanks(numeric));
    if (tooLarge.length > 0 && isFlawless(without(tooLarge))) {
      const sentence = `the numbers in ${labelsOf(tooLarge)} are no ranks, and are left out.`;
      warn(context, sentence, tooLarge, [readingAs('Add them to the grid', numeric)]);
      return without(tooLarge);
    }
    const tried = lines > 1 && numeric.length <= MOST_TRIED ? without(tooLarge) : [];
    const spoiler = bestBy(tried, (x) => rankedShare(without([...tooLarge, x])));
    if (spoiler && !isRanked(numeric) && isFlawless(without([...tooLarge, spoiler]))) {
      const odd = [...tooLarge, spoiler].sort(byField);
      const sentence = `the ranks count 1, 2, 3 only without ${labelsOf(odd)}. Is that an object?`;
      (numbers && lines < 4 ? warn : ask)(context, sentence, odd, [
        leavingOut(context, odd),
        readingAs('It is an object', numeric),
      ]);
      return numeric;
    }
  }
  if (!isRanked(numeric) && numeric.length > 2 && lines > 1) checkScores(context, numeric);
  return numeric;
}

/** Scores share a range, and are either whole or not. A column that differs may be no object. */
function checkScores(context: Context, numeric: Profile[]): void {
  const ranges = numeric.map((x) => rangeOf([x]));
  const middleOf = (values: number[]) => values.sort((x, y) => x - y)[(values.length - 1) >> 1];
  const [low, high] = [middleOf(ranges.map((x) => x.least)), middleOf(ranges.map((x) => x.most))];
  const isFull = (x: Profile) => x.values.length === x.cells.length;
  const answers = (odd: Profile[]) => [
    leavingOut(context, odd),
    readingAs('It is an object', numeric),
  ];
  const far = numeric.filter((x, at) => isFull(x) && high > 0 && ranges[at].least > 3 * high);
  const hasFractions = ({ ranks }: Profile) =>
    ranks.some((rank) => rank !== null && !Number.isInteger(rank));
  const fractional = numeric.filter(hasFractions);
  const apart = numeric.filter(
    (x, at) =>
      isFull(x) &&
      x.values.length > 2 &&
      (ranges[at].most < low ||
        ranges[at].least > high ||
        (fractional.length === 1 && x === fractional[0])),
  );
  if (far.length > 0) {
    ask(
      context,
      `the numbers in ${labelsOf(far)} are far above the others. Is that an object?`,
      far,
      answers(far),
    );
  } else if (apart.length > 0 && apart.length < 3) {
    const sentence = `the numbers in ${labelsOf(apart)} are unlike the others, but are read as scores of an object.`;
    warn(context, sentence, apart, answers(apart));
  }
}
