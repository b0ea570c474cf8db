import type { Round } from '../dc/procedure.ts';
import { OUTSIDE } from '../problem.ts';
import type { Link } from './cycle.ts';

/** One object's rejections in one step, with the earlier ones that sent it pieces, and by whom. */
interface ChainEvent {
  object: number;
  rejected: Set<number>;
  causes: Map<ChainEvent, number[]>;
}

/**
 * Traces each rejection back through the rejections that caused it. The function returned takes
 * the rounds in order, and gives the cycles that close in each.
 */
export function watchChains(): (round: Round) => Link[][] {
  // The event that set each moving piece off, by agent and the rank that it is heading for.
  let origins = new Map<string, ChainEvent>();

  return ({ proposals, rejections }) => {
    const key = (agent: number, rank: number) => `${agent} ${rank}`;
    const rejected = new Map(rejections.map((x) => [key(x.agent, x.rank), x]));
    const events = new Map<number, ChainEvent>();
    for (const { object } of rejections)
      events.set(object, { object, rejected: new Set(), causes: new Map() });
    const next = new Map<string, ChainEvent>();
    for (const { agent, rank, object } of rejections) {
      next.set(key(agent, rank + 1), events.get(object)!);
      events.get(object)!.rejected.add(agent);
    }
    for (const { agent, rank, object, from } of proposals) {
      const origin = origins.get(key(agent, rank));
      if (!origin || object === OUTSIDE) continue;
      // A piece that is turned away whole displaces nobody: it is only passing through.
      if (rejected.get(key(agent, rank))?.from === from) {
        next.set(key(agent, rank + 1), origin);
      } else {
        const causes = events.get(object)?.causes;
        causes?.set(origin, [...(causes.get(origin) ?? []), agent]);
      }
    }
    origins = next;
    return [...events.values()].map(wayBack).filter((links) => links !== null);
  };
}

/** The shortest chain of distinct objects from an earlier rejection that this event repeats. */
function wayBack(event: ChainEvent): Link[] | null {
  const queue: [ChainEvent, Link[]][] = [[event, []]];
  const seen = new Set<number>();
  for (const [effect, later] of queue) {
    for (const [cause, agents] of effect.causes) {
      if (seen.has(cause.object)) continue;
      const links = [{ from: cause.object, to: effect.object, agents }, ...later];
      if (cause.object !== event.object) {
        seen.add(cause.object);
        queue.push([cause, links]);
      } else if (agents.some((agent) => event.rejected.has(agent))) {
        return links;
      }
    }
  }
  return null;
}
