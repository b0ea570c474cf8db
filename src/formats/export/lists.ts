import type { Problem } from '../../core/problem.ts';
import type { Phrase, Sentence } from '../../wording/sentence.ts';

/** An agent's preferences or an object's priorities, as a reader of a paper expects them. */
interface List {
  owner: Phrase;
  /** Her demand or its capacity. */
  count: number;
  /** Tied groups, best first. */
  classes: Sentence[];
}

export interface ListedSide {
  title: string;
  owner: string;
  /** What the counts are called, or null if all are 1. */
  count: string | null;
  lists: List[];
}

const joined = (parts: Sentence[], sign: string): Sentence =>
  parts.flatMap((part, index) => (index === 0 ? part : [` ${sign} `, ...part]));

export const inOneLine = ({ classes }: List): Sentence => joined(classes, '≻');

/** Both sides of a problem. What problem text leaves unsaid about unlisted agents is spelt out. */
export function sidesOf({ agents, objects }: Problem): ListedSide[] {
  const tied = (tie: number[], phrase: (index: number) => Phrase) =>
    joined(
      tie.map((index) => [phrase(index)]),
      '∼',
    );
  const preferences = agents.map(({ demand, preferences }, agent): List => {
    const classes = preferences.map((tie) => tied(tie, (object) => ({ object })));
    return { owner: { agent }, count: demand, classes: classes.length > 0 ? classes : [['∅']] };
  });
  const priorities = objects.map(({ capacity, priorities, acceptsUnlisted }, object): List => {
    const classes = priorities.map((tie) => tied(tie, (agent) => ({ agent })));
    const rest = !acceptsUnlisted ? '∅' : classes.length > 0 ? '(others)' : '(all tied)';
    if (priorities.flat().length < agents.length) classes.push([rest]);
    return { owner: { object }, count: capacity, classes };
  });
  const side = (title: string, owner: string, count: string, lists: List[]): ListedSide => ({
    title,
    owner,
    count: lists.some((list) => list.count !== 1) ? count : null,
    lists,
  });
  return [
    side('Preferences', 'Agent', 'Demand', preferences),
    side('Priorities', 'Object', 'Capacity', priorities),
  ].filter(({ lists }) => lists.length > 0);
}
