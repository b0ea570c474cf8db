import type { Settings } from '../formats/links/settings.ts';
import type { Example } from './lesson.ts';

const dividing = (mechanism: string, q: number): Settings => ({
  view: 'division',
  mechanism,
  q: String(q),
});

const DEMANDS = `agents
1 (2): a > b > c
2: a > c > b
`;

export const TWO_AGENTS: Example = {
  name: 'two-agents',
  title: 'Two agents, one object',
  hint: 'randomize or divide',
  text: `title: Two agents, one object

agents
1: a
2: a
`,
  settings: { view: 'division' },
};

export const DIVISION_EXAMPLES: Example[] = [
  TWO_AGENTS,
  {
    name: 'tied-preferences',
    title: 'Tied preferences',
    hint: 'extended PS',
    text: `title: Tied preferences

agents
1: a ~ b > c
2: a > b > c
3: a > c > b
`,
    settings: dividing('eps', 4),
  },
  {
    name: 'tenant',
    title: 'A tenant',
    hint: 'ex-ante stable PS',
    text: `title: A tenant

agents
1: a > b > c
2: a > b > c
3: b > a > c

objects
a:
b: 1
c:
`,
    settings: dividing('stable-ps', 4),
  },
  {
    name: 'trading-tenants',
    title: 'Tenants who trade',
    hint: 'eating-trading algorithm',
    text: `title: Tenants who trade

agents
1: a > c > b
2: a > b > c
3: b > a > c

objects
a:
b: 1
c: 2
`,
    settings: dividing('eta', 6),
  },
  {
    name: 'demands',
    title: 'Demands, all at once',
    hint: 'Heo’s PS',
    text: `title: Demands, all at once\n\n${DEMANDS}`,
    settings: dividing('ps-heo', 6),
  },
  {
    name: 'demands-in-rounds',
    title: 'Demands, in rounds',
    hint: 'Kojima’s PS',
    text: `title: Demands, in rounds\n\n${DEMANDS}`,
    settings: dividing('ps-kojima', 4),
  },
  {
    name: 'final-acceptance',
    title: 'Acceptance is final',
    hint: 'probabilistic Boston',
    text: `title: Acceptance is final

agents
1: a > b > c
2: a > b > c
3: b > a > c

objects
a: 1 ~ 2 > 3
b: 1 ~ 2 > 3
c:
`,
    settings: dividing('probabilistic-boston', 4),
  },
  {
    name: 'odd-parts',
    title: 'One part too many',
    hint: 'DA misses DC at odd q',
    text: `title: One part too many

agents
1: a
2: a > b > d
3: c
4: c > b
5: d > b

objects
a:
b: 5 > 4 > 2
c:
d: 2
`,
    settings: dividing('dc', 7),
  },
];
