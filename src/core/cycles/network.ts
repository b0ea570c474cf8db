import { groupBy, unique } from '../lists.ts';
import type { Cycle, Link } from './cycle.ts';

/** A link in the graph of several cycles. */
export interface Arrow extends Link {
  /** It lies on an endless cycle. */
  endless: boolean;
}

/** The cycles as one graph, in which a link that several of them use stands once. */
export function networkOf(cycles: Cycle[]): Arrow[] {
  const all = cycles.flatMap(({ links, endless }) => links.map((link) => ({ ...link, endless })));
  return [...groupBy(all, ({ from, to }) => `${from} ${to}`).values()].flatMap((parallel) => {
    const lasting = parallel.find(({ endless }) => endless);
    const others = unique(parallel.flatMap(({ agents }) => agents)).filter(
      (agent) => !lasting?.agents.includes(agent),
    );
    const { from, to } = parallel[0];
    const passing = others.length > 0 ? [{ from, to, agents: others, endless: false }] : [];
    return lasting ? [lasting, ...passing] : passing;
  });
}

/** The objects at which endless cycles part ways. None unless some of them overlap. */
export function forksOf(cycles: Cycle[]): number[] {
  const lasting = networkOf(cycles).filter(({ endless }) => endless);
  return [...groupBy(lasting, ({ from }) => from)]
    .flatMap(([object, leaving]) => (leaving.length > 1 ? [object] : []))
    .sort((a, b) => a - b);
}
