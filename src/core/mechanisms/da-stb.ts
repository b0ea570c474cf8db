import { objectionToTiesOrDemands } from '../domain.ts';
import { deferredAcceptance } from './da.ts';
import type { Mechanism } from './mechanism.ts';
import { averagedOverTies } from './ordering.ts';

export const daStb: Mechanism = {
  name: 'da-stb',
  objection: objectionToTiesOrDemands,
  solve: (problem, options) => averagedOverTies(deferredAcceptance, problem, options),
};
