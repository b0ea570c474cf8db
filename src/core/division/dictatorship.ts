import { OUTSIDE, type Problem } from '../problem.ts';
import { entitlements, attainablePreferences } from '../mechanisms/eating/housing.ts';
import type { ServedPart, Part } from './parts.ts';
import { type ObjectSet, objectSets, transport } from '../mechanisms/eating/transport.ts';

/**
 * Serial dictatorship under weak preferences, with parts choosing in the order given. Each is
 * promised the best indifference class that keeps every earlier promise. In the stable version,
 * every part of a tenant is first promised something as good as her endowment. Objects are
 * dealt only at the end, from the flow that keeps the promises (`transport.ts`).
 */
export function dictatorship(
  problem: Problem,
  q: number,
  parts: Part[],
  stable = false,
): ServedPart[] {
  const setOf = objectSets();
  const preferences = attainablePreferences(problem);
  const flow = transport(problem.objects.map(({ capacity }) => BigInt(capacity) * BigInt(q)));
  const entitled = stable ? entitlements(problem, preferences) : [];
  const reserves = entitled.map((objects) => objects && setOf(objects));
  for (const reserve of reserves) if (reserve) flow.place(reserve, BigInt(q));

  // Promises only add up, so a class that one part cannot have is closed to her later parts.
  const ranks = preferences.map(() => 0);
  const promises = parts.map(({ agent }) => {
    if (reserves[agent]) flow.release(reserves[agent]);
    for (; ranks[agent] < preferences[agent].length; ranks[agent]++) {
      const set = setOf(preferences[agent][ranks[agent]]);
      if (flow.place(set, 1n)) return set;
    }
    return null;
  });

  const stocks = new Map<ObjectSet, number[]>();
  function deal(set: ObjectSet): number {
    if (!stocks.has(set)) {
      const copies = ([object, amount]: [number, bigint]) => Array(Number(amount)).fill(object);
      stocks.set(set, flow.holdings(set).flatMap(copies).reverse());
    }
    return stocks.get(set)!.pop()!;
  }
  return promises.map((set, turn) => ({ ...parts[turn], object: set ? deal(set) : OUTSIDE }));
}
