import { compare } from './fairness/compare.ts';
import { drawn, misses, strip } from './fairness/lottery.ts';
import { latticeTasks } from './fairness/lattice.ts';
import { firstLiar, search, tryReport } from './fairness/lying.ts';
import { check } from './fairness/outcomes.ts';
import { findProblem, shrinkProblem } from './find.ts';
import { answerCalls } from './answer.ts';

const tasks = {
  check,
  compare,
  ...latticeTasks,
  strip,
  drawn,
  misses,
  tryReport,
  search,
  firstLiar,
  findProblem,
  shrinkProblem,
};

answerCalls(tasks);

export type FairnessTasks = typeof tasks;
