import { type Lesson, OUTCOME, asking, choosing, proposing } from './lesson.ts';

export const EXAMPLE_1: Lesson = {
  name: 'example-1',
  title: 'A whole run',
  hint: 'the article’s Example 1',
  example: 'example-1',
  pages: [
    {
      title: 'Numbers for names',
      text: [
        'This is the first example of the article by Xiang Han that introduced DC. It calls the agents {1}, {2} and {3}, and the objects {a}, {b} and {c}.',
        'A number on a coloured tag is a name. A number on a bar is a share.',
        'Each object has one seat, and its own priorities. At {a}, agents {2} and {3} tie above {1}.',
      ],
      settings: proposing(1),
      light: { object: 'a' },
    },
    {
      title: 'Two beats to a step',
      text: [
        'Every step has two **beats**: agents propose, then objects choose. From here on, the app says under the bars what happens in each. It writes the time from 0 to 1 as [0, 1].',
        'The matrix M follows the run too, with the step’s number on it. It counts all that is held or proposed, so an object may be over its capacity. The demand for {a} is 2.',
      ],
      settings: proposing(1),
      reveals: ['narration'],
      pointsAt: 'matrix',
    },
    {
      title: 'Priority comes first',
      text: [
        'Object {a} serves higher priority first, and {3} alone uses it up. So all that {1} asked for is rejected.',
        'What {3} keeps is only held, not promised.',
      ],
      settings: choosing(1),
      light: { agent: '1' },
    },
    {
      title: 'A rejected piece travels',
      text: [
        'Agent {1} takes her piece to the next object on her list, {b}.',
        'Now {1} and {2} both ask for all of {b}, where they tie. Before you go on: where is the cut-off?',
      ],
      settings: proposing(2),
    },
    {
      title: 'Ties: first come, first served',
      text: [
        'Two eaters finish {b} at time 1/2.',
        'Each keeps what she ate before the cut-off, and loses the rest.',
      ],
      settings: choosing(2),
      light: { object: 'b' },
    },
    {
      title: 'Your turn',
      text: [
        'Agent {2} brings her piece to {a}, where she ties with {3}. But {3} has been eating since time 0, and {2} joins only at 1/2.',
        'Answer on the picture.',
      ],
      settings: asking(3),
    },
    {
      title: 'One cut-off, unequal shares',
      text: [
        'When {2} arrives, 1/2 of {a} is left. Two eaters need 1/4 more time, so they stop at 3/4.',
        'Agent {3} had held all of {a} since step 1, and now loses a part.',
      ],
      settings: choosing(3),
      light: { object: 'a' },
    },
    {
      title: 'The run ends',
      text: [
        'Both pieces go on to {c}, which has room for them. No object is over capacity, nobody is rejected, and the run ends at step 4.',
      ],
      settings: choosing(4),
    },
    {
      title: 'The best fair allocation',
      text: [
        'Agent {3} gets {a} with chance 3/4 and {c} with 1/4. Press any share in the matrix to ask why it has that value.',
        'Other allocations are ex-ante fair too. But DC rejects only what it must, so every agent likes its outcome at least as well as any of them. It is **agent-optimal**.',
      ],
      settings: OUTCOME,
      pointsAt: 'matrix',
    },
  ],
};

export const EXAMPLE_2: Lesson = {
  name: 'example-2',
  title: 'A run that never ends',
  hint: 'the article’s Example 2',
  example: 'example-2',
  pages: [
    {
      title: 'One small change',
      text: [
        'This is Example 1, except that agent {3} now likes {b} better than {c}. At {b} she has top priority.',
        'The first three steps are the same as before. We pick the run up at step 2.',
      ],
      settings: proposing(1),
      light: { agent: '3' },
    },
    {
      title: 'b pushes 2 to a',
      text: [
        'Agent {1} has lost {a} and come to {b}, where she ties with {2}. Their cut-off is 1/2.',
        'Keep your eye on the piece that {2} loses. Her next choice is {a}.',
      ],
      settings: choosing(2),
      light: { agent: '2' },
    },
    {
      title: 'a pushes 3 to b',
      text: [
        'Agent {2} brings 1/2 too much to {a}, where she ties with {3}. Both are eating at the end, so moving the cut-off back by 1/4 takes away just that much.',
        'The piece of {2} goes to {c}, where it troubles nobody. The piece of {3} goes to {b}.',
      ],
      settings: choosing(3),
      light: { agent: '3' },
    },
    {
      title: 'The cycle closes',
      text: [
        'At {b}, agent {3} is served first. To make room for her 1/4, the cut-off of {1} and {2} moves back by 1/8.',
        'So {b} has rejected {2} again, because of its own rejection of {2}. This is a **rejection cycle**. One trip round it is a **lap**.',
      ],
      settings: { ...choosing(4), ghost: 'off' },
    },
    {
      title: 'Your turn',
      text: [
        'Agent {2} is back at {a}, this time with 1/8. The cut-off there was 3/4.',
        'Answer on the picture. Hint: two agents are eating just before the cut-off.',
      ],
      settings: asking(5),
    },
    {
      title: 'Each lap is a quarter',
      text: [
        'At {a}, half of what is rejected leaves the cycle for {c}. At {b}, half of it leaves again. So each lap carries 1/4 of the one before, as the diagram of the cycle shows.',
      ],
      settings: { ...choosing(6), ghost: 'off', magnify: 'off' },
      reveals: ['cycles'],
      pointsAt: 'cycles',
    },
    {
      title: 'Step 40 looks the same',
      text: [
        'The piece is now 1/2^39 long, so it shows only in the **lens** on the right. It is still rejected: a quarter of something is never nothing, so there is no last step.',
        'But cut-offs only fall, so they settle toward a **limit**. The blue marks under the bars show where. A number with ≈ is rounded.',
      ],
      settings: choosing(40),
    },
    {
      title: 'Finding the limit',
      text: [
        'At the limit, {a} and {b} are both exactly full. That gives two equations for their cut-offs, and the solution is 2/3 for {a} and 1/3 for {b}.',
        'The next lesson writes these equations slowly.',
      ],
      settings: { ...choosing(9), show: 'why', why: 'equations' },
    },
    {
      title: 'The limit is the outcome',
      text: [
        'No step ever shows this matrix, yet it is exact. Agent {3} gets {a} with chance 2/3 and {b} with 1/3.',
        'Try to say in one breath why the run never ends, and why it still has an answer.',
      ],
      settings: OUTCOME,
      pointsAt: 'matrix',
    },
  ],
};
