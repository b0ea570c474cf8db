import { expect, test } from 'vitest';
import { outcomeOf } from '../../src/core/limit/outcome.ts';
import { trace } from '../../src/core/dc/trace.ts';
import { toMarket } from '../../src/core/market.ts';
import { randomProblem } from '../../src/core/random-problem.ts';
import { fromWire, toWire } from '../../src/worker/wire.ts';

test.each([5, 2500])('the results for %i agents cross between threads whole', (agents) => {
  const problem = randomProblem({
    seed: 1,
    agents,
    objects: 4,
    classes: 2,
    capacity: 1,
    listLength: 2,
  });
  const market = toMarket(problem);
  const sent = {
    problem,
    step: trace(market).step(2),
    outcome: outcomeOf(market),
    notes: { flattened: 'json', d: '1' },
  };
  expect(fromWire(structuredClone(toWire(sent)))).toStrictEqual(sent);
});
