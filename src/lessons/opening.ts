import { type Lesson, OUTCOME, asking, choosing, proposing } from './lesson.ts';

export const WHY: Lesson = {
  name: 'why',
  title: 'Who gets a seat?',
  hint: 'a tie, and three answers',
  example: 'three-pupils',
  pages: [
    {
      title: 'Three pupils, two seats',
      text: [
        '{North} and {South} have one seat each, so one of these pupils will be left out.',
        'Each lists the schools that she would go to, best first: her **preferences**. Each school ranks the pupils by **priority**, say by distance. Here nobody has a stronger claim than another: they **tie**.',
        'How would you decide?',
      ],
      settings: {},
      illustration: { kind: 'problem' },
    },
    {
      title: 'First answer: leave it to luck',
      text: [
        'Toss a coin, or for three pupils draw their names from a hat. In that order, each takes the best seat that is left on her list.',
        'The table has all six orders, each as likely as any other. Count the seats: {Ana} gets one in four of them, {Bea} in three and {Cleo} in five.',
      ],
      settings: {},
      illustration: { kind: 'orderings' },
    },
    {
      title: 'Bad luck counts twice',
      text: [
        'Each bar lays one pupil’s chances end to end. What is left is her **outside option**: no seat here.',
        '{Ana} and {Cleo} tie at {South}. Yet {Ana} gets {South} or better with chance 2/3, and {Cleo} with 5/6.',
        '{Ana} needs {South} only when the hat has put her late. Then the same hat puts her late at {South} too.',
      ],
      settings: {},
      illustration: { kind: 'chances', mechanism: 'da-stb', caption: 'Names from a hat' },
      light: { object: 'South' },
    },
    {
      title: 'Second answer: equal shares',
      text: [
        'A pupil’s chance of a school is her **share** of it. So give the pupils who tie equal shares: 1/2 each, at both schools.',
        'Now {Ana} is sure of a seat, while {Cleo} goes without half the time. {South} has ignored that {Ana} has a share of {North} already.',
      ],
      settings: {},
      illustration: { kind: 'chances', mechanism: 'fda', caption: 'Equal shares' },
      light: { object: 'South' },
    },
    {
      title: 'A fair answer',
      text: [
        'Let {South} help whoever is behind, until the two are level. {Ana} gets 1/4 of it and {Cleo} 3/4, so each gets {South} or better with chance 3/4.',
        '{Bea} has less, but she did not list {South}. At {North} she is level with {Ana}.',
        '**Deferred consumption** (DC) finds such chances in any problem. The next lesson shows how.',
      ],
      settings: {},
      illustration: { kind: 'chances', mechanism: 'dc', caption: 'Level chances' },
      light: { object: 'South' },
    },
  ],
};

export const EATING: Lesson = {
  name: 'eating',
  title: 'Chances as time',
  hint: 'the rule for a tie',
  example: 'three-pupils',
  pages: [
    {
      title: 'Eat your chance',
      text: [
        'Call the pupils **agents** and the schools **objects**, since DC can hand out anything. In the lists at the top, > means “better than” and ~ a tie.',
        'Picture each object as a cake, which an agent eats at speed 1 between time 0 and time 1. What she eats is her share.',
        'DC works in **steps**. In step 1, every agent **proposes** to eat her favourite all the time. Each bar is such a proposal, and a bracket joins a **class** of agents who tie.',
      ],
      settings: proposing(1),
    },
    {
      title: 'Too much is asked',
      text: [
        'The bars at an object add up to its **demand**. For {South} that is 1, so it is just full.',
        'For {North} it is 2, and there is only one cake. Its gauge shows that it is 1 over.',
      ],
      settings: proposing(1),
      reveals: ['demand'],
      light: { object: 'North' },
    },
    {
      title: 'Tied agents stop together',
      text: [
        'Now the objects choose. {Ana} and {Bea} eat {North} side by side, and finish it at time 1/2. That is its **cut-off**, the red line. Beyond it {North} is closed to them.',
        'What they asked for after it is **rejected**, and drawn with stripes. The rest is **held**, for now.',
      ],
      settings: choosing(1),
      reveals: ['cutoffs', 'legend'],
      light: { object: 'North' },
    },
    {
      title: 'A rejected piece moves on',
      text: [
        'In step 2, each rejected **piece** goes to the next object on its agent’s list. It keeps its place in time, so {Ana} asks for {South} from 1/2 to 1. Dots mark what is new.',
        '{Bea} has no next object. A piece that is rejected everywhere is lost: it goes to her outside option.',
      ],
      settings: proposing(2),
      light: { agent: 'Ana' },
    },
    {
      title: 'Your turn',
      text: [
        '{Cleo} eats {South} from time 0, and {Ana} joins her at 1/2. They tie, so both go on until it is gone.',
        'Answer on the picture. Hint: how much is left when {Ana} arrives, and how fast does it go from then on?',
      ],
      settings: asking(2),
    },
    {
      title: 'Held is not safe',
      text: [
        'When {Ana} arrives, 1/2 of {South} is left. Two eaters need 1/4 more time, so the cut-off is 3/4.',
        '{Cleo} had held all of {South} since step 1, and now loses a part. Nothing is final until the end. That is why the consumption is “deferred”.',
      ],
      settings: choosing(2),
      light: { object: 'South' },
    },
    {
      title: 'The run ends',
      text: [
        'Neither has an object left to try, so both pieces are lost.',
        'In step 3 nobody is rejected. The **run** ends, and what is held becomes the **outcome**.',
      ],
      settings: choosing(3),
      reveals: ['ending'],
    },
    {
      title: 'Why stopping together is fair',
      text: [
        'Here the same pieces are sorted by agent. She eats her best object first. So the time when she stops eating an object is her chance of it or better.',
        '{Ana} and {Cleo} both stop eating {South} at 3/4. Equal stopping times are the level chances that we were after.',
      ],
      settings: { ...OUTCOME, show: 'agent' },
      light: { object: 'South' },
    },
  ],
};
