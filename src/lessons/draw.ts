import { type Lesson, OUTCOME, tool } from './lesson.ts';

export const DRAW: Lesson = {
  name: 'draw',
  title: 'From chances to seats',
  hint: 'the matrix and the draw',
  example: 'three-pupils',
  pages: [
    {
      title: 'The outcome as a table',
      text: [
        'Back to the three pupils. The **matrix** lists the length of each bar: {Ana} has 1/2 of {North} and 1/4 of {South}. Σ marks the sums. Such a table of shares is an **allocation**.',
        'It will not do for each pupil to roll her own dice. {Ana} and {Bea} would both win {North} with chance 1/4.',
      ],
      settings: OUTCOME,
      reveals: ['matrix'],
      pointsAt: 'matrix',
      light: { agent: 'Ana' },
    },
    {
      title: 'Whole seats, with weights',
      text: [
        'A **matching** gives each agent one whole object or none, within the capacities. Any allocation can be split into a **lottery** over matchings.',
        'Here there are three, one in each column. Add up the widths of those in which {Cleo} has {South}, and you get her 3/4.',
        'Every matching of DC is **stable**: nobody is passed over for a pupil of lower priority. The **seed** will decide between them.',
      ],
      settings: tool('lottery'),
      light: { agent: 'Cleo' },
    },
    {
      title: 'One draw for everyone',
      text: [
        'A single random number picks one matching, for all pupils at once. It is made from the seed, a number that you may type, so anyone with the problem and the seed can repeat the **draw**.',
        'Someone is still left out. But the odds were fair, and the priorities hold.',
      ],
      settings: tool('lottery', { seed: '7' }),
    },
  ],
};
