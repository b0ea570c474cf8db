import { range } from './lists.ts';
import { seeded } from './numbers/seeded.ts';
import type { Problem } from './problem.ts';

export interface RandomSettings {
  seed: number;
  agents: number;
  objects: number;
  /** Priority classes at each object. As many as there are agents makes priorities strict. */
  classes: number;
  capacity: number;
  /** How many objects each agent lists. */
  listLength: number;
}

/** 1, 2, 3, … */
export const numberName = (index: number): string => String(index + 1);

/** a, b, …, z, aa, ab, … */
export function letterName(index: number): string {
  const last = String.fromCharCode(97 + (index % 26));
  return index < 26 ? last : letterName(Math.floor(index / 26) - 1) + last;
}

/** A problem with exactly these capacities and lengths of list. A seed keeps giving the same one. */
export function randomProblem(settings: RandomSettings): Problem {
  const random = seeded(settings.seed);
  const applicants: number[][] = range(settings.objects).map(() => []);
  const agents = range(settings.agents).map((agent) => {
    const list = random.shuffle(range(settings.objects)).slice(0, settings.listLength);
    for (const object of list) applicants[object].push(agent);
    return { name: numberName(agent), demand: 1, preferences: list.map((object) => [object]) };
  });
  const objects = applicants.map((group, object) => {
    const classes: number[][] = range(settings.classes).map(() => []);
    const strict = settings.classes >= settings.agents;
    random.shuffle(group).forEach((agent, place) => {
      classes[strict ? place : random.below(settings.classes)].push(agent);
    });
    return {
      name: letterName(object),
      capacity: settings.capacity,
      priorities: classes.filter((tie) => tie.length > 0).map((tie) => tie.sort((x, y) => x - y)),
      acceptsUnlisted: true,
    };
  });
  return { title: `Random problem, seed ${settings.seed}`, agents, objects };
}
