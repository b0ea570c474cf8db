import { createReadStream } from 'node:fs';
import { basename } from 'node:path';
import type { Mechanism } from '../core/mechanisms/mechanism.ts';
import type { Problem } from '../core/problem.ts';
import { InputError } from '../formats/input-error.ts';
import { LIMITS } from '../formats/limits.ts';
import { type Source, openSources } from '../formats/read/open.ts';
import { Ambiguity, type Remark } from '../formats/read/question.ts';
import { interpret } from '../formats/read/read.ts';
import { describeLayout } from '../formats/read/tables/describe.ts';
import type { Layout } from '../formats/read/tables/layout.ts';
import { tiedLists } from '../core/ties.ts';
import { CommandError } from './command-error.ts';
import type { Note } from './command.ts';
import type { Flags } from './flags.ts';
import { withAdvice } from './read-advice.ts';
import { readOptions } from './read-options.ts';

const CAUSES: Record<string, string> = {
  ENOENT: 'there is no such file',
  EISDIR: 'it is a folder',
  EACCES: 'permission is denied',
};

/** Reads the files of a command line, and notes how each table was read and every warning. */
export async function load(paths: string[], flags: Flags, note: Note): Promise<Problem> {
  const options = readOptions(flags);
  const layouts = new Map<string, Layout>();
  let count = 0;
  const advice = (remark: Remark) => withAdvice(remark, count);
  try {
    const opened = await openSources(await Promise.all(paths.map(sourceAt)), options);
    count = opened.tables.length + Number(opened.document !== null);
    const { problem, remarks } = interpret(opened, options, ({ name }, x) => layouts.set(name, x));
    for (const [name, layout] of layouts) {
      const sentence = describeLayout(layout);
      if (!remarks.some(({ message }) => message.includes(sentence))) note(`${name}: ${sentence}.`);
    }
    for (const remark of remarks) note(`Warning: ${advice(remark)}`);
    return problem;
  } catch (error) {
    if (error instanceof Ambiguity) throw new CommandError(advice(error));
    throw error instanceof InputError ? new CommandError(error.message) : error;
  }
}

/** Where ties keep a mechanism from running, notes the flags that would remove them. */
export function adviseOnTies(problem: Problem, mechanism: Mechanism, note: Note): void {
  const ties = mechanism.objection(problem)?.kind === 'tie' ? tiedLists(problem) : null;
  if (ties?.hasLast) {
    note('If the last tie of a list holds the unranked objects, add --last-tie-unacceptable.');
  }
  if (ties) {
    note(
      'To break ties by lottery, add --break-ties 1 or another seed. --break-ties listed follows the order of the objects.',
    );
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
