import type { Example } from './lesson.ts';

export const FAIRNESS_EXAMPLES: Example[] = [
  {
    name: 'two-swaps',
    title: 'Two swaps',
    hint: 'a join and a meet',
    settings: { view: 'fairness', tool: 'lattice', pins: '1/2r1-1/2r3' },
    text: `title: Two swaps

agents
1: a > b
2: b > a
3: c > d
4: d > c

objects
a: 2
b: 1
c: 4
d: 3
`,
  },
  {
    name: 'two-directions',
    title: 'Two directions',
    hint: 'a fair set that is not convex',
    settings: { view: 'fairness', tool: 'lattice' },
    text: `title: Two directions

agents
Ana: Park > North > Lake
Ben: Lake > North
Cy: Hill > North > West
Dee: Park > West > Hill
Eli: Lake > North > Park

objects
Hill: Dee > Cy
North: Ben > Ana > Cy ~ Eli
Park: Eli > Ana > Dee
Lake: Ana > Ben ~ Eli
West: Cy > Dee
`,
  },
  {
    name: 'rural-hospital',
    title: 'A rural hospital',
    hint: 'no fair allocation fills it',
    settings: { view: 'fairness', tool: 'lattice', statement: 'rural' },
    text: `title: A rural hospital

agents
Ana: North > South > Rural
Ben: South > North
Cy: North > City > Rural
Dee: City > South

objects
North: Ben > Ana
South: Ana > Ben
City:
Rural:
`,
  },
  {
    name: 'safe-lie',
    title: 'A safe lie',
    hint: 'it dominates the truth under DC',
    settings: { view: 'fairness', tool: 'lying', agent: '2', report: '2-3' },
    text: `title: A safe lie

agents
1: d > c > b > a
2: d > c > b > a
3: d > a > b > c
4: b > a > d > c

objects
a:
b: 2 ~ 3 ~ 4
c: 3 > 1
d: 1 ~ 3 ~ 4
`,
  },
];
