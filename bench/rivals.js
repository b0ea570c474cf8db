// What DC is timed against. Each starts from the same Problem as DC does, and returns a function
// that lists its shares as [agent, object, float], so that the answers can be compared.
import marriage from 'stable-marriage';
import { toMarket } from '../lib/core/market.js';
import { floatBaseline } from './float-baseline.js';

export function baseline(problem) {
  const { lists, levels, capacities } = toMarket(problem);
  const demand = floatBaseline(lists, levels, capacities);
  return () =>
    demand.flatMap((held, object) => held.map(({ agent, from, to }) => [agent, object, to - from]));
}

/** Probabilistic serial: all eat their best object that is left, until the next one runs out. */
export function floatSerial(problem) {
  const lists = problem.agents.map(({ preferences }) => preferences.map((tie) => tie[0]));
  const left = problem.objects.map(({ capacity }) => capacity);
  const shares = lists.map(() => new Array(left.length).fill(0));
  const ranks = lists.map(() => 0);
  for (let now = 0; now < 1 - 1e-12;) {
    const eaters = new Array(left.length).fill(0);
    const eaten = lists.map((list, agent) => {
      while (left[list[ranks[agent]]] < 1e-12) ranks[agent]++;
      return list[ranks[agent]];
    });
    for (const object of eaten) if (object !== undefined) eaters[object]++;
    let span = 1 - now;
    eaters.forEach((count, object) => {
      if (count > 0) span = Math.min(span, left[object] / count);
    });
    eaten.forEach((object, agent) => {
      if (object === undefined) return;
      shares[agent][object] += span;
      left[object] -= span;
    });
    now += span;
  }
  return () => shares.flatMap((row, agent) => row.map((share, object) => [agent, object, share]));
}

export function stableMarriage({ agents, objects }) {
  const proposers = agents.map((_, agent) => new marriage.Person(agent));
  const receivers = objects.map((_, object) => new marriage.Person(object));
  const rank = (person, ranking, others) =>
    person.generatePreferences(ranking.map((tie) => others[tie[0]]));
  agents.forEach(({ preferences }, agent) => rank(proposers[agent], preferences, receivers));
  objects.forEach(({ priorities }, object) => rank(receivers[object], priorities, proposers));
  marriage.stableMarriage(proposers);
  return () => proposers.map(({ name, fiance }) => [name, fiance.name, 1]);
}
