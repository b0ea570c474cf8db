import type { Judgement } from '../../core/fairness/sampling.ts';
import { groupBy } from '../../core/lists.ts';
import type { Agent } from '../../core/problem.ts';
import { type Phrase, type Sentence, listed, say } from '../sentence.ts';
import { figure } from '../counts.ts';

export type Titles = [first: string, second: string];

const MOST_NAMED = 8;

const ORDER = ['better', 'worse', 'incomparable', 'same', 'too-close'] as const;
type Stance = (typeof ORDER)[number];

/** To prefer a lottery she must do no worse anywhere, so one doubtful place leaves it open. */
const stanceOf = (judgement: Judgement): Stance =>
  judgement === 'ahead' || judgement === 'behind' ? 'too-close' : judgement;

/** What to say of those who rank the first of two allocations so against the second. */
export function preference(judgement: Judgement, [first, second]: Titles, many = false): string {
  const stance = stanceOf(judgement);
  if (stance === 'incomparable') return 'cannot rank the two';
  if (stance === 'same') return `${many ? 'are' : 'is'} indifferent`;
  if (stance === 'too-close') return `${many ? 'are' : 'is'} too close to tell`;
  return `${many ? 'prefer' : 'prefers'} ${stance === 'better' ? first : second}`;
}

/** Each stance that someone takes, with those who take it. */
export const byStance = (all: Judgement[]): [Stance, number[]][] =>
  [...groupBy(all.keys(), (index) => stanceOf(all[index]))].sort(
    ([x], [y]) => ORDER.indexOf(x) - ORDER.indexOf(y),
  );

export function whoPrefers(side: 'agent' | 'object', all: Judgement[], titles: Titles): Sentence {
  const named = (index: number): Phrase[] => [
    side === 'agent' ? { agent: index } : { object: index },
  ];
  const clauses = byStance(all).map(
    ([stance, group]) =>
      say`${listed(group.map(named), MOST_NAMED)} ${preference(stance, titles, group.length > 1)}`,
  );
  return clauses.flatMap((clause, index) => [...clause, index < clauses.length - 1 ? '; ' : '.']);
}

/** The same in numbers, for more agents than a sentence can name. */
export const howManyPrefer = (
  all: Judgement[],
  titles: Titles,
): [count: string, stance: string][] =>
  byStance(all).map(([stance, { length }]) => [
    figure(length),
    `${length > 1 ? 'agents' : 'agent'} ${preference(stance, titles, length > 1)}`,
  ]);

/** The line under those numbers. */
export const aboutPreferring = (all: Judgement[], estimated: boolean): string =>
  !estimated && all.every((judgement) => judgement === 'same')
    ? 'The two give every agent the same chance of each choice.'
    : 'To prefer one is to have no lower a chance of each choice or better, and somewhere a higher one.';

/** What a curve measures. For an agent who demands several objects it is no chance. */
export const curveMeasure = (agents: Agent[]): string =>
  `${agents.some(({ demand }) => demand > 1) ? 'Expected number' : 'Chance'} of each object or better`;
