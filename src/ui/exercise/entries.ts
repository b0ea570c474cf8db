import { type Answer, type Question, fits } from '../../core/exercise/question.ts';
import type { Problem } from '../../core/problem.ts';
import { parseNumber } from '../../wording/numbers.ts';

/** What each control for answering is given. Its inputs join the card's form by `FORM`. */
export interface Answering<Q extends Question> {
  problem: Problem;
  question: Q;
  /** An answer in the making: a number is as it was typed, and a blank is empty. */
  entries: Answer;
  onChange(entries: Answer): void;
  /** The entries are the right answer now, and cannot be changed. */
  isClosed: boolean;
  /** The student has come from the question before, so the keyboard's focus follows. */
  takesFocus: boolean;
}

export const FORM = 'exercise';
export const PROMPT = 'exercise-prompt';

export const blankEntries = ({ kind, answer }: Question): Answer =>
  answer.map(() => (kind === 'losers' ? '0' : ''));

const NUMBER = 'Write a number as 5/7, 0.4 or 40%.';

const LACKING: Record<Question['kind'], string> = {
  cutoff: `Drag the line first, or type a time. ${NUMBER}`,
  losers: 'Press the pieces that are lost first, or press “None”.',
  send: 'Press the row that the piece goes to first.',
  ending: 'Choose one first.',
  equations: 'Fill in every blank first.',
  times: `Fill in every time. ${NUMBER}`,
  outcome: `Fill in the matrix. ${NUMBER}`,
};

/** The answer that the entries stand for, or what they lack. That costs no try. */
export function readEntries(question: Question, entries: Answer): Answer | string {
  const { kind } = question;
  const read = (entry: string) =>
    parseNumber(entry.trim() || (kind === 'outcome' ? '0' : ''))?.toFraction() ?? '';
  const isTyped = kind === 'cutoff' || kind === 'times' || kind === 'outcome';
  const answer = isTyped ? entries.map(read) : entries;
  const isBlank = `${entries}` === `${blankEntries(question)}`;
  return !isBlank && fits(question, answer) ? answer : LACKING[kind];
}
