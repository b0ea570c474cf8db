import type { Problem } from '../problem.ts';
import { BY_DIVISION } from './by-division.ts';
import { dc } from './dc.ts';
import type { Mechanism, Result, SolveOptions } from './mechanism.ts';
import { RIVALS } from './rivals.ts';

/** Every mechanism. The command, the library and the views all read this list. */
export const MECHANISMS: Mechanism[] = [dc, ...RIVALS, ...BY_DIVISION];

/** The mechanism is unknown, or is not defined for the problem. */
export class DomainError extends Error {
  override name = 'DomainError';
}

export function mechanismNamed(name: string): Mechanism {
  const mechanism = MECHANISMS.find((candidate) => candidate.name === name);
  if (mechanism) return mechanism;
  const names = MECHANISMS.map((known) => known.name).join(', ');
  throw new DomainError(`There is no mechanism "${name}". Choose from ${names}.`);
}

/** The first mechanism that is defined for the problem. Some are defined for every problem. */
export const mechanismFor = (problem: Problem): Mechanism =>
  MECHANISMS.find((mechanism) => mechanism.objection(problem) === null)!;

/** Why the mechanism does not apply, and which one does; null if it applies. */
export function refusal(mechanism: Mechanism, problem: Problem): string | null {
  const objection = mechanism.objection(problem);
  if (objection === null) return null;
  const other = mechanismFor(problem);
  return `${mechanism.title} is not defined for this problem, because ${objection}. ${other.title} (${other.name}) is.`;
}

export function solve(problem: Problem, name = 'dc', options: SolveOptions = {}): Result {
  const mechanism = mechanismNamed(name);
  const reason = refusal(mechanism, problem);
  if (reason) throw new DomainError(reason);
  return mechanism.solve(problem, options);
}
