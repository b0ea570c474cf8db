// Every problem of a small shape. Renaming agents or objects changes no answer, so of the profiles
// of lists that are renamings of one another only the first is taken, with every choice of
// priorities and capacities. See docs/finder.md#complete-searches.
import { orderedSubsets, range } from '../lists.ts';
import type { MechanismName } from '../mechanisms/mechanism.ts';
import { gcd } from '../numbers/integers.ts';
import { seeded } from '../numbers/seeded.ts';
import type { Problem, Ranking } from '../problem.ts';
import type { Condition } from './condition.ts';
import { type Shape, toProblem } from './shape.ts';

/** Whether the order in which each side is listed makes no difference. */
export interface Symmetry {
  agents: boolean;
  objects: boolean;
}

export interface Space {
  size: number;
  /** The problem with this number, from 0. */
  at(index: number): Problem;
}

const MOST = { agents: 6, objects: 5, profiles: 70_000, problems: 3_000_000 };

/** These treat agents alike, and objects too. Those below break ties in the agents' order. */
const IMPARTIAL: MechanismName[] = [
  ...(['dc', 'dc-pessimal', 'fda', 'probabilistic-boston', 'ps', 'eps'] as const),
  ...(['da-stb', 'da-mtb', 'rsd', 'random-boston', 'random-ttc', 'ps-heo', 'ps-kojima'] as const),
];
const IN_LISTED_ORDER: MechanismName[] = ['da', 'sd', 'boston', 'ttc'];

/** A mechanism in neither list is not trusted with any renaming. */
export function symmetryOf(conditions: Condition[]): Symmetry {
  const partial = conditions
    .flatMap((condition) => ('mechanism' in condition ? [condition.mechanism] : []))
    .filter((name) => !IMPARTIAL.includes(name));
  return {
    agents: partial.length === 0,
    objects: partial.every((name) => IN_LISTED_ORDER.includes(name)),
  };
}

/** Null if the shape has too many problems to go through. */
export function spaceOf(shape: Shape, symmetry: Symmetry): Space | null {
  if (shape.agents > MOST.agents || shape.objects > MOST.objects) return null;
  const subsets = orderedSubsets(range(shape.objects));
  const orders = subsets.filter(({ length }) => length === shape.objects);
  const lists = shape.shortLists ? subsets.slice(1) : orders;
  const rankings = weakOrders(shape.agents).filter(({ length }) => length <= shape.classes);
  const terms = rankings.length * shape.capacity;
  const perProfile = terms ** shape.objects;
  if (lists.length ** shape.agents > MOST.profiles || perProfile > MOST.problems) return null;

  const renamings = symmetry.objects ? orders : [range(shape.objects)];
  const profiles = distinctProfiles(lists, shape.agents, renamings, symmetry.agents);
  const size = profiles.length * perProfile;
  const at = (index: number) =>
    toProblem({
      lists: profiles[Math.floor(index / perProfile)].map((list) => lists[list]),
      objects: digits(index % perProfile, terms, shape.objects).map((term) => ({
        capacity: 1 + (term % shape.capacity),
        priorities: rankings[Math.floor(term / shape.capacity)],
      })),
    });
  return size > MOST.problems ? null : { size, at };
}

/** Each problem once, in long strides from a seeded start, so that any stretch is well mixed. */
export function* tour({ size, at }: Space, seed: number): Generator<Problem> {
  const { below } = seeded(seed);
  let [index, stride] = [below(size), Math.ceil(size * 0.381966)];
  while (gcd(BigInt(stride), BigInt(size)) !== 1n) stride++;
  for (let visited = 0; visited < size; visited++, index = (index + stride) % size) yield at(index);
}

const digits = (value: number, base: number, count: number): number[] =>
  range(count).map((place) => Math.floor(value / base ** (count - 1 - place)) % base);

/** Every ranking with ties: the last agent joins a class of the others, or makes her own. */
function weakOrders(agents: number): Ranking[] {
  if (agents === 0) return [[]];
  const last = agents - 1;
  return weakOrders(last).flatMap((ranking) => [
    ...ranking.map((tie, level) => ranking.with(level, [...tie, last])),
    ...range(ranking.length + 1).map((level) => ranking.toSpliced(level, 0, [last])),
  ]);
}

/** Profiles, as an index into `lists` for each agent, that no renaming turns into an earlier one. */
function distinctProfiles(
  lists: number[][],
  agents: number,
  renamings: number[][],
  anyAgentOrder: boolean,
): number[][] {
  const indices = new Map(lists.map((list, index) => [list.join(), index]));
  const images = renamings.map((names) =>
    lists.map((list) => indices.get(list.map((object) => names[object]).join())!),
  );
  const numberOf = (profile: number[]) => profile.reduce((x, list) => x * lists.length + list, 0);
  return range(lists.length ** agents)
    .map((number) => digits(number, lists.length, agents))
    .filter((profile, number) =>
      images.every((image) => {
        const renamed = profile.map((list) => image[list]);
        return numberOf(anyAgentOrder ? renamed.sort((x, y) => x - y) : renamed) >= number;
      }),
    );
}
