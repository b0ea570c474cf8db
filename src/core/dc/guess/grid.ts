import type { Market } from '../../market.ts';
import { openCutoffs } from '../cutoffs.ts';
import { pop, push } from './heap.ts';

/** An entry that an agent has reached on her list. She consumes it if `from` is early enough. */
export interface Bid {
  agent: number;
  seller: Seller;
  level: number;
  from: number;
  /** Her next bid. */
  next: Bid | null;
}

/** An object with its cut-off and its bids. */
export interface Seller {
  object: number;
  level: number;
  time: number;
  excess: number;
  /** Bids in the cut-off class. */
  marginal: Bid[];
  /** Bids in higher classes, as a heap. */
  higher: Bid[];
  /** Excess up to this is put down to rounding: a couple of ticks for each bid. */
  tolerance: number;
  queued: boolean;
}

/**
 * Demand under falling cut-offs, kept up to date piece by piece. Times are whole numbers of
 * ticks, few enough that floats add them without error.
 */
export class Grid {
  readonly unit: number;
  readonly sellers: Seller[];
  /** Each agent's first bid, if she accepts an object that could take her. */
  readonly firstBids: (Bid | null)[];
  /** Bids visited so far: a clock that runs alike on every machine. */
  work = 0;
  private queue: Seller[] = [];
  private readonly market: Market;
  /** How far down her list each agent has come. */
  private readonly reached: Int32Array;

  constructor(market: Market) {
    const { levels, times } = openCutoffs(market);
    this.market = market;
    this.unit = 2 ** (52 - Math.ceil(Math.log2(market.lists.length + 1)));
    this.reached = new Int32Array(market.lists.length);
    this.sellers = market.capacities.map((capacity, object) => ({
      object,
      level: levels[object],
      time: Number(times[object]) * this.unit,
      excess: -capacity * this.unit,
      marginal: [],
      higher: [],
      tolerance: 0,
      queued: false,
    }));
    this.firstBids = market.lists.map((_, agent) => this.newBid(agent));
    for (const bid of this.firstBids) this.offer(bid, 0, this.unit);
  }

  get settled(): boolean {
    return this.queue.length === 0;
  }

  /** Each over-demanded object in turn lowers its cut-off, but never past where it runs out. */
  sweep(): void {
    const queue = this.queue;
    this.queue = [];
    for (const seller of queue) {
      while (seller.excess > seller.tolerance) this.shed(seller);
      seller.queued = false;
    }
  }

  /** Lowers a cut-off time, and sends what that rejects down each holder's list. */
  lower(seller: Seller, time: number): void {
    const before = seller.time;
    seller.time = time;
    for (const bid of seller.marginal) {
      if (bid.from >= before) continue;
      const from = bid.from > time ? bid.from : time;
      seller.excess -= before - from;
      this.offer(this.after(bid), from, before);
    }
  }

  /** The agent's next bid that is not below its object's cut-off class. */
  after(bid: Bid): Bid | null {
    let { next } = bid;
    if (next && next.level <= next.seller.level) return next;
    while (next && next.level > next.seller.level) next = next.next;
    return (bid.next = next ?? this.newBid(bid.agent));
  }

  /** Shares the excess among the marginal holders, or moves up a class if there are none. */
  private shed(seller: Seller): void {
    let holders = 0;
    for (const { from } of seller.marginal) if (from < seller.time) holders++;
    this.work += seller.marginal.length + 1;
    if (holders > 0) {
      this.lower(seller, Math.max(0, seller.time - Math.floor(seller.excess / holders)));
      return;
    }
    const { higher } = seller;
    seller.level = higher[0].level;
    seller.time = this.unit;
    seller.marginal = [];
    while (higher.length > 0 && higher[0].level === seller.level) seller.marginal.push(pop(higher));
  }

  /** Proposes [from, to] at `bid`, and whatever is not allowed there at her later bids. */
  private offer(bid: Bid | null, from: number, to: number): void {
    for (; bid; bid = this.after(bid)) {
      const { seller } = bid;
      const allowed = bid.level < seller.level ? to : seller.time;
      bid.from = from;
      if (allowed <= from) continue;
      seller.excess += (allowed < to ? allowed : to) - from;
      if (!seller.queued && seller.excess > seller.tolerance) {
        seller.queued = true;
        this.queue.push(seller);
      }
      if (allowed >= to) return;
      from = allowed;
    }
  }

  private newBid(agent: number): Bid | null {
    const list = this.market.lists[agent];
    const levels = this.market.levels[agent];
    while (this.reached[agent] < list.length) {
      const rank = this.reached[agent]++;
      const [seller, level] = [this.sellers[list[rank]], levels[rank]];
      if (level > seller.level) continue;
      const bid = { agent, seller, level, from: this.unit, next: null };
      if (level === seller.level) seller.marginal.push(bid);
      else push(seller.higher, bid);
      seller.tolerance += 2;
      return bid;
    }
    return null;
  }
}
