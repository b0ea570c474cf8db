import { eat } from '../division/eating.ts';
import type { Mechanism } from './mechanism.ts';

export const psHeo: Mechanism = {
  name: 'ps-heo',
  title: 'Heo’s PS',
  summary: 'An agent who demands d objects eats at rate d until time 1. It ignores priorities.',
  objection: () => null,
  solve: (problem, { onProgress }) => eat(problem, {}, onProgress),
};
