import type { Market } from '../../market.ts';
import { OUTSIDE } from '../../problem.ts';
import { openCutoffs } from '../cutoffs.ts';
import { pop, push } from './heap.ts';

/** An object's cut-off, its demand beyond capacity, and the entries that have proposed to it. */
interface RoughObject {
  level: number;
  time: number;
  excess: number;
  /** Entries in the cut-off class. */
  marginal: number[];
  /** Entries in higher classes, as a heap with the lowest class first. */
  higher: number[];
  /** Excess up to this is put down to rounding: two ticks for each entry. */
  tolerance: number;
  /** Whether it awaits the next sweep. */
  queued: boolean;
}

/**
 * Demand under falling cut-offs, in floats. Only what a fall rejects is sent on, so no list is
 * walked afresh. Times are whole numbers of ticks, few enough that floats add them exactly.
 *
 * The agents' lists lie end to end, each closed by the outside option. An entry is a place there.
 */
export class RoughDemand {
  /** Times run from −`unit` to 0, so that a fresh array's zeros mean "she never comes". */
  readonly unit: number;
  readonly objects: RoughObject[];
  /** Each entry's object, and the agent's priority class there. */
  readonly objectAt: Int32Array;
  readonly levelAt: Int32Array;
  /** When the agent arrives at each entry. */
  readonly from: Float64Array;
  /** Entries visited so far: a clock that runs alike on every machine. */
  work = 0;
  private queue: RoughObject[] = [];

  constructor(market: Market) {
    const { lists, capacities } = market;
    const open = openCutoffs(market);
    this.unit = 2 ** (52 - Math.ceil(Math.log2(lists.length + 1)));
    this.objects = capacities.map((capacity, object) => ({
      level: open.levels[object],
      time: (Number(open.times[object]) - 1) * this.unit,
      excess: -capacity * this.unit,
      marginal: [],
      higher: [],
      tolerance: 0,
      queued: false,
    }));
    const entries = lists.reduce((total, list) => total + list.length + 1, 0);
    this.objectAt = new Int32Array(entries);
    this.levelAt = new Int32Array(entries);
    this.from = new Float64Array(entries);
    let first = 0;
    lists.forEach((list, agent) => {
      this.objectAt.set(list, first);
      this.levelAt.set(market.levels[agent], first);
      this.objectAt[first + list.length] = OUTSIDE;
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
    for (const object of queue) {
      while (object.excess > object.tolerance) this.choose(object);
      object.queued = false;
    }
  }

  /** Lowers a cut-off time, and sends what that rejects down each holder's list. */
  lower(object: RoughObject, time: number): void {
    const before = object.time;
    object.time = time;
    for (const entry of object.marginal) {
      if (this.from[entry] >= before) continue;
      const from = Math.max(this.from[entry], time);
      object.excess -= before - from;
      this.propose(entry + 1, from, before);
    }
  }

  /** The choice rule within one class, rounded in the agents' favour. */
  private choose(object: RoughObject): void {
    const { marginal, higher, tolerance } = object;
    const { from, levelAt } = this;
    let { time, excess } = object;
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
    this.lower(object, holders > 0 ? time : -this.unit);
    if (excess <= tolerance) return;
    object.level = levelAt[higher[0]];
    object.time = 0;
    object.marginal = [];
    while (higher.length > 0 && levelAt[higher[0]] === object.level) {
      object.marginal.push(pop(higher, levelAt));
    }
  }

  /** Proposes [from, to] at an entry, and whatever is not allowed there at the later ones. */
  private propose(entry: number, from: number, to: number): void {
    const { objects, objectAt, levelAt } = this;
    for (; objectAt[entry] !== OUTSIDE; entry++) {
      const object = objects[objectAt[entry]];
      if (levelAt[entry] > object.level) continue;
      const marginal = levelAt[entry] === object.level;
      if (this.from[entry] === 0) {
        if (marginal) object.marginal.push(entry);
        else push(object.higher, levelAt, entry);
        object.tolerance += 2;
      }
      this.from[entry] = from;
      const until = marginal && object.time < to ? object.time : to;
      if (until <= from) continue;
      object.excess += until - from;
      if (!object.queued && object.excess > object.tolerance) {
        object.queued = true;
        this.queue.push(object);
      }
      if (until === to) return;
      from = until;
    }
  }
}
