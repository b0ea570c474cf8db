import { type Lesson, checking, tool } from './lesson.ts';

export const EFFICIENCY: Lesson = {
  name: 'efficiency',
  title: 'What fairness costs',
  hint: 'a trade that is not made',
  example: 'example-1',
  pages: [
    {
      title: 'A trade that would help both',
      text: [
        'An allocation is **sd-efficient** if no exchange of shares helps someone and harms nobody. On Example 1, DC is not.',
        'Agent {1} holds some {b} and would rather have {a}. Agent {2} holds 1/4 of {a} and would rather have {b}. They could swap.',
      ],
      settings: checking('dc', 'sd-efficient'),
    },
    {
      title: 'Who would object',
      text: [
        'Here they have swapped 1/4. Both are better off, and {3} has just what she had.',
        'But {1} now holds some {a}, where she has the lowest priority. Agent {3} still wants more of it, and so does even {2}. The swap is not ex-ante stable.',
      ],
      settings: tool('check', {
        mechanism: 'typed',
        matrix: '1/4|1/4|1/2;0|3/4|1/4;3/4|0|1/4',
        axiom: 'ex-ante-stable',
      }),
      light: { object: 'a' },
    },
    {
      title: 'The price of the promise',
      text: [
        'No fair allocation is better than DC for anyone. So in this problem none is sd-efficient.',
        'The loss is the price of fairness itself, and no other fair mechanism can avoid it.',
      ],
      settings: checking('dc', 'agent-optimal'),
    },
  ],
};

export const LYING: Lesson = {
  name: 'lying',
  title: 'A lie can pay',
  hint: 'DC is not strategy-proof',
  example: 'example-2',
  pages: [
    {
      title: 'What strategy-proof means',
      text: [
        'A mechanism sees only the lists that agents **report**. It is **strategy-proof** if what an agent gets by the truth always dominates what she gets by any other report.',
        'In Example 2, agent {3} truly ranks {a}, {b}, {c}. Saying so brings her 2/3 of {a} and 1/3 of {b}.',
      ],
      settings: tool('lying', { agent: '3' }),
    },
    {
      title: 'A lie that pays',
      text: [
        'Let her report {a}, {c}, {b}. Her share of {a} rises from 2/3 to 3/4.',
        'When she tells the truth, she uses her priority at {b} to push out {2}, who comes to {a} and takes some of it from her. By leaving {b} alone, she keeps her rival away.',
      ],
      settings: tool('lying', { agent: '3', report: '1-3-2' }),
    },
    {
      title: 'It has a price',
      text: [
        'Her chance of {b} or better falls from 1 to 3/4. The curves cross, so neither dominates.',
        'She gives up 1/3 of {b} for 1/12 of {a} and 1/4 of {c}. That is worth it if {a} beats {b} by more than three times as much as {b} beats {c}. It is enough to show that DC is not strategy-proof.',
      ],
      settings: tool('lying', { agent: '3', report: '1-3-2' }),
    },
    {
      title: 'A lie with no price',
      text: [
        'Some lies pay however the agent feels. Under the **Boston** mechanism, an object that accepts an agent keeps her for good, so asking first matters.',
        'Agent {1} gets {c} by telling the truth. By asking for {b} first, she gets {b} for certain. It can happen under DC too: see “A safe lie” among the examples.',
      ],
      settings: tool('lying', { agent: '1', mechanism: 'boston', report: '2-1-3' }),
    },
    {
      title: 'Where no lie pays',
      text: [
        'Under DA with tie-breaking the truth is best whatever order is drawn, so it is best on average too.',
        'The search tries all 16 reports of agent {3}, and finds no gain.',
      ],
      settings: tool('lying', { agent: '3', mechanism: 'da-stb' }),
    },
    {
      title: 'You cannot have both',
      text: [
        'But tie-breaking is not ex-ante fair, and no other mechanism escapes the choice.',
        'When all agents tie everywhere, as here, only one allocation is fair, the one that DC gives. Even so a lie can pay. So no mechanism is both ex-ante fair and strategy-proof.',
      ],
      example: 'all-tied',
      settings: tool('lying'),
    },
  ],
};
