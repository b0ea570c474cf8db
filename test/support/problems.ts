import { readFileSync, readdirSync } from 'node:fs';
import fc from 'fast-check';
import { range } from '../../src/core/lists.ts';
import { seeded } from '../../src/core/numbers/seeded.ts';
import { letterName } from '../../src/core/random-problem.ts';
import { parseProblem } from '../../src/formats/text/parse.ts';

const CASES = new URL('../cases/', import.meta.url);

export const caseNames = readdirSync(CASES)
  .filter((file) => file.endsWith('.txt'))
  .map((file) => file.slice(0, -4));
export const caseText = (name) => readFileSync(new URL(`${name}.txt`, CASES), 'utf8');
export const caseAnswer = (name) =>
  JSON.parse(readFileSync(new URL(`${name}.json`, CASES), 'utf8'));
export const parse = (text) => parseProblem(text).problem;
export const caseProblem = (name) => parse(caseText(name));

/** Rows of shares as text, such as `['0 1/2 1/2', …]`. */
export const rows = (problem, allocation) =>
  allocation.map((row) =>
    problem.objects.map((_, object) => row.get(object)?.toFraction() ?? '0').join(' '),
  );

/**
 * Random problems with strict preferences. `square` ones have as many objects as agents, full
 * lists and unit capacities; the rest mix in short lists, capacities and unacceptable agents.
 */
export function problems({ most = 6, priorities = 'weak', square = false } = {}) {
  const size = fc.integer({ min: 1, max: most });
  return fc.tuple(size, size, fc.noBias(fc.integer())).map(([agents, objects, seed]) => {
    const random = seeded(seed);
    const plain = square || random.below(2) === 0;
    const count = plain ? agents : objects;
    const ranking = () => {
      const order = random.shuffle(range(agents));
      if (priorities === 'strict') return order.map((agent) => [agent]);
      if (priorities === 'tied') return [];
      const classes = range(2 + random.below(2)).map(() => []);
      for (const agent of order) classes[random.below(classes.length)].push(agent);
      return classes.filter((tie) => tie.length > 0);
    };
    return {
      title: '',
      agents: range(agents).map((agent) => ({
        name: String(agent + 1),
        demand: 1,
        preferences: random
          .shuffle(range(count))
          .slice(0, plain || random.below(2) ? count : random.below(count + 1))
          .map((object) => [object]),
      })),
      objects: range(count).map((object) => {
        const closed = !plain && priorities !== 'tied' && random.below(5) === 0;
        return {
          name: letterName(object),
          capacity: plain ? 1 : [0, 1, 1, 1, 1, 2, 2, 3][random.below(8)],
          priorities: closed ? ranking().slice(0, -1) : ranking(),
          acceptsUnlisted: !closed,
        };
      }),
    };
  });
}
