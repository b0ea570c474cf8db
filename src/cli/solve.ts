import { createReadStream } from 'node:fs';
import { dc } from '../core/mechanisms/dc.ts';
import { mechanismNamed } from '../core/mechanisms/list.ts';
import { solveByName, stepsByName } from '../formats/by-name.ts';
import { InputError } from '../formats/input-error.ts';
import { LIMITS } from '../formats/limits.ts';
import { parseProblem } from '../formats/text/parse.ts';
import { CommandError } from './command-error.ts';
import { type Flags, wholeNumber } from './flags.ts';
import { report } from './report.ts';

export async function solveFile(path: string, flags: Flags, warn: (warning: string) => void) {
  const mechanism = mechanismNamed(flags.mechanism ?? dc.name).name;
  const count = wholeNumber('steps', flags.steps, 1_000_000) ?? 0;
  const seed = wholeNumber('seed', flags.seed, 2 ** 32 - 1);
  const { problem, warnings } = await load(path);
  warnings.forEach((warning) => warn(warning));
  const solution = solveByName(problem, { mechanism, seed });
  if (mechanism !== dc.name && count > 0) warn('only dc has steps, so --steps is ignored.');
  const steps = mechanism === dc.name ? [...stepsByName(problem, count)] : undefined;
  if (flags.json) return JSON.stringify({ ...solution, steps }, null, 2);
  return report(problem, solution, steps ?? []);
}

async function load(path: string) {
  try {
    return parseProblem(new TextDecoder().decode(await bytesOf(path)));
  } catch (error) {
    throw error instanceof InputError ? new CommandError(error.message) : error;
  }
}

async function bytesOf(path: string): Promise<Uint8Array> {
  const chunks: Buffer[] = [];
  let size = 0;
  try {
    for await (const chunk of path === '-' ? process.stdin : createReadStream(path)) {
      chunks.push(chunk);
      if ((size += chunk.length) > LIMITS.bytes) break;
    }
  } catch (error) {
    throw new CommandError(`Cannot read ${path}: ${(error as NodeJS.ErrnoException).code}.`);
  }
  return Buffer.concat(chunks);
}
