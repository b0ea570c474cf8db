// Averages of matchings, and estimates of an average that is too large to take whole.
import type { Allocation } from '../allocation.ts';
import { range } from '../lists.ts';
import { fractionsOver } from '../numbers/exact.ts';
import { seeded } from '../numbers/seeded.ts';
import { OUTSIDE } from '../problem.ts';
import type { Result, SolveOptions } from './mechanism.ts';

/** For each agent, how often she got each object. */
type Counts = Map<number, number>[];

const SAMPLES = { most: 10_000, least: 200, agentsInAll: 2_000_000 };

export function tally(agents: number, runs: number, matchingOf: (run: number) => number[]): Counts {
  const counts: Counts = range(agents).map(() => new Map());
  for (let run = 0; run < runs; run++) {
    matchingOf(run).forEach((object, agent) => {
      if (object !== OUTSIDE) counts[agent].set(object, (counts[agent].get(object) ?? 0) + 1);
    });
  }
  return counts;
}

export function frequencies(counts: Counts, runs: number): Allocation {
  const frequency = fractionsOver(BigInt(runs));
  return counts.map(
    (row) => new Map([...row].map(([object, count]) => [object, frequency(BigInt(count))])),
  );
}

/** The mean of a seeded sample of matchings. A released seed must keep giving the same one. */
export function sampled(
  agents: number,
  draw: (random: ReturnType<typeof seeded>) => number[],
  { seed = 1, onProgress }: SolveOptions,
): Result {
  const { least, most, agentsInAll } = SAMPLES;
  const samples = Math.max(least, Math.min(most, Math.floor(agentsInAll / agents)));
  const random = seeded(seed);
  const counts = tally(agents, samples, (run) => {
    onProgress?.(run, samples);
    return draw(random);
  });
  const estimate = { samples, seed, standardError: largestError(counts, samples) };
  return { allocation: frequencies(counts, samples), estimate };
}

function largestError(counts: Counts, runs: number): number {
  // A sample in which nothing varied is still a sample, so count at least one exception.
  let spread = runs - 1;
  for (const row of counts) {
    for (const count of row.values()) spread = Math.max(spread, count * (runs - count));
  }
  return Math.sqrt(spread / (runs - 1)) / runs;
}
