import type { Example } from './lesson.ts';

/** The problems that the course is told on. Their agents have names, not numbers. */
export const COURSE_EXAMPLES: Example[] = [
  {
    name: 'three-pupils',
    title: 'Three pupils',
    hint: 'two seats and a tie',
    text: `title: Three pupils, two seats

agents
Ana: North > South
Bea: North
Cleo: South

objects
North: Ana ~ Bea
South: Ana ~ Cleo
`,
  },
  {
    name: 'five-pupils',
    title: 'Five pupils',
    hint: 'priorities and a capacity',
    text: `title: Five pupils, four seats

agents
Dina: North
Eva: North > South
Faye: North > South > West
Gia: North > South > West
Hana: West

objects
North (2): Dina > Eva ~ Faye ~ Gia
South: Eva ~ Gia > Faye
West: Faye ~ Gia ~ Hana
`,
  },
  {
    name: 'four-pupils',
    title: 'Four pupils',
    hint: 'a limit to work out',
    text: `title: Four pupils, two seats

agents
Ada: Lake
Bo: Lake
Cat: Lake > Hill
Dee: Hill > Lake

objects
Hill: Cat ~ Dee
Lake: Dee > Ada ~ Bo ~ Cat
`,
  },
  {
    name: 'overridden-priority',
    title: 'A priority overridden',
    hint: 'tie-breaking is not ex-ante stable',
    settings: { view: 'fairness', tool: 'check', mechanism: 'da-stb', axiom: 'ex-ante-stable' },
    text: `title: A priority overridden

agents
Ida: North > Park
Jo: North
Kim: South > Park
Lea: South
Mia: Park

objects
North: Ida ~ Jo
South: Kim ~ Lea
Park: Ida ~ Kim > Mia
`,
  },
];
