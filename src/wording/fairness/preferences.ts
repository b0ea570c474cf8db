import type { Comparison } from '../../core/fairness/dominance.ts';
import { type Phrase, type Sentence, listed, say } from '../sentence.ts';

type Titles = [first: string, second: string];

const ORDER: Comparison[] = ['better', 'worse', 'incomparable', 'same'];

/** What to say of those who rank the first of two allocations so against the second. */
export function preference(comparison: Comparison, [first, second]: Titles, many = false): string {
  if (comparison === 'incomparable') return 'cannot rank the two';
  if (comparison === 'same') return `${many ? 'are' : 'is'} indifferent`;
  return `${many ? 'prefer' : 'prefers'} ${comparison === 'better' ? first : second}`;
}

export function whoPrefers(side: 'agent' | 'object', all: Comparison[], titles: Titles): Sentence {
  const named = (index: number): Phrase =>
    side === 'agent' ? { agent: index } : { object: index };
  const clauses = ORDER.flatMap((comparison) => {
    const group = all.flatMap((each, index) => (each === comparison ? [[named(index)]] : []));
    const verb = preference(comparison, titles, group.length > 1);
    return group.length > 0 ? [say`${listed(group)} ${verb}`] : [];
  });
  return clauses.flatMap((clause, index) => [...clause, index < clauses.length - 1 ? '; ' : '.']);
}
