import { type Piece, allocationOf } from '../../allocation.ts';
import { type Distance, shorter } from '../../limit/cutoffs.ts';
import { components } from '../../graph.ts';
import { range } from '../../lists.ts';
import type { Result } from '../mechanism.ts';
import { type Fraction, ONE, ZERO, gcd, ratio } from '../../numbers/exact.ts';
import { OUTSIDE, type Problem } from '../../problem.ts';
import type { OnProgress } from '../../progress.ts';
import { attainablePreferences, tenantsOf } from './housing.ts';

interface Eater {
  agent: number;
  list: number[];
  rank: number;
  /** Her time ends here: a numerator over the running unit. */
  end: bigint;
  /** The time that she had left on coming to her present object. */
  came: { from: Fraction; to: Fraction };
}

const objectOf = ({ list, rank }: Eater): number => list[rank] ?? OUTSIDE;

/**
 * The eating-trading algorithm. Each agent points to the tenant of the object that she eats. Those
 * on a cycle trade, with the clock stopped. With no cycle all eat, a tenant at the basic rate plus
 * the rates of those who point to her. See "Tenants" in docs/mechanisms.md.
 *
 * What a tenant gets beyond the basic rate, by trade or by eating
 * faster, is taken off the far end of her time. So every piece is consumed at rate 1, and lies
 * where TTC puts her parts.
 */
export function eatAndTrade(problem: Problem, onProgress?: OnProgress): Result {
  const owners = tenantsOf(problem).map((tenants) => tenants.at(0));
  let left = problem.objects.map(({ capacity }) => BigInt(capacity));
  let [now, unit] = [0n, 1n];
  const pieces: Piece[] = [];
  let eaters: Eater[] = attainablePreferences(problem).map((ranking, agent) => {
    return { agent, list: ranking.flat(), rank: 0, end: unit, came: { from: ZERO, to: ONE } };
  });

  /** Records what she has had of her object, and sends her to the best one that is left. */
  function moveOn(eater: Eater, from: Fraction) {
    const { agent, came } = eater;
    const [object, to] = [objectOf(eater), ratio(eater.end, unit)];
    const front = { agent, object, from: came.from, to: from };
    const back = { agent, object, from: to, to: came.to };
    pieces.push(...(eater.end === now ? [{ agent, object, ...came }] : [front, back]));
    while (left[objectOf(eater)] === 0n) eater.rank++;
    eater.came = { from, to };
    if (objectOf(eater) === OUTSIDE) pieces.push({ agent, object: OUTSIDE, from, to });
  }

  /** Lets each eat at her rate until an object or someone's time runs out. */
  function consume(rates: Map<Eater, bigint>, clockRuns: boolean) {
    const drain = new Map<number, bigint>();
    for (const [eater, rate] of rates) {
      drain.set(objectOf(eater), (drain.get(objectOf(eater)) ?? 0n) + rate);
    }
    const [stock, speed] = [
      ...[...drain].map(([object, rate]): Distance => [left[object], rate]),
      ...[...rates].map(([eater, rate]): Distance => [eater.end - now, rate]),
    ].reduce(shorter);
    const common = gcd(stock, speed);
    const [span, scale] = [stock / common, speed / common];
    const tick = clockRuns ? span : 0n;
    [now, unit] = [now * scale + tick, unit * scale];
    left = left.map((amount, object) => amount * scale - span * (drain.get(object) ?? 0n));
    for (const eater of eaters) {
      eater.end = eater.end * scale + tick - span * (rates.get(eater) ?? 0n);
    }
  }

  for (let stage = 1; ; stage++) {
    const time = ratio(now, unit);
    for (const eater of eaters) {
      const object = objectOf(eater);
      if (eater.end === now || object === OUTSIDE || left[object] === 0n) moveOn(eater, time);
    }
    eaters = eaters.filter((eater) => eater.end > now && objectOf(eater) !== OUTSIDE);
    if (eaters.length === 0) break;

    const places = new Map(eaters.map(({ agent }, place) => [agent, place]));
    // For each eater, the tenant whom she points to, if one is still eating.
    const landlords = eaters.map((eater) => {
      const place = places.get(owners[objectOf(eater)] ?? -1);
      return place === undefined ? [] : [place];
    });
    const order = components(landlords);
    const traders = order.filter((group) => group.includes(landlords[group[0]][0])).flat();
    const rates = eaters.map(() => 1n);
    if (traders.length === 0) {
      for (const [place] of order) for (const to of landlords[place]) rates[to] += rates[place];
    }
    const moving = traders.length > 0 ? traders : range(eaters.length);
    consume(new Map(moving.map((place) => [eaters[place], rates[place]])), traders.length === 0);
    onProgress?.(stage);
  }

  const schedule = pieces
    .filter(({ from, to }) => from.lt(to))
    .sort((x, y) => x.agent - y.agent || x.from.compare(y.from));
  return { allocation: allocationOf(schedule, problem.agents.length), schedule };
}
