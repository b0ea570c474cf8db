import { eat } from './eating/eating.ts';
import { objectionToDemands } from '../domain.ts';
import type { Mechanism } from './mechanism.ts';

export const eps: Mechanism = {
  name: 'eps',
  objection: objectionToDemands,
  solve: (problem, { onProgress }) => eat(problem, {}, onProgress),
};
