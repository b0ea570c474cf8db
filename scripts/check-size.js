// Fails if the first screen needs more compressed JavaScript than its budget.
import console from 'node:console';
import { readFileSync, readdirSync } from 'node:fs';
import process from 'node:process';
import { gzipSync } from 'node:zlib';

const BUDGET = 150_000;

const page = readFileSync('dist/index.html', 'utf8');
const files = readdirSync('dist/assets').filter(
  (file) => file.endsWith('.js') && (page.includes(file) || file.startsWith('run.worker')),
);
const size = files.reduce(
  (sum, file) => sum + gzipSync(readFileSync(`dist/assets/${file}`)).length,
  0,
);

console.log(
  `First screen: ${(size / 1000).toFixed(1)} kB of gzipped JavaScript (${files.join(', ')}).`,
);
if (size > BUDGET) {
  console.error(`That is over the budget of ${BUDGET / 1000} kB.`);
  process.exitCode = 1;
}
