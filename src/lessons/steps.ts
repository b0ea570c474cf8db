import { type Lesson, OUTCOME, choosing, proposing } from './lesson.ts';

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

export const STEPS_LESSONS: Lesson[] = [example1, example2];
