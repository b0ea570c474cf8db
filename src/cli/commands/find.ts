import type { Kind } from '../../core/find/condition.ts';
import { FORMS, SearchError } from '../../formats/conditions.ts';
import { printProblem } from '../../formats/text/print.ts';
import { findByName, shrinkByName } from '../../library/find.ts';
import { AXIOMS } from '../../wording/fairness/axioms.ts';
import { CommandError } from '../command-error.ts';
import { type Command, type FlagValues, type Note, defineCommand } from '../command.ts';
import { misuse } from '../flags.ts';
import { load } from '../load.ts';
import { MECHANISM_HELP } from '../outcome-flags.ts';

const SEARCH_FLAGS = {
  agents: { type: 'string' },
  objects: { type: 'string' },
  capacity: { type: 'string' },
  classes: { type: 'string' },
  seed: { type: 'string' },
  tries: { type: 'string' },
  'keep-size': { type: 'boolean' },
  'real-names': { type: 'boolean' },
} as const;

const FLAGS = {
  where: { type: 'string', multiple: true },
  'full-lists': { type: 'boolean' },
  seconds: { type: 'string' },
  ...SEARCH_FLAGS,
} as const;

const MEANINGS: Record<Kind, string> = {
  endless: 'the run of dc never ends',
  overlapping: 'two endless cycles share an object',
  acyclic: 'the priorities are acyclic',
  steps: 'the run takes at least K steps',
  unique: 'there is only one ex-ante fair allocation',
  differs: 'its outcome is not that of dc',
  dominates: 'it sd-dominates dc',
  dominated: 'dc sd-dominates it',
  fails: 'its outcome fails the axiom',
  lying: 'someone has a lie that the truth does not dominate (default dc)',
  'lie-dominates': 'someone has a lie that dominates the truth',
};

const HELP = [
  `Finding
  --where CONDITION,...   what must hold; not-CONDITION negates one
  --agents N --objects M  the size to search at (default 4 and 4)
  --capacity N            the largest capacity (default 1)
  --classes N             the most priority classes at an object (default any)
  --full-lists            every agent lists every object
  --seed N                where the search starts (default 1)
  --seconds N             give up after this long (default 10)
  --tries N               try N problems, found or not, to count how often it holds
  --keep-size             do not shrink what is found
  --real-names            name pupils and schools`,
  `Conditions
${Object.entries(MEANINGS)
  .map(([kind, meaning]) => `  ${FORMS[kind as Kind].padEnd(27)}${meaning}`)
  .join('\n')}`,
  `Axioms\n${AXIOMS.map(({ name }) => `  ${name}`).join('\n')}`,
  MECHANISM_HELP,
];

/** Anything but plain digits reads as NaN, which the search refuses with the flag's bounds. */
const numberIn = (text?: string) =>
  text === undefined ? undefined : /^\d+(\.\d+)?$/.test(text) ? Number(text) : NaN;

async function answer(paths: string[], flags: FlagValues<typeof FLAGS>, note: Note) {
  const { where, 'full-lists': fullLists } = flags;
  if (!where) throw misuse('find needs --where, as in --where endless.');
  const common = { where, fullLists, seconds: numberIn(flags.seconds) };
  if (paths.length > 0) {
    const stray = Object.keys(SEARCH_FLAGS).find((flag) => flag in flags);
    if (stray) throw misuse(`--${stray} is for a search, not for shrinking a file.`);
    return shrinkByName(await load(paths, {}, note), common);
  }
  return findByName({
    ...common,
    agents: numberIn(flags.agents),
    objects: numberIn(flags.objects),
    capacity: numberIn(flags.capacity),
    classes: numberIn(flags.classes),
    seed: numberIn(flags.seed),
    tries: numberIn(flags.tries),
    keepSize: flags['keep-size'],
    realNames: flags['real-names'],
  });
}

export const find: Command = defineCommand({
  name: 'find',
  usage: [
    ['find --where CONDITIONS', 'print a small problem that meets them'],
    ['find FILE --where ...', 'shrink that problem for as long as it meets them'],
  ],
  flags: FLAGS,
  help: HELP,
  async run(paths, flags, note) {
    const { problem, report } = await answer(paths, flags, note).catch((error) => {
      throw error instanceof SearchError ? new CommandError(error.message) : error;
    });
    if (!problem) throw new CommandError(report);
    note(report);
    return printProblem(problem).trimEnd();
  },
});
