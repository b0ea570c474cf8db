import type { Allocation } from '../allocation.ts';
import { rounds } from '../dc/procedure.ts';
import { priorityCycle } from '../explain/acyclic.ts';
import { type AxiomName, checkAxioms } from '../fairness/axioms.ts';
import { type Comparison, compareLotteries } from '../fairness/dominance.ts';
import { searchReports } from '../fairness/lying.ts';
import { type Graph, loopsOf } from '../graph.ts';
import { certifiedSchedule } from '../limit/outcome.ts';
import { waiting, waitingGraph } from '../limit/waiting.ts';
import { toMarket } from '../market.ts';
import { mechanismNamed } from '../mechanisms/list.ts';
import type { Mechanism, MechanismName } from '../mechanisms/mechanism.ts';
import { ONE } from '../numbers/exact.ts';
import type { Problem, Ranking } from '../problem.ts';
import type { Tick } from './deadline.ts';

/**
 * Thrown in place of an answer.
 * - `not-defined`: the problem is outside the domain of the mechanism or the axiom.
 * - `estimated`: the mechanism's outcome could only be sampled.
 * - `too-large`: there were too many reports, or rings of priorities, to try them all.
 */
export class NoAnswer {
  readonly reason: 'not-defined' | 'estimated' | 'too-large';
  constructor(reason: NoAnswer['reason']) {
    this.reason = reason;
  }
}

/** What can be asked of one problem. Every answer is exact, and no outcome is found twice. */
export class Facts {
  private readonly problem: Problem;
  private readonly tick: Tick;
  private readonly allocations = new Map<MechanismName, Allocation>();
  private waits?: Graph;

  constructor(problem: Problem, tick: Tick = () => {}) {
    this.problem = problem;
    this.tick = tick;
  }

  isEndless(): boolean {
    return loopsOf(this.waitingGraph()).length > 0;
  }

  /** Two endless cycles share an object exactly when some object has two ways on in its loop. */
  cyclesOverlap(): boolean {
    const graph = this.waitingGraph();
    return loopsOf(graph).some((loop) =>
      loop.some((object) => graph[object].filter((next) => loop.includes(next)).length > 1),
    );
  }

  takesAtLeast(steps: number): boolean {
    if (this.isEndless()) return true;
    const run = rounds(toMarket(this.problem));
    for (let played = 0; played < steps; played++) {
      this.tick();
      if (run.next().done) return false;
    }
    return true;
  }

  isAcyclic(): boolean {
    const cycle = priorityCycle(this.problem);
    if (cycle === 'unknown') throw new NoAnswer('too-large');
    return cycle === 'acyclic';
  }

  /** How the mechanism stands to DC for the agents together. `better` is "it dominates DC". */
  againstDc(name: MechanismName): Comparison {
    const [theirs, ours] = [this.allocationBy(name), this.allocationBy('dc')];
    const seen = new Set(
      this.problem.agents.map(({ preferences }, agent) =>
        compareLotteries(preferences, theirs[agent], ours[agent]),
      ),
    );
    seen.delete('same');
    return seen.size > 1 ? 'incomparable' : ([...seen][0] ?? 'same');
  }

  fails(name: MechanismName, axiom: AxiomName): boolean {
    const { status } = checkAxioms(this.problem, this.allocationBy(name))[axiom];
    if (status === 'not-defined') throw new NoAnswer(status);
    return status === 'fails';
  }

  /** A report that the truth does not dominate or, with `dominating`, one that dominates it. */
  lie(name: MechanismName, dominating: boolean): { agent: number; report: Ranking } | null {
    const truthful = this.allocationBy(name);
    let triedAll = true;
    for (const [agent, { preferences, demand }] of this.problem.agents.entries()) {
      if (demand === 1 && truthful[agent].get(preferences[0]?.[0])?.equals(ONE)) continue;
      const { gains, whole } = searchReports(this.problem, this.exactly(name), agent);
      const gain = gains.find(({ comparison }) => !dominating || comparison === 'better');
      if (gain) return { agent, report: gain.report };
      triedAll &&= whole;
    }
    if (!triedAll) throw new NoAnswer('too-large');
    return null;
  }

  private waitingGraph(): Graph {
    if (this.waits) return this.waits;
    if (mechanismNamed('dc').objection(this.problem)) throw new NoAnswer('not-defined');
    const market = toMarket(this.problem);
    return (this.waits = waitingGraph(waiting(market, certifiedSchedule(market, this.tick))));
  }

  private allocationBy(name: MechanismName): Allocation {
    if (!this.allocations.has(name)) {
      this.allocations.set(name, this.exactly(name).solve(this.problem, {}).allocation);
    }
    return this.allocations.get(name)!;
  }

  /** The mechanism, made to give an exact outcome or none. */
  private exactly(name: MechanismName): Mechanism {
    const mechanism = mechanismNamed(name);
    const solve = (problem: Problem) => {
      this.tick();
      if (mechanism.objection(problem)) throw new NoAnswer('not-defined');
      const result = mechanism.solve(problem, { onProgress: this.tick });
      if (result.estimate) throw new NoAnswer('estimated');
      return result;
    };
    return { ...mechanism, solve };
  }
}
