import { type Lesson, OUTCOME, choosing } from './lesson.ts';

export const EQUATIONS: Lesson = {
  name: 'equations',
  title: 'Writing down a limit',
  hint: 'one equation for each cut-off',
  example: 'example-2',
  pages: [
    {
      title: 'Name what keeps moving',
      text: [
        'After a few laps the pattern stands still: the same agents eat the same objects, and only two cut-offs creep left.',
        'Call their limits t_a and t_b. Each bar begins where its agent’s bar before it ends, so every length can be written with 0, 1, t_a and t_b.',
      ],
      settings: { ...choosing(5), show: 'agent' },
    },
    {
      title: 'a is full',
      text: [
        'Add up the bars at {a}. Agent {3} eats from 0 to t_a. Agent {2} comes when {b} stops her, so she eats from t_b to t_a.',
        'An object with a cut-off is full, and the capacity is 1:',
        '= t_a + (t_a − t_b) = 1',
      ],
      settings: OUTCOME,
      light: { object: 'a' },
    },
    {
      title: 'b is full',
      text: [
        'Agents {1} and {2} each eat from 0 to t_b. Agent {3} comes when {a} stops her. She is above the tie, so she eats from t_a to 1.',
        '= 2t_b + (1 − t_a) = 1',
      ],
      settings: OUTCOME,
      light: { object: 'b' },
    },
    {
      title: 'Solve them together',
      text: [
        'The second equation says that t_a is twice t_b. Put that into the first:',
        '= t_b = 1/3 and t_a = 2/3',
        'The recipe is the same in any problem: one unknown for each cut-off that moves, and one equation that says its object is full. Outside the course, the Why tab writes them for you.',
      ],
      settings: { ...OUTCOME, show: 'why', why: 'equations' },
    },
    {
      title: 'Your turn',
      text: [
        'This run never ends either: {Lake} pushes {Cat} to {Hill}, and {Hill} pushes {Dee} to {Lake}.',
        'Complete its equations, solve them, and fill in the outcome. Hint: this time three agents tie at one cut-off.',
      ],
      example: 'four-pupils',
      settings: { ...OUTCOME, predict: '1' },
      pointsAt: 'question',
    },
  ],
};
