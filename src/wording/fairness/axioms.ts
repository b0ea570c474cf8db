import type { AxiomName, Verdict } from '../../core/fairness/axioms.ts';
import type { Problem } from '../../core/problem.ts';
import { because } from '../mechanisms.ts';
import type { Sentence } from '../sentence.ts';
import { whyItFails } from './witnesses.ts';

export interface Axiom {
  /** As links and the command spell it. */
  name: AxiomName;
  title: string;
  /** What it asks. It is worded as a demand, since it also stands beside failures. */
  meaning: string;
}

/** Every axiom, in the order of the tables. */
export const AXIOMS: Axiom[] = [
  {
    name: 'feasible',
    title: 'Feasible',
    meaning:
      'No agent may get more than she demands, and no object may be given out past its capacity.',
  },
  {
    name: 'individually-rational',
    title: 'Individually rational',
    meaning: 'An agent may have a share of an object only if each accepts the other.',
  },
  {
    name: 'non-wasteful',
    title: 'Non-wasteful',
    meaning:
      'No object may have room to spare while an agent who may get something worse wants it.',
  },
  {
    name: 'ex-ante-stable',
    title: 'Ex-ante stable',
    meaning:
      'Nobody may have a share of an object that an agent of higher priority still wants, nothing wanted may go to waste, and each side must accept the other.',
  },
  {
    name: 'ordinally-fair',
    title: 'Ordinally fair',
    meaning:
      'Nobody may have a share of an object if an agent who ties with her there, and still wants it, has a lower chance of it or better.',
  },
  {
    name: 'agent-optimal',
    title: 'Agent-optimal',
    meaning:
      'The allocation must be ex-ante fair (ex-ante stable and ordinally fair), and no other such allocation may be better for any agent.',
  },
  {
    name: 'sd-efficient',
    title: 'Sd-efficient',
    meaning:
      'There must be no exchange of shares that helps one agent and harms none, whatever the priorities.',
  },
  {
    name: 'equal-treatment',
    title: 'Equal treatment of equals',
    meaning: 'Agents with the same preferences and the same priorities must get the same lottery.',
  },
  {
    name: 'no-discrimination',
    title: 'No ex-ante discrimination',
    meaning:
      'Among agents tied at an object, one who still wants it must have as much of it as any.',
  },
  {
    name: 'respect-for-rank',
    title: 'Respect for rank',
    meaning: 'Nobody may have a share of an object that an agent who lists it higher still wants.',
  },
];

/** The two that make up the article's ex-ante fairness. */
export const isLeading = ({ name }: Axiom): boolean =>
  name === 'ex-ante-stable' || name === 'ordinally-fair';

export const STATUS_WORDS: Record<Verdict['status'], string> = {
  holds: 'holds',
  fails: 'fails',
  'not-defined': 'not defined',
  'none-seen': 'no failure seen',
  'too-close': 'too close to tell',
};

/** Null for an axiom that holds, which needs none. */
export function reasonFor(problem: Problem, axiom: AxiomName, verdict: Verdict): Sentence | null {
  switch (verdict.status) {
    case 'holds':
      return null;
    case 'fails':
      return whyItFails(problem, axiom, verdict.witness);
    case 'none-seen':
      return ['The sample passes, but a rare failure could have been missed.'];
    case 'too-close':
      return ['The sample falls short, but by so little that sampling could explain it.'];
    case 'not-defined': {
      const { reason } = verdict;
      const cause =
        reason.kind === 'infeasible' ? 'the matrix is not feasible' : because(problem, reason);
      return [`It is not defined here, because ${cause}.`];
    }
  }
}
