import type { Lesson } from './lesson.ts';

const proposing = (step: number) => ({ step: String(step) });
const choosing = (step: number) => ({ step: String(step), beat: 'choose' });
const OUTCOME = { beat: 'outcome' };

const example1: Lesson = {
  name: 'example-1',
  title: 'How DC works',
  hint: 'Example 1',
  example: 'example-1',
  pages: [
    {
      title: 'Three agents, three objects',
      text: [
        'Agents 1, 2 and 3 each want one of the objects a, b and c. Their **preferences** stand above the bars, best first.',
        'Each object ranks the agents by **priority**: a higher lane has the stronger claim, and a bracket marks a **tie**. At a, agents 2 and 3 tie above 1.',
        'An object cannot be cut in two, so a tie calls for a lottery. Deferred consumption (DC) sets the odds.',
      ],
      settings: proposing(1),
      light: { object: 'a' },
    },
    {
      title: 'Time stands for probability',
      text: [
        'Imagine that each agent eats at speed 1, from time 0 to time 1. The part of an object that she eats is her **share**: her probability of getting it.',
        'Each step has two beats. In the first, agents **propose**. In step 1 everyone asks to eat her favourite the whole time, so the **demand** for a is 2, twice what there is.',
      ],
      settings: proposing(1),
    },
    {
      title: 'Priority comes first',
      text: [
        'In the second beat, objects **choose**. Object a serves higher priority first, and agent 3 alone uses it up. So all that agent 1 asked for is **rejected**.',
        'What an object keeps is only **held**, not promised. That is why the consumption is “deferred”.',
      ],
      settings: choosing(1),
      light: { agent: '1' },
    },
    {
      title: 'A rejected piece travels',
      text: [
        'Agent 1 takes the rejected **piece** to the next object on her list, b. It keeps its place in time.',
        'Now 1 and 2 both ask for all of b, where they tie. Before you go on: what would be fair?',
      ],
      settings: proposing(2),
    },
    {
      title: 'Ties: first come, first served',
      text: [
        'Tied agents eat side by side until the object runs out. Two eaters finish b at time 1/2. That moment is its **cut-off**.',
        'Each keeps what she ate before the cut-off, and loses the rest.',
      ],
      settings: choosing(2),
      light: { object: 'b' },
    },
    {
      title: 'Your turn',
      text: [
        'Agent 2 brings her piece to a, where she ties with 3. But 3 has been eating since time 0, and 2 joins only at 1/2.',
        'Answer the two questions under the bars. Hint: how much of a is left when 2 arrives, and how fast does it go from then on?',
      ],
      settings: { ...proposing(3), predict: '1' },
    },
    {
      title: 'Held is not safe',
      text: [
        'When 2 arrives, 1/2 of a is left. Two eaters need 1/4 more time, so a runs out at 3/4.',
        'Agent 3 had held all of a since step 1, and now loses a part. The tied agents do not get equal shares. They stop at the same time.',
      ],
      settings: choosing(3),
      light: { object: 'a' },
    },
    {
      title: 'The run ends',
      text: [
        'Both pieces go on to c, which has room for them. No object is over capacity, nobody is rejected, and the run ends at step 4.',
      ],
      settings: choosing(4),
    },
    {
      title: 'The outcome is a lottery',
      text: [
        'Read the matrix by rows: agent 3 gets a with probability 3/4 and c with 1/4.',
        'It is **ex-ante fair**: before the draw, nobody wants more of an object that goes in part to someone of lower priority, or to an equal who eats it later than she may.',
        'Click any cell to ask why it has that value.',
      ],
      settings: OUTCOME,
    },
  ],
};

const example2: Lesson = {
  name: 'example-2',
  title: 'A run that never ends',
  hint: 'Example 2',
  example: 'example-2',
  pages: [
    {
      title: 'One small change',
      text: [
        'Agents propose to eat objects during intervals of time. Objects keep pieces by priority, and among tied agents until a **cut-off**, when they run out. A rejected piece goes to the agent’s next choice.',
        'This is Example 1, except that agent 3 now likes b better than c. At b she has top priority.',
      ],
      settings: proposing(1),
      light: { agent: '3' },
    },
    {
      title: 'b pushes 2 to a',
      text: [
        'Agent 1 has lost a and come to b, where she ties with 2. So b runs out at 1/2.',
        'Keep your eye on the piece that agent 2 loses. Her next choice is a.',
      ],
      settings: choosing(2),
      light: { agent: '2' },
    },
    {
      title: 'a pushes 3 to b',
      text: [
        'Agent 2 brought 1/2 too much to a. She ties there with 3, so they share the loss: 1/4 each.',
        'Agent 2’s part goes to c, where it troubles nobody. Agent 3’s part goes to b.',
      ],
      settings: choosing(3),
      light: { agent: '3' },
    },
    {
      title: 'The cycle closes',
      text: [
        'At b, agent 3 is served first. Her 1/4 pushes out 1 and 2, who share the loss: 1/8 each.',
        'So b has rejected 2 again, because of its own rejection of 2. This is a **rejection cycle**. One trip round it is a **lap**.',
      ],
      settings: choosing(4),
    },
    {
      title: 'Your turn',
      text: [
        'Agent 2 is back at a, this time with 1/8. The cut-off there was 3/4.',
        'Answer the questions under the bars. Hint: two agents share the loss.',
      ],
      settings: { ...proposing(5), predict: '1' },
    },
    {
      title: 'Each lap is a quarter',
      text: [
        'At a, half of the loss leaves the cycle for c. At b, half of it leaves again. So each lap carries 1/4 of the one before.',
        'The pieces soon get too small to see. The shaded bands are **magnifiers**, each with its scale at the top.',
      ],
      settings: choosing(6),
    },
    {
      title: 'Step 40 looks the same',
      text: [
        'The piece is now 1/2^39 long, and it is still rejected. A quarter of something is never nothing, so there is no last step.',
        'The blue brackets mark where the bars are heading. Press Next and Previous to watch them close in.',
      ],
      settings: choosing(40),
    },
    {
      title: 'Finding the limit',
      text: [
        'The cut-offs only fall, so they settle toward a **limit**. There both a and b are exactly full, which gives two equations. Their solution is 2/3 for a and 1/3 for b.',
        'Adding up the laps as a geometric series gives the same.',
      ],
      settings: { ...choosing(9), show: 'why' },
    },
    {
      title: 'The limit is the outcome',
      text: [
        'No step ever shows this matrix, yet it is exact. Agent 3 gets a with probability 2/3 and b with 1/3.',
        'Try to say in one breath why the run never ends, and why it still has an answer.',
      ],
      settings: OUTCOME,
    },
  ],
};

const deferredAcceptance: Lesson = {
  name: 'da',
  title: 'With no ties, DC is DA',
  hint: 'deferred acceptance',
  example: 'strict',
  pages: [
    {
      title: 'Deferred acceptance',
      text: [
        'In **deferred acceptance** (DA), each agent applies to her favourite object. An object holds the applicant of highest **priority** and rejects the others, who apply to their next choice.',
        'DA needs **strict** priorities, with no ties. This problem has them. We run DC on it, in which agents apply for intervals of time.',
      ],
      settings: proposing(1),
    },
    {
      title: 'Whole bars only',
      text: [
        'Agents 1 and 2 both ask for a, for all of the time. Agent 2 is higher and uses it up, so 1 is rejected whole.',
        'A bar is cut only when tied agents share an object, or when part of one is left over. Neither can happen here.',
      ],
      settings: choosing(1),
      light: { object: 'a' },
    },
    {
      title: 'Your turn',
      text: [
        'Agent 1 goes on to b, which has held agent 3 since step 1.',
        'Does it matter who came first? Answer under the bars.',
      ],
      settings: { ...proposing(2), predict: '1' },
    },
    {
      title: 'Acceptance is deferred',
      text: [
        'It does not: b ranks 1 above 3, and lets 3 go. Nothing is final until the end.',
        'So an agent loses nothing by trying a better object first. Her priority elsewhere will still count when she gets there.',
      ],
      settings: choosing(2),
      light: { object: 'b' },
    },
    {
      title: 'Nobody is rejected',
      text: [
        'Agent 3 goes to c, which is free, and the run ends.',
        'Every beat has been a beat of DA, with a full bar in place of an application.',
      ],
      settings: choosing(3),
    },
    {
      title: 'No lottery is needed',
      text: [
        'Every share is 0 or 1. The matching is **stable**: no agent prefers an object that went to someone of lower priority. Agent 1 prefers a, but 2 is above her there.',
        'Finish the lesson and drag one priority chip onto another to make a tie. Try 1 and 2 at a, and see fractions appear.',
      ],
      settings: OUTCOME,
    },
  ],
};

const probabilisticSerial: Lesson = {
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
        'With everyone tied, an object’s only rule is first come, first served. Agents 1 and 2 eat a together, and it runs out at 1/2, its **cut-off**.',
        'In PS too, a would be gone at that moment.',
      ],
      settings: choosing(1),
      light: { object: 'a' },
    },
    {
      title: 'Your turn',
      text: [
        'Agent 1 moves on to b at time 1/2. Agent 3 has been eating it alone since time 0.',
        'Answer the questions under the bars.',
      ],
      settings: { ...proposing(2), predict: '1' },
    },
    {
      title: 'b runs out',
      text: [
        'Half of b was left, and two agents eat it, so it lasts until 3/4.',
        'A latecomer never takes anything that was eaten before she came. No cut-off can cause an earlier one, so there is no endless cycle.',
      ],
      settings: choosing(2),
      light: { object: 'b' },
    },
    {
      title: 'One detour',
      text: [
        'Agent 3 tries a, her next choice, though it has been gone since 1/2. She is rejected whole, and goes on to c.',
        'PS would skip an object that is gone. DC takes one more step to reach the same place.',
      ],
      settings: choosing(3),
      light: { agent: '3' },
    },
    {
      title: 'The eating schedule',
      text: [
        'Read each agent’s bar from left to right. At every moment she eats the best object that is left: a goes at 1/2, b at 3/4, and c at 1. This is exactly PS.',
        'So DC spans two classics: deferred acceptance with no ties, and PS with nothing but ties.',
      ],
      settings: { ...OUTCOME, show: 'agent' },
    },
  ],
};

export const STEPS_LESSONS: Lesson[] = [
  example1,
  example2,
  deferredAcceptance,
  probabilisticSerial,
];
