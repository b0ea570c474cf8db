// What the cells of a grid or a long table mean: ranks, scores, or words that rate.
import { groupBy } from '../../../core/lists.ts';
import { quoted } from '../../input-error.ts';
import { memoized } from '../../memoized.ts';
import type { Word } from '../../outline.ts';
import { isNone } from '../../text/reserved.ts';
import { positionIn } from '../vocabulary.ts';
import { countsUp, keyOf, looksNumeric, most, numberIn, rankIn } from './cells.ts';
import { type Context, ask, listed, warn } from './guess/context.ts';
import type { Doubt, Layout, Numbers, TableOptions } from './layout.ts';

export type Scale = Pick<Layout, 'numbers' | 'ratings'>;

/** The cells that are to be put in order. */
export interface Graded {
  /** Each list's cells that are filled. */
  lists: string[][];
  /** How many names there are to rank. */
  size: number;
  /** The first cell that has this text. */
  find(text: string): Word;
  /** What a column of labels beside the numbers shows them to be. Null if it is there, but is mute. */
  labelled?: Numbers | null;
}

type Asking = Pick<Context, 'options' | 'doubts'>;

const MOST_WORDS = 20;
/** Words come after every number that a cell can hold. */
const AFTER_NUMBERS = 1e200;

/** Tells whether a cell is empty, or has been declared so. */
export function blankTest({ blank = [] }: TableOptions): (text: string) => boolean {
  const keys = new Set(blank.map(keyOf));
  return keys.size === 0
    ? (text) => text === ''
    : memoized((text) => text === '' || keys.has(keyOf(text)));
}

/** Gives each cell a number, the lower the better, or null if it lists nothing. */
export function meritOn({ numbers, ratings }: Scale): (text: string) => number | null {
  const end = ratings.findIndex(isNone);
  const keys = ratings.slice(0, end < 0 ? undefined : end).map(keyOf);
  return memoized((text) => {
    const number = numbers && numberIn(text);
    if (number !== null) return numbers === 'scores' ? -number : number;
    const at = keys.indexOf(keyOf(text));
    return at < 0 ? null : AFTER_NUMBERS * (at + 1);
  });
}

export function findScale(context: Context, graded: Graded): Scale {
  const { options } = context;
  const distinct = new Set<string>();
  for (const list of graded.lists) for (const text of list) distinct.add(text);
  const cells = [...distinct];
  // Ratings that hold numbers, as "2 > 1 > none" does, speak for every cell.
  // So a scale that labels only its ends, such as "1 - Poor", 2, "3 - Good", is all words.
  const isLabelled =
    cells.length <= MOST_WORDS &&
    cells.every((x) => rankIn(x) !== null) &&
    cells.some((x) => /^\d+ ?[-–=:(] ?\p{L}/u.test(x) && numberIn(x) === null);
  const isAllRated = options.ratings?.some(looksNumeric) ?? isLabelled;
  const number = memoized((text) => (isAllRated ? null : numberIn(text)));
  const words = cells.filter((text) => number(text) === null);
  const hasNumbers = words.length < cells.length;
  const isRanked = (rank: (text: string) => number | null) => {
    const lists = graded.lists
      .slice(0, 500)
      .map((list) => list.flatMap((text) => rank(text) ?? []));
    const isRank = (value: number | null) =>
      value === null || (Number.isInteger(value) && value >= 1 && value <= graded.size);
    return (
      cells.every((text) => isRank(rank(text))) &&
      most(
        lists.filter((x) => x.length > 0),
        countsUp,
      )
    );
  };
  const numbers = hasNumbers ? findNumbers(context, graded, cells, isRanked(number)) : null;
  if (words.length === 0) return { numbers, ratings: [] };
  if (options.ratings) return { numbers, ratings: checkedRatings(context, words, graded) };

  const rank = memoized(rankIn);
  const ordinals = hasNumbers
    ? []
    : words.filter((word) => rank(word) !== null).sort((x, y) => rank(x)! - rank(y)!);
  const others = words.filter((word) => !ordinals.includes(word) && !isNone(word));
  const isRanks = hasNumbers
    ? numbers === 'ranks' && isRanked(number)
    : !isAllRated && ordinals.length > 1 && isRanked(rank);
  // Where the ranks have no gap, a word cannot stand for one of them.
  const fillsGap = () =>
    graded.lists.some(
      (list) =>
        list.includes(others[0]) &&
        !countsUp(list.flatMap((text) => (text === others[0] ? [] : (rank(text) ?? [])))),
    );
  if (others.length === 0 && hasNumbers) return { numbers, ratings: ['none'] };
  if (
    !isRanks ||
    others.length > 1 ||
    (others.length > 0 && (/\d/.test(others[0]) || fillsGap()))
  ) {
    askForRatings(
      context,
      graded,
      [...ordinals, ...words.filter((x) => !ordinals.includes(x))],
      hasNumbers,
    );
    return { numbers, ratings: [] };
  }
  if (ordinals.length > 0) {
    warn(
      context,
      `${quoted(ordinals[0])} is read as the best, and ${quoted(ordinals[1])} as the next.`,
      [],
      [['The highest is best', { ratings: [...ordinals.toReversed(), 'none'] }]],
    );
  }
  if (others.length > 0) {
    context.doubts.push({
      sentence: `${quoted(others[0])} is no rank, so it is read as unacceptable.`,
      isQuestion: false,
      place: graded.find(others[0]).place,
      answers: [['It is acceptable, but last', { ratings: [...ordinals, others[0], 'none'] }]],
    });
  }
  return { numbers, ratings: [...ordinals, 'none'] };
}

const AS_RANKS: Doubt['answers'][number] = ['Ranks: the lowest is best', { numbers: 'ranks' }];
const AS_SCORES: Doubt['answers'][number] = ['Scores: the highest is best', { numbers: 'scores' }];

/** Ranks, if they are ordinals, or if most lists count 1, 2, 3, …. Scores are never assumed. */
function findNumbers(
  context: Context,
  { labelled }: Graded,
  cells: string[],
  isRanked: boolean,
): Numbers | null {
  const { options } = context;
  const isOrdinal = cells.some((text) => text.length < 30 && positionIn(text) !== null);
  const numbers =
    options.numbers ??
    (isOrdinal ? 'ranks' : labelled !== undefined ? labelled : isRanked ? 'ranks' : null);
  if (!numbers) {
    ask(
      context,
      'the numbers could be ranks (lowest is best) or scores (highest is best).',
      [],
      [AS_RANKS, AS_SCORES],
    );
  } else if (!options.numbers && labelled) {
    const sentence = `the labels beside the numbers show them to be ${numbers}.`;
    warn(context, sentence, [], [numbers === 'ranks' ? AS_SCORES : AS_RANKS]);
  } else if (!options.numbers && !isOrdinal) {
    warn(
      context,
      'the numbers are read as ranks, so 1 is best. If the highest is best, choose scores.',
      [],
      [AS_SCORES],
    );
  }
  const zeros = cells.filter((text) => /^0([.,]0+)?$/.test(text));
  if (numbers && zeros.length > 0 && !options.blank) {
    const meaning = numbers === 'ranks' ? 'a rank above 1' : 'a score like any other';
    warn(
      context,
      `0 is read as ${meaning}. Only an empty cell leaves a name unlisted.`,
      [],
      [['Read 0 as an empty cell', { blank: zeros }]],
    );
  }
  return numbers;
}

/** The user's ratings, which must account for every word. */
export function checkedRatings(
  context: Asking,
  words: string[],
  graded: Pick<Graded, 'find'>,
): string[] {
  const { ratings = [] } = context.options;
  const [given, present] = [ratings, words].map((some) => new Set(some.map(keyOf)));
  const missing = words.filter((word) => !given.has(keyOf(word)) && !isNone(word));
  const unused = ratings.filter((word) => !present.has(keyOf(word)) && !isNone(word));
  // After "none" the rest are unacceptable, unless one of the given words is a slip for one of them.
  if (missing.length > 0 && (unused.length > 0 || !ratings.some(isNone))) {
    askForRatings(
      context,
      graded,
      [...ratings.filter((x) => present.has(keyOf(x))), ...missing],
      false,
    );
  }
  return ratings;
}

function askForRatings(
  context: Asking,
  graded: Pick<Graded, 'find'>,
  all: string[],
  hasNumbers: boolean,
): void {
  const byKey = groupBy(all.slice(0, 200), keyOf);
  const words = [...byKey.values()].map(([word]) => word).filter((word) => !isNone(word));
  if (!hasNumbers && words.length <= MOST_WORDS) {
    const sentence = `the cells hold words: ${listed(words.map(quoted), MOST_WORDS)}. In what order are they, and which are unacceptable?`;
    // Such as "5 - Love it".
    const isNumbered = words.length > 1 && words.every((word) => rankIn(word) !== null);
    const ratings = words.toSorted((x, y) => rankIn(x)! - rankIn(y)!);
    const answers: Doubt['answers'] = [
      ['The lowest is best', { ratings }],
      ['The highest is best', { ratings: ratings.toReversed() }],
    ];
    context.doubts.push({ sentence, isQuestion: true, answers: isNumbered ? answers : [], words });
    return;
  }
  const isScale = words.length <= MOST_WORDS && !words.some(looksNumeric);
  const word = words.find(looksNumeric) ?? words[0];
  const blank = [...(context.options.blank ?? []), ...words];
  context.doubts.unshift({
    sentence: `${quoted(word)} is not a plain number. Write it like 3 or 2.5, or leave the cell empty.`,
    isQuestion: true,
    place: graded.find(word).place,
    answers: isScale ? [[`Read ${listed(words.map(quoted))} as empty`, { blank }]] : [],
    words: isScale ? words : undefined,
  });
}
