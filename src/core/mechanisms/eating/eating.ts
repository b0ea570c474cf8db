// Eating as promises (`transport.ts`). Time runs from one bottleneck to the next: the moment when
// some sets have been promised all that their objects hold. Those who eat from them move down their
// lists. Who gets which of her tied objects is read off the last flow. See docs/mechanisms.md.
import { type Piece, addShare, emptyAllocation, measureOf } from '../../allocation.ts';
import { components, reachable, reversed } from '../../graph.ts';
import type { Result } from '../mechanism.ts';
import { type Fraction, gcd, ratio } from '../../numbers/exact.ts';
import { OUTSIDE, type Problem } from '../../problem.ts';
import type { OnProgress } from '../../progress.ts';
import { entitlements, attainablePreferences } from './housing.ts';
import { type ObjectSet, type Transport, objectSets, transport } from './transport.ts';

interface EatingRules {
  /** Whether a tenant's objects are held back from others as soon as she needs them. */
  protectTenants?: boolean;
  /** Whether a demand of d eats at rate 1 until time d, rather than at rate d until time 1. */
  inRounds?: boolean;
}

/** What has been promised of each set by time t: `base` (over the running unit) plus `slope` times t. */
type Debts = Map<ObjectSet, { base: bigint; slope: bigint }>;

/** An agent eats from one set during [from, to]. Which objects, only the final flow says. */
interface Spell {
  agent: number;
  set: ObjectSet;
  rate: number;
  from: Fraction;
  to: Fraction;
}

/**
 * Simultaneous eating under weak preferences. Everyone eats from her best indifference class for
 * as long as all that has been eaten, and all that tenants are still owed, fits in the objects.
 */
export function eat(problem: Problem, rules: EatingRules, onProgress?: OnProgress): Result {
  const setOf = objectSets();
  const preferences = attainablePreferences(problem);
  const entitled = rules.protectTenants ? entitlements(problem, preferences) : [];
  const capacities = problem.objects.map(({ capacity }) => BigInt(capacity));
  const debts: Debts = new Map();
  const spells: Spell[] = [];
  let [now, unit] = [0n, 1n];

  /** From now on the set's debt grows faster by `rate`, after a jump by `jump`. */
  function owe(set: ObjectSet, rate: number, jump = 0n) {
    const { base, slope } = debts.get(set) ?? { base: 0n, slope: 0n };
    debts.set(set, { base: base + jump - BigInt(rate) * now, slope: slope + BigInt(rate) });
  }

  let eaters = problem.agents.map(({ demand }, agent) => {
    // A tenant's reserve is what she is still owed of the objects as good as her own.
    const reserve = entitled[agent] ? setOf(entitled[agent]) : null;
    if (reserve) owe(reserve, -1, unit);
    const [rate, until] = rules.inRounds ? [1, demand] : [demand, 1];
    return { agent, rate, until, reserve, rank: 0, spell: null as Spell | null };
  });

  for (let stage = 0, flow = flowAt(debts, capacities, unit, 0n, 1n).flow; ; stage++) {
    const time = ratio(now, unit);
    const canEat = canStillEat(flow);
    for (const eater of eaters) {
      const { agent, rate, reserve, spell } = eater;
      const [ranking, before] = [preferences[agent], eater.rank];
      if (now === BigInt(eater.until) * unit) eater.rank = ranking.length;
      while (ranking[eater.rank]?.every((object) => !canEat(object, reserve))) eater.rank++;
      if (spell && eater.rank === before) continue;
      if (spell) {
        spell.to = time;
        owe(spell.set, -rate);
      }
      const set = setOf(ranking[eater.rank] ?? []);
      eater.spell = { agent, set, rate, from: time, to: ratio(eater.until) };
      spells.push(eater.spell);
      if (set.length > 0) owe(set, rate);
    }
    eaters = eaters.filter(({ spell }) => spell!.set.length > 0);
    if (eaters.length === 0) return dealt(spells, flow, problem.agents.length);

    const horizon = BigInt(eaters.reduce((least, { until }) => Math.min(least, until), Infinity));
    const next = nextBottleneck(debts, capacities, unit, horizon);
    for (const debt of debts.values()) debt.base *= next.scale;
    [now, unit, flow] = [next.time, unit * next.scale, next.flow];
    onProgress?.(stage + 1);
  }
}

/** Serves the debts as they stand at `time`, a numerator over `unit` times `scale`. */
function flowAt(debts: Debts, capacities: bigint[], unit: bigint, time: bigint, scale: bigint) {
  const flow = transport(capacities.map((capacity) => capacity * unit * scale));
  // Short sets go first, since they are the ones that would have to move the others.
  for (const [set, { base, slope }] of [...debts].sort(([x], [y]) => x.length - y.length)) {
    flow.place(set, base * scale + slope * time);
  }
  return { flow, time, scale };
}

/** The latest time up to the horizon at which the debts fit, by Newton's method on minimum cuts. */
function nextBottleneck(debts: Debts, capacities: bigint[], unit: bigint, horizon: bigint) {
  let attempt = flowAt(debts, capacities, unit, horizon * unit, 1n);
  while (attempt.flow.stuck.size > 0) {
    const sets = [...attempt.flow.stuck];
    let [room, slope] = [0n, 0n];
    for (const object of new Set(sets.flat())) room += capacities[object] * unit;
    for (const set of sets) {
      room -= debts.get(set)!.base;
      slope += debts.get(set)!.slope;
    }
    const common = gcd(room, slope);
    attempt = flowAt(debts, capacities, unit, room / common, slope / common);
  }
  return attempt;
}

/** More of an object can be eaten if its holders can move on to spare room, or to her reserve. */
function canStillEat(flow: Transport): (object: number, reserve: ObjectSet | null) => boolean {
  const { graph, nodes, spare } = flow.residual();
  const open = reachable(reversed(graph), spare);
  const circle: number[] = [];
  components(graph).forEach((members, index) => members.forEach((node) => (circle[node] = index)));
  return (object, reserve) =>
    open.has(object) || (reserve !== null && circle[object] === circle[nodes.get(reserve)!]);
}

/** Everyone who ate from a set gets its objects in the same proportions, one after another. */
function dealt(spells: Spell[], flow: Transport, agents: number): Result {
  const allocation = emptyAllocation(agents);
  const schedule: Piece[] = [];
  for (const { agent, set, rate, from, to } of spells.sort((x, y) => x.agent - y.agent)) {
    if (from.equals(to)) continue;
    if (set.length === 0) schedule.push({ agent, object: OUTSIDE, from, to });
    const holdings = flow.holdings(set);
    const total = holdings.reduce((sum, [, amount]) => sum + amount, 0n);
    let start = from;
    for (const [index, [object, amount]] of holdings.entries()) {
      const isLast = index === holdings.length - 1;
      const end = isLast ? to : start.add(to.sub(from).mul(ratio(amount, total)));
      const piece = { agent, object, from: start, to: end };
      schedule.push(piece);
      addShare(allocation[agent], object, measureOf(piece).mul(ratio(rate)));
      start = end;
    }
  }
  return { allocation, schedule };
}
