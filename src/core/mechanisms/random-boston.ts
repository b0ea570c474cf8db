import { objectionToTiesOrDemands } from '../domain.ts';
import { immediateAcceptance } from './boston.ts';
import type { Mechanism } from './mechanism.ts';
import { averagedOverTies } from './ordering.ts';

export const randomBoston: Mechanism = {
  name: 'random-boston',
  objection: objectionToTiesOrDemands,
  solve: (problem, options) => averagedOverTies(immediateAcceptance, problem, options),
};
