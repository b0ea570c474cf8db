import { objectionToTiesOrDemands } from '../domain.ts';
import type { Problem } from '../problem.ts';
import type { Mechanism } from './mechanism.ts';
import { averaged, inListedOrder } from './ordering.ts';
import { topTradingCycles } from './ttc.ts';

/** Under TTC a tie matters even between agents who do not list the object. */
const hasTiedPriorities = ({ agents, objects }: Problem): boolean =>
  objects.some(
    ({ priorities, acceptsUnlisted }) =>
      priorities.some((tie) => tie.length > 1) ||
      (acceptsUnlisted && agents.length - priorities.length > 1),
  );

export const randomTtc: Mechanism = {
  name: 'random-ttc',
  objection: objectionToTiesOrDemands,
  solve: (problem, options) =>
    hasTiedPriorities(problem)
      ? averaged(topTradingCycles(problem), problem, options)
      : inListedOrder(topTradingCycles(problem), problem),
};
