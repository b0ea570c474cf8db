import { parseArgs } from 'node:util';
import { CommandError } from './command-error.ts';

const COMMON = {
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean', short: 'v' },
} as const;

const SERVE = { port: { type: 'string' } } as const;

const SOLVE = {
  mechanism: { type: 'string' },
  steps: { type: 'string' },
  seed: { type: 'string' },
  json: { type: 'boolean' },
  format: { type: 'string' },
  encoding: { type: 'string' },
  capacity: { type: 'string' },
  'last-tie-unacceptable': { type: 'boolean' },
  sheet: { type: 'string' },
  shape: { type: 'string' },
  numbers: { type: 'string' },
  'header-row': { type: 'string' },
  'name-columns': { type: 'string' },
  columns: { type: 'string' },
  'demand-column': { type: 'string' },
  'objects-sheet': { type: 'string', multiple: true },
  'objects-shape': { type: 'string' },
  'objects-numbers': { type: 'string' },
  'objects-header-row': { type: 'string' },
  'objects-name-columns': { type: 'string' },
  'objects-columns': { type: 'string' },
  'capacity-column': { type: 'string' },
  'ignore-sheet': { type: 'string', multiple: true },
} as const;

export type Flags = ReturnType<typeof parseFlags>['flags'];

export const misuse = (sentence: string): CommandError =>
  new CommandError(`${sentence} See deferred-consumption --help.`);

export function parseFlags(args: string[]) {
  const options = { ...COMMON, ...SERVE, ...SOLVE };
  try {
    const { values, positionals } = parseArgs({ args, options, allowPositionals: true });
    return { flags: values, words: positionals };
  } catch (error) {
    throw misuse(`${(error as Error).message.split(/\.\s/)[0]}.`);
  }
}

/** Refuses a flag of the other command, which would otherwise do nothing. */
export function checkFlags(flags: Flags, command: 'serve' | 'solve'): void {
  const stray = Object.keys(flags).find((flag) => flag in (command === 'serve' ? SOLVE : SERVE));
  if (stray) throw misuse(`--${stray} ${command === 'serve' ? 'needs' : 'is not for'} solve.`);
}

export function wholeNumber(flag: string, text: string | undefined, most: number) {
  if (text === undefined) return undefined;
  if (/^\d+$/.test(text) && Number(text) <= most) return Number(text);
  throw new CommandError(`--${flag} takes a whole number from 0 to ${most}, not "${text}".`);
}
