import type { Allocation } from '../allocation.ts';
import { type Fraction, ZERO, ratio, sum } from '../numbers/exact.ts';
import type { Agent, Problem } from '../problem.ts';

/** 1 for her first choice, and so on; tied objects are one choice. Null if it is off her list. */
export function choiceNumber({ preferences }: Agent, object: number): number | null {
  return preferences.findIndex((tie) => tie.includes(object)) + 1 || null;
}

/** How many of the agents' demands are expected to be met with each choice, or not at all. */
export interface ChoiceCounts {
  /** From the first choice to the lowest that anyone may get. */
  byChoice: Fraction[];
  /** Met with nothing, or with an object off her list. */
  nothing: Fraction;
}

export function countChoices({ agents }: Problem, allocation: Allocation): ChoiceCounts {
  const totals: Fraction[] = [];
  allocation.forEach((row, agent) => {
    for (const [object, amount] of row) {
      const choice = choiceNumber(agents[agent], object);
      if (choice) totals[choice - 1] = amount.add(totals[choice - 1] ?? ZERO);
    }
  });
  const byChoice = Array.from(totals, (total) => total ?? ZERO);
  const demanded = agents.reduce((total, { demand }) => total + demand, 0);
  return { byChoice, nothing: ratio(demanded).sub(sum(byChoice)) };
}
