import type { Settings } from '../formats/links/settings.ts';
import type { Lesson } from './lesson.ts';

const at = (q: number, mechanism?: string): Settings => ({
  view: 'division',
  q: String(q),
  ...(mechanism && { mechanism }),
});

export const DIVISION: Lesson = {
  name: 'division',
  title: 'Division',
  hint: 'lotteries without a coin',
  example: 'two-agents',
  pages: [
    {
      title: 'Two ways to share',
      text: [
        'Two agents have an equal claim to one object. The only fair lottery gives it to each with chance 1/2.',
        '**Randomization** gets there with a coin: pick one of two unfair allocations.',
        '**Division** needs no coin. Cut each agent and the object into q **parts**, and let earlier parts go first. Here the first half of each agent gets half of the object. Her second half is left with nothing, her outside option.',
      ],
      settings: { ...at(2), hide: 'narration' },
    },
    {
      title: 'The cut has to fit',
      text: [
        'With three parts, the two middle ones tie for the last third of the object. Agent {1} is listed first, so she gets 2/3 in all and agent {2} gets 1/3.',
        'An allocation is **strongly stable** if no part wants what is held by a part of lower or equal priority. The outlined cells break that rule.',
        'Slide q. The **distance** is the largest error in any share: 1/6 here, and 0 at every even q.',
      ],
      settings: at(3),
    },
    {
      title: 'Any problem can be divided',
      example: 'example-1',
      text: [
        'A part has its agent’s preferences and priorities. Among tied agents, the earlier part ranks higher.',
        'In deferred acceptance (DA), parts propose down their lists and each object holds the best so far. With four parts the result is strongly stable, and it equals the outcome of deferred consumption (DC): agent {3} has 3/4 of {a}.',
        'Strong stability of the parts always makes the lottery ex-ante fair: it respects both priorities and ties.',
      ],
      settings: at(4, 'dc'),
    },
    {
      title: 'DC is the finest cut',
      example: 'example-2',
      text: [
        'This problem needs thirds, so ten parts miss DC by 1/15. The plot shows the miss shrinking as q grows.',
        'A fitting q is hard to know in advance. DC avoids the question by cutting without end: a part becomes an instant, and a run of parts becomes an interval of time.',
      ],
      settings: at(10, 'dc'),
    },
    {
      title: 'Ties in preferences',
      example: 'tied-preferences',
      text: [
        'The same recipe explains other mechanisms. In a **serial dictatorship**, agents choose one after another. On parts it becomes probabilistic serial (PS), in which all eat their best remaining object at one rate.',
        'Agent {1} likes {a} and {b} equally, so her parts leave {a} to the others, who get 1/2 of it each. She takes 3/4 of {b}. This is **extended PS**.',
      ],
      settings: at(4, 'eps'),
    },
    {
      title: 'Protecting a tenant',
      example: 'tenant',
      text: [
        'Agent {1} is the **tenant** of {b}: she already lives there, and must not end up with anything worse.',
        'So a part may choose only what leaves enough for her. At time 1/2 {a} is gone, and she needs all that is left of {b}. Agent {3} has to stop eating it. This is **ex-ante stable PS**.',
      ],
      settings: at(4, 'stable-ps'),
    },
    {
      title: 'Letting tenants trade',
      example: 'trading-tenants',
      text: [
        'In **top trading cycles**, whoever takes a tenant’s object gives her a turn in exchange. On parts it becomes the **eating-trading algorithm**.',
        'While agent {3} eats {b}, its tenant, agent {1}, eats twice as fast and gets 2/3 of {a}. The extra comes off the far end of her time. Then the two tenants swap 1/3 of their objects.',
      ],
      settings: at(6, 'eta'),
    },
    {
      title: 'Wanting more than one',
      example: 'demands',
      text: [
        'Agent {1} has a demand of two objects. If each of her parts picks two at once, she eats at double speed and gets 2/3 of {a}. This is **Heo’s PS**.',
        'In **Kojima’s PS** her parts pick once in each of two rounds instead, and her share of {a} falls to 1/2.',
      ],
      settings: at(6, 'ps-heo'),
    },
    {
      title: 'Where the recipe slips',
      example: 'odd-parts',
      text: [
        'A finer cut is not always a closer one. Here an odd q sends one part too many to {b}, and the rejection runs round {b} and {d} until agent {5}, who has all of {d} under DC, keeps only 3/7.',
        'At every even q, DA gives DC exactly. DC itself never rounds, so it never starts such a cycle.',
      ],
      settings: at(7, 'dc'),
    },
  ],
};
