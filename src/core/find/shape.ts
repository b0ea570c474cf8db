import type { Problem, Ranking } from '../problem.ts';
import { letterName, numberName } from '../random-problem.ts';

/**
 * The problems among which a search looks. In all of them preferences are strict, each agent
 * wants one object and lists at least one, and each object accepts everyone.
 */
export interface Shape {
  agents: number;
  objects: number;
  /** Whether an agent may leave objects off her list. */
  shortLists: boolean;
  /** The largest capacity. The smallest is 1. */
  capacity: number;
  /** The most priority classes at one object. As many as there are agents allows any order. */
  classes: number;
}

/** A problem of some shape without its names: a list for each agent, and each object's terms. */
export interface BareProblem {
  lists: number[][];
  objects: { capacity: number; priorities: Ranking }[];
}

/** Names the agents 1, 2, 3 and the objects a, b, c. */
export function toProblem({ lists, objects }: BareProblem): Problem {
  return {
    title: '',
    agents: lists.map((list, agent) => ({
      name: numberName(agent),
      demand: 1,
      preferences: list.map((object) => [object]),
    })),
    objects: objects.map(({ capacity, priorities }, object) => ({
      name: letterName(object),
      capacity,
      // Agents left out tie last, so a single class needs no list.
      priorities: priorities.length > 1 ? priorities : [],
      acceptsUnlisted: true,
    })),
  };
}
