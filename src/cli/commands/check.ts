import { checkByName } from '../../library/check.ts';
import { ON_NOISE, aboutEstimate, fullTitleOf } from '../../wording/fairness/allocations.ts';
import { AXIOMS, STATUS_WORDS } from '../../wording/fairness/axioms.ts';
import { defineCommand } from '../command.ts';
import { OUTCOME_FLAGS, OUTCOME_HELP, readRequest } from '../outcome-flags.ts';
import { page } from '../report.ts';

const MARGIN = Math.max(...AXIOMS.map(({ title }) => title.length));

export const check = defineCommand({
  name: 'check',
  usage: [['check FILE', 'test the outcome against ten axioms, with reasons']],
  flags: OUTCOME_FLAGS,
  help: OUTCOME_HELP,
  async run(paths, flags, note) {
    const { problem, ...options } = await readRequest(paths, flags, note);
    const result = checkByName(problem, options);
    if (flags.json) return JSON.stringify(result, null, 2);
    const { mechanism, axioms, estimate } = result;
    const lines = AXIOMS.flatMap(({ name, title }) => {
      const { status, reason } = axioms[name];
      const verdict = `${title.padEnd(MARGIN)}  ${STATUS_WORDS[status]}`;
      return status === 'fails' || status === 'not-defined' ? [verdict, `    ${reason}`] : verdict;
    });
    return page(problem, [
      [`${fullTitleOf(mechanism)}: axioms`, ...lines],
      ...(estimate ? [[aboutEstimate(estimate), ON_NOISE]] : []),
    ]);
  },
});
