import type { Problem } from '../problem.ts';
import { boston } from './boston.ts';
import { daStb } from './da-stb.ts';
import { da } from './da.ts';
import { dcPessimal } from './dc-pessimal.ts';
import { dc } from './dc.ts';
import { eps } from './eps.ts';
import { eta } from './eta.ts';
import { fda } from './fda.ts';
import type { Mechanism, Result, SolveOptions } from './mechanism.ts';
import { probabilisticBoston } from './probabilistic-boston.ts';
import { psHeo } from './ps-heo.ts';
import { psKojima } from './ps-kojima.ts';
import { ps } from './ps.ts';
import { randomBoston } from './random-boston.ts';
import { rsd } from './rsd.ts';
import { sd } from './sd.ts';
import { stablePs } from './stable-ps.ts';
import { ttc } from './ttc.ts';

/** Every mechanism. The command, the library and the views all read this list. */
export const MECHANISMS: Mechanism[] = [
  dc,
  dcPessimal,
  da,
  daStb,
  ps,
  sd,
  rsd,
  fda,
  boston,
  randomBoston,
  probabilisticBoston,
  ttc,
  eps,
  stablePs,
  eta,
  psHeo,
  psKojima,
];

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
