// What could be done with a table that is about agents, and holds no preferences.
import { isRun } from '../cells.ts';
import { capitalized, labelsOf } from './context.ts';
import type { Doubt, Known } from '../layout.ts';
import { type Profile, isNumeric, poolsOf, rankedShare, shareIn } from './profile.ts';
import { columnsOfTable } from './tables.ts';
import type { Table } from '../table.ts';

const MOST_OFFERED = 3;

/** For a table about agents whose use is not given. A sheet may be there by chance, and a file not. */
export function doubtAboutAgents(table: Table, known: Known): Doubt {
  const columns = columnsOfTable(table, known);
  const facts = columns.filter(
    (x) => shareIn(x, known.agents) <= 1 / 2 || (isNumeric(x) && x !== columns[0]),
  );
  const naming = facts.filter((x) => !isNumeric(x) && shareIn(x, known.objects) > 1 / 2);
  const hasLists =
    naming.length > 1 || poolsOf(facts).length > 0 || rankedShare(facts.filter(isNumeric)) > 3 / 4;
  const numbers = facts.filter((x) => isNumeric(x) && !(x === columns[0] && isRun(x.values)));
  const ordering =
    numbers.length > 0
      ? numbers
      : facts.filter((x) => !x.isAside && !naming.includes(x) && x.variety < 1);
  const by = (x: Profile, best: 'highest' | 'lowest', label: string): Doubt['answers'][number] => [
    `${x.heading || capitalized(x.label)}: ${label}`,
    { role: 'about-agents', priority: [{ column: x.field + 1, best }] },
  ];
  const uses: Doubt['answers'] = hasLists
    ? [['Allocate by this table instead', { role: 'agents' }]]
    : naming.length > 0
      ? [['Each has priority at her object', { role: 'objects', shape: 'long' }]]
      : ordering
          .slice(0, MOST_OFFERED)
          .flatMap((x) =>
            isNumeric(x)
              ? [by(x, 'highest', 'highest first'), by(x, 'lowest', 'lowest first')]
              : [by(x, 'highest', 'put its words in order')],
          );
  const holds = hasLists
    ? 'this holds a second set of choices.'
    : naming.length > 0
      ? `this gives each agent an object, in ${labelsOf(naming)}.`
      : ordering.length > 0
        ? `this is about agents. ${capitalized(labelsOf(ordering))} could give them a priority at every object.`
        : 'this names agents, and holds nothing that puts them in order.';
  const isQuestion = !table.isSheet;
  return {
    sentence: isQuestion ? `${holds} What is it for?` : `${holds} The sheet is left out.`,
    isQuestion,
    fields: (hasLists ? [] : naming.length > 0 ? naming : ordering).map(({ field }) => field),
    answers: [...uses, ['Leave it out', { role: 'ignore' }]],
  };
}
