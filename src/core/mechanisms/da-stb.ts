import { deferredAcceptance } from './da.ts';
import { type Mechanism, objectionToTiesOrDemands } from './mechanism.ts';
import { averagedOverTies } from './ordering.ts';

export const daStb: Mechanism = {
  name: 'da-stb',
  title: 'DA with single tie-breaking',
  summary: 'One random ordering of the agents breaks every tie; then deferred acceptance runs.',
  objection: objectionToTiesOrDemands,
  solve: (problem, options) => averagedOverTies(deferredAcceptance, problem, options),
};
