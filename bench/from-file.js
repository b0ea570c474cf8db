// Reads files and solves their problem in a process of its own, and prints the cost as JSON.
import console from 'node:console';
import { readFileSync } from 'node:fs';
import { performance } from 'node:perf_hooks';
import process from 'node:process';
import { readProblem, solve } from '../lib/index.js';
import { milliseconds } from './measure.js';

const start = performance.now();
const sources = process.argv.slice(2).map((name) => ({ name, data: readFileSync(name) }));
const { problem } = await readProblem(sources);
const read = performance.now() - start;
const solved = milliseconds(() => solve(problem));
console.log(JSON.stringify({ read, solved, peak: process.resourceUsage().maxRSS / 1e3 }));
