import { objectionToTiesOrDemands } from '../domain.ts';
import { UNACCEPTABLE } from '../market.ts';
import { OUTSIDE } from '../problem.ts';
import type { Mechanism } from './mechanism.ts';
import { type Rule, inListedOrder } from './ordering.ts';

/** In turn, each agent takes the best object that is left and accepts her. */
export const serialDictatorship: Rule = ({ lists, levels, capacities }, ordering) => {
  const left = [...capacities];
  const matching = lists.map(() => OUTSIDE);
  for (const agent of ordering) {
    const object = lists[agent].find(
      (a, rank) => left[a] > 0 && levels[agent][rank] < UNACCEPTABLE,
    );
    if (object === undefined) continue;
    matching[agent] = object;
    left[object]--;
  }
  return matching;
};

export const sd: Mechanism = {
  name: 'sd',
  objection: objectionToTiesOrDemands,
  solve: (problem) => inListedOrder(serialDictatorship, problem),
};
