import { compare } from './fairness/compare.ts';
import { extent, fairAllocation, joinAndMeet, legCount } from './fairness/lattice.ts';
import { drawn, misses, strip } from './fairness/lottery.ts';
import { firstLiar, search, tryReport } from './fairness/lying.ts';
import { check } from './fairness/outcomes.ts';
import { answerCalls } from './serve.ts';

const tasks = {
  check,
  compare,
  extent,
  legCount,
  fairAllocation,
  joinAndMeet,
  strip,
  drawn,
  misses,
  tryReport,
  search,
  firstLiar,
};

answerCalls(tasks);

export type FairnessTasks = typeof tasks;
