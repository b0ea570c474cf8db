import type { Market } from '../market.ts';
import { PROCEDURES, type Procedure } from './procedure.ts';
import type { Position } from './round.ts';
import { propose } from './rules.ts';
import { type Step, toStep } from './step.ts';

interface Trace {
  /** Step `number`, counted from 1, or the last step if the run ends before it. */
  step(number: number, onProgress?: (reached: number) => void): Step;
}

/** Positions stored for each power of two of distance from the newest. */
const DENSITY = 4;

/**
 * A run, computed only as far as it is asked for. Positions are stored densely near the latest
 * request and ever more thinly before it, so going back is quick and memory stays small.
 */
export function trace(market: Market, procedure: Procedure = 'dc'): Trace {
  const positions = new Map<number, Position>([[1, propose(market)]]);

  function remember(number: number, position: Position) {
    positions.set(number, position);
    for (const stored of positions.keys()) {
      const spacing = 2 ** Math.floor(Math.log2(Math.abs(number - stored) / DENSITY + 1));
      if ((stored - 1) % spacing !== 0) positions.delete(stored);
    }
  }

  function step(number: number, onProgress?: (reached: number) => void): Step {
    if (!Number.isSafeInteger(number) || number < 1) {
      throw new RangeError('Steps are counted from 1.');
    }
    let at = Math.max(...[...positions.keys()].filter((stored) => stored <= number));
    let position = positions.get(at)!;
    for (;;) {
      const round = PROCEDURES[procedure](market, position);
      if (round.rejections.length === 0) return toStep(market, round, at);
      position = round.next;
      remember(at + 1, position);
      if (at === number) return toStep(market, round, at);
      onProgress?.(at);
      at++;
    }
  }

  return { step };
}
