import { COURSE_EXAMPLES } from './course-examples.ts';
import { DIVISION_EXAMPLES } from './division-examples.ts';
import { FAIRNESS_EXAMPLES } from './fairness-examples.ts';
import type { Example } from './lesson.ts';

const ARTICLE_PRIORITIES = `objects
a: 2 ~ 3 > 1
b: 3 > 1 ~ 2
c: 1 ~ 2 > 3
`;

export const DC_EXAMPLES: Example[] = [
  {
    name: 'example-1',
    title: 'Example 1',
    hint: 'ends in four steps',
    text: `title: Example 1

agents
1: a > b > c
2: b > a > c
3: a > c > b

${ARTICLE_PRIORITIES}`,
  },
  {
    name: 'example-2',
    title: 'Example 2',
    hint: 'never ends',
    text: `title: Example 2

agents
1: a > b > c
2: b > a > c
3: a > b > c

${ARTICLE_PRIORITIES}`,
  },
  {
    name: 'strict',
    title: 'Strict priorities',
    hint: 'DC is deferred acceptance',
    text: `title: Strict priorities

agents
1: a > b > c
2: a > c > b
3: b > c > a

objects
a: 3 > 2 > 1
b: 1 > 3 > 2
c: 2 > 1 > 3
`,
  },
  {
    name: 'all-tied',
    title: 'All tied',
    hint: 'DC is probabilistic serial',
    text: `title: All tied

agents
1: a > b > c
2: a > c > b
3: b > a > c

objects
a:
b:
c:
`,
  },
  {
    name: 'schools',
    title: 'School choice',
    hint: 'names, capacities, short lists',
    text: `title: School choice

agents
Ana: North > Park
Ben: North > South > Park
Cy: North > South
Dee: South > North > Park
Eli: South > North
Fay: North

objects
North (2): Dee > Ana ~ Ben ~ Cy ~ Fay
South (2): Ben > Cy ~ Dee ~ Eli
Park:
`,
  },
  {
    name: 'slow-leak',
    title: 'A slow leak',
    hint: 'circles for long, then ends',
    text: `title: A slow leak

agents
1: a
2: a > b
3: b > c
4: c > x
5: x > y
6: y > x

objects
a: 1 ~ 2
b: 2 ~ 3
c: 3 ~ 4
x: 4 > 6 > 5
y: 5 > 6
`,
  },
  {
    name: 'acyclic-yet-endless',
    title: 'Acyclic, yet endless',
    hint: 'a share halves for ever',
    text: `title: Acyclic, yet endless

agents
1: a > b
2: a
3: b > a

objects
a: 3 > 1 ~ 2
b: 1 ~ 2 > 3
`,
  },
];

export const EXAMPLES: Example[] = [
  ...DC_EXAMPLES,
  ...COURSE_EXAMPLES,
  ...FAIRNESS_EXAMPLES,
  ...DIVISION_EXAMPLES,
];

export const exampleNamed = (name: string): Example | undefined =>
  EXAMPLES.find((example) => example.name === name);
