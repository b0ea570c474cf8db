import type { ChoiceCounts } from '../../core/fairness/choices.ts';
import type { Cost } from '../../core/fairness/cost.ts';
import { range } from '../../core/lists.ts';
import { type Fraction, sum } from '../../core/numbers/exact.ts';
import type { Shown } from '../numbers.ts';
import { type Sentence, say } from '../sentence.ts';
import { figure } from '../counts.ts';
import { theTrade } from './witnesses.ts';

const SUFFIXES: Record<string, string> = { one: 'st', two: 'nd', few: 'rd', other: 'th' };
const ORDINALS = new Intl.PluralRules('en-US', { type: 'ordinal' });

export const ordinal = (place: number): string => place + SUFFIXES[ORDINALS.select(place)];

const MOST_CHOICES = 6;

/** A row for each choice and one for nothing, with a count for each allocation. */
export function choiceRows(sides: ChoiceCounts[]): { title: string; counts: Fraction[] }[] {
  const depth = Math.max(...sides.map(({ byChoice }) => byChoice.length));
  const rows = range(Math.min(depth, MOST_CHOICES)).map((place) => {
    const gathers = place === MOST_CHOICES - 1 && depth > MOST_CHOICES;
    return {
      title: `${ordinal(place + 1)} ${gathers ? 'or lower' : 'choice'}`,
      counts: sides.map(({ byChoice }) => sum(byChoice.slice(place, gathers ? depth : place + 1))),
    };
  });
  return [...rows, { title: 'Nothing', counts: sides.map(({ nothing }) => nothing) }];
}

/** An expected number of people. As a fraction or a percentage it would tell nobody anything. */
export function showCount({ n, d }: Fraction, estimated: boolean): Shown {
  const exact = !estimated && (100n * n) % d === 0n;
  const rounded = Number((200n * n + d) / (2n * d)) / 100;
  if (estimated && n === 0n) return { exact, text: '≈0' };
  return { exact, text: exact ? String(rounded) : `≈${rounded.toFixed(2)}` };
}

/** A sample shows some of those with a grievance, and may miss others. */
export function howManyAggrieved(count: number, estimated: boolean): string {
  if (!estimated) return figure(count);
  return count === 0 ? 'none found' : `at least ${figure(count)}`;
}

/** For each of the two leading axioms, those whom a failure wrongs. */
export const GRIEVANCES = [
  {
    kind: 'priority',
    title: 'Agents with justified envy',
    meaning: 'They may miss an object that someone of lower priority may get.',
  },
  {
    kind: 'chance',
    title: 'Agents wronged in a tie',
    meaning:
      'They tie with someone who may get an object, and have a lower chance of it or better.',
  },
] as const;

/** The rival that gives up ordinal fairness for efficiency. The cost is told beside it. */
export const TRADING_RIVAL = 'fda-trading';

export function whatFairnessCosts(cost: Cost): Sentence {
  switch (cost.owedTo) {
    case 'neither':
      return ['Nothing here: DC is sd-efficient.'];
    case 'stability':
      return [
        'Nothing here. DC is not sd-efficient, but every trade that helps would break ex-ante stability.',
      ];
    case 'ordinal-fairness':
      return say`It rules out a trade from DC that keeps ex-ante stability. ${theTrade(cost.trade)}`;
  }
}

export const ON_VIGILANT_EATING =
  'No ex-ante fair allocation is more efficient than DC. Vigilant eating (Aziz and Brandl), held to ex-ante fairness, gives DC’s outcome too.';
