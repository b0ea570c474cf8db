import console from 'node:console';
import { performance } from 'node:perf_hooks';
import { isCertified } from '../lib/core/limit/certificate.js';
import { toSchedule } from '../lib/core/schedule.js';
import { toMarket } from '../lib/core/market.js';

export const median = (values) => values.toSorted((x, y) => x - y)[values.length >> 1];

export function milliseconds(work) {
  const start = performance.now();
  work();
  return performance.now() - start;
}

/**
 * The median time of each piece of work. They take turns, so that a busy machine slows all alike,
 * and the first third of the turns only warms them up.
 */
export function race(works, turns) {
  const times = works.map(() => []);
  for (let turn = 0; turn < turns; turn++) {
    works.forEach((work, index) => times[index].push(milliseconds(work)));
  }
  return times.map((all) => median(all.slice(Math.floor(turns / 3))));
}

/** Certifies the fractions that `solve` returned, and gives the longest denominator's digits. */
export function certify(problem, allocation) {
  const market = toMarket(problem);
  const schedule = toSchedule(market, allocation);
  if (!schedule || !isCertified(market, schedule)) throw new Error('An outcome is not certified.');
  let longest = 1n;
  for (const row of allocation) for (const { d } of row.values()) if (d > longest) longest = d;
  return String(longest).length;
}

export function printTable(header, rows) {
  for (const row of [header, header.map(() => '---'), ...rows])
    console.log(`| ${row.join(' | ')} |`);
  console.log();
}
