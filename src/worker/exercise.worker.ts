import type { Procedure } from '../core/dc/procedure.ts';
import { exerciseOf } from '../core/exercise/exercise.ts';
import type { Outcome } from '../core/limit/outcome.ts';
import { type Assignment, assignmentKey } from '../formats/homework/codes.ts';
import type { Delivery } from '../formats/homework/find-codes.ts';
import { markClass } from '../formats/homework/mark-class.ts';
import { type Paper, paperFor } from '../formats/homework/paper.ts';
import { problemOf } from './remembered.ts';
import { answerCalls, progress } from './answer.ts';

/** A class is marked again whenever a hand-in is added, and finding the problems is the slow part. */
const papers = new Map<string, Paper>();

function paper(assignment: Assignment, name: string): Paper {
  const key = assignmentKey(assignment) + ('text' in assignment ? '' : name);
  if (!papers.has(key)) papers.set(key, paperFor(assignment, name));
  return papers.get(key)!;
}

const tasks = {
  exercise: (source: string, procedure: Procedure, outcome: Outcome) =>
    exerciseOf(problemOf(source), procedure, outcome),
  paper,
  mark: (deliveries: Delivery[]) => markClass(deliveries, paper, progress),
};

answerCalls(tasks);

export type ExerciseTasks = typeof tasks;
