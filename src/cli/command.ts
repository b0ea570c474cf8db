import type { parseArgs } from 'node:util';

/** Flags by name, as `parseArgs` takes them. A flag has one type in every command. */
export type FlagTable = Record<string, { type: 'string' | 'boolean'; multiple?: boolean }>;

/** What was typed for those flags. */
export type FlagValues<T extends FlagTable> = ReturnType<
  typeof parseArgs<{ options: T }>
>['values'];

/** Writes a line to standard error, and goes on. */
export type Note = (text: string) => void;

export interface Command<T extends FlagTable = FlagTable> {
  /** The word that calls it. Serving has none. */
  name?: string;
  /** Its lines under "Usage": what to type, and what that does. */
  usage: [form: string, purpose: string][];
  flags: T;
  /** Sections of help on the flags. One that commands share is printed once. */
  help: string[];
  /** Gives what goes to standard output, or throws a CommandError. */
  run(words: string[], flags: FlagValues<T>, note: Note): Promise<string> | string;
}

/** Types `run` by the command's own flags, and lets it stand in a list with others. */
export const defineCommand = <const T extends FlagTable>(command: Command<T>): Command =>
  command as unknown as Command;
