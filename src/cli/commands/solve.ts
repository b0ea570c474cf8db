import { solveByName, stepsByName } from '../../library/solve.ts';
import { defineCommand } from '../command.ts';
import { wholeNumber } from '../flags.ts';
import { OUTCOME_FLAGS, OUTCOME_HELP, readRequest } from '../outcome-flags.ts';
import { report } from '../report.ts';

export const solve = defineCommand({
  name: 'solve',
  usage: [
    ['solve FILE', "print a mechanism's outcome; - is standard input"],
    ['solve FILE TABLE...', 'the same, with tables of capacities and priorities'],
    ['solve FILE --steps K', 'also print the first K steps of dc'],
  ],
  flags: { ...OUTCOME_FLAGS, steps: { type: 'string' } },
  help: OUTCOME_HELP,
  async run(paths, flags, note) {
    const count = wholeNumber('steps', flags.steps, 1_000_000) ?? 0;
    const { problem, mechanism, seed } = await readRequest(paths, flags, note);
    const solution = solveByName(problem, { mechanism, seed });
    const steps = mechanism === 'dc' ? [...stepsByName(problem, count)] : undefined;
    if (!steps && count > 0) note('Warning: only dc has steps, so --steps is ignored.');
    if (flags.json) return JSON.stringify({ ...solution, steps }, null, 2);
    return report(problem, solution, steps ?? []);
  },
});
