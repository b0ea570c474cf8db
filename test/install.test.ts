import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { expect, onTestFinished, test } from 'vitest';
import { scratchFolder } from './support/command.ts';
import { caseAnswer } from './support/problems.ts';

const MADE = ['.git', 'node_modules', 'dist', 'lib', 'test-results', 'playwright-report'];
// What npm and the test runner set for this process is no part of a user's shell.
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(npm_(?!config)|npm_config_local|NODE_ENV|GIT_(DIR|INDEX|WORK))/.test(name),
  ),
);

const run = async (cwd, command, ...args) =>
  (await promisify(execFile)(command, args, { cwd, env, shell: process.platform === 'win32' }))
    .stdout;

function copyOf(names) {
  const copy = scratchFolder();
  for (const name of names) cpSync(name, join(copy, name), { recursive: true });
  return copy;
}

/** The last build, packed. It leaves out the script that would build it once more. */
async function packed() {
  const manifest = JSON.parse(readFileSync('package.json', 'utf8'));
  const copy = copyOf(manifest.files);
  writeFileSync(join(copy, 'package.json'), JSON.stringify({ ...manifest, scripts: {} }));
  return join(copy, (await run(copy, 'npm', 'pack', '--silent')).trim());
}

/** The sources with nothing built, so that installing has to build them. */
async function committed() {
  const copy = copyOf(readdirSync('.').filter((entry) => !MADE.includes(entry)));
  const settings = ['user.name=test', 'user.email=test@example.org', 'commit.gpgsign=false'];
  await run(copy, 'git', 'init');
  await run(copy, 'git', 'add', '.');
  await run(
    copy,
    'git',
    ...settings.flatMap((setting) => ['-c', setting]),
    'commit',
    '-qm',
    'Copy',
  );
  return `git+${pathToFileURL(copy)}`;
}

const PROGRAM = `
import { type Solution, readProblem, solve, steps } from 'deferred-consumption';
const { problem } = await readProblem('name,1st\\nAna,a\\nBen,a');
const solution: Solution = solve(problem);
// @ts-expect-error Shares are exact strings.
const share: number = solution.allocation.Ana.a;
declare const console: { log(...values: unknown[]): void };
console.log(share, [...steps(problem)].length);
`;

// Installing from Git fetches every tool and builds, which takes minutes, so it waits to be asked.
const SOURCES = [
  ['npm pack', packed],
  ...(process.env.INSTALL_FROM_GIT ? [['Git', committed]] : []),
];

test.each(SOURCES)(
  'installed from %s, it solves, imports and serves',
  { timeout: 600_000 },
  async (_, source) => {
    const home = scratchFolder();
    writeFileSync(join(home, 'package.json'), '{ "type": "module" }');
    await run(home, 'npm', 'install', '--prefer-offline', '--no-audit', await source());

    const solve = async (path) =>
      JSON.parse(
        await run(home, 'npx', '--no', 'deferred-consumption', 'solve', resolve(path), '--json'),
      ).allocation;
    expect(await solve('test/cases/example-2.txt')).toEqual(caseAnswer('example-2').allocation);
    expect((await solve('test/fixtures/import/workbook.xlsx')).Ana).toEqual({ South: '1' });

    writeFileSync(join(home, 'use.ts'), PROGRAM);
    await run(
      home,
      'node',
      resolve('node_modules/typescript/bin/tsc'),
      '--strict',
      '--lib',
      'es2023',
      '--module',
      'nodenext',
      'use.ts',
    );
    expect(await run(home, 'node', 'use.js')).toMatch(/^1\/2 .*2/);

    const main = join(home, 'node_modules/deferred-consumption/lib/cli/main.js');
    const server = spawn('node', [main, '--port', '0'], { cwd: home });
    onTestFinished(() => void server.kill());
    const [address] = /http:\S+/.exec(String(await once(server.stdout, 'data')));
    const [, script] = /src="([^"]+\.js)"/.exec(await (await fetch(address)).text());
    expect((await fetch(new URL(script, address))).status).toBe(200);
    expect((await fetch(new URL('package.json', address))).status).toBe(404);
  },
);
