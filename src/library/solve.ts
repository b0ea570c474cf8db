import type { Allocation } from '../core/allocation.ts';
import { rounds } from '../core/dc/procedure.ts';
import { toStep } from '../core/dc/step.ts';
import { toMarket } from '../core/market.ts';
import { dc } from '../core/mechanisms/dc.ts';
import { solve } from '../core/mechanisms/list.ts';
import type { Estimate } from '../core/mechanisms/mechanism.ts';
import type { Problem } from '../core/problem.ts';
import { checkDomain, chosenMechanism } from './domain.ts';

/**
 * Agent's name → object's name → share, such as `"2/3"`, in lowest terms.
 * Every agent has a row. Zeros and the outside option are left out.
 */
export type Shares = Record<string, Record<string, string>>;

export interface Solution {
  mechanism: string;
  allocation: Shares;
  /** Present when `allocation` is the mean of a sample and not the exact average. */
  estimate?: Estimate;
  /** Whether the run of `dc` has a last step. */
  terminates?: boolean;
}

export interface NamedStep {
  /** The matrix after this step's proposals and before its rejections. */
  assignment: Shares;
  /** The intervals of time that objects turn away. None in the last step. */
  rejections: { agent: string; object: string; from: string; to: string }[];
}

export interface SolutionOptions {
  /** One of `mechanisms`. The default is `dc`. */
  mechanism?: string;
  /** Fixes the sample of a mechanism that has to be estimated. */
  seed?: number;
}

function sharesOf({ agents, objects }: Problem, allocation: Allocation): Shares {
  return Object.fromEntries(
    allocation.map((row, agent) => [
      agents[agent].name,
      Object.fromEntries(
        [...row]
          .sort(([x], [y]) => x - y)
          .map(([object, share]) => [objects[object].name, share.toFraction()]),
      ),
    ]),
  );
}

/** The same as `solveByName`, in the core's own types. */
export function solveOrRefuse(problem: Problem, { mechanism = dc.name, seed }: SolutionOptions) {
  checkDomain(chosenMechanism(mechanism), problem);
  return { mechanism, ...solve(problem, mechanism, { seed }) };
}

/** A mechanism's outcome. Throws a DomainError if it is unknown or not defined for the problem. */
export function solveByName(problem: Problem, options: SolutionOptions = {}): Solution {
  const { mechanism, allocation, estimate, terminates } = solveOrRefuse(problem, options);
  return {
    mechanism,
    allocation: sharesOf(problem, allocation),
    ...(estimate && { estimate }),
    ...(terminates !== undefined && { terminates }),
  };
}

/**
 * The steps of deferred consumption, each computed when it is asked for. A run may never end, so
 * give a `limit` or break out of the loop. Throws a DomainError where DC is not defined.
 */
export function* stepsByName(problem: Problem, limit = Infinity): Generator<NamedStep, void> {
  checkDomain(dc, problem);
  if (limit < 1) return;
  const market = toMarket(problem);
  let number = 0;
  for (const round of rounds(market)) {
    const { assignment, rejections } = toStep(market, round, ++number);
    yield {
      assignment: sharesOf(problem, assignment),
      rejections: rejections.map(({ agent, object, from, to }) => ({
        agent: problem.agents[agent].name,
        object: problem.objects[object].name,
        from: from.toFraction(),
        to: to.toFraction(),
      })),
    };
    if (number + 1 > limit) return;
  }
}
