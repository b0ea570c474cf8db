import Fraction from 'fraction.js';
import { share } from '../../../src/core/allocation.ts';
import { atLeast, classOf } from '../../support/definitions.ts';

export const total = (values) => values.reduce((x, y) => x.add(y), new Fraction(0));

/** A sentence with `I`, `O` and `V` for its agents, objects and numbers, and those in order. */
export function read(sentence) {
  const of = (key) =>
    sentence.flatMap((phrase) => (typeof phrase === 'string' ? [] : (phrase[key] ?? [])));
  const marks = sentence.map((phrase) =>
    typeof phrase === 'string' ? phrase : 'agent' in phrase ? 'I' : 'object' in phrase ? 'O' : 'V',
  );
  const text = marks.join('').replaceAll('\u00a0', ' ');
  return { text, I: of('agent'), O: of('object'), V: of('value') };
}

/** The article's terms for one allocation, from their definitions. */
export function termsOf(problem, M) {
  const agents = problem.agents.map((_, i) => i);
  const place = (i, a) => problem.agents[i].preferences.flat().indexOf(a) + 1;
  const level = (i, a) => classOf(problem, i, a);
  const F = (i, a) => atLeast(problem, M, i, a);
  return {
    agents,
    place,
    level,
    F,
    has: (i, a) => share(M, i, a),
    wants: (i, a) => place(i, a) > 0 && level(i, a) < Infinity && F(i, a).lt(1),
    used: (a) => total(agents.map((i) => share(M, i, a))),
  };
}
