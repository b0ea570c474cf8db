/** A word of the course. A page explains it in bold, and it can be pressed wherever it stands. */
export interface Term {
  name: string;
  meaning: string;
  /** Every form that it takes. */
  pattern: RegExp;
}

const term = (name: string, meaning: string, forms = `${name}s?`): Term => ({
  name,
  meaning,
  pattern: new RegExp(`(?<![\\w-])(?:${forms})(?![\\w-])`, 'i'),
});

/** In the order of the course. */
export const TERMS: Term[] = [
  term('preferences', 'An agent’s list of the objects that she would take, best first.'),
  term(
    'priority',
    'How strong an agent’s claim to an object is. Each object has its own ranking.',
    'priority|priorities',
  ),
  term(
    'tie',
    'Agents tie at an object when they have the same priority there. It is written ~.',
    'ties?|tied',
  ),
  term(
    'outside option',
    'Getting none of the objects. It comes after the end of every list, and never runs out.',
  ),
  term('share', 'An agent’s chance of getting an object. It is the length of her bar there.'),
  term(
    'deferred consumption',
    'DC: agents propose to eat objects during intervals of time, and objects keep the pieces by priority, then first come, first served.',
    'deferred consumption|DC',
  ),
  term('agent', 'Someone who wants an object, such as a pupil.'),
  term('object', 'Something that is handed out whole, such as a seat at a school.'),
  term(
    'step',
    'One round of DC: agents propose, then objects choose. Steps are not the clock on the axis.',
  ),
  term(
    'proposal',
    'A request to eat an object during an interval of time.',
    'propos(?:als?|e[sd]?)',
  ),
  term('class', 'All the agents who have one and the same priority at an object.', 'class|classes'),
  term(
    'demand',
    'Of an object: the total length of the bars at it. Of an agent: how many objects she wants.',
  ),
  term(
    'cut-off',
    'Where a full object draws the line. One tie may eat until that time, higher priorities until 1, and lower ones not at all.',
  ),
  term(
    'rejected',
    'Turned away by an object. The piece goes to the next object on its agent’s list.',
    'reject(?:s|ed)?',
  ),
  term('held', 'Kept by an object for now. A later step may still reject it.'),
  term(
    'piece',
    'An interval of one agent’s time, which travels down her list until an object keeps it.',
  ),
  term(
    'run',
    'All the steps of DC on one problem. It ends at the first step with no rejection, if there is one.',
    '(?<=(?:the|a|whole) )run',
  ),
  term('outcome', 'The shares that a mechanism gives in the end.'),
  term(
    'capacity',
    'How many seats an object has, and so how much of it there is to eat.',
    'capacity|capacities',
  ),
  term(
    'ex-ante stable',
    'Nobody has a share of an object that an agent of higher priority still wants, nobody gets what she did not list, and nothing wanted is left over.',
    'ex-ante stab(?:le|ility)',
  ),
  term(
    'ordinally fair',
    'Whoever holds some of an object has no higher chance of it or better than any agent tied with her there.',
    'ordinally fair|ordinal fairness',
  ),
  term('ex-ante fair', 'Both ex-ante stable and ordinally fair.', 'ex-ante fair(?:ness)?'),
  term('matrix', 'The table of every agent’s share of every object.'),
  term('allocation', 'A share for each agent and object, within the capacities.'),
  term('matching', 'One whole object or none for each agent, within the capacities.'),
  term(
    'lottery',
    'A list of matchings, each with its chance. One agent’s chances are called her lottery too.',
    'lottery|lotteries',
  ),
  term(
    'stable',
    'Of a matching: no agent prefers an object that has room, or that went to someone of lower priority.',
    '(?<!ante )stable',
  ),
  term(
    'seed',
    'A number that fixes a draw. The same problem and seed always give the same matching.',
  ),
  term('draw', 'Picking one matching from the lottery.', '(?<=(?:the|a|no|one) )draw'),
  term(
    'beat',
    'Half of a step: either agents propose, or objects choose.',
    '(?<=(?:two|each|every|this|next) )beats?',
  ),
  term(
    'agent-optimal',
    'Ex-ante fair, and at least as good for every agent as any other ex-ante fair allocation.',
  ),
  term(
    'rejection cycle',
    'A chain of rejections that comes back to the object where it began.',
    '(?:rejection )?cycles?',
  ),
  term('lap', 'One trip round a rejection cycle.'),
  term(
    'lens',
    'An enlarged view of pieces too small to see. The main axis stays to scale.',
    'lens',
  ),
  term(
    'limit',
    'The matrix that the steps come ever closer to. It is the outcome of a run that never ends.',
  ),
  term(
    'deferred acceptance',
    'DA: agents apply down their lists, and each object holds its best applicants so far. It needs priorities with no ties.',
    'deferred acceptance|DA',
  ),
  term('mechanism', 'A rule that turns preferences and priorities into an allocation.'),
  term(
    'tie-breaking',
    'Settling every tie by a random order of the agents, before a mechanism runs.',
  ),
  term(
    'feasible',
    'No agent gets more than she wants, and no object is given out past its capacity.',
  ),
  term(
    'individually rational',
    'An agent has a share of an object only if each accepts the other.',
  ),
  term('non-wasteful', 'No object has room to spare while an agent still wants it.'),
  term(
    'dominate',
    'To give an agent at least the same chance of each object or better.',
    'dominates?',
  ),
  term(
    'fractional DA',
    'A mechanism in which objects serve higher priority first, and split the rest equally among tied agents who ask.',
  ),
  term(
    'sd-efficient',
    'No exchange of shares helps one agent and harms none, whatever the priorities. The sd is for stochastic dominance.',
  ),
  term('report', 'The list that an agent hands in, true or not.'),
  term('strategy-proof', 'The truth always dominates every other report.'),
  term(
    'Boston',
    'A mechanism in which agents apply down their lists and each acceptance is final.',
  ),
  term('strict', 'With no ties.'),
  term(
    'probabilistic serial',
    'PS: all agents eat their best remaining object at one speed. It has no priorities.',
    'probabilistic serial|PS',
  ),
  term(
    'join',
    'Of two fair allocations: each agent gets the better of her two lotteries.',
    '(?<=(?:the|their) )join',
  ),
  term(
    'meet',
    'Of two fair allocations: each agent gets the worse of her two lotteries.',
    '(?<=(?:the|their) )meet',
  ),
  term('lattice', 'A set in which any two members have a join and a meet.'),
  term('randomization', 'Making a lottery by running a mechanism with a randomly drawn order.'),
  term(
    'division',
    'Making a lottery by cutting agents and objects into parts, and matching the parts.',
  ),
  term(
    'parts',
    'The q equal slices into which division cuts each agent and object.',
    '(?<=q )parts',
  ),
  term(
    'strongly stable',
    'Nobody prefers what is held by someone of lower or equal priority.',
    'strongly stable|strong stability',
  ),
  term(
    'distance',
    'The largest difference between two allocations in any one share.',
    '(?<=the )distance',
  ),
  term(
    'serial dictatorship',
    'Agents choose one after another, each taking the best that is left.',
  ),
  term('extended PS', 'PS for agents who like some objects equally.'),
  term('tenant', 'An agent who has an object already, and must not end up with a worse one.'),
  term('ex-ante stable PS', 'PS in which the others must leave enough for every tenant.'),
  term(
    'top trading cycles',
    'Agents point to objects and objects to agents, and each ring of arrows trades.',
  ),
  term('eating-trading algorithm', 'PS in which a tenant eats faster while others eat her object.'),
  term('Heo’s PS', 'An agent who wants d objects eats at speed d, until time 1.'),
  term('Kojima’s PS', 'An agent who wants d objects eats at speed 1, until time d.'),
];

export interface Mention {
  term: Term;
  from: number;
  to: number;
}

/** The terms in a text, in order. Of two that overlap, the longer counts. */
export function mentionsIn(text: string): Mention[] {
  const all = TERMS.flatMap((term) =>
    Array.from(text.matchAll(new RegExp(term.pattern, 'gi')), ({ 0: words, index }) => ({
      term,
      from: index,
      to: index + words.length,
    })),
  ).sort((x, y) => x.from - y.from || y.to - x.to);
  return all.filter((x, place) => all.slice(0, place).every(({ to }) => to <= x.from));
}
