import { type Lesson, OUTCOME, asking, choosing, proposing } from './lesson.ts';

export const PRIORITIES: Lesson = {
  name: 'priorities',
  title: 'Priorities and seats',
  hint: 'capacities, and larger ties',
  example: 'five-pupils',
  pages: [
    {
      title: 'Two seats, and a stronger claim',
      text: [
        '{North} has two seats: its **capacity** is 2. Four pupils ask for it.',
        'This time they do not all tie. {Dina} has higher priority there, so her bar is on top. The three in the bracket tie below her.',
      ],
      settings: proposing(1),
      light: { object: 'North' },
    },
    {
      title: 'Priority first, then time',
      text: [
        'An object serves higher priority first. {Dina} eats all the time, which takes one seat. The three who tie finish the other at 1/3.',
        'So a cut-off is a staircase. Agents above the tie may eat until 1, those in it until 1/3, and anyone below it not at all.',
      ],
      settings: choosing(1),
      light: { object: 'North' },
    },
    {
      title: 'Your turn',
      text: [
        'All three bring their pieces to {South}. There {Eva} and {Gia} tie, above {Faye}.',
        'Answer on the picture. Hint: serve the two on top first. Is anything left after them?',
      ],
      settings: asking(2),
    },
    {
      title: 'Nothing for lower priority',
      text: [
        '{Eva} and {Gia} start at 1/3 and need 1/2 each to finish {South}, so the cut-off is 5/6.',
        '{Faye} came just as early, but that counts only in a tie. While someone above her wants more, her piece is rejected whole.',
      ],
      settings: choosing(2),
      light: { object: 'South' },
    },
    {
      title: 'Your turn again',
      text: [
        'At {West} all three tie, but they start at different times: {Hana} at 0, {Faye} at 1/3 and {Gia} at 5/6.',
        'Hint: follow the clock, and count who is eating.',
      ],
      settings: asking(3),
    },
    {
      title: 'Losses need not be equal',
      text: [
        '{Hana} eats 1/3 alone. With {Faye} she finishes the rest at 2/3, before {Gia} has begun.',
        'So {Hana} and {Faye} lose 1/3 each, and {Gia} loses the 1/6 that she brought. Tied agents have one cut-off. Neither their shares nor their losses have to match.',
      ],
      settings: choosing(3),
      light: { object: 'West' },
    },
    {
      title: 'Steps are not the clock',
      text: [
        'Step 2 set a cut-off at time 5/6. Step 3 came later, and set one at the earlier time 2/3.',
        'The axis is the clock of the meal. The steps are drafts of the plan for it, and each may change any part of the plan. Step 4 changes nothing more, so the run ends.',
      ],
      settings: choosing(4),
    },
    {
      title: 'Fair, at a glance',
      text: [
        'Each agent eats the best object whose staircase lets her in. So nobody is passed over for someone of lower priority, and no seat that is wanted stays empty: the outcome is **ex-ante stable**.',
        'Nor does anyone eat an object after an agent tied with her had to stop: it is **ordinally fair**.',
        'The two together make it **ex-ante fair**. “Ex ante” means before luck has had its say.',
      ],
      settings: OUTCOME,
    },
  ],
};
