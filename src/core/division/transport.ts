import type { Graph } from '../graph.ts';

/** A set of objects, any of which will do. Equal sets share one menu, so compare by identity. */
export type ObjectSet = readonly number[];

export function menuMaker(): (objects: number[]) => ObjectSet {
  const known = new Map<string, ObjectSet>();
  return (objects) => {
    const menu = objects.toSorted((x, y) => x - y);
    const key = menu.join();
    if (!known.has(key)) known.set(key, menu);
    return known.get(key)!;
  };
}

/** A flow of promised amounts from menus to objects, kept maximal by augmenting paths. */
export interface Transport {
  /** Serves more from a menu, moving earlier promises within their menus. False if not all fits. */
  place(menu: ObjectSet, amount: bigint): boolean;
  /** Takes back one unit that was placed. */
  release(menu: ObjectSet): void;
  /** What a menu holds of each of its objects, zeros left out. */
  holdings(menu: ObjectSet): [object: number, amount: bigint][];
  /** The menus that failed searches have reached. Their objects are full, and theirs alone. */
  stuck: Set<ObjectSet>;
  /** Arrows from each object to the menus that hold it, and from those to their objects. */
  residual(): { graph: Graph; nodes: Map<ObjectSet, number>; spare: number[] };
}

export function transport(capacities: bigint[]): Transport {
  const free = [...capacities];
  const held = capacities.map(() => new Map<ObjectSet, bigint>());
  const stuck = new Set<ObjectSet>();

  function add(menu: ObjectSet, object: number, amount: bigint) {
    const total = (held[object].get(menu) ?? 0n) + amount;
    if (total === 0n) held[object].delete(menu);
    else held[object].set(menu, total);
    free[object] -= amount;
  }

  /** Moves along which each menu takes an object and gives up another, the last taken first. */
  function search(start: ObjectSet) {
    const givesUp = new Map<ObjectSet, number | null>([[start, null]]);
    const takenBy = new Map<number, ObjectSet>();
    for (const menu of givesUp.keys()) {
      for (const object of menu) {
        if (takenBy.has(object)) continue;
        takenBy.set(object, menu);
        if (free[object] > 0n) return pathTo(object, takenBy, givesUp);
        for (const holder of held[object].keys()) {
          if (!givesUp.has(holder) && !stuck.has(holder)) givesUp.set(holder, object);
        }
      }
    }
    for (const menu of givesUp.keys()) stuck.add(menu);
    return null;
  }

  function place(menu: ObjectSet, amount: bigint): boolean {
    while (amount > 0n) {
      const path = search(menu);
      if (!path) return false;
      const rooms = path.flatMap((move) =>
        move.gives === null ? [] : [held[move.gives].get(move.menu)!],
      );
      const moved = [free[path[0].takes], ...rooms].reduce((x, y) => (y < x ? y : x), amount);
      for (const move of path) {
        add(move.menu, move.takes, moved);
        if (move.gives !== null) add(move.menu, move.gives, -moved);
      }
      amount -= moved;
    }
    return true;
  }

  function release(menu: ObjectSet) {
    const object = menu.find((candidate) => held[candidate].has(menu))!;
    add(menu, object, -1n);
    stuck.clear();
  }

  function holdings(menu: ObjectSet): [number, bigint][] {
    return menu.filter((at) => held[at].has(menu)).map((at) => [at, held[at].get(menu)!]);
  }

  function residual() {
    const menus = [...new Set(held.flatMap((holders) => [...holders.keys()]))];
    const nodes = new Map(menus.map((menu, index) => [menu, held.length + index]));
    const graph = [
      ...held.map((holders) => [...holders.keys()].map((menu) => nodes.get(menu)!)),
      ...menus.map((menu) => [...menu]),
    ];
    return { graph, nodes, spare: free.flatMap((left, object) => (left > 0n ? [object] : [])) };
  }

  return { place, release, holdings, stuck, residual };
}

interface Move {
  menu: ObjectSet;
  takes: number;
  gives: number | null;
}

function pathTo(
  end: number,
  takenBy: Map<number, ObjectSet>,
  givesUp: Map<ObjectSet, number | null>,
) {
  const path: Move[] = [];
  for (let takes: number | null = end; takes !== null; takes = path.at(-1)!.gives) {
    const menu = takenBy.get(takes)!;
    path.push({ menu, takes, gives: givesUp.get(menu) ?? null });
  }
  return path;
}
