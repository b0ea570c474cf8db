// What reading asks of the user, and what it warns of. Both come with answers that settle them.
import { InputError, type Place, atPlace } from '../input-error.ts';
import { type ReadOptions, withTableChange } from './options.ts';
import type { Doubt, Role, TableChange } from './tables/layout.ts';

export interface Answer {
  label: string;
  /** What it changes: in the table that the question is about, or else in the options as a whole. */
  change: TableChange & ReadOptions;
  /** The options to read with again. */
  options: ReadOptions;
}

/** A question or a warning. */
export interface Remark {
  message: string;
  answers: Answer[];
  /** The table that it is about, what that holds, and the columns (or rows) in doubt, from 0. */
  about?: { table: string; role: Role; fields: number[] };
  /** Words to be put in order, and given as the table's `ratings`. */
  words?: string[];
}

/** The input can be read in more than one way. Each of the `answers` settles which. */
export class Ambiguity extends InputError implements Remark {
  readonly answers: Answer[];
  readonly about: Remark['about'];
  readonly words: Remark['words'];
  /** The option that the first answer sets, and whose table it is for. */
  readonly option: string;
  readonly side: 'agents' | 'objects';

  constructor(place: Place, reason: string, { answers, about, words }: Omit<Remark, 'message'>) {
    super(place, reason);
    this.answers = answers;
    this.about = about;
    this.words = words;
    this.option = words ? 'ratings' : Object.keys(answers[0]?.change ?? {})[0];
    this.side = about?.role === 'agents' ? 'agents' : 'objects';
  }
}

/** Throws the first of a table's doubts that is a question, or else gives them all as warnings. */
export function raise(doubts: Doubt[], table: string, role: Role, options: ReadOptions): Remark[] {
  return doubts.map(({ sentence, isQuestion, answers, fields = [], place = table, words }) => {
    const remark = {
      answers: answers.map(([label, change]) => ({
        label,
        change,
        options: withTableChange(options, table, change),
      })),
      about: { table, role, fields },
      words,
    };
    if (!isQuestion) return { ...remark, message: atPlace(place, sentence) };
    throw words || answers.length > 0
      ? new Ambiguity(place, sentence, remark)
      : new InputError(place, sentence);
  });
}

/** A warning about the input as a whole, with a change to the options that answers it. */
export const offer = (
  message: string,
  options: ReadOptions,
  ...answers: [string, ReadOptions][]
): Remark => ({
  message,
  answers: answers.map(([label, change]) => ({
    label,
    change,
    options: { ...options, ...change },
  })),
});
