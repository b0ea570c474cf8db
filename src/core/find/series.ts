// Seeded problems, version 1. Links store a shape and a seed in place of a problem, so what these
// functions return must never change. Another way of drawing would be a version 2 beside them.
import { range } from '../lists.ts';
import { seeded } from '../numbers/seeded.ts';
import type { Problem } from '../problem.ts';
import { type Shape, toProblem } from './shape.ts';

/** The endless series of random problems that a seed stands for. Any of the shape can come up. */
export function* seriesV1(shape: Shape, seed: number): Generator<Problem, never> {
  const { below, shuffle } = seeded(seed);
  const [agents, objects] = [range(shape.agents), range(shape.objects)];
  const mostClasses = Math.min(shape.classes, shape.agents);

  function drawList() {
    const list = shuffle(objects);
    return shape.shortLists && below(2) === 0 ? list.slice(0, 1 + below(list.length)) : list;
  }

  function drawObject() {
    const capacity = 1 + below(shape.capacity);
    const count = mostClasses > 1 ? 2 + below(mostClasses - 1) : 1;
    const classes = range(count).map((): number[] => []);
    for (const agent of agents) classes[below(count)].push(agent);
    return { capacity, priorities: classes.filter((tie) => tie.length > 0) };
  }

  for (;;) yield toProblem({ lists: agents.map(drawList), objects: objects.map(drawObject) });
}

/** The first problem of the series that `accepts` takes, or null if none of the first `tries`. */
export function firstOfSeriesV1(
  shape: Shape,
  seed: number,
  accepts: (problem: Problem) => boolean,
  tries: number,
): Problem | null {
  const series = seriesV1(shape, seed);
  for (let tried = 0; tried < tries; tried++) {
    const problem = series.next().value;
    if (accepts(problem)) return problem;
  }
  return null;
}
