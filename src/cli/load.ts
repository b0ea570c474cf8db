import { createReadStream } from 'node:fs';
import { basename } from 'node:path';
import type { Mechanism } from '../core/mechanisms/mechanism.ts';
import type { Problem } from '../core/problem.ts';
import { Ambiguity, InputError } from '../formats/input-error.ts';
import { LIMITS } from '../formats/limits.ts';
import { type Source, openSources } from '../formats/read/open.ts';
import { endsInTieOfRest, interpret } from '../formats/read/read.ts';
import { describeLayout } from '../formats/read/tables/describe.ts';
import { CommandError } from './command-error.ts';
import type { Note } from './command.ts';
import type { Flags } from './flags.ts';
import { adviceOn, readOptions } from './read-options.ts';

const CAUSES: Record<string, string> = {
  ENOENT: 'there is no such file',
  EISDIR: 'it is a folder',
  EACCES: 'permission is denied',
};

/** Reads the files of a command line, and notes how each table was read and every warning. */
export async function load(paths: string[], flags: Flags, note: Note): Promise<Problem> {
  const options = readOptions(flags);
  try {
    const opened = await openSources(await Promise.all(paths.map(sourceAt)), options);
    const { problem, warnings } = interpret(opened, options, (table, layout) => {
      if (!layout.doubt && !layout.isGuess) note(`${table.name}: ${describeLayout(layout)}.`);
    });
    for (const warning of warnings) note(`Warning: ${warning}`);
    return problem;
  } catch (error) {
    if (error instanceof Ambiguity) throw new CommandError(`${error.message} ${adviceOn(error)}`);
    throw error instanceof InputError ? new CommandError(error.message) : error;
  }
}

/** Where ties keep a mechanism from running, notes the flag that would remove them. */
export function adviseOnTies(problem: Problem, mechanism: Mechanism, note: Note): void {
  if (mechanism.objection(problem) && problem.agents.some((x) => endsInTieOfRest(x, problem))) {
    note('If the last tie of a list holds the unranked objects, add --last-tie-unacceptable.');
  }
}

/** Stops just past the limit, which the readers then refuse. */
async function sourceAt(path: string): Promise<Source> {
  const chunks: Buffer[] = [];
  let size = 0;
  try {
    for await (const chunk of path === '-' ? process.stdin : createReadStream(path)) {
      chunks.push(chunk);
      if ((size += chunk.length) > LIMITS.bytes) break;
    }
  } catch (error) {
    const { code = '', message } = error as NodeJS.ErrnoException;
    throw new CommandError(`Cannot read ${path}: ${CAUSES[code] ?? message}.`);
  }
  return { name: path === '-' ? 'Standard input' : basename(path), data: Buffer.concat(chunks) };
}
