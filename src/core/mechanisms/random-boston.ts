import { immediateAcceptance } from './boston.ts';
import { type Mechanism, objectionToTiesOrDemands } from './mechanism.ts';
import { averagedOverTies } from './ordering.ts';

export const randomBoston: Mechanism = {
  name: 'random-boston',
  title: 'Boston with random tie-breaking',
  summary: 'One random ordering of the agents breaks every tie; then Boston runs.',
  objection: objectionToTiesOrDemands,
  solve: (problem, options) => averagedOverTies(immediateAcceptance, problem, options),
};
