import { type Mechanism, objectionToTiesOrDemands } from './mechanism.ts';
import { averaged } from './ordering.ts';
import { serialDictatorship } from './sd.ts';

export const rsd: Mechanism = {
  name: 'rsd',
  title: 'Random serial dictatorship',
  summary: 'In a random order, each agent takes the best object left. Priorities play no part.',
  objection: objectionToTiesOrDemands,
  solve: (problem, options) => averaged(serialDictatorship, problem, options),
};
