import { CommandError } from './command-error.ts';
import type { FlagValues } from './command.ts';
import type { READ_FLAGS } from './read-flags.ts';

/** What was typed for the reading flags. */
export type Flags = FlagValues<typeof READ_FLAGS>;

export const misuse = (sentence: string): CommandError =>
  new CommandError(`${sentence} See deferred-consumption --help.`);

export function wholeNumber(flag: string, text: string | undefined, most: number) {
  if (text === undefined) return undefined;
  if (/^\d+$/.test(text) && Number(text) <= most) return Number(text);
  throw new CommandError(`--${flag} takes a whole number from 0 to ${most}, not "${text}".`);
}
