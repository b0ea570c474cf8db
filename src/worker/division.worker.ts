import { type Allocation, columnSums } from '../core/allocation.ts';
import { distance } from '../core/division/distance.ts';
import { divide, pairingOf } from '../core/division/divide.ts';
import { range } from '../core/lists.ts';
import { problemOf, remembered } from './remembered.ts';
import { mechanismResult } from './results.ts';
import { progress, answerCalls } from './answer.ts';

const resultOf = remembered(mechanismResult);

function compared(source: string, name: string, q: number) {
  const problem = problemOf(source);
  const division = divide(problem, pairingOf(name)!, q);
  const { allocation } = resultOf(source, name);
  return { ...division, distance: distance(problem, division.allocation, allocation) };
}

/** For q from 1 to `last`. */
const sweep = (source: string, name: string, last: number) =>
  range(last).map((done) => {
    progress(done, last);
    const { q, distance, envy } = compared(source, name, done + 1);
    return { q, distance, stronglyStable: envy === null };
  });

/** Summing long fractions over many agents is too slow for the page. */
const withDemand = <T extends { allocation: Allocation }>(source: string, result: T) => ({
  ...result,
  demand: columnSums(result.allocation, problemOf(source).objects.length),
});

const tasks = {
  continuous: (source: string, name: string) => withDemand(source, resultOf(source, name)),
  divided: (source: string, name: string, q: number) =>
    withDemand(source, compared(source, name, q)),
  sweep,
};

answerCalls(tasks);

export type DivisionTasks = typeof tasks;
export type Divided = ReturnType<typeof compared>;
export type Sweep = ReturnType<typeof sweep>;
