import { outcomeOf } from '../../../src/core/limit/outcome.ts';
import { toMarket } from '../../../src/core/market.ts';
import { parse } from '../../support/problems.ts';

export const AWKWARD = parse(String.raw`
agents
"<b>": "=1+1" > "a|b"
"50% & #1_a": "=1+1" > "1/2"
"[x] \relax{": "a|b" > 北京

objects
"=1+1": "<b>" ~ "50% & #1_a" > none
"a|b" (2): "<b>"
"1/2":
北京:
`);

const outcomeFor = (problem) => outcomeOf(toMarket(problem));

export const matrixOf = (problem, allocation = outcomeFor(problem).allocation) => ({
  title: 'Outcome',
  agents: problem.agents.map(({ name }) => name),
  objects: problem.objects.map(({ name }) => name),
  allocation,
});

/** One agent with the given shares of objects o1, o2, …. */
export const rowOf = (...shares) => ({
  title: '',
  agents: ['1'],
  objects: shares.map((_, object) => `o${object + 1}`),
  allocation: [new Map(shares.entries())],
});

export const ESTIMATE = { samples: 2000, seed: 7, standardError: 0.011234 };
