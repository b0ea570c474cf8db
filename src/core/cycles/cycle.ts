import { groupBy } from '../lists.ts';
import type { Fraction } from '../numbers/exact.ts';
import type { Problem } from '../problem.ts';

/** Agents carry pieces that `from` rejects on to `to`. */
export interface Link {
  from: number;
  to: number;
  agents: number[];
  /** On an endless cycle, the part of each late loss at `from` that they carry, if it is known. */
  part?: Fraction;
}

/** A chain of rejections that comes back to repeat the one with which it began. */
export interface Cycle {
  /** Each link starts where the one before ends. */
  links: Link[];
  /**
   * The step at which the first link's object rejects its agent again because of having
   * rejected her before, or null if that is past the steps that were searched.
   */
  closesAt: number | null;
  /** The outcome shows that this cycle turns for ever. */
  endless: boolean;
}

/** Agents of one link, and the objects that stand between its two ends on each of their lists. */
export interface Route {
  agents: number[];
  stops: number[];
}

/** A piece moves one place down a list in a step, so it calls at every stop. */
export function routesOf(problem: Problem, { from, to, agents }: Link): Route[] {
  const stopsOf = (agent: number) => {
    const list = problem.agents[agent].preferences.flat();
    return list.slice(list.indexOf(from) + 1, list.indexOf(to));
  };
  return [...groupBy(agents, (agent) => stopsOf(agent).join()).values()].map((alike) => ({
    agents: alike,
    stops: stopsOf(alike[0]),
  }));
}

/** The same for every rotation of one cycle. */
export function cycleKey(links: Link[]): string {
  const objects = links.map(({ from }) => from);
  const least = objects.indexOf(Math.min(...objects));
  return [...objects.slice(least), ...objects.slice(0, least)].join();
}
