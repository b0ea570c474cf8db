import { groupBy } from '../lists.ts';
import type { Problem } from '../problem.ts';
import { attainablePreferences } from '../mechanisms/eating/housing.ts';
import type { ServedPart } from './parts.ts';

/** One part prefers what another holds, and its priority there is the same (`tied`) or higher. */
export interface Envy {
  envious: ServedPart;
  holder: ServedPart;
  tied: boolean;
}

/**
 * The earliest breach of strong stability in the divided problem, or null. Only envy is looked for,
 * since no rule here gives a part something unacceptable or leaves a wanted object unused.
 */
export function firstEnvy(
  problem: Problem,
  cells: ServedPart[],
  levelOf: (agent: number, object: number) => number,
): Envy | null {
  const preferences = attainablePreferences(problem);
  const behind = (x: ServedPart, y: ServedPart, object: number) =>
    levelOf(x.agent, object) - levelOf(y.agent, object) || x.index - y.index;
  const holders = groupBy(cells, ({ object }) => object);
  const lastFirst = problem.objects.map((_, object) =>
    (holders.get(object) ?? []).sort((x, y) => behind(y, x, object)),
  );
  for (const envious of cells) {
    // Under a demand above 1, one part makes several claims, and they are not rivals.
    const isOther = ({ agent, index }: ServedPart) =>
      agent !== envious.agent || index !== envious.index;
    for (const tie of preferences[envious.agent]) {
      if (tie.includes(envious.object)) break;
      for (const object of tie) {
        const holder = lastFirst[object].find(isOther);
        const lead = holder ? behind(holder, envious, object) : -1;
        if (holder && lead >= 0) return { envious, holder, tied: lead === 0 };
      }
    }
  }
  return null;
}
