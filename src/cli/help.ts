import { unique } from '../core/lists.ts';
import type { Command } from './command.ts';

export function helpOn(commands: Command[]): string {
  const usage = [...commands.flatMap((command) => command.usage), ['--help | --version', '']];
  const width = Math.max(...usage.map(([form]) => form.length));
  const lines = usage.map(([form, purpose]) =>
    `  deferred-consumption ${form.padEnd(width)}  ${purpose}`.trimEnd(),
  );
  const sections = unique(commands.flatMap(({ help }) => help));
  return [['Usage', ...lines].join('\n'), ...sections].join('\n\n');
}
