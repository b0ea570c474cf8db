import { type Lesson, tool } from './lesson.ts';

export const LATTICE: Lesson = {
  name: 'lattice',
  title: 'The lattice of fair allocations',
  hint: 'from the best to the worst',
  example: 'example-1',
  pages: [
    {
      title: 'Fairness leaves a choice',
      text: [
        'In an ex-ante fair allocation each object has a cut-off, and each agent eats the best object whose staircase lets her in.',
        'DC is one such allocation. Its cut-off at {a} is 3/4, and at {b} it is 1/2. There are others.',
      ],
      settings: tool('lattice'),
    },
    {
      title: 'Lower the cut-offs together',
      text: [
        'Move the cut-off of {a} back to 17/24. Its holders go on to {c}, which must then turn {3} away. She falls back on {b}, where she has priority, so its cut-off falls too, to 5/12. That sends {2} to {a}.',
        'The circle closes and every object is still exactly full. So this allocation is fair as well.',
      ],
      settings: tool('lattice', { position: '1/2' }),
    },
    {
      title: 'The worst one',
      text: [
        'The circle can turn until {3} has none of {c} left. Her share of {a} is then down from 3/4 to 2/3.',
        'Every agent is worse off. All agree on the worst fair allocation, just as all agree that DC is the best.',
        'Drag the slider. Every stop is exact, and fair.',
      ],
      settings: tool('lattice', { position: '1' }),
      light: { agent: '3' },
    },
    {
      title: 'Objects gain as agents lose',
      text: [
        'Suppose that an object likes agents of higher priority better. Under DC, {b} has none of {3}, its favourite. Here it has her with chance 1/3.',
        'It is always so: what is worse for all agents is at least as good for all objects. And how much each agent and each object gets in all is the same in every fair allocation.',
      ],
      settings: tool('lattice', { position: '1' }),
      light: { object: 'b' },
    },
    {
      title: 'Join and meet',
      text: [
        'Take two fair allocations, A and B. Give each agent the better of her two lotteries, and you have their **join**. Give her the worse, and you have their **meet**. Both are fair again, which is what makes the fair allocations a **lattice**.',
        'Here all prefer A, so the join is A and the meet is B.',
      ],
      settings: tool('lattice', { position: '2/3', pins: '1/3-2/3' }),
      pointsAt: 'pins',
    },
    {
      title: 'When agents disagree',
      text: [
        'In this problem {1} and {2} can swap objects, and so can {3} and {4}. The first pair prefer A, and the second B.',
        'The join gives each pair the lotteries that it prefers, so it is better than both. The meet is worse than both.',
      ],
      example: 'two-swaps',
      settings: tool('lattice', { pins: '1/2r1-1/2r3' }),
      pointsAt: 'pins',
    },
    {
      title: 'Sometimes there is just one',
      text: [
        'In Example 2 the best and the worst are the same, with cut-offs 2/3 at {a} and 1/3 at {b}.',
        'When that happens, fairness alone settles every chance.',
      ],
      example: 'example-2',
      settings: tool('lattice'),
    },
  ],
};
