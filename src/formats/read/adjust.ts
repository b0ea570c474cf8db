// The options that change a problem after it has been read, in whatever format.
import type { Problem } from '../../core/problem.ts';
import { InputError, quoted } from '../input-error.ts';
import { checkLimit } from '../limits.ts';
import type { ReadOptions } from './options.ts';
import { type Remark, offer } from './question.ts';
import { withTiesBroken, withoutLastTies } from '../../core/ties.ts';

/** Whether the options change a problem at all. */
export const adjusts = ({
  capacity,
  lastTieUnacceptable,
  breakTies,
  unlisted,
}: ReadOptions): boolean =>
  capacity !== undefined ||
  breakTies !== undefined ||
  !!lastTieUnacceptable ||
  unlisted === 'unacceptable';

export function adjusted(read: Problem, options: ReadOptions): Problem {
  const { capacity, lastTieUnacceptable, breakTies, unlisted } = options;
  if (capacity !== undefined) {
    if (!Number.isInteger(capacity) || capacity < 0) {
      throw new InputError('Capacity', `it is a whole number from 0 up, not ${capacity}.`);
    }
    checkLimit('capacity', capacity, 'Capacity');
  }
  if (breakTies !== undefined && breakTies !== 'listed' && !Number.isInteger(breakTies)) {
    throw new InputError('Ties', `they are broken as "listed" or by a seed, not by ${breakTies}.`);
  }
  const objects = read.objects.map((object) => ({
    ...object,
    capacity: capacity ?? object.capacity,
    acceptsUnlisted:
      object.acceptsUnlisted && !(unlisted === 'unacceptable' && object.priorities.length > 0),
  }));
  const problem = lastTieUnacceptable
    ? withoutLastTies({ ...read, objects })
    : { ...read, objects };
  return breakTies === undefined ? problem : withTiesBroken(problem, breakTies);
}

/** For dictionaries: a warning if it matters that unlisted agents tie last. */
export function remarkOnUnlisted(
  { agents, objects }: Problem,
  ranked: Set<string>,
  options: ReadOptions,
): Remark[] {
  const listed = objects.map(({ name, priorities, acceptsUnlisted }) =>
    acceptsUnlisted && ranked.has(name) ? new Set(priorities.flat()) : null,
  );
  for (const [agent, { name, preferences }] of agents.entries()) {
    const object = preferences.flat().find((x) => listed[x]?.has(agent) === false);
    if (object === undefined) continue;
    const message = `${quoted(objects[object].name)} does not list ${quoted(name)}, who lists it. Unlisted agents are read as tied last, but matching libraries treat them as unacceptable.`;
    return [
      offer(
        message,
        options,
        ['They are unacceptable', { unlisted: 'unacceptable' }],
        ['They tie last', { unlisted: 'last' }],
      ),
    ];
  }
  return [];
}
