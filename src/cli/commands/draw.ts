import type { Roster } from '../../core/fairness/lottery/roster.ts';
import type { Problem } from '../../core/problem.ts';
import { drawByName, drawRoster } from '../../library/lottery.ts';
import { choiceLabel, drawHeading, tally } from '../../wording/fairness/draw.ts';
import { defineCommand } from '../command.ts';
import { misuse } from '../flags.ts';
import { OUTCOME_FLAGS, OUTCOME_HELP, readRequest } from '../outcome-flags.ts';
import { page } from '../report.ts';

export const draw = defineCommand({
  name: 'draw',
  usage: [['draw FILE --seed N', 'draw a matching: the same as the app does for that seed']],
  flags: OUTCOME_FLAGS,
  help: OUTCOME_HELP,
  async run(paths, flags, note) {
    const { problem, mechanism, seed } = await readRequest(paths, flags, note);
    if (seed === undefined) throw misuse('draw needs --seed N, so that anyone can repeat it.');
    if (flags.json) return JSON.stringify(drawByName(problem, { mechanism, seed }), null, 2);
    const { roster, estimate } = drawRoster(problem, { mechanism, seed });
    const heading = drawHeading({ name: mechanism, seed, estimated: estimate !== undefined });
    return page(problem, [[heading, ...linesOf(problem, roster)], [tally(roster)]]);
  },
});

function linesOf({ agents, objects }: Problem, roster: Roster): string[] {
  const margin = Math.max(...agents.map(({ name }) => name.length));
  return roster.map((seats, agent) => {
    const got = seats.map(
      ({ object, choice }) => `${objects[object].name} (${choiceLabel(choice)})`,
    );
    return `${agents[agent].name.padEnd(margin)}  ${got.join(', ') || 'nothing'}`;
  });
}
