import type { Allocation } from '../../allocation.ts';
import { range } from '../../lists.ts';
import type { Problem } from '../../problem.ts';
import { choiceNumber } from '../choices.ts';

/** One unit of an object that an agent draws, and which of her choices it is. */
export interface Seat {
  agent: number;
  object: number;
  choice: number | null;
}

/** A matching as people read it: each agent's seats, best first. She may have none. */
export type Roster = Seat[][];

export const rosterOf = ({ agents }: Problem, matching: Allocation): Roster =>
  matching.map((row, agent) =>
    [...row]
      .flatMap(([object, count]) => {
        const choice = choiceNumber(agents[agent], object);
        return range(Number(count.n)).map(() => ({ agent, object, choice }));
      })
      .sort((x, y) => (x.choice ?? Infinity) - (y.choice ?? Infinity) || x.object - y.object),
  );
