import { readFileSync } from 'node:fs';
import type { AddressInfo } from 'node:net';
import { fileURLToPath } from 'node:url';
import { DomainError } from '../library/domain.ts';
import { CommandError } from './command-error.ts';
import { checkFlags, misuse, parseFlags, wholeNumber } from './flags.ts';
import { HELP } from './help.ts';
import { printable } from './report.ts';
import { serveSite } from './serve.ts';
import { solveFiles } from './solve.ts';

interface Terminal {
  out(text: string): void;
  error(text: string): void;
}

const ROOT = new URL('../../', import.meta.url);
const USUAL_PORT = 4173;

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

async function answer(args: string[], note: (text: string) => void): Promise<string> {
  const { flags, words } = parseFlags(args);
  const [command, ...files] = words;
  if (flags.help) return HELP;
  if (flags.version) return JSON.parse(readFileSync(new URL('package.json', ROOT), 'utf8')).version;
  if (command === 'solve') {
    checkFlags(flags, 'solve');
    if (files.length === 0) throw misuse('solve needs a file.');
    return solveFiles(files, flags, note);
  }
  if (command !== undefined) throw misuse(`There is no command "${command}".`);
  checkFlags(flags, 'serve');
  const port = wholeNumber('port', flags.port, 65535) ?? USUAL_PORT;
  const server = await serveSite(fileURLToPath(new URL('dist', ROOT)), port);
  const address = server.address() as AddressInfo;
  return `Deferred Consumption is at http://${address.address}:${address.port}/\nPress Ctrl+C to stop.`;
}
