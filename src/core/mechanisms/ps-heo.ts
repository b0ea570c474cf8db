import { eat } from './eating/eating.ts';
import type { Mechanism } from './mechanism.ts';

export const psHeo: Mechanism = {
  name: 'ps-heo',
  objection: () => null,
  solve: (problem, { onProgress }) => eat(problem, {}, onProgress),
};
