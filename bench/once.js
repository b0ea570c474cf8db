// Solves one problem in a process of its own, and prints its cost as JSON.
import console from 'node:console';
import process from 'node:process';
import { solve } from '../lib/core/mechanisms/list.js';
import { certify, milliseconds } from './measure.js';
import { PROBLEMS } from './problems.js';

function heldBytes() {
  // The second collection waits for the buffers that the first one found dead.
  globalThis.gc();
  globalThis.gc();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

const before = heldBytes();
const problem = PROBLEMS[process.argv[2]](1);
globalThis.gc();
let result;
const time = milliseconds(() => (result = solve(problem)));
const peak = process.resourceUsage().maxRSS / 1e3;
const held = (heldBytes() - before) / 1e6;
console.log(JSON.stringify({ time, peak, held, digits: certify(problem, result.allocation) }));
