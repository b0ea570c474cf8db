// What solve, check and draw have in common: each reads a problem and runs a mechanism on it.
import { MECHANISMS } from '../core/mechanisms/list.ts';
import { LARGEST_SEED } from '../formats/links/fairness.ts';
import { chosenMechanism } from '../library/domain.ts';
import { MECHANISM_WORDS } from '../wording/mechanisms.ts';
import type { FlagValues, Note } from './command.ts';
import { misuse, wholeNumber } from './flags.ts';
import { adviseOnTies, load } from './load.ts';
import { READ_FLAGS, READ_HELP } from './read-flags.ts';

export const OUTCOME_FLAGS = {
  mechanism: { type: 'string' },
  seed: { type: 'string' },
  json: { type: 'boolean' },
  ...READ_FLAGS,
} as const;

export const MECHANISM_HELP = `Mechanisms
${MECHANISMS.map(({ name }) => `  ${name.padEnd(24)}${MECHANISM_WORDS[name].title}`).join('\n')}`;

export const OUTCOME_HELP = [
  `Solving, checking and drawing
  --mechanism NAME        one of those below (default dc)
  --seed N                fix the draw; in solve and check, the sample of an estimate
  --json                  print JSON instead of a table`,
  READ_HELP,
  MECHANISM_HELP,
];

/** The problem, the mechanism's name and the seed that a command line asks for. */
export async function readRequest(
  paths: string[],
  flags: FlagValues<typeof OUTCOME_FLAGS>,
  note: Note,
) {
  if (paths.length === 0) throw misuse('This command needs a file.');
  const mechanism = chosenMechanism(flags.mechanism);
  const seed = wholeNumber('seed', flags.seed, LARGEST_SEED);
  const problem = await load(paths, flags, note);
  adviseOnTies(problem, mechanism, note);
  return { problem, mechanism: mechanism.name, seed };
}
