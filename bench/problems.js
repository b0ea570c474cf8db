import { range } from '../lib/core/lists.js';
import { seeded } from '../lib/core/numbers/seeded.js';
import { randomProblem } from '../lib/core/random-problem.js';

/** Tastes and priority classes drawn uniformly. */
const uniform =
  (agents, objects, classes, capacity = 1, listLength = objects) =>
  (seed) =>
    randomProblem({ seed, agents, objects, classes, capacity, listLength });

/** No object ranks anybody. */
const allTied = (agents, objects, capacity, listLength) => (seed) => {
  const problem = uniform(agents, objects, 1, capacity, listLength)(seed);
  return { ...problem, objects: problem.objects.map((object) => ({ ...object, priorities: [] })) };
};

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

export const PROBLEMS = {
  '200×200, three classes': uniform(200, 200, 3),
  '1,000×50, capacity 20, four classes': uniform(1000, 50, 4, 20),
  '10,000×50, capacity 200, four classes': uniform(10_000, 50, 4, 200),
  '1,000×100 district, lists of 12': district(1000, 100, 12),
  '10,000×100 district, lists of 12': district(10_000, 100, 12),
  '200×200, all tied': allTied(200, 200),
  '1,000×1,000, strict': uniform(1000, 1000, 1000),
  '1,000×1,000, three classes': uniform(1000, 1000, 3),
  '20,000×50, capacity 400, four classes': uniform(20_000, 50, 4, 400),
  '20,000×1,000 district, lists of 50': district(20_000, 1000, 50),
  '20,000×1,000, two classes, lists of 50': uniform(20_000, 1000, 2, 20, 50),
  '20,000×1,000, all tied, lists of 100': allTied(20_000, 1000, 20, 100),
};
