import { OUTSIDE, type Problem } from '../problem.ts';
import { entitlements, openPreferences } from './housing.ts';
import type { Cell, Part } from './parts.ts';
import { type ObjectSet, menuMaker, transport } from './transport.ts';

/**
 * Serial dictatorship under weak preferences, with parts choosing in the order given. Each is
 * promised the best indifference class that keeps every earlier promise. In the stable version,
 * every part of a tenant is first promised something as good as her endowment.
 */
export function dictatorship(problem: Problem, q: number, parts: Part[], stable = false): Cell[] {
  const menuOf = menuMaker();
  const preferences = openPreferences(problem);
  const flow = transport(problem.objects.map(({ capacity }) => BigInt(capacity) * BigInt(q)));
  const entitled = stable ? entitlements(problem, preferences) : [];
  const reserves = entitled.map((objects) => objects && menuOf(objects));
  for (const reserve of reserves) if (reserve) flow.place(reserve, BigInt(q));

  // Promises only add up, so a class that one part cannot have is closed to her later parts.
  const ranks = preferences.map(() => 0);
  const promises = parts.map(({ agent }) => {
    if (reserves[agent]) flow.release(reserves[agent]);
    for (; ranks[agent] < preferences[agent].length; ranks[agent]++) {
      const menu = menuOf(preferences[agent][ranks[agent]]);
      if (flow.place(menu, 1n)) return menu;
    }
    return null;
  });

  const stocks = new Map<ObjectSet, number[]>();
  function deal(menu: ObjectSet): number {
    if (!stocks.has(menu)) {
      const copies = ([object, amount]: [number, bigint]) => Array(Number(amount)).fill(object);
      stocks.set(menu, flow.holdings(menu).flatMap(copies).reverse());
    }
    return stocks.get(menu)!.pop()!;
  }
  return promises.map((menu, turn) => ({ ...parts[turn], object: menu ? deal(menu) : OUTSIDE }));
}
