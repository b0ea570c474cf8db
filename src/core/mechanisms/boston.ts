import { objectionToTiesOrDemands } from '../domain.ts';
import { UNACCEPTABLE } from '../market.ts';
import { OUTSIDE } from '../problem.ts';
import type { Mechanism } from './mechanism.ts';
import { type Rule, inListedOrder, turns } from './ordering.ts';

/** In round k, those still waiting ask their k-th objects, which accept for good. */
export const immediateAcceptance: Rule = (market, ordering) => {
  const { lists, levels, capacities } = market;
  const turnOf = turns(market, ordering);
  const left = [...capacities];
  const matching = lists.map(() => OUTSIDE);
  let waiting = ordering;
  for (let rank = 0; waiting.length > 0; rank++) {
    waiting = waiting.filter((agent) => matching[agent] === OUTSIDE && rank < lists[agent].length);
    const hopeful = waiting.filter(
      (agent) => left[lists[agent][rank]] > 0 && levels[agent][rank] !== UNACCEPTABLE,
    );
    for (const agent of hopeful.sort((x, y) => turnOf(x, rank) - turnOf(y, rank))) {
      const object = lists[agent][rank];
      if (left[object]-- > 0) matching[agent] = object;
    }
  }
  return matching;
};

export const boston: Mechanism = {
  name: 'boston',
  objection: objectionToTiesOrDemands,
  solve: (problem) => inListedOrder(immediateAcceptance, problem),
};
