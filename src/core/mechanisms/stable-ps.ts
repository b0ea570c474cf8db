import { eat } from '../division/eating.ts';
import { objectionToPriorities } from '../division/housing.ts';
import { type Mechanism, objectionToDemands } from './mechanism.ts';

export const stablePs: Mechanism = {
  name: 'stable-ps',
  title: 'Ex-ante stable PS',
  summary:
    'Agents eat at one rate, but leave tenants enough to do no worse than their own objects.',
  objection: (problem) => objectionToDemands(problem) ?? objectionToPriorities(problem),
  solve: (problem, { onProgress }) => eat(problem, { protectTenants: true }, onProgress),
};
