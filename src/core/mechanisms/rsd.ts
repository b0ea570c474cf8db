import { objectionToTiesOrDemands } from '../domain.ts';
import type { Mechanism } from './mechanism.ts';
import { averaged } from './ordering.ts';
import { serialDictatorship } from './sd.ts';

export const rsd: Mechanism = {
  name: 'rsd',
  objection: objectionToTiesOrDemands,
  solve: (problem, options) => averaged(serialDictatorship, problem, options),
};
