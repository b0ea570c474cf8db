import type { Settings } from '../formats/links/settings.ts';
import type { Lesson } from './lesson.ts';

const tool = (name: Settings['tool'], settings: Settings = {}): Settings => ({
  view: 'fairness',
  tool: name,
  ...settings,
});
const check = (mechanism: string, axiom: string) => tool('check', { mechanism, axiom });

const TIE_BREAKING: Lesson = {
  name: 'tie-breaking',
  title: 'Why breaking ties by lottery is unfair',
  hint: 'a tie settled unevenly',
  example: 'example-1',
  pages: [
    {
      title: 'The usual remedy for ties',
      text: [
        'Each object ranks the agents by **priority**, and some agents tie: here 2 and 3 tie at **a**.',
        'Many school districts draw one random ordering to break all ties, and then run **deferred acceptance** (DA): agents apply down their lists, and each object holds its best applicant so far.',
        'The matrix averages all six orderings. Agent 3 gets **a** with chance 5/6, and agent 2 with 1/6.',
      ],
      settings: check('da-stb', 'feasible'),
      light: { object: 'a' },
    },
    {
      title: 'Here it respects higher priority',
      text: [
        'The bars lay each agent’s chances end to end, best first. So a bar ends at her chance of getting **that object or better**. Until that reaches 1, she still wants the object.',
        'An allocation is **ex-ante stable** if nobody has a share of an object that an agent of higher priority still wants, and nothing wanted goes to waste. This one passes.',
      ],
      settings: check('da-stb', 'ex-ante-stable'),
    },
    {
      title: 'But not equal priority',
      text: [
        'Agents 2 and 3 have the same claim to **a**. Yet 2 gets **a** or better with chance 2/3, and 3 with 5/6.',
        '**Ordinal fairness** forbids this. Whoever holds some of an object may not have a higher chance of it or better than an agent tied with her there. One who holds none of it may.',
      ],
      settings: check('da-stb', 'ordinally-fair'),
      light: { object: 'a' },
    },
    {
      title: 'Bad luck is counted twice',
      text: [
        'Agent 2 asks for **a** only after losing **b** to agent 1, so only when she stands late in the ordering. The same ordering then settles her tie with 3.',
        'She needs **a** with chance 1/2, but wins it only under the ordering 1, 2, 3, which has chance 1/6.',
      ],
      settings: check('da-stb', 'ordinally-fair'),
      light: { agent: '2' },
    },
    {
      title: 'DC evens the chances',
      text: [
        '**Deferred consumption** (DC) breaks no ties. Tied agents consume an object side by side until it runs out.',
        'Now 2 and 3 both get **a** or better with chance 3/4. An allocation that is ex-ante stable and ordinally fair is called **ex-ante fair**.',
      ],
      settings: check('dc', 'ordinally-fair'),
      light: { object: 'a' },
    },
    {
      title: 'Who gains by it',
      text: [
        'Each curve shows an agent’s chance of each object or better. If one curve is never below the other, she **sd-prefers** it: it is better however strongly she feels.',
        'Agent 2 prefers DC, agent 3 prefers the tie-breaking, and agent 1 does not mind. Fairness moves 1/12 of **a** from 3 to 2.',
      ],
      settings: tool('compare', { rival: 'da-stb' }),
    },
    {
      title: 'Equal shares are another matter',
      text: [
        '**Fractional DA** gives tied agents equal shares of the object itself: 1/2 of **a** each.',
        'That ignores what else they have. Agent 2 also has 1/2 of **b**, so she gets **a** or better for certain, and agent 3 only half the time.',
      ],
      settings: check('fda', 'ordinally-fair'),
      light: { object: 'a' },
    },
    {
      title: 'The lottery comes last',
      text: [
        'In the end each agent gets one whole object, so DC needs a lottery too. But it fixes the fair chances first, and builds the lottery to fit them.',
        'Here that takes three **matchings** of agents to objects, with chances 1/4, 1/4 and 1/2. Each respects the priorities. Press Draw to run it.',
      ],
      settings: tool('lottery'),
    },
  ],
};

const LATTICE: Lesson = {
  name: 'lattice',
  title: 'The lattice of fair allocations',
  hint: 'from the best to the worst',
  example: 'example-1',
  pages: [
    {
      title: 'Fairness leaves a choice',
      text: [
        'An allocation is **ex-ante fair** if each object serves higher priorities first, and among tied agents those whose chance of it or better is lowest. In the bars, the tied agents who share an object stop at the same time, its **cut-off**.',
        'DC is one such allocation. Its cut-off at **a** is 3/4, and at **b** it is 1/2. There are others.',
      ],
      settings: tool('lattice'),
    },
    {
      title: 'Lower the cut-offs together',
      text: [
        'Let **a** run out sooner, at 17/24. Its holders move on to **c**, which must then turn 3 away. She falls back on **b**, where she has priority, so **b** runs out sooner too, at 5/12. That sends 2 to **a**.',
        'The circle closes and every object is still exactly full. So this allocation is fair as well.',
      ],
      settings: tool('lattice', { position: '1/2' }),
    },
    {
      title: 'The worst one',
      text: [
        'The circle can turn until agent 3 has none of **c** left. Her share of **a** is then down from 3/4 to 2/3.',
        'Every agent is worse off: her chance of each object or better is no higher, and somewhere lower. All agree on the worst fair allocation, just as all agree that DC is the best.',
        'Drag the slider. Every stop is exact, and fair.',
      ],
      settings: tool('lattice', { position: '1' }),
      light: { agent: '3' },
    },
    {
      title: 'Objects gain as agents lose',
      text: [
        'Suppose that an object likes agents of higher priority better. Under DC, **b** has none of agent 3, its favourite. Here it has her with chance 1/3.',
        'It is always so: what is worse for all agents is at least as good for all objects. And the sums Σ never move. Who is placed, and what is filled, is the same in every fair allocation.',
      ],
      settings: tool('lattice', { position: '1' }),
      light: { object: 'b' },
    },
    {
      title: 'Join and meet',
      text: [
        'Pin two fair allocations. Give each agent the better of her two rows, and you have their **join**. Give her the worse, and you have their **meet**. Both are fair again, which is what makes the fair allocations a **lattice**.',
        'Here all prefer A, so the join is A and the meet is B.',
      ],
      settings: tool('lattice', { position: '2/3', pins: '1/3-2/3' }),
    },
    {
      title: 'When agents disagree',
      text: [
        'In this problem 1 and 2 can swap objects, and so can 3 and 4. Agents 1 and 2 prefer A, while 3 and 4 prefer B.',
        'The join gives each pair the rows that it prefers, so it is better than both pins. The meet is worse than both.',
      ],
      example: 'two-swaps',
      settings: tool('lattice', { pins: '1/2r1-1/2r3' }),
    },
    {
      title: 'Sometimes there is just one',
      text: [
        'Example 2 differs only in that agent 3 prefers **b** to **c**. Now the best and the worst are the same, with cut-offs 2/3 at **a** and 1/3 at **b**.',
        'When that happens, fairness alone settles every chance.',
      ],
      example: 'example-2',
      settings: tool('lattice'),
    },
  ],
};

const LYING: Lesson = {
  name: 'lying',
  title: 'Why DC is not strategy-proof',
  hint: 'a lie that pays, and its price',
  example: 'example-2',
  pages: [
    {
      title: 'What strategy-proof means',
      text: [
        'A mechanism sees only the lists that agents **report**. One lottery **dominates** another if it gives at least the same chance of each object or better.',
        'A mechanism is **strategy-proof** if the truth always dominates every other report.',
        'Agent 3 truly ranks **a**, **b**, **c**. Saying so brings her 2/3 of **a** and 1/3 of **b**.',
      ],
      settings: tool('lying', { agent: '3' }),
    },
    {
      title: 'A lie that pays',
      text: [
        'Let her report **a**, **c**, **b**. Her share of **a** rises from 2/3 to 3/4.',
        'When she tells the truth, she uses her priority at **b** to push out agent 2, who comes to **a** and takes some of it from her. By leaving **b** alone, she keeps her rival away.',
      ],
      settings: tool('lying', { agent: '3', report: '1-3-2' }),
    },
    {
      title: 'It has a price',
      text: [
        'Her chance of **b** or better falls from 1 to 3/4. The curves cross, so neither lottery dominates.',
        'She gives up 1/3 of **b** for 1/12 of **a** and 1/4 of **c**. That is worth it if **a** beats **b** by more than three times as much as **b** beats **c**. It is enough to show that DC is not strategy-proof.',
      ],
      settings: tool('lying', { agent: '3', report: '1-3-2' }),
    },
    {
      title: 'A lie with no price',
      text: [
        'Some lies pay however the agent feels. Under **Boston**, an object that accepts an agent keeps her for good, so asking first matters.',
        'Agent 1 gets **c** by telling the truth. By asking for **b** first, she gets **b** for certain. That report dominates the truth. It can happen under DC too: see “A safe lie” among the examples.',
      ],
      settings: tool('lying', { agent: '1', mechanism: 'boston', report: '2-1-3' }),
    },
    {
      title: 'Where no lie pays',
      text: [
        '**DA with single tie-breaking** breaks all ties by one random ordering. Whatever the ordering, the truth is best, so it is best on average too.',
        'The search tries all 16 reports of agent 3, and finds no gain.',
      ],
      settings: tool('lying', { agent: '3', mechanism: 'da-stb' }),
    },
    {
      title: 'You cannot have both',
      text: [
        'But that mechanism is not **ex-ante fair**: it can give a share of an object to an agent whose chance of it or better is higher than that of someone tied with her.',
        'No mechanism does better. When all agents tie everywhere, only one allocation is fair, the one that DC gives. Even there a lie can pay. So no mechanism is both ex-ante fair and strategy-proof.',
      ],
      example: 'all-tied',
      settings: tool('lying'),
    },
  ],
};

export const FAIRNESS_LESSONS: Lesson[] = [TIE_BREAKING, LATTICE, LYING];
