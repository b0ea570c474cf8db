/** Agents carry pieces that `from` rejects on to `to`. */
export interface Link {
  from: number;
  to: number;
  agents: number[];
}

/** A chain of rejections that comes back to repeat the one with which it began. */
export interface Cycle {
  /** Each link starts where the one before ends. */
  links: Link[];
  /**
   * The step at which the first link's object rejects its agent again because of having
   * rejected her before, or null if that is past the steps that were searched.
   */
  closesAt: number | null;
  /** The outcome shows that this cycle turns for ever. */
  endless: boolean;
}

/** The same for every rotation of one cycle. */
export function cycleKey(links: Link[]): string {
  const objects = links.map(({ from }) => from);
  const least = objects.indexOf(Math.min(...objects));
  return [...objects.slice(least), ...objects.slice(0, least)].join();
}
