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

/** a, b, …, z, aa, ab, … */
export function letterName(index: number): string {
  const last = String.fromCharCode(97 + (index % 26));
  return index < 26 ? last : letterName(Math.floor(index / 26) - 1) + last;
}

export function randomProblem(settings: RandomSettings): Problem {
  const random = seeded(settings.seed);
  const applicants: number[][] = range(settings.objects).map(() => []);
  const agents = range(settings.agents).map((agent) => {
    const list = random.shuffle(range(settings.objects)).slice(0, settings.listLength);
    for (const object of list) applicants[object].push(agent);
    return { name: String(agent + 1), demand: 1, preferences: list.map((object) => [object]) };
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
