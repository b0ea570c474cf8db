import type { Objection } from '../core/domain.ts';
import { mechanismFor } from '../core/mechanisms/list.ts';
import type { Mechanism, MechanismName } from '../core/mechanisms/mechanism.ts';
import type { Problem } from '../core/problem.ts';

/** Each mechanism's title, and one sentence on what it does. */
export const MECHANISM_WORDS: Record<MechanismName, { title: string; summary: string }> = {
  dc: {
    title: 'Deferred consumption',
    summary: 'Agents propose intervals of time; objects keep them by priority, then by arrival.',
  },
  'dc-pessimal': {
    title: 'Worst fair allocation',
    summary: 'The ex-ante fair allocation that every agent likes least.',
  },
  da: {
    title: 'Deferred acceptance',
    summary: 'Agents propose; objects hold the best so far, breaking ties in the listed order.',
  },
  'da-stb': {
    title: 'DA with single tie-breaking',
    summary: 'One random ordering of the agents breaks every tie; then deferred acceptance runs.',
  },
  'da-mtb': {
    title: 'DA with multiple tie-breaking',
    summary: 'Each object breaks its ties by a lottery of its own; then deferred acceptance runs.',
  },
  ps: {
    title: 'Probabilistic serial',
    summary: 'All agents eat their best remaining object at one rate. Priorities play no part.',
  },
  sd: {
    title: 'Serial dictatorship',
    summary: 'In the listed order, each agent takes the best object left. Priorities play no part.',
  },
  rsd: {
    title: 'Random serial dictatorship',
    summary: 'In a random order, each agent takes the best object left. Priorities play no part.',
  },
  fda: {
    title: 'Fractional DA',
    summary: 'Fractions of agents propose; objects keep them by priority, then in equal parts.',
  },
  'fda-trading': {
    title: 'Fractional DA with trading',
    summary:
      'After fractional DA, agents trade shares as far as ex-ante stability allows. The choice of trades is this project’s own.',
  },
  boston: {
    title: 'Boston',
    summary:
      'Agents propose down their lists and acceptance is final. Ties go in the listed order.',
  },
  'random-boston': {
    title: 'Boston with random tie-breaking',
    summary: 'One random ordering of the agents breaks every tie; then Boston runs.',
  },
  'probabilistic-boston': {
    title: 'Probabilistic Boston',
    summary: 'Agents propose intervals of time as in DC, but acceptance is final.',
  },
  ttc: {
    title: 'Top trading cycles',
    summary: 'Agents trade their priorities along cycles. Ties go in the listed order.',
  },
  'random-ttc': {
    title: 'TTC with random tie-breaking',
    summary: 'One random ordering of the agents breaks every tie; then top trading cycles runs.',
  },
  eps: {
    title: 'Extended PS',
    summary:
      'Agents eat at one rate, each from her best set of tied objects. It ignores priorities.',
  },
  'stable-ps': {
    title: 'Ex-ante stable PS',
    summary:
      'Agents eat at one rate, but leave tenants enough to do no worse than their own objects.',
  },
  eta: {
    title: 'Eating-trading algorithm',
    summary:
      'Tenants trade in cycles and eat faster while others eat their objects; that uses up the far end of their time.',
  },
  'ps-heo': {
    title: 'Heo’s PS',
    summary: 'An agent who demands d objects eats at rate d until time 1. It ignores priorities.',
  },
  'ps-kojima': {
    title: 'Kojima’s PS',
    summary: 'An agent who demands d objects eats at rate 1 until time d. It ignores priorities.',
  },
};

export const mechanismTitle = ({ name }: Mechanism): string => MECHANISM_WORDS[name].title;

/** A clause that follows "because". */
export function because({ agents, objects }: Problem, objection: Objection): string {
  switch (objection.kind) {
    case 'tie':
      return `agent ${agents[objection.agent].name} has a tie in her preferences`;
    case 'demand':
      return `agent ${agents[objection.agent].name} demands ${agents[objection.agent].demand} objects`;
    case 'many-classes':
      return `object ${objects[objection.object].name} has more priority classes than its tenants and the rest`;
    case 'large-top-class':
      return `object ${objects[objection.object].name} has more agents in its top priority class than it can have tenants`;
    case 'many-tenants':
      return `object ${objects[objection.object].name} has more than one tenant`;
  }
}

/** Why the mechanism does not apply, and which one does; null if it applies. */
export function refusal(
  mechanism: Mechanism,
  problem: Problem,
  named = mechanismTitle,
): string | null {
  const objection = mechanism.objection(problem);
  if (objection === null) return null;
  return `${mechanismTitle(mechanism)} is not defined for this problem, because ${because(problem, objection)}. ${named(mechanismFor(problem))} is.`;
}

/** The same for the command and the library, whose users need the name to pass. */
export const refusalWithName = (mechanism: Mechanism, problem: Problem): string | null =>
  refusal(mechanism, problem, (other) => `${mechanismTitle(other)} (${other.name})`);
