import { range } from '../lib/core/lists.js';
import { seeded } from '../lib/core/numbers/seeded.js';
import { randomProblem } from '../lib/core/random-problem.js';

/** Tastes and priority classes drawn uniformly. */
export const uniform =
  (agents, objects, classes, capacity = 1, listLength = objects) =>
  (seed) =>
    randomProblem({ seed, agents, objects, classes, capacity, listLength });

/**
 * A school district with four priority classes and as many seats as pupils. A school's worth to
 * a pupil is half its quality, which all agree on, and half her own taste.
 */
export const district = (agents, objects, listLength) => (seed) => {
  const random = seeded(seed);
  const draw = () => random.below(2 ** 30);
  const quality = range(objects).map(draw);
  const classes = range(objects).map(() => [[], [], [], []]);
  const pupils = range(agents).map((agent) => {
    const worth = quality.map((common) => common + draw());
    const list = range(objects)
      .sort((a, b) => worth[b] - worth[a])
      .slice(0, listLength);
    for (const object of list) classes[object][random.below(4)].push(agent);
    return { name: `pupil ${agent}`, demand: 1, preferences: list.map((object) => [object]) };
  });
  const schools = classes.map((ties, object) => ({
    name: `school ${object}`,
    capacity: agents / objects,
    priorities: ties.filter((tie) => tie.length > 0),
    acceptsUnlisted: true,
  }));
  return { title: 'District', agents: pupils, objects: schools };
};
