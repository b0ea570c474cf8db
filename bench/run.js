// Prints the tables of docs/performance.md. It fails on a wrong answer, never on a slow one.
import { execFileSync } from 'node:child_process';
import console from 'node:console';
import { readFileSync } from 'node:fs';
import { cpus } from 'node:os';
import process from 'node:process';
import { URL, fileURLToPath } from 'node:url';
import { share } from '../lib/core/allocation.js';
import { trace } from '../lib/core/dc/trace.js';
import { toMarket } from '../lib/core/market.js';
import { solve } from '../lib/core/mechanisms/list.js';
import { toFloat } from '../lib/core/numbers/exact.js';
import { parseProblem } from '../lib/formats/text/parse.js';
import { filesToOutcome } from './files.js';
import { certify, median, milliseconds, printTable, race } from './measure.js';
import { PROBLEMS } from './problems.js';
import { baseline, floatSerial, stableMarriage } from './rivals.js';

const SEEDS = [1, 2, 3, 4, 5];

const figure = (value) => value.toLocaleString('en-US', { maximumSignificantDigits: 3 });

function againstRival([name, rivalName, rival, turns]) {
  const runs = SEEDS.map((seed) => {
    const problem = PROBLEMS[name](seed);
    const [ours, theirs] = race([() => solve(problem), () => rival(problem)], turns);
    const { allocation } = solve(problem);
    for (const [agent, object, amount] of rival(problem)()) {
      const gap = Math.abs(toFloat(share(allocation, agent, object)) - amount);
      if (gap > 1e-6) throw new Error(`${rivalName} disagrees on ${name}, seed ${seed}.`);
    }
    return { ours, theirs, ratio: ours / theirs, digits: certify(problem, allocation) };
  });
  const [ours, theirs, ratio, digits] = ['ours', 'theirs', 'ratio', 'digits'].map((field) =>
    median(runs.map((run) => run[field])),
  );
  const worst = Math.max(...runs.map((run) => run.ratio));
  const ratios = `${ratio.toFixed(2)} (${worst.toFixed(2)})`;
  return [name, digits, figure(ours), rivalName, figure(theirs), ratios];
}

function inOwnProcess(name) {
  const script = fileURLToPath(new URL('once.js', import.meta.url));
  return JSON.parse(execFileSync(process.execPath, ['--expose-gc', script, name]));
}

function scaling(names) {
  const runs = SEEDS.map((seed) => {
    const [small, large] = names.map((name) => PROBLEMS[name](seed));
    for (const problem of [small, large]) certify(problem, solve(problem).allocation);
    // Ten small solves a turn, so that both sides pay their share of garbage collection.
    const tenSmall = () => Array.from({ length: 10 }).forEach(() => solve(small));
    const [ten, one] = race([tenSmall, () => solve(large)], 21);
    return [ten / 10, one];
  });
  const [before, after] = [0, 1].map((side) => median(runs.map((run) => run[side])));
  const time = median(runs.map(([x, y]) => y / x));
  const [small, large] = names.map(inOwnProcess);
  const [held, peak] = [large.held / small.held, large.peak / small.peak];
  const growth = (x, y, ratio) => `${figure(x)} → ${figure(y)} (×${ratio.toFixed(1)})`;
  return [
    names[1],
    growth(before, after, time),
    growth(small.held, large.held, held),
    growth(small.peak, large.peak, peak),
  ];
}

function largest(name) {
  const { digits, time, peak } = inOwnProcess(name);
  return [name, digits, figure(time / 1000), figure(peak)];
}

function steps([name, problem, number]) {
  const run = trace(toMarket(problem));
  const times = [number, number + 1].map((step) => milliseconds(() => run.step(step)));
  return [name, figure(number), ...times.map(figure)];
}

function testCase(name) {
  const text = readFileSync(new URL(`../test/cases/${name}.txt`, import.meta.url), 'utf8');
  return parseProblem(text).problem;
}

console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0].model}\n`);
printTable(
  ['Problem', 'Digits', 'DC, ms', 'Rival', 'Rival, ms', 'Ratio (worst seed)'],
  [
    ['200×200, three classes', 'baseline', baseline, 7],
    ['1,000×50, capacity 20, four classes', 'baseline', baseline, 7],
    ['10,000×100 district, lists of 12', 'baseline', baseline, 7],
    ['200×200, all tied', 'float PS', floatSerial, 61],
    ['1,000×1,000, strict', '`stable-marriage`', stableMarriage, 7],
  ].map(againstRival),
);
printTable(
  ['From 1,000 agents to', 'Time, ms', 'Held, MB', 'Peak, MB'],
  [
    ['1,000×100 district, lists of 12', '10,000×100 district, lists of 12'],
    ['1,000×50, capacity 20, four classes', '10,000×50, capacity 200, four classes'],
  ].map(scaling),
);
printTable(
  ['At the limits', 'Digits', 'Time, s', 'Peak, MB'],
  [
    '1,000×1,000, three classes',
    '20,000×50, capacity 400, four classes',
    '20,000×1,000 district, lists of 50',
    '20,000×1,000, two classes, lists of 50',
    '20,000×1,000, all tied, lists of 100',
  ].map(largest),
);
printTable(
  ['File', 'MB', 'Read, ms', 'Solve, ms', 'Read ÷ solve', 'Whole command, s', 'Peak, MB'],
  filesToOutcome().map(([name, ...values]) => [name, ...values.map(figure)]),
);
const district = PROBLEMS['10,000×100 district, lists of 12'](1);
printTable(
  ['Run', 'Step', 'From the start, ms', 'The next step, ms'],
  [
    ...['example-2', 'twelve', 'thirty'].map((name) => [`\`${name}.txt\``, testCase(name), 1000]),
    ...[1, 10, 20].map((number) => ['10,000×100 district', district, number]),
  ].map(steps),
);
