import { eat } from './eating/eating.ts';
import type { Mechanism } from './mechanism.ts';

export const psKojima: Mechanism = {
  name: 'ps-kojima',
  objection: () => null,
  solve: (problem, { onProgress }) => eat(problem, { inRounds: true }, onProgress),
};
