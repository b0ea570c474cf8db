import type { Round } from '../dc/procedure.ts';
import { OUTSIDE } from '../problem.ts';
import type { Link } from './cycle.ts';

/** One object's choice in one step, with the earlier choices that sent it pieces. */
interface Choice {
  object: number;
  rejected: Set<number>;
  causes: Map<Choice, number[]>;
}

/**
 * Traces each rejection back through the rejections that caused it. The function returned takes
 * the rounds in order, and gives the cycles that close in each.
 */
export function watchChains(): (round: Round) => Link[][] {
  // The choice that set each moving piece off, by agent and the rank that it is heading for.
  let origins = new Map<string, Choice>();

  return ({ proposals, rejections }) => {
    const key = (agent: number, rank: number) => `${agent} ${rank}`;
    const rejected = new Map(rejections.map((x) => [key(x.agent, x.rank), x]));
    const choices = new Map<number, Choice>();
    for (const { object } of rejections)
      choices.set(object, { object, rejected: new Set(), causes: new Map() });
    const next = new Map<string, Choice>();
    for (const { agent, rank, object } of rejections) {
      next.set(key(agent, rank + 1), choices.get(object)!);
      choices.get(object)!.rejected.add(agent);
    }
    for (const { agent, rank, object, from } of proposals) {
      const origin = origins.get(key(agent, rank));
      if (!origin || object === OUTSIDE) continue;
      // A piece that is turned away whole displaces nobody: it is only passing through.
      if (rejected.get(key(agent, rank))?.from === from) {
        next.set(key(agent, rank + 1), origin);
      } else {
        const causes = choices.get(object)?.causes;
        causes?.set(origin, [...(causes.get(origin) ?? []), agent]);
      }
    }
    origins = next;
    return [...choices.values()].map(wayBack).filter((links) => links !== null);
  };
}

/** The shortest chain of distinct objects from an earlier rejection that this choice repeats. */
function wayBack(choice: Choice): Link[] | null {
  const queue: [Choice, Link[]][] = [[choice, []]];
  const seen = new Set<number>();
  for (const [effect, later] of queue) {
    for (const [cause, agents] of effect.causes) {
      if (seen.has(cause.object)) continue;
      const links = [{ from: cause.object, to: effect.object, agents }, ...later];
      if (cause.object !== choice.object) {
        seen.add(cause.object);
        queue.push([cause, links]);
      } else if (agents.some((agent) => choice.rejected.has(agent))) {
        return links;
      }
    }
  }
  return null;
}
