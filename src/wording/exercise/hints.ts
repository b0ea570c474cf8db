// What a student reads after a first wrong try. A hint names the rule that was broken, and leaves
// the answer to her.
import { givenBy, totalOf } from '../../core/exercise/bids.ts';
import { type Mistake, firstWrong, leftSide, mistakeIn } from '../../core/exercise/mistakes.ts';
import { type Answer, type Question, numberIn } from '../../core/exercise/question.ts';
import { ratio } from '../../core/numbers/exact.ts';
import { type Sentence, say } from '../sentence.ts';

/** For each mistake: its name in a lecturer's table, and the rule that it breaks. */
export const MISTAKES: Record<Mistake, { name: string; rule: string }> = {
  'equal-shares': {
    name: 'Equal shares',
    rule: 'Tied agents do not get equal shares. They stop at the same time, whenever they started.',
  },
  'equal-losses': {
    name: 'Equal losses',
    rule: 'Tied agents need not lose the same amount. They stop at the same time.',
  },
  'earlier-keeps-all': {
    name: 'The earlier proposer keeps all',
    rule: 'Holding a piece from an earlier step does not protect it. The object chooses afresh among all its pieces.',
  },
  'priority-ignored': {
    name: 'Priority ignored',
    rule: 'Priority comes first. A higher class is served in full, and a lower one gets only what is left.',
  },
  'capacity-ignored': { name: 'Capacity ignored', rule: 'The capacity is more than 1.' },
  'acceptance-undone': {
    name: 'A final acceptance undone',
    rule: 'In probabilistic Boston, what was accepted in an earlier step is final. Only the rest is on offer.',
  },
  'refusal-ignored': {
    name: 'An unacceptable agent kept',
    rule: 'An object rejects the whole piece of an agent whom it finds unacceptable.',
  },
  'lost-before-cutoff': {
    name: 'Time before the cut-off lost',
    rule: 'Whoever is stopped at the cut-off keeps what comes before it.',
  },
  'kept-after-cutoff': {
    name: 'Time after the cut-off kept',
    rule: 'The agents who tie for the last of the object all stop at the cut-off.',
  },
  'not-full': {
    name: 'Wrong amount given out',
    rule: 'An object rejects just enough to be within its capacity, in order of priority and then of time.',
  },
  rounded: { name: 'Rounded', rule: 'That is close, but not exact. Write a fraction.' },
  'skipped-full': {
    name: 'A full object skipped',
    rule: 'A piece moves just one place down the list, even to an object that is full.',
  },
  skipped: { name: 'An object skipped', rule: 'A piece moves just one place down the list.' },
  'went-back': {
    name: 'Not moved down the list',
    rule: 'A rejected piece never stays or goes back. It moves down the agent’s list.',
  },
  unlisted: {
    name: 'Sent to an unlisted object',
    rule: 'An agent never proposes to an object that is not on her list.',
  },
  'wrong-ending': {
    name: 'The ending misjudged',
    rule: 'Add the arriving pieces to what each object holds. If one then rejects, follow that loss: does part of it always come back?',
  },
  'wrong-start': {
    name: 'Wrong start in an equation',
    rule: 'An agent starts where the last better object that she holds cuts her off, or else at 0.',
  },
  'wrong-stop': {
    name: 'Wrong stop in an equation',
    rule: 'Only the last class served stops at the cut-off. A higher class goes on until 1.',
  },
  unsolved: { name: 'Equations not solved', rule: 'The times must fit every equation at once.' },
  'time-for-share': {
    name: 'A time given for a share',
    rule: 'A share is the length of a bar, not the time at which it ends.',
  },
  'wrong-share': {
    name: 'Wrong share',
    rule: 'A share is the length of the agent’s bar at that object.',
  },
};

/** `answer` fits the question, and is wrong. */
export function hintFor(question: Question, answer: Answer): Sentence {
  const mistake = mistakeIn(question, answer);
  return say`${mistake === 'rounded' ? '' : consequence(question, answer)}${MISTAKES[mistake].rule}`;
}

/** What follows from her answer, or where to look. */
function consequence(question: Question, answer: Answer): Sentence {
  switch (question.kind) {
    case 'cutoff': {
      const time = numberIn(answer[0]);
      return say`At ${time}, ${{ object: question.object }} would give out ${givenBy(question.bids, time)}, not ${question.capacity}. `;
    }
    case 'losers': {
      const kept = totalOf(question.bids.filter((_, at) => answer[at] === '0'));
      if (kept.equals(ratio(question.capacity))) return [];
      return say`That leaves ${{ object: question.object }} giving out ${kept}. `;
    }
    case 'equations': {
      const terms = question.equations.flatMap(({ object, holders }) =>
        holders.map(({ agent }) => say`Look again at ${{ agent }} at ${{ object }}. `),
      );
      return terms[Math.floor(firstWrong(question, answer) / 2)];
    }
    case 'times':
      return question.equations
        .map((equation) => ({ ...equation, side: leftSide(question, equation, answer) }))
        .filter(({ side, capacity }) => !side.equals(ratio(capacity)))
        .slice(0, 1)
        .flatMap((x) => say`${{ object: x.object }} would give out ${x.side}, not ${x.capacity}. `);
    case 'outcome': {
      const agent = Math.floor(firstWrong(question, answer) / question.objects);
      return say`Look again at the row of ${{ agent }}. `;
    }
    default:
      return [];
  }
}
