// An agent with tied preferences can be promised an amount of a set of objects, without saying yet
// which of them she gets. The promises can all be kept if a flow carries them from the sets to the
// objects. This file keeps that flow as promises are added. See "Eating" in docs/mechanisms.md.
import type { Graph } from '../../graph.ts';

/** A set of objects, any of which will do. Equal sets are one array, so compare by identity. */
export type ObjectSet = readonly number[];

/** Returns a function that gives the same array whenever it is given the same objects. */
export function objectSets(): (objects: number[]) => ObjectSet {
  const known = new Map<string, ObjectSet>();
  return (objects) => {
    const set = objects.toSorted((x, y) => x - y);
    const key = set.join();
    if (!known.has(key)) known.set(key, set);
    return known.get(key)!;
  };
}

/** A flow of promised amounts from sets to objects, kept maximal by augmenting paths. */
export interface Transport {
  /** Promises more of a set, moving earlier promises within their sets. False if not all fits. */
  place(set: ObjectSet, amount: bigint): boolean;
  /** Takes back one unit that was placed. */
  release(set: ObjectSet): void;
  /** How much of each of its objects serves the promises of a set, zeros left out. */
  holdings(set: ObjectSet): [object: number, amount: bigint][];
  /** The sets that failed searches have reached. Their objects are full, and theirs alone. */
  stuck: Set<ObjectSet>;
  /** Arrows from each object to the sets that hold it, and from those to their objects. */
  residual(): { graph: Graph; nodes: Map<ObjectSet, number>; spare: number[] };
}

export function transport(capacities: bigint[]): Transport {
  const free = [...capacities];
  const held = capacities.map(() => new Map<ObjectSet, bigint>());
  const stuck = new Set<ObjectSet>();

  function add(set: ObjectSet, object: number, amount: bigint) {
    const total = (held[object].get(set) ?? 0n) + amount;
    if (total === 0n) held[object].delete(set);
    else held[object].set(set, total);
    free[object] -= amount;
  }

  /** A path to spare room: each set on it takes an object and gives up another. Last move first. */
  function search(start: ObjectSet) {
    const givesUp = new Map<ObjectSet, number | null>([[start, null]]);
    const takenBy = new Map<number, ObjectSet>();
    for (const set of givesUp.keys()) {
      for (const object of set) {
        if (takenBy.has(object)) continue;
        takenBy.set(object, set);
        if (free[object] > 0n) return pathTo(object, takenBy, givesUp);
        for (const holder of held[object].keys()) {
          if (!givesUp.has(holder) && !stuck.has(holder)) givesUp.set(holder, object);
        }
      }
    }
    for (const set of givesUp.keys()) stuck.add(set);
    return null;
  }

  function place(set: ObjectSet, amount: bigint): boolean {
    while (amount > 0n) {
      const path = search(set);
      if (!path) return false;
      const rooms = path.flatMap((move) =>
        move.gives === null ? [] : [held[move.gives].get(move.set)!],
      );
      const moved = [free[path[0].takes], ...rooms].reduce((x, y) => (y < x ? y : x), amount);
      for (const move of path) {
        add(move.set, move.takes, moved);
        if (move.gives !== null) add(move.set, move.gives, -moved);
      }
      amount -= moved;
    }
    return true;
  }

  function release(set: ObjectSet) {
    const object = set.find((candidate) => held[candidate].has(set))!;
    add(set, object, -1n);
    stuck.clear();
  }

  function holdings(set: ObjectSet): [number, bigint][] {
    return set.filter((at) => held[at].has(set)).map((at) => [at, held[at].get(set)!]);
  }

  function residual() {
    const sets = [...new Set(held.flatMap((holders) => [...holders.keys()]))];
    const nodes = new Map(sets.map((set, index) => [set, held.length + index]));
    const graph = [
      ...held.map((holders) => [...holders.keys()].map((set) => nodes.get(set)!)),
      ...sets.map((set) => [...set]),
    ];
    return { graph, nodes, spare: free.flatMap((left, object) => (left > 0n ? [object] : [])) };
  }

  return { place, release, holdings, stuck, residual };
}

interface Move {
  set: ObjectSet;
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
    const set = takenBy.get(takes)!;
    path.push({ set, takes, gives: givesUp.get(set) ?? null });
  }
  return path;
}
