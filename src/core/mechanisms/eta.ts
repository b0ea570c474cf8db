import { eatAndTrade } from './eating/eating-trading.ts';
import { objectionToPriorities, tenantsOf } from './eating/housing.ts';
import { type Objection, objectionToTiesOrDemands } from '../domain.ts';
import type { Problem } from '../problem.ts';
import type { Mechanism } from './mechanism.ts';

function objectionToSharing(problem: Problem): Objection | null {
  const object = tenantsOf(problem).findIndex((tenants) => tenants.length > 1);
  return object < 0 ? null : { kind: 'many-tenants', object };
}

export const eta: Mechanism = {
  name: 'eta',
  objection: (problem) =>
    objectionToTiesOrDemands(problem) ??
    objectionToPriorities(problem) ??
    objectionToSharing(problem),
  solve: (problem, { onProgress }) => eatAndTrade(problem, onProgress),
};
