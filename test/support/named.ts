import { trace } from '../../src/core/dc/trace.ts';
import { range } from '../../src/core/lists.ts';
import { toMarket } from '../../src/core/market.ts';
import { seeded } from '../../src/core/numbers/seeded.ts';
import { letterName } from '../../src/core/random-problem.ts';

const PUPILS = `Alexandria Maximilian Wilhelmina Montgomery Evangeline Muhammadou Gwendoline
  Bernadette Chloe Ana Benjamin Farid`.split(/\s+/);
const SCHOOLS = `Woodbourne Greenfield Manchester Summerhill Northside Hammerwood Central
  Oak`.split(/\s+/);

const LEAST_STEPS = 7;

/** From the largest that Present promises to show whole down to small ones, with long names or not. */
const SHAPES = [
  [8, 5, true],
  [8, 8, false],
  [8, 5, true],
  [6, 4, true],
  [4, 3, true],
  [7, 5, true],
  [5, 5, false],
];

/** A problem such as a lecturer brings, with a run long enough to show something. */
export function namedProblem(seed) {
  const random = seeded(seed);
  for (;;) {
    const problem = drawn(seed, random);
    if (trace(toMarket(problem)).step(LEAST_STEPS).number === LEAST_STEPS) return problem;
  }
}

/** Names of up to ten letters, capacities and some short lists. */
function drawn(seed, random) {
  const [agents, objects, isNamed] = SHAPES[(seed - 1) % SHAPES.length];
  const [pupils, schools] = [random.shuffle([...PUPILS]), random.shuffle([...SCHOOLS])];
  const classes = () => {
    const ties = range(1 + random.below(3)).map(() => []);
    for (const agent of range(agents)) ties[random.below(ties.length)].push(agent);
    return ties.filter((tie) => tie.length > 0);
  };
  return {
    title: `Problem ${seed}`,
    agents: range(agents).map((agent) => ({
      name: isNamed ? pupils[agent] : String(agent + 1),
      demand: 1,
      preferences: random
        .shuffle(range(objects))
        .slice(0, random.below(4) === 0 ? 1 + random.below(objects) : objects)
        .map((object) => [object]),
    })),
    objects: range(objects).map((object) => ({
      name: isNamed ? schools[object] : letterName(object),
      capacity: agents > objects ? 1 + random.below(2) : 1,
      priorities: classes(),
      acceptsUnlisted: true,
    })),
  };
}
