import { eat } from '../division/eating.ts';
import { type Mechanism, objectionToDemands } from './mechanism.ts';

export const eps: Mechanism = {
  name: 'eps',
  title: 'Extended PS',
  summary: 'Agents eat at one rate, each from her best set of tied objects. It ignores priorities.',
  objection: objectionToDemands,
  solve: (problem, { onProgress }) => eat(problem, {}, onProgress),
};
