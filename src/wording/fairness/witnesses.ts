import type { AxiomName } from '../../core/fairness/axioms.ts';
import type { Claim } from '../../core/fairness/claims.ts';
import type { Grievance, Swap, Witness } from '../../core/fairness/witness.ts';
import type { Fraction } from '../../core/numbers/exact.ts';
import type { Problem } from '../../core/problem.ts';
import { type Sentence, listed, say } from '../sentence.ts';

const MOST_SWAPS = 8;

/** The witness of a failure, in words. */
export function whyItFails(problem: Problem, axiom: AxiomName, witness: Witness): Sentence {
  const reason = tell(problem, witness);
  const unfair = axiom === 'agent-optimal' && witness.kind !== 'improvable';
  return unfair ? say`It is not even ex-ante fair: ${reason}` : reason;
}

function tell({ agents, objects }: Problem, witness: Witness): Sentence {
  switch (witness.kind) {
    case 'negative':
    case 'off-list':
    case 'refused': {
      const { agent, object, share } = witness.holds;
      return say`${{ agent }} has ${share} of ${{ object }}, which ${FAULTS[witness.kind]}.`;
    }
    case 'row': {
      const { agent, total } = witness;
      return say`The shares of ${{ agent }} sum to ${total}, which is more than ${agents[agent].demand}.`;
    }
    case 'column': {
      const { object, total } = witness;
      return say`The shares of ${{ object }} sum to ${total}, past its capacity of ${objects[object].capacity}.`;
    }
    case 'waste': {
      const { agent, object, atLeast } = witness.wants;
      return say`${{ object }} has ${witness.spare} to spare, yet ${{ agent }} gets it or better with a chance of only ${atLeast}.`;
    }
    case 'unequal': {
      const [i, j] = witness.agents.map((agent) => ({ agent }));
      const tie = listed(witness.objects.map((object) => [{ object }]));
      const [x, y] = witness.shares;
      return say`${i} and ${j} have the same preferences and priorities. Yet their shares of ${tie} are ${x} and ${y}.`;
    }
    case 'trade':
      return theTrade(witness.swaps);
    case 'improvable': {
      const { agent, object, now, atBest } = witness;
      return say`DC is as fair and leaves nobody worse off. It gives ${{ agent }} a chance of ${atBest} of ${{ object }} or better, not ${now}.`;
    }
    default:
      return grievance(witness.kind, witness.wants, witness.holds);
  }
}

const FAULTS = {
  negative: 'is less than nothing',
  'off-list': 'is not on her list',
  refused: 'does not accept her',
};

const less = (x: Fraction, y: Fraction): Sentence => say`${x}\u00a0<\u00a0${y}`;

const swap = ({ agent, from, to }: Swap): Sentence =>
  say`${{ agent }} trades a little of ${{ object: from }} for ${{ object: to }}`;

export const theTrade = (swaps: Swap[]): Sentence =>
  say`Somebody gains and nobody loses if ${listed(swaps.map(swap), MOST_SWAPS)}.`;

function grievance(kind: Grievance, wants: Claim, holds: Claim): Sentence {
  const [i, j, a] = [{ agent: wants.agent }, { agent: holds.agent }, { object: holds.object }];
  switch (kind) {
    case 'priority':
      return say`${i} has priority over ${j} at ${a}, and gets ${a} or better with a chance of only ${wants.atLeast}. Yet ${j} has ${holds.share} of it.`;
    case 'chance':
      return say`${i} and ${j} tie at ${a}, and ${j} has some of it. Yet ${i} has the lower chance of ${a} or better: ${less(wants.atLeast, holds.atLeast)}.`;
    case 'share':
      return say`${i} and ${j} tie at ${a}, and ${i} may get something worse. Yet ${i} has the smaller share of ${a}: ${less(wants.share, holds.share)}.`;
    case 'rank': {
      const place = holds.rank === Infinity ? 'does not list it' : `has it in place ${holds.rank}`;
      return say`${i} has ${a} in place ${wants.rank} of her list and may get something worse. Yet ${holds.share} of it goes to ${j}, who ${place}.`;
    }
  }
}
