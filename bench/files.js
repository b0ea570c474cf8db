// From a file to its outcome, as a user meets it: each run is a fresh process with a 512 MB heap.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import process from 'node:process';
import { URL, fileURLToPath } from 'node:url';
import { range } from '../lib/core/lists.js';
import { seeded } from '../lib/core/numbers/seeded.js';
import { printJson, printProblem } from '../lib/index.js';
import { median, milliseconds } from './measure.js';
import { PROBLEMS } from './problems.js';

const RUNS = 21;

/** A row of choices for each agent, and a row for each object with a cell for each priority class. */
function asTables({ agents, objects }) {
  const cells = (ranking, side) => ranking.map((tie) => tie.map((x) => side[x].name).join(' ~ '));
  const headings = (word, count) => range(count).map((at) => `${word} ${at + 1}`);
  const csv = (rows) => rows.map((row) => row.join()).join('\n');
  return {
    'pupils.csv': csv([
      ['Name', ...headings('Choice', agents[0].preferences.length)],
      ...agents.map(({ name, preferences }) => [name, ...cells(preferences, objects)]),
    ]),
    'schools.csv': csv([
      ['School', 'Capacity', ...headings('Priority', 4)],
      ...objects.map((x) => [x.name, x.capacity, ...cells(x.priorities, agents)]),
    ]),
  };
}

function fullLists(agents, objects) {
  const random = seeded(1);
  const names = range(objects).map((object) => `p${object}`);
  return range(agents)
    .map((agent) => `s${agent}: ${random.shuffle(names).join('>')}`)
    .join('\n');
}

function node(script, ...args) {
  const path = fileURLToPath(new URL(script, import.meta.url));
  const options = { maxBuffer: 2 ** 28, stdio: ['ignore', 'pipe', 'ignore'] };
  return execFileSync(process.execPath, ['--max-old-space-size=512', path, ...args], options);
}

function measure(name, files, runs = RUNS) {
  const folder = mkdtempSync(join(tmpdir(), 'deferred-consumption-'));
  const paths = Object.keys(files).map((file) => join(folder, file));
  Object.values(files).forEach((text, at) => writeFileSync(paths[at], text));
  const costs = range(runs).map(() => ({
    ...JSON.parse(node('from-file.js', ...paths)),
    whole: milliseconds(() => node('../lib/cli/main.js', 'solve', ...paths, '--json')),
  }));
  rmSync(folder, { recursive: true });
  const of = (value) => median(costs.map(value));
  return [
    name,
    Object.values(files).join('').length / 1e6,
    of(({ read }) => read),
    of(({ solved }) => solved),
    of(({ read, solved }) => read / solved),
    of(({ whole }) => whole / 1000),
    of(({ peak }) => peak),
  ];
}

export function filesToOutcome() {
  const district = PROBLEMS['10,000×100 district, lists of 12'](1);
  return [
    measure('10,000×100 district, problem text', { 'a.txt': printProblem(district) }),
    measure('The same, two CSV files', asTables(district)),
    measure('The same, JSON', { 'a.json': printJson(district) }),
    measure('2,000 full lists of 1,000, problem text', { 'a.txt': fullLists(2000, 1000) }, 1),
  ];
}
