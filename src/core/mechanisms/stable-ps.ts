import { eat } from './eating/eating.ts';
import { objectionToPriorities } from './eating/housing.ts';
import { objectionToDemands } from '../domain.ts';
import type { Mechanism } from './mechanism.ts';

export const stablePs: Mechanism = {
  name: 'stable-ps',
  objection: (problem) => objectionToDemands(problem) ?? objectionToPriorities(problem),
  solve: (problem, { onProgress }) => eat(problem, { protectTenants: true }, onProgress),
};
