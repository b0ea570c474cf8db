import { range } from '../../../core/lists.ts';
import type { Problem } from '../../../core/problem.ts';
import type { ResultOf } from '../../../state/workers.ts';
import type { Origin } from '../../../wording/fairness/draw.ts';

/** A drawn matching, with the mechanism and the seed that gave it. */
export type Draw = ResultOf<'drawn'> & { origin: Origin };

const ALPHABET = new Intl.Collator(undefined, { numeric: true });

/** The agents in the order in which people look for a name. */
export const alphabetical = ({ agents }: Problem): number[] =>
  range(agents.length).sort((i, j) => ALPHABET.compare(agents[i].name, agents[j].name));
