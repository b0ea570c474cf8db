import { type Lesson, checking, tool } from './lesson.ts';

export const TIE_BREAKING: Lesson = {
  name: 'tie-breaking',
  title: 'Why not break ties?',
  hint: 'what school districts do',
  example: 'example-1',
  pages: [
    {
      title: 'The usual remedy',
      text: [
        'Many districts draw one random order to break all ties, and then run **deferred acceptance** (DA): agents apply down their lists, and each object holds its best applicant so far. This **mechanism** is DA with **tie-breaking**.',
        'Averaged over all six orders it is **feasible**, since nothing is given out twice. Agent {3} gets {a} with chance 5/6, and {2} with 1/6.',
      ],
      settings: checking('da-stb', 'feasible'),
      light: { object: 'a' },
    },
    {
      title: 'Here it respects higher priority',
      text: [
        'As before, a bar ends at its agent’s chance of that object or better. Until that reaches 1, she still wants the object.',
        'Nobody has a share of an object that someone of higher priority still wants. It is also **individually rational**, as each gets only what she listed, and **non-wasteful**, as nothing wanted is left over. So it is ex-ante stable.',
      ],
      settings: checking('da-stb', 'ex-ante-stable'),
    },
    {
      title: 'But not equal priority',
      text: [
        'Agents {2} and {3} tie at {a}. Yet {2} gets {a} or better with chance 2/3, and {3} with 5/6.',
        'Ordinal fairness forbids this. Whoever holds some of an object may not have a higher chance of it or better than an agent tied with her there. One who holds none of it may.',
      ],
      settings: checking('da-stb', 'ordinally-fair'),
      light: { object: 'a' },
    },
    {
      title: 'Bad luck is counted twice',
      text: [
        'Agent {2} asks for {a} only after losing {b} to {1}, so only when she stands late in the order. The same order then settles her tie with {3}.',
        'She needs {a} with chance 1/2, but wins it only in the order {1}, {2}, {3}, which has chance 1/6.',
      ],
      settings: checking('da-stb', 'ordinally-fair'),
      light: { agent: '2' },
    },
    {
      title: 'DC evens the chances',
      text: [
        'DC breaks no ties. Tied agents eat an object side by side, and stop at one cut-off.',
        'Now {2} and {3} both get {a} or better with chance 3/4.',
      ],
      settings: checking('dc', 'ordinally-fair'),
      light: { object: 'a' },
    },
    {
      title: 'Who gains by it',
      text: [
        'Each curve shows an agent’s chance of each object or better. If one curve is never below the other, it **dominates**: she prefers it however strongly she feels about the objects.',
        'Agent {2} prefers DC, {3} prefers tie-breaking, and {1} does not mind. Fairness moves 1/12 of {a} from {3} to {2}.',
      ],
      settings: tool('compare', { rival: 'da-stb' }),
    },
    {
      title: 'Equal shares are another matter',
      text: [
        'The “equal shares” of the first lesson are a mechanism too, **fractional DA**. It gives {2} and {3} each 1/2 of {a}.',
        'That ignores what else they have. Agent {2} also has 1/2 of {b}, so she gets {a} or better for certain, and {3} only half the time.',
      ],
      settings: checking('fda', 'ordinally-fair'),
      light: { object: 'a' },
    },
    {
      title: 'Luck comes last',
      text: [
        'Tie-breaking draws first, and takes whatever chances result. DC fixes fair chances first, and builds the lottery to fit them.',
        'Here that takes three matchings, with chances 1/4, 1/4 and 1/2. Each respects the priorities.',
      ],
      settings: tool('lottery'),
    },
    {
      title: 'It can even override priority',
      text: [
        'In this problem {Ida} is above {Mia} at {Park}. When {Ida} and {Kim} both win their first choices, {Park} goes to {Mia}: with chance 1/4.',
        'When both lose, only one of them can have it. So {Ida} ends with no seat with chance 1/8, while {Mia} has a share of a school that {Ida} wants. Tie-breaking need not even be ex-ante stable.',
      ],
      example: 'overridden-priority',
      settings: checking('da-stb', 'ex-ante-stable'),
      light: { object: 'Park' },
    },
    {
      title: 'DC does not',
      text: [
        'DC gives {Ida} and {Kim} 1/2 of {Park} each, and {Mia} none.',
        'Its lottery lets one of the two win her first choice just when the other loses hers. So both are sure of a seat, and {Jo} and {Lea} keep their 1/2.',
      ],
      example: 'overridden-priority',
      settings: checking('dc', 'ex-ante-stable'),
      light: { object: 'Park' },
    },
  ],
};
