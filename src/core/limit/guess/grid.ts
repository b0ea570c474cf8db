import type { Market } from '../../market.ts';
import { OUTSIDE } from '../../problem.ts';
import { openCutoffs } from '../cutoffs.ts';
import { pop, push } from './heap.ts';

/** An object's cut-off, and the entries at which agents have proposed to it. */
interface Desk {
  level: number;
  time: number;
  excess: number;
  /** Entries in the cut-off class. */
  marginal: number[];
  /** Entries in higher classes, as a heap with the lowest class first. */
  higher: number[];
  /** Excess up to this is put down to rounding: two ticks for each entry. */
  tolerance: number;
  queued: boolean;
}

/**
 * Demand under falling cut-offs, kept up to date piece by piece. Times are whole numbers of
 * ticks, few enough that floats add them without error.
 *
 * The agents' lists lie end to end, each closed by the outside option. An entry is a place there.
 */
export class Grid {
  /** Times run from −`unit` to 0, so that a fresh array's zeros mean "she never comes". */
  readonly unit: number;
  readonly desks: Desk[];
  readonly objects: Int32Array;
  readonly levels: Int32Array;
  /** When the agent arrives at each entry. */
  readonly from: Float64Array;
  /** Entries visited so far: a clock that runs alike on every machine. */
  work = 0;
  private queue: Desk[] = [];

  constructor(market: Market) {
    const { lists, capacities } = market;
    const open = openCutoffs(market);
    this.unit = 2 ** (52 - Math.ceil(Math.log2(lists.length + 1)));
    this.desks = capacities.map((capacity, object) => ({
      level: open.levels[object],
      time: (Number(open.times[object]) - 1) * this.unit,
      excess: -capacity * this.unit,
      marginal: [],
      higher: [],
      tolerance: 0,
      queued: false,
    }));
    const entries = lists.reduce((total, list) => total + list.length + 1, 0);
    this.objects = new Int32Array(entries);
    this.levels = new Int32Array(entries);
    this.from = new Float64Array(entries);
    let first = 0;
    lists.forEach((list, agent) => {
      this.objects.set(list, first);
      this.levels.set(market.levels[agent], first);
      this.objects[first + list.length] = OUTSIDE;
      this.propose(first, -this.unit, 0);
      first += list.length + 1;
    });
  }

  get settled(): boolean {
    return this.queue.length === 0;
  }

  /** The over-demanded objects lower their cut-offs in turn, the most crowded first. */
  sweep(): void {
    const queue = this.queue.sort((x, y) => y.excess - x.excess);
    this.queue = [];
    for (const desk of queue) {
      while (desk.excess > desk.tolerance) this.choose(desk);
      desk.queued = false;
    }
  }

  /** Lowers a cut-off time, and sends what that rejects down each holder's list. */
  lower(desk: Desk, time: number): void {
    const before = desk.time;
    desk.time = time;
    for (const entry of desk.marginal) {
      if (this.from[entry] >= before) continue;
      const from = Math.max(this.from[entry], time);
      desk.excess -= before - from;
      this.propose(entry + 1, from, before);
    }
  }

  /** The choice rule within one class, rounded in the agents' favour. */
  private choose(desk: Desk): void {
    const { marginal, higher, tolerance } = desk;
    const { from, levels } = this;
    let { time, excess } = desk;
    let holders = 0;
    for (const entry of marginal) if (from[entry] < time) holders++;
    while (holders > 0 && excess > tolerance) {
      // The holders share the excess. Those who came too late to bear their part drop out.
      const earlier = Math.max(-this.unit, time - Math.floor(excess / holders));
      for (const entry of marginal) {
        if (from[entry] >= time || from[entry] < earlier) continue;
        excess -= time - from[entry];
        holders--;
      }
      excess -= holders * (time - earlier);
      time = earlier;
    }
    this.work += marginal.length + 1;
    // If higher classes fill the object, nobody in this one gets in again, however early.
    this.lower(desk, holders > 0 ? time : -this.unit);
    if (excess <= tolerance) return;
    desk.level = levels[higher[0]];
    desk.time = 0;
    desk.marginal = [];
    while (higher.length > 0 && levels[higher[0]] === desk.level) {
      desk.marginal.push(pop(higher, levels));
    }
  }

  /** Proposes [from, to] at an entry, and whatever is not allowed there at the later ones. */
  private propose(entry: number, from: number, to: number): void {
    const { desks, objects, levels } = this;
    for (; objects[entry] !== OUTSIDE; entry++) {
      const desk = desks[objects[entry]];
      if (levels[entry] > desk.level) continue;
      const marginal = levels[entry] === desk.level;
      if (this.from[entry] === 0) {
        if (marginal) desk.marginal.push(entry);
        else push(desk.higher, levels, entry);
        desk.tolerance += 2;
      }
      this.from[entry] = from;
      const until = marginal && desk.time < to ? desk.time : to;
      if (until <= from) continue;
      desk.excess += until - from;
      if (!desk.queued && desk.excess > desk.tolerance) {
        desk.queued = true;
        this.queue.push(desk);
      }
      if (until === to) return;
      from = until;
    }
  }
}
