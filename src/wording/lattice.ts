// What the lattice tool says. Each statement of Theorem 3 is worked out before it is worded.
import type { Allocation } from '../core/allocation.ts';
import {
  type Interests,
  type Short,
  allFind,
  conflictingInterests,
  distributivity,
  latticeProperty,
  ruralHospitals,
  twoSidedEfficiency,
} from '../core/fairness/lattice/theorem.ts';
import type { Problem } from '../core/problem.ts';
import { whoPrefers } from './fairness/preferences.ts';
import { type Phrase, type Sentence, listed, say } from './sentence.ts';

/** Theorem 3's statements in order, by their names in links. */
export const STATEMENTS = [
  ['lattice', '(i) Join and meet'],
  ['distributive', '(ii) Distributivity'],
  ['rural', '(iii) Rural hospitals'],
  ['efficient', '(iv) Two-sided efficiency'],
  ['conflict', '(v) Conflicting interests'],
] as const;

export type Statement = (typeof STATEMENTS)[number][0];

export interface CheckedWords {
  holds: boolean;
  paragraphs: Sentence[];
}

const bothSides = ({ agents, objects }: Interests, titles: [string, string]): Sentence[] => [
  say`Agents: ${whoPrefers('agent', agents, titles)}`,
  say`Objects: ${whoPrefers('object', objects, titles)}`,
];

const HINTS = {
  line: 'Move the slider to see the others.',
  plane: 'The others fill the shaded set, for agents can disagree about them. Drag the point.',
};

/** Of one fair allocation among many, given how all rank DC against it. */
export const againstBest = (interests: Interests, shape: keyof typeof HINTS): Sentence[] =>
  interests.agents.includes('better')
    ? bothSides(interests, ['DC', 'this fair allocation'])
    : [say`This is DC, the fair allocation that every agent likes best. ${HINTS[shape]}`];

/** Two-sided efficiency is all that Theorem 3 has to say of an only fair allocation. */
export function ofUnique(problem: Problem, best: Allocation): CheckedWords {
  const { holds, paragraphs } = ofTwoSidedEfficiency(problem, [best], 'DC');
  const unique = say`The fair allocation is unique: the best and the worst are both DC.`;
  return { holds, paragraphs: [unique, ...paragraphs] };
}

function ofJoinAndMeet(problem: Problem, [a, b]: Allocation[]): CheckedWords {
  const { holds, agents } = latticeProperty(problem, a, b);
  const [top, bottom] = allFind('better', agents) ? 'AB' : allFind('worse', agents) ? 'BA' : '';
  const which = top
    ? `Here the join is ${top} and the meet is ${bottom}.`
    : 'Here both differ from A and from B.';
  return {
    holds,
    paragraphs: [
      say`${whoPrefers('agent', agents, ['A', 'B'])}`,
      say`The join gives each agent the better of her two lotteries, and the meet the worse. Both are ex-ante fair. ${which}`,
    ],
  };
}

function ofDistributivity(problem: Problem, [a, b, c]: Allocation[]): CheckedWords {
  return {
    holds: distributivity(problem, a, b, c).holds,
    paragraphs: [
      say`Write ∨ for join and ∧ for meet. Worked out apart, the two sides of each law agree in every share:`,
      say`P = C ∨ (A ∧ B) = (C ∨ A) ∧ (C ∨ B)`,
      say`Q = C ∧ (A ∨ B) = (C ∧ A) ∨ (C ∧ B)`,
    ],
  };
}

function ofRuralHospitals(problem: Problem, [a, b]: Allocation[]): CheckedWords {
  const { holds, agents, objects } = ruralHospitals(problem, a, b);
  const spelt = (short: Short[], name: (index: number) => Phrase) =>
    listed(short.map(({ index, total }) => say`${name(index)} (${total} in all)`));
  const ofAgents = agents.length
    ? say`Whoever may get nothing has the very same lottery in both: ${spelt(agents, (agent) => ({ agent }))}.`
    : say`Whoever may get nothing would have the very same lottery in both, but here all are placed.`;
  const ofObjects = objects.length
    ? say`An object that is not full gives the same shares to the same agents: ${spelt(objects, (object) => ({ object }))}.`
    : say`An object with room left would give the same shares to the same agents, but here all are full.`;
  return {
    holds,
    paragraphs: [
      say`The rural hospital theorem: each agent is as likely to be placed in A as in B, and each object is as full.`,
      [...ofAgents, ' ', ...ofObjects],
    ],
  };
}

function ofTwoSidedEfficiency(problem: Problem, [a]: Allocation[], title = 'A'): CheckedWords {
  const { holds, trade } = twoSidedEfficiency(problem, a);
  const swaps = trade?.swaps.map(
    ({ agent, from, to }) => say`${{ agent }} gives ${{ object: from }} for ${{ object: to }}`,
  );
  return {
    holds,
    paragraphs: [
      say`Two-sided efficiency: let objects prefer agents of higher priority. Then any change to ${title}, fair or not, lowers some agent’s or object’s chance of a choice or better.`,
      trade
        ? say`The agents alone could gain by trading shares: ${listed(swaps!)}. But ${{ object: trade.object }} would lose, since it ranks ${{ agent: trade.giver }} above ${{ agent: trade.taker }}.`
        : say`Here even the agents alone have no trade to gain by.`,
    ],
  };
}

function ofConflict(problem: Problem, [a, b]: Allocation[]): CheckedWords {
  const { holds, ...interests } = conflictingInterests(problem, a, b);
  const { agents } = interests;
  const [liked, other] = allFind('better', agents) ? 'AB' : allFind('worse', agents) ? 'BA' : '';
  const moral = liked
    ? say`All agents like ${liked} at least as much, so all objects like ${other} at least as much.`
    : say`The agents are divided, so the objects are too.`;
  return { holds, paragraphs: [...bothSides(interests, ['A', 'B']), moral] };
}

const FINDERS = {
  lattice: ofJoinAndMeet,
  distributive: ofDistributivity,
  rural: ofRuralHospitals,
  efficient: ofTwoSidedEfficiency,
  conflict: ofConflict,
};

/** On allocations A, B and, for distributivity, C. The words are true only if it `holds`. */
export const checkedWords = (
  problem: Problem,
  statement: Statement,
  given: Allocation[],
): CheckedWords => FINDERS[statement](problem, given);
