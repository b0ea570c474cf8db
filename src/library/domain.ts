import { MECHANISMS, findMechanism } from '../core/mechanisms/list.ts';
import type { Mechanism } from '../core/mechanisms/mechanism.ts';
import type { Problem } from '../core/problem.ts';
import { refusalWithName } from '../wording/mechanisms.ts';

/** The mechanism is unknown or not defined for the problem, or an option does not fit. */
export class DomainError extends Error {
  override name = 'DomainError';
}

/** The mechanism that a user has named. */
export function chosenMechanism(name = 'dc'): Mechanism {
  const mechanism = findMechanism(name);
  if (mechanism) return mechanism;
  const names = MECHANISMS.map((known) => known.name).join(', ');
  throw new DomainError(`There is no mechanism "${name}". Choose from ${names}.`);
}

export function checkDomain(mechanism: Mechanism, problem: Problem): void {
  const reason = refusalWithName(mechanism, problem);
  if (reason) throw new DomainError(reason);
}
