/** `graph[v]`: the nodes that v has an arrow to. */
export type Graph = number[][];

/** The nodes with a path from some start, the starts included. */
export function reachable(graph: Graph, starts: Iterable<number>): Set<number> {
  const seen = new Set(starts);
  for (const node of seen) for (const next of graph[node]) seen.add(next);
  return seen;
}

export function reversed(graph: Graph): Graph {
  const result: Graph = graph.map(() => []);
  graph.forEach((targets, node) => targets.forEach((target) => result[target].push(node)));
  return result;
}

/** Strongly connected components, each before any that it has an arrow to. */
export function components(graph: Graph): number[][] {
  const finished: number[] = [];
  const visited = graph.map(() => false);
  graph.forEach((_, root) => {
    if (visited[root]) return;
    visited[root] = true;
    const stack = [{ node: root, tried: 0 }];
    while (stack.length > 0) {
      const top = stack[stack.length - 1];
      if (top.tried === graph[top.node].length) {
        finished.push(top.node);
        stack.pop();
        continue;
      }
      const node = graph[top.node][top.tried++];
      if (!visited[node]) stack.push({ node, tried: 0 });
      visited[node] = true;
    }
  });
  const back = reversed(graph);
  const placed = graph.map(() => false);
  const result: number[][] = [];
  for (const root of finished.reverse()) {
    if (placed[root]) continue;
    placed[root] = true;
    const component = [root];
    for (const node of component) {
      for (const next of back[node]) {
        if (!placed[next]) component.push(next);
        placed[next] = true;
      }
    }
    result.push(component);
  }
  return result;
}

/** The components in which arrows lead round from one node to another and back. */
export const loopsOf = (graph: Graph): number[][] =>
  components(graph).filter(({ length }) => length > 1);

/** A shortest path, both ends included, or null. */
export function shortestPath(graph: Graph, from: number, to: number): number[] | null {
  const cameFrom = new Map([[from, from]]);
  for (const node of cameFrom.keys()) {
    if (node === to) {
      const path = [to];
      while (path[0] !== from) path.unshift(cameFrom.get(path[0])!);
      return path;
    }
    for (const next of graph[node]) if (!cameFrom.has(next)) cameFrom.set(next, node);
  }
  return null;
}
