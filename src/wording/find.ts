import type { Condition, Kind } from '../core/find/condition.ts';
import { type Tally, isComplete, isFutile } from '../core/find/search.ts';
import type { Shape } from '../core/find/shape.ts';
import type { Shrunk } from '../core/find/shrink.ts';
import type { Truth } from '../core/find/truth.ts';
import type { Problem } from '../core/problem.ts';
import { counted, figure } from './counts.ts';
import { titleOf } from './fairness/allocations.ts';
import { AXIOMS } from './fairness/axioms.ts';

const capitalised = (text: string): string => text[0].toUpperCase() + text.slice(1);

const pair = (kind: Kind, plain: string, negated: string) => [
  { kind, negated: false, words: plain },
  { kind, negated: true, words: negated },
];

/** The form's menus, each of a few conditions that differ in a word. A mechanism may stand beside. */
const CHOICES = [
  { label: 'Ending', options: pair('endless', 'the run never ends', 'the run ends') },
  { label: 'Length', options: pair('steps', 'the run takes at least', 'the run takes fewer than') },
  {
    label: 'Cycles',
    options: pair('overlapping', 'endless cycles overlap', 'no endless cycles overlap'),
  },
  {
    label: 'Priorities',
    options: pair('acyclic', 'the priorities are acyclic', 'the priorities have a cycle'),
  },
  {
    label: 'Fair allocations',
    options: pair('unique', 'the fair allocation is unique', 'the fair allocation is not unique'),
  },
  {
    label: 'Lying',
    options: [
      ...pair('lying', 'someone can gain by lying under', 'nobody can gain by lying under'),
      ...pair(
        'lie-dominates',
        'a lie dominates the truth under',
        'no lie dominates the truth under',
      ),
    ],
  },
  {
    label: 'Comparison',
    options: [
      ...pair('differs', 'differs from DC', 'agrees with DC'),
      ...pair('dominates', 'dominates DC', 'does not dominate DC'),
      ...pair('dominated', 'is dominated by DC', 'is not dominated by DC'),
    ],
  },
  { label: 'Verdict', options: pair('fails', 'fails', 'passes') },
];

export function choiceOf({ kind, negated }: Condition) {
  const { label, options } = CHOICES.find((choice) => choice.options.some((x) => x.kind === kind))!;
  const chosen = options.findIndex((x) => x.kind === kind && x.negated === negated);
  return { label, options, chosen, endsInMechanism: label === 'Lying' };
}

/** A clause that follows "a problem where". */
export function clauseOf(condition: Condition): string {
  const { options, chosen, endsInMechanism } = choiceOf(condition);
  const { words } = options[chosen];
  if ('steps' in condition) return `${words} ${counted(condition.steps, 'step')}`;
  if (!('mechanism' in condition)) return words;
  const mechanism = titleOf(condition.mechanism);
  if (endsInMechanism) return `${words} ${mechanism}`;
  const axiom = 'axiom' in condition && AXIOMS.find(({ name }) => name === condition.axiom);
  return `${mechanism} ${words}${axiom ? ` “${axiom.title}”` : ''}`;
}

const together = (items: string[]) => new Intl.ListFormat('en-GB').format(items);

export const clausesOf = (conditions: Condition[]): string => together(conditions.map(clauseOf));

export const titleFor = (conditions: Condition[]): string =>
  conditions.length > 0 ? capitalised(clausesOf(conditions)) : 'A random problem';

const sized = (agents: number, objects: number) =>
  `${counted(agents, 'agent')} and ${counted(objects, 'object')}`;

/** A phrase that follows "problems with". */
function describeShape({ agents, objects, shortLists, capacity, classes }: Shape): string {
  return together([
    counted(agents, 'agent'),
    counted(objects, 'object'),
    shortLists ? 'lists of any length' : 'full lists',
    capacity > 1 ? `capacities up to ${capacity}` : 'capacities of 1',
    ...(classes < agents ? [`at most ${classes} priority class${classes > 1 ? 'es' : ''}`] : []),
  ]);
}

const NO_ANSWER = {
  'not-defined': 'the mechanism or the axiom is not defined there',
  estimated: 'a mechanism’s outcome could only be estimated',
  'too-large': 'there was too much to check exactly',
};

/** The verdict, then how much was tried and how often the conditions held, then any caveats. */
export function tellSearch(shape: Shape, tally: Tally): [verdict: string, ...details: string[]] {
  const { tried, total, held, unanswered } = tally;
  const kind = `with ${describeShape(shape)}`;
  const scope =
    total === null
      ? `${counted(tried, 'random problem')} ${kind}`
      : `${tried === total ? 'all' : `${figure(tried)} of the`} ${counted(total, 'problem')} ${kind}, which cover every such problem up to renaming`;
  const caveats = Object.entries(NO_ANSWER).flatMap(([reason, words]) => {
    const count = unanswered[reason as keyof typeof NO_ANSWER];
    return count > 0 ? [`${figure(count)} of those tried got no answer, because ${words}.`] : [];
  });
  // With several conditions, the funnel says how often they held.
  const often =
    held > 0 && tally.funnel.length < 2 ? [`The condition held in ${figure(held)}.`] : [];
  const account = [`Tried ${scope}.`, ...often, ...caveats];
  if (held > 0) return ['Found one.', ...account];
  if (isComplete(tally)) return ['None exists at this size.', ...account];
  const advice = isFutile(tally) || tried === 0 ? 'Try a smaller size.' : 'One may still exist.';
  return ['None found.', ...account, advice];
}

export const tellSmaller = ({ agents, objects }: Shape): string =>
  `There is one with ${sized(agents, objects)}.`;

/** With several conditions, how many problems each one let through. */
export const tellFunnel = ({ funnel }: Tally): string[] =>
  funnel.length < 2
    ? []
    : funnel.map(
        ({ condition, held }, index) =>
          `In ${held > 0 ? figure(held) : 'none'}${index > 0 ? ' of those' : ''}, ${clauseOf(condition)}.`,
      );

const entriesOf = ({ agents }: Problem) => agents.flatMap((x) => x.preferences).flat().length;

export function tellShrunk(before: Problem, after: Shrunk, shortLists: boolean): string {
  const [from, to] = [before, after.problem].map((x) => sized(x.agents.length, x.objects.length));
  const dropped = entriesOf(before) - entriesOf(after.problem);
  const change =
    from !== to
      ? `Shrunk from ${from} to ${to}. `
      : dropped > 0
        ? `The agents’ lists are shorter by ${figure(dropped)}. `
        : '';
  const doubt = after.unfinished
    ? 'the time ran out'
    : 'a smaller one could not be decided exactly';
  if (!after.minimal) return `${change}It may shrink further: ${doubt}.`;
  return `${change}No ${shortLists ? 'agent, object or list entry' : 'agent or object'} can go.`;
}

/** Why a problem cannot be shrunk under this condition. */
export const tellUnmet = (unmet: Condition, truth: Truth): string =>
  typeof truth === 'string'
    ? `There is no answer to whether ${clauseOf(unmet)} in this problem, because ${NO_ANSWER[truth]}.`
    : `This problem does not meet the conditions: ${clauseOf({ ...unmet, negated: !unmet.negated })}.`;
