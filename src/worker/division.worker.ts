import { distance } from '../core/division/distance.ts';
import { divide, pairingOf } from '../core/division/divide.ts';
import { range } from '../core/lists.ts';
import { solve } from '../core/mechanisms/list.ts';
import { problemOf, remembered } from './remembered.ts';
import { progress, serve } from './serve.ts';

const continuous = remembered((source: string, name: string) =>
  solve(problemOf(source), name, { onProgress: progress }),
);

function divided(source: string, name: string, q: number) {
  const problem = problemOf(source);
  const division = divide(problem, pairingOf(name)!, q);
  const { allocation } = continuous(source, name);
  return { ...division, distance: distance(problem, division.allocation, allocation) };
}

/** For q from 1 to `last`. */
const sweep = (source: string, name: string, last: number) =>
  range(last).map((done) => {
    progress(done, last);
    const { q, distance, envy } = divided(source, name, done + 1);
    return { q, distance, stronglyStable: envy === null };
  });

const tasks = { continuous, divided, sweep };

serve(tasks);

export type DivisionTasks = typeof tasks;
export type Divided = ReturnType<typeof divided>;
export type Sweep = ReturnType<typeof sweep>;
