import { range } from '../lists.ts';
import { type Query, search } from './search.ts';
import type { Shape } from './shape.ts';

const MOST = { agents: 5, objects: 4, tries: 2000, seconds: 2 };

/**
 * A smaller shape in which the same search succeeds, if a quick look finds one. Some conditions,
 * such as acyclic priorities, are far more common in small problems.
 */
export function smallerShapeWithOne(query: Query): Shape | null {
  const { shape } = query;
  const sizes = (side: 'agents' | 'objects') =>
    range(Math.min(shape[side], MOST[side]) + 1).slice(1);
  const shapes = sizes('agents')
    .flatMap((agents) => sizes('objects').map((objects) => ({ ...shape, agents, objects })))
    .filter(({ agents, objects }) => agents < shape.agents || objects < shape.objects)
    .sort((x, y) => x.agents * x.objects - y.agents * y.objects);
  const end = performance.now() + 1000 * Math.min(query.seconds, MOST.seconds);
  const hasOne = (smaller: Shape) => {
    const seconds = (end - performance.now()) / 1000;
    return seconds > 0 && search({ ...query, shape: smaller, seconds, tries: MOST.tries }).first;
  };
  return shapes.find(hasOne) ?? null;
}
