import type { Problem } from '../core/problem.ts';
import { parseProblem } from '../formats/text/parse.ts';

/** Keeps the latest result. Tasks name their problem by its text, and ask about it many times. */
export function remembered<A extends unknown[], V>(compute: (...args: A) => V): (...args: A) => V {
  let last: { args: A; value: V } | undefined;
  return (...args) => {
    if (!last || args.some((arg, index) => arg !== last!.args[index])) {
      last = { args, value: compute(...args) };
    }
    return last.value;
  };
}

export const problemOf = remembered((source: string): Problem => parseProblem(source).problem);
