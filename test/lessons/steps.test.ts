import { expect, test } from 'vitest';
import { measureOf } from '../../src/core/allocation.ts';
import { outcomeOf } from '../../src/core/limit/outcome.ts';
import { trace } from '../../src/core/dc/trace.ts';
import { toMarket } from '../../src/core/market.ts';
import { parseNumber } from '../../src/wording/numbers.ts';
import { CLASSIC_LESSONS } from '../../src/lessons/classics.ts';
import { EXAMPLES, exampleNamed } from '../../src/lessons/examples.ts';
import { LESSONS } from '../../src/lessons/list.ts';
import { STEPS_LESSONS } from '../../src/lessons/steps.ts';
import { caseProblem, parse } from '../support/problems.ts';

test.each(['example-1', 'example-2'])('%s is the problem of the article', (name) => {
  expect({ ...parse(exampleNamed(name).text), title: '' }).toEqual({
    ...caseProblem(name),
    title: '',
  });
});

test('names are unique, and every page opens an example that has what it lights up', () => {
  for (const list of [EXAMPLES, LESSONS])
    expect(new Set(list.map((x) => x.name)).size).toBe(list.length);
  for (const lesson of LESSONS) {
    for (const { example = lesson.example, light = {} } of lesson.pages) {
      const problem = parse(exampleNamed(example).text);
      for (const [side, name] of Object.entries(light)) {
        expect(problem[`${side}s`].map((x) => x.name)).toContain(name);
      }
    }
  }
});

test.each([...STEPS_LESSONS, ...CLASSIC_LESSONS])(
  'each fraction in “$title” is one that the run has by then',
  (lesson) => {
    const market = toMarket(parse(exampleNamed(lesson.example).text));
    for (const { text, settings } of lesson.pages) {
      const run = trace(market);
      const number = Number(settings.step);
      const steps = number
        ? [number, Math.max(1, number - 1), Math.max(1, number - 2)].map((k) => run.step(k))
        : [];
      const pieces = steps.flatMap((step) => [
        ...step.pieces,
        ...step.proposals,
        ...step.rejections,
      ]);
      if (!number || settings.show === 'why') pieces.push(...outcomeOf(market).pieces);
      const known = pieces.flatMap((x) => [x.from, x.to, measureOf(x)]).map((x) => x.toFraction());
      for (const [quoted] of text.join(' ').matchAll(/\d+\/\d+(\^\d+)?/g)) {
        expect(known).toContain(parseNumber(quoted).toFraction());
      }
    }
  },
);

test('every released name still opens, since links hold them', () => {
  const names = (list) => list.map(({ name }) => name);
  expect(names(EXAMPLES)).toEqual(
    expect.arrayContaining([
      'example-1',
      'example-2',
      'strict',
      'all-tied',
      'schools',
      'slow-leak',
      'two-swaps',
      'safe-lie',
      'two-agents',
      'tied-preferences',
      'tenant',
      'trading-tenants',
      'demands',
      'demands-in-rounds',
      'final-acceptance',
      'odd-parts',
    ]),
  );
  expect(names(LESSONS)).toEqual(
    expect.arrayContaining([
      'example-1',
      'example-2',
      'da',
      'ps',
      'tie-breaking',
      'lattice',
      'lying',
      'division',
    ]),
  );
});
