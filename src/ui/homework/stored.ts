// What the homework pages keep in the browser. These are stored formats: see docs/homework.md.
import { nameKey } from '../../core/exercise/kinds.ts';
import { type Tries, arePossible } from '../../core/exercise/marking.ts';
import type { Answer, Question } from '../../core/exercise/question.ts';
import {
  type Assignment,
  assignmentKey,
  isAnswer,
  isTriesList,
} from '../../formats/homework/codes.ts';
import type { Delivery } from '../../formats/homework/find-codes.ts';

type Store = 'localStorage' | 'sessionStorage';

/** Blocked or unreadable storage reads as empty. */
function read(store: Store, key: string): Record<string, unknown> {
  try {
    return { ...JSON.parse(window[store].getItem(key) ?? '{}') };
  } catch {
    return {};
  }
}

/** Returns whether it was stored. */
function write(store: Store, key: string, value: object): boolean {
  try {
    window[store].setItem(key, JSON.stringify(value));
    return true;
  } catch {
    return false;
  }
}

/** A student's tries so far, and what she has put for the next one. */
export interface Attempt {
  work: Tries[];
  entries?: Answer;
}

export const attemptKey = (assignment: Assignment, name: string): string =>
  `deferred-consumption:homework:1:${assignmentKey(assignment)}:${nameKey(name)}`;

export function readAttempt(key: string, questions: Question[]): Attempt {
  const { work, entries } = read('localStorage', key);
  if (!isTriesList(work) || !arePossible(questions, work)) return { work: [] };
  return { work, entries: isAnswer(entries) ? entries : undefined };
}

export const saveAttempt = (key: string, attempt: Attempt): boolean =>
  write('localStorage', key, attempt);

// Only this tab remembers who is working, so the next student at the computer is asked her name.
const studentKey = (assignment: Assignment) =>
  `deferred-consumption:student:1:${assignmentKey(assignment)}`;

export function readStudent(assignment: Assignment): string {
  const { name } = read('sessionStorage', studentKey(assignment));
  return typeof name === 'string' ? name : '';
}

export const saveStudent = (assignment: Assignment, name: string): boolean =>
  write('sessionStorage', studentKey(assignment), { name });

/** The hand-ins on the marking page. */
export interface Pile {
  pasted: string;
  files: Delivery[];
}

const PILE = 'deferred-consumption:marking:1';

export function readPile(): Pile {
  const { pasted, files } = read('sessionStorage', PILE);
  const isFile = (file: Delivery | null) => isAnswer([file?.name, file?.text]);
  const isPile = typeof pasted === 'string' && Array.isArray(files) && files.every(isFile);
  return isPile ? { pasted, files } : { pasted: '', files: [] };
}

export const savePile = (pile: Pile): boolean => write('sessionStorage', PILE, pile);
