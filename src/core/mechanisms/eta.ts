import { eatAndTrade } from '../division/eating-trading.ts';
import { objectionToPriorities, tenantsOf } from '../division/housing.ts';
import type { Problem } from '../problem.ts';
import { type Mechanism, objectionToTiesOrDemands } from './mechanism.ts';

function objectionToSharing(problem: Problem): string | null {
  const object = tenantsOf(problem).findIndex((tenants) => tenants.length > 1);
  return object < 0 ? null : `object ${problem.objects[object].name} has more than one tenant`;
}

export const eta: Mechanism = {
  name: 'eta',
  title: 'Eating-trading algorithm',
  summary:
    'Tenants trade in cycles and eat faster while others eat their objects; that uses up the far end of their time.',
  objection: (problem) =>
    objectionToTiesOrDemands(problem) ??
    objectionToPriorities(problem) ??
    objectionToSharing(problem),
  solve: (problem, { onProgress }) => eatAndTrade(problem, onProgress),
};
