// Shrinking is greedy: take something away, keep the result if the conditions still hold, and go
// round again until nothing can go. The result is minimal, though a quite different problem may be
// smaller. See docs/finder.md#shrinking.
import { arrangementOf, changed, moved, removed, withRanking } from '../edits.ts';
import type { Problem, Side } from '../problem.ts';
import { letterName, numberName } from '../random-problem.ts';
import { type Condition, quickestFirst } from './condition.ts';
import { finishesWithin } from './deadline.ts';
import { renamed } from './names.ts';
import { type Truth, testConditions } from './truth.ts';

export interface Shrunk {
  problem: Problem;
  /** Whether it is known that nothing more can go: time sufficed, and every trial was decided. */
  minimal: boolean;
  /** Whether the time ran out. */
  unfinished: boolean;
}

export interface ShrinkOptions {
  seconds: number;
  /** Whether agents' lists may lose objects that stay in the problem. */
  shortLists: boolean;
}

/** The problem so far, and a way to try a smaller one. `adopt` says whether that took its place. */
interface Shrinking {
  problem: Problem;
  adopt(smaller: Problem): boolean;
}

/** Shrinks a problem that meets the conditions. Of one that does not, it says why not. */
export function shrink(
  problem: Problem,
  conditions: Condition[],
  { seconds, shortLists }: ShrinkOptions,
): Shrunk | { unmet: Condition; truth: Truth } {
  const ordered = quickestFirst(conditions);
  // What stands if the time is up before the problem itself has been tested.
  let verdict: { truth: Truth; met: number } = { truth: 'too-large', met: ordered.length - 1 };
  let [best, decided] = [problem, true];
  const finished = finishesWithin(seconds, (tick) => {
    verdict = testConditions(problem, ordered, tick);
    if (verdict.truth !== true) return;
    const state: Shrinking = {
      problem,
      adopt(smaller) {
        tick();
        const { truth } = testConditions(smaller, ordered, tick);
        if (truth === 'estimated' || truth === 'too-large') decided = false;
        if (truth === true) best = state.problem = smaller;
        return truth === true;
      },
    };
    for (let before: Problem | undefined; before !== state.problem;) {
      [before, decided] = [state.problem, true];
      dropMembers(state, 'objects');
      lowerCapacities(state);
      dropMembers(state, 'agents');
      // Entries are many, so they wait until the problem is as small as it gets without them.
      if (before !== state.problem) continue;
      if (shortLists) dropPreferences(state);
      dropPriorities(state);
      mergeClasses(state);
    }
  });
  if (verdict.truth !== true) return { unmet: ordered[verdict.met], truth: verdict.truth };
  return { problem: best, minimal: finished && decided, unfinished: !finished };
}

/** Shrinks what a search found, and closes the gaps that this leaves in 1, 2, 3 and a, b, c. */
export function shrinkFound(
  found: Problem,
  conditions: Condition[],
  options: ShrinkOptions,
): Shrunk {
  const result = shrink(found, conditions, options);
  if ('unmet' in result) return { problem: found, minimal: false, unfinished: true };
  return { ...result, problem: renamed(result.problem, numberName, letterName) };
}

/** Halves first, then quarters, and so on down to single ones. The last one stays. */
function dropMembers(state: Shrinking, side: Side): void {
  const size = () => state.problem[side].length;
  for (let count = size() >> 1; count > 0; count >>= 1) {
    for (let from = size() - count; from >= 0; from -= count) {
      if (size() > count) state.adopt(removed(state.problem, side, from, count));
    }
  }
}

function lowerCapacities(state: Shrinking): void {
  state.problem.objects.forEach(({ capacity }, object) => {
    const lowered = [1, capacity >> 1, capacity - 1].filter((to) => to >= 1 && to < capacity);
    lowered.some((to) => state.adopt(changed(state.problem, 'objects', object, { capacity: to })));
  });
}

/** The last entry of a list stays: without it the agent herself could usually go. */
function dropPreferences(state: Shrinking): void {
  state.problem.agents.forEach(({ preferences }, agent) => {
    for (const object of preferences.flat().reverse()) {
      const shorter = moved(state.problem.agents[agent].preferences, object, 'unacceptable');
      if (shorter.length > 0) state.adopt(withRanking(state.problem, 'agents', agent, shorter));
    }
  });
}

/** An agent who leaves an object's list ties last there or, if it refuses some, is refused too. */
function dropPriorities(state: Shrinking): void {
  state.problem.objects.forEach(({ priorities }, object) => {
    for (const agent of priorities.flat().reverse()) {
      const { ranking, unacceptable } = arrangementOf(state.problem, 'objects', object);
      const isOpen = unacceptable.length === 0;
      if (isOpen && ranking.at(-1)!.includes(agent)) continue;
      const shorter = moved(ranking, agent, isOpen ? { with: ranking.length - 1 } : 'unacceptable');
      state.adopt(withRanking(state.problem, 'objects', object, shorter));
    }
  });
}

/** Makes one class of two neighbouring ones, so that only the priorities that matter remain. */
function mergeClasses(state: Shrinking): void {
  state.problem.objects.forEach((_, object) => {
    const classes = () => arrangementOf(state.problem, 'objects', object).ranking;
    for (let level = classes().length - 2; level >= 0; level--) {
      const ranking = classes();
      const tie = [...ranking[level], ...ranking[level + 1]].sort((x, y) => x - y);
      state.adopt(withRanking(state.problem, 'objects', object, ranking.toSpliced(level, 2, tie)));
    }
  });
}
