import { nameKey } from '../../core/exercise/kinds.ts';
import { type Marked, type Tries, arePossible, mark } from '../../core/exercise/marking.ts';
import type { Mistake } from '../../core/exercise/mistakes.ts';
import type { Question } from '../../core/exercise/question.ts';
import { groupBy, unique } from '../../core/lists.ts';
import { InputError, atPlace, quoted } from '../input-error.ts';
import {
  type Assignment,
  type HandIn,
  assignmentKey,
  isWhole,
  nameInDamaged,
  readHandIn,
} from './codes.ts';
import { type Delivery, codesIn } from './find-codes.ts';
import { paperFor } from './paper.ts';

export interface MarkedHandIn extends HandIn, Marked {
  place: string;
  kinds: Question['kind'][];
}

/** The marks of one assignment, by student in the order of their names. */
export interface Markbook {
  assignment: Assignment;
  students: MarkedHandIn[];
}

export const MOST_HAND_INS = 1000;

function markOne(code: string, place: string, paperOf: typeof paperFor): MarkedHandIn {
  const handIn = readHandIn(code);
  const { questions } = paperOf(handIn.assignment, handIn.name);
  if (!arePossible(questions, handIn.work)) {
    throw new InputError(place, `the answers of ${quoted(handIn.name)} do not fit the questions.`);
  }
  const kinds = questions.map(({ kind }) => kind);
  return { ...handIn, ...mark(questions, handIn.work), place, kinds };
}

/** Whether `later` has every try of `earlier`, as it does if she went on and handed in again. */
const continues = (later: Tries[], earlier: Tries[]): boolean =>
  earlier.every((tries, at) => tries.every((answer, k) => `${answer}` === `${later[at]?.[k]}`));

/** Which of two hand-ins under one name counts, and what to tell the lecturer. */
function settle(first: MarkedHandIn, second: MarkedHandIn): [MarkedHandIn, string] {
  const [goesOn, cameBefore] = [
    continues(second.work, first.work),
    continues(first.work, second.work),
  ];
  const again = `${quoted(second.name)} has also handed in at ${first.place}`;
  if (goesOn && cameBefore) return [first, `${again}, with the same answers. They count once.`];
  if (goesOn || cameBefore) {
    return [goesOn ? second : first, `${again}. The one that goes further counts.`];
  }
  return [first, `${again}, with other answers. That one counts, and this one does not.`];
}

/** Marks every hand-in that can be read. `notices` names the rest, each with its place. */
export function markClass(
  deliveries: Delivery[],
  paperOf = paperFor,
  onProgress?: (done: number, total: number) => void,
): { books: Markbook[]; notices: string[] } {
  const notices: string[] = [];
  const found = deliveries.flatMap((delivery) => {
    const codes = codesIn(delivery);
    if (codes.length === 0) notices.push(atPlace(delivery.name, 'it holds no hand-in.'));
    return codes;
  });
  if (found.length > MOST_HAND_INS) {
    const rest = `this and what follows are past the limit of ${MOST_HAND_INS} hand-ins at once.`;
    notices.push(atPlace(found[MOST_HAND_INS].place, rest));
    found.length = MOST_HAND_INS;
  }

  const counted = new Map<string, MarkedHandIn>();
  found.forEach(({ code, place }, at) => {
    onProgress?.(at, found.length);
    try {
      if (code.startsWith('set')) {
        throw new InputError(place, 'this is the link of an assignment, not of a hand-in.');
      }
      const marked = markOne(code, place, paperOf);
      const key = assignmentKey(marked.assignment) + nameKey(marked.name);
      const [counts, notice] = counted.has(key) ? settle(counted.get(key)!, marked) : [marked];
      counted.set(key, counts);
      if (notice) notices.push(atPlace(place, notice));
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      const name = isWhole(code) ? undefined : nameInDamaged(code);
      const whose = name ? ` It seems to be from ${quoted(name)}.` : '';
      notices.push(atPlace(place, error.reason + whose));
    }
  });

  const books = [...groupBy(counted.values(), (x) => assignmentKey(x.assignment)).values()]
    .sort((x, y) => y.length - x.length)
    .map((students) => ({
      assignment: students[0].assignment,
      students: students.sort((x, y) => x.name.localeCompare(y.name, 'en', { numeric: true })),
    }));
  return { books, notices };
}

export const mistakesOf = ({ results }: Marked): Mistake[] =>
  unique(results.flatMap(({ mistakes }) => mistakes));

/** Each mistake with the number of students who made it, the commonest first. */
export const commonestMistakes = ({ students }: Markbook): [Mistake, number][] =>
  [...groupBy(students.flatMap(mistakesOf), (mistake) => mistake)]
    .map(([mistake, { length }]): [Mistake, number] => [mistake, length])
    .sort((x, y) => y[1] - x[1]);

/** For each kind of question: how many were right at the first try, and how many were tried. */
export function firstTriesByKind({ students }: Markbook): [Question['kind'], number, number][] {
  const tried = students.flatMap(({ work, kinds, results }) =>
    work.map((_, at) => ({ kind: kinds[at], isRight: results[at].verdict === 'first-try' })),
  );
  return [...groupBy(tried, ({ kind }) => kind)].map(([kind, alike]) => [
    kind,
    alike.filter(({ isRight }) => isRight).length,
    alike.length,
  ]);
}

export const mostQuestions = ({ students }: Markbook): number =>
  Math.max(...students.map(({ kinds }) => kinds.length));
