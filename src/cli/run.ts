import { readFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { DomainError } from '../library/domain.ts';
import { CommandError } from './command-error.ts';
import type { Command, FlagTable, Note } from './command.ts';
import { COMMANDS } from './commands/list.ts';
import { misuse } from './flags.ts';
import { helpOn } from './help.ts';
import { printable } from './report.ts';

interface Terminal {
  out(text: string): void;
  error(text: string): void;
}

const PACKAGE = new URL('../../package.json', import.meta.url);

/** A flag may stand before its command, so a line is read with the flags of all. */
const ALL_FLAGS: FlagTable = Object.assign(
  { help: { type: 'boolean', short: 'h' }, version: { type: 'boolean', short: 'v' } },
  ...COMMANDS.map(({ flags }) => flags),
);

/** Carries out a command line and gives its exit code. */
export async function run(args: string[], terminal: Terminal): Promise<number> {
  try {
    terminal.out(await answer(args, (note) => terminal.error(printable(note))));
    return 0;
  } catch (error) {
    if (!(error instanceof CommandError || error instanceof DomainError)) throw error;
    terminal.error(printable(error.message));
    return 1;
  }
}

async function answer(args: string[], note: Note): Promise<string> {
  const { values: flags, positionals } = parseLine(args);
  const [name, ...words] = positionals;
  const command = COMMANDS.find((candidate) => candidate.name === name);
  if (flags.help) return helpOn(command?.name ? [command] : COMMANDS);
  if (flags.version) return JSON.parse(readFileSync(PACKAGE, 'utf8')).version;
  if (!command) throw misuse(`There is no command "${name}".`);
  refuseStrayFlags(command, Object.keys(flags));
  return command.run(words, flags, note);
}

function parseLine(args: string[]) {
  try {
    return parseArgs({ args, options: ALL_FLAGS, allowPositionals: true });
  } catch (error) {
    throw misuse(`${(error as Error).message.split(/\.\s/)[0]}.`);
  }
}

/** A flag of another command would otherwise do nothing. */
function refuseStrayFlags({ name, flags }: Command, given: string[]): void {
  const stray = given.find((flag) => !(flag in flags));
  if (!stray) return;
  if (name) throw misuse(`--${stray} is not for ${name}.`);
  const takers = COMMANDS.filter((command) => stray in command.flags);
  throw misuse(`--${stray} needs ${takers.map((command) => command.name).join(' or ')}.`);
}
