import type { AxiomName, Verdict } from '../../core/fairness/axioms.ts';
import type { Problem } from '../../core/problem.ts';
import { because } from '../mechanisms.ts';

/** Every axiom, in the order of the tables. `name` is how links spell it. */
export const AXIOMS: { name: AxiomName; title: string; meaning: string }[] = [
  {
    name: 'feasible',
    title: 'Feasible',
    meaning: 'No agent gets more than she demands, and no object is given out past its capacity.',
  },
  {
    name: 'individually-rational',
    title: 'Individually rational',
    meaning: 'An agent has a share of an object only if each accepts the other.',
  },
  {
    name: 'non-wasteful',
    title: 'Non-wasteful',
    meaning: 'No object has room to spare while an agent who may get something worse wants it.',
  },
  {
    name: 'ex-ante-stable',
    title: 'Ex-ante stable',
    meaning:
      'It is individually rational and non-wasteful, and nobody has a share of an object that an agent of higher priority still wants.',
  },
  {
    name: 'ordinally-fair',
    title: 'Ordinally fair',
    meaning:
      'Among agents tied at an object, it goes only to those with the lowest chance of it or better.',
  },
  {
    name: 'agent-optimal',
    title: 'Agent-optimal',
    meaning:
      'It is ex-ante fair (ex-ante stable and ordinally fair), and the best such allocation for every agent.',
  },
  {
    name: 'sd-efficient',
    title: 'Sd-efficient',
    meaning: 'No exchange of shares helps one agent and harms none, whatever the priorities.',
  },
  {
    name: 'equal-treatment',
    title: 'Equal treatment of equals',
    meaning: 'Agents with the same preferences and the same priorities get the same lottery.',
  },
  {
    name: 'no-discrimination',
    title: 'No ex-ante discrimination',
    meaning: 'Among agents tied at an object, one who still wants it has as much of it as any.',
  },
  {
    name: 'respect-for-rank',
    title: 'Respect for rank',
    meaning: 'Nobody has a share of an object that an agent who lists it higher still wants.',
  },
];

/** A clause that follows "because". */
export const whyNotDefined = (
  problem: Problem,
  { reason }: Verdict & { status: 'not-defined' },
): string =>
  reason.kind === 'infeasible' ? 'the matrix is not feasible' : because(problem, reason);
