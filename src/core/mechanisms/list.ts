import type { Problem } from '../problem.ts';
import { boston } from './boston.ts';
import { daMtb } from './da-mtb.ts';
import { daStb } from './da-stb.ts';
import { da } from './da.ts';
import { dcPessimal } from './dc-pessimal.ts';
import { dc } from './dc.ts';
import { eps } from './eps.ts';
import { eta } from './eta.ts';
import { fdaTrading } from './fda-trading.ts';
import { fda } from './fda.ts';
import type { Mechanism, Result, SolveOptions } from './mechanism.ts';
import { probabilisticBoston } from './probabilistic-boston.ts';
import { psHeo } from './ps-heo.ts';
import { psKojima } from './ps-kojima.ts';
import { ps } from './ps.ts';
import { randomBoston } from './random-boston.ts';
import { randomTtc } from './random-ttc.ts';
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
  daMtb,
  ps,
  sd,
  rsd,
  fda,
  fdaTrading,
  boston,
  randomBoston,
  probabilisticBoston,
  ttc,
  randomTtc,
  eps,
  stablePs,
  eta,
  psHeo,
  psKojima,
];

export const findMechanism = (name: string): Mechanism | undefined =>
  MECHANISMS.find((mechanism) => mechanism.name === name);

/** For a name that is known to be one. Check a user's with `findMechanism`. */
export function mechanismNamed(name: string): Mechanism {
  const mechanism = findMechanism(name);
  if (!mechanism) throw new RangeError(`Unknown mechanism: ${name}`);
  return mechanism;
}

/** The first mechanism that is defined for the problem. Some are defined for every problem. */
export const mechanismFor = (problem: Problem): Mechanism =>
  MECHANISMS.find((mechanism) => mechanism.objection(problem) === null)!;

/** For a problem that the mechanism has no objection to. */
export function solve(problem: Problem, name = 'dc', options: SolveOptions = {}): Result {
  const mechanism = mechanismNamed(name);
  if (mechanism.objection(problem)) throw new RangeError(`Outside the domain of ${name}.`);
  return mechanism.solve(problem, options);
}
