// Cut-offs on their way up, where DC's exact method only ever lowers them.
import { type Cutoffs, type Distance, OPEN, openCutoffs, shorter } from '../../limit/cutoffs.ts';
import type { NextInLine } from '../../limit/wanting.ts';
import type { Market } from '../../market.ts';

/** No object with any capacity turns an acceptable agent away. */
export function openAt(market: Market, unit: bigint): Cutoffs {
  const { levels, times } = openCutoffs(market);
  return { unit, levels, times: times.map((time) => time * unit) };
}

/** Each cut-off raised until it meets those next in line, which changes no demand. */
export function loosest(market: Market, lines: (NextInLine | null)[], unit: bigint): Cutoffs {
  const { levels, times } = openAt(market, unit);
  lines.forEach((line, object) => {
    if (line && levels[object] === OPEN) [levels[object], times[object]] = [line.level, line.time];
  });
  return { unit, levels, times };
}

/** How far cut-offs can rise before an interval vanishes or a new one appears. Some must rise. */
export function linearRise(market: Market, cutoffs: Cutoffs, rates: bigint[]): Distance {
  const { unit, levels, times } = cutoffs;
  let end: Distance | null = null;
  for (const [object, rate] of rates.entries()) {
    if (rate > 0n) end = shorter(end, [unit - times[object], rate]);
  }
  for (const [agent, list] of market.lists.entries()) {
    let [from, fromRate] = [0n, 0n];
    for (const [rank, object] of list.entries()) {
      const level = market.levels[agent][rank];
      if (level < levels[object]) break;
      if (level > levels[object]) continue;
      const [length, growth] = [times[object] - from, rates[object] - fromRate];
      if (length > 0n && growth < 0n) end = shorter(end, [length, -growth]);
      if (length < 0n && growth > 0n) end = shorter(end, [-length, growth]);
      if (length > 0n || (length === 0n && growth > 0n)) {
        [from, fromRate] = [times[object], rates[object]];
      }
    }
  }
  return end!;
}
