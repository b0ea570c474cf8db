import { eat } from '../division/eating.ts';
import type { Mechanism } from './mechanism.ts';

export const psKojima: Mechanism = {
  name: 'ps-kojima',
  title: 'Kojima’s PS',
  summary: 'An agent who demands d objects eats at rate 1 until time d. It ignores priorities.',
  objection: () => null,
  solve: (problem, { onProgress }) => eat(problem, { inRounds: true }, onProgress),
};
