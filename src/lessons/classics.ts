import { type Lesson, OUTCOME, asking, choosing, proposing } from './lesson.ts';

export const DEFERRED_ACCEPTANCE: Lesson = {
  name: 'da',
  title: 'With no ties, DC is DA',
  hint: 'deferred acceptance',
  example: 'strict',
  pages: [
    {
      title: 'Deferred acceptance',
      text: [
        'In deferred acceptance (DA), each agent applies to her favourite object. An object holds the applicant of highest priority and rejects the others, who apply to their next choice.',
        'DA needs **strict** priorities, with no ties. This problem has them. We run DC on it, in which agents apply for intervals of time.',
      ],
      settings: proposing(1),
    },
    {
      title: 'Whole bars only',
      text: [
        'Agents {1} and {2} both ask for {a}, for all of the time. Agent {2} is higher and uses it up, so {1} is rejected whole.',
        'A bar is cut only when tied agents share an object, or when part of one is left over. Neither can happen here.',
      ],
      settings: choosing(1),
      light: { object: 'a' },
    },
    {
      title: 'Your turn',
      text: [
        'Agent {1} goes on to {b}, which has held {3} since step 1.',
        'Does it matter who came first? Answer on the picture.',
      ],
      settings: asking(2),
    },
    {
      title: 'Acceptance is deferred',
      text: [
        'It does not: {b} ranks {1} above {3}, and lets {3} go. Nothing is final until the end.',
        'So an agent loses nothing by trying a better object first. Her priority elsewhere will still count when she gets there.',
      ],
      settings: choosing(2),
      light: { object: 'b' },
    },
    {
      title: 'Nobody is rejected',
      text: [
        'Agent {3} goes to {c}, which is free, and the run ends.',
        'Every beat has been a beat of DA, with a full bar in place of an application.',
      ],
      settings: choosing(3),
    },
    {
      title: 'No lottery is needed',
      text: [
        'Every share is 0 or 1. The matching is stable: no agent prefers an object that went to someone of lower priority. Agent {1} prefers {a}, but {2} is above her there.',
        'After the lesson, edit the problem so that {1} and {2} tie at {a}, and see fractions appear.',
      ],
      settings: OUTCOME,
    },
  ],
};

export const PROBABILISTIC_SERIAL: Lesson = {
  name: 'ps',
  title: 'With all tied, DC is PS',
  hint: 'probabilistic serial',
  example: 'all-tied',
  pages: [
    {
      title: 'Probabilistic serial',
      text: [
        'In **probabilistic serial** (PS) there are no priorities. From time 0 to 1, every agent eats her favourite among the objects that are left. What she eats of an object is her probability of getting it.',
        'Here all agents tie at every object. We run DC, in which they propose intervals of time, and then compare.',
      ],
      settings: proposing(1),
    },
    {
      title: 'Only time counts',
      text: [
        'With everyone tied, an object’s only rule is first come, first served. Agents {1} and {2} eat {a} together, and it runs out at 1/2, its cut-off.',
        'In PS too, {a} would be gone at that moment.',
      ],
      settings: choosing(1),
      light: { object: 'a' },
    },
    {
      title: 'Your turn',
      text: [
        'Agent {1} moves on to {b} at time 1/2. Agent {3} has been eating it alone since time 0.',
        'Answer on the picture.',
      ],
      settings: asking(2),
    },
    {
      title: 'b runs out',
      text: [
        'Half of {b} was left, and two agents eat it, so it lasts until 3/4.',
        'A latecomer never takes anything that was eaten before she came. No cut-off can cause an earlier one, so there is no endless cycle.',
      ],
      settings: choosing(2),
      light: { object: 'b' },
    },
    {
      title: 'One detour',
      text: [
        'Agent {3} tries {a}, her next choice, though it has been gone since 1/2. She is rejected whole, and goes on to {c}.',
        'PS would skip an object that is gone. DC takes one more step to reach the same place.',
      ],
      settings: choosing(3),
      light: { agent: '3' },
    },
    {
      title: 'The eating schedule',
      text: [
        'Read each agent’s bar from left to right. At every moment she eats the best object that is left: {a} goes at 1/2, {b} at 3/4, and {c} at 1. This is exactly PS.',
        'So DC spans two classics: deferred acceptance with no ties, and PS with nothing but ties.',
      ],
      settings: { ...OUTCOME, show: 'agent' },
    },
  ],
};
