// Assignment links name their problems from these lists, which must therefore never change.
import type { Problem } from '../problem.ts';

const PUPILS = (
  'Ana Ben Cleo Dev Eva Femi Gus Hana Ivan Jo Kofi Lena Mei ' +
  'Noor Omar Pia Quinn Rosa Sam Tariq Uma Vic Wen Xavi Yuki Zoe'
).split(' ');
const SCHOOLS = 'Oak Pine Maple Willow Larch Rowan Spruce Teak Yew Hazel Juniper Fir'.split(' ');

/** Past the end of the list, names come round again with a number: Ana 2, Ben 2. */
function nameAt(names: string[], index: number): string {
  const [name, lap] = [names[index % names.length], Math.floor(index / names.length)];
  return lap === 0 ? name : `${name} ${lap + 1}`;
}

type Naming = (index: number) => string;

export const renamed = (problem: Problem, agentName: Naming, objectName: Naming): Problem => ({
  ...problem,
  agents: problem.agents.map((agent, index) => ({ ...agent, name: agentName(index) })),
  objects: problem.objects.map((object, index) => ({ ...object, name: objectName(index) })),
});

/** The same problem with pupils for agents and schools for objects. */
export const withRealNames = (problem: Problem): Problem =>
  renamed(
    problem,
    (agent) => nameAt(PUPILS, agent),
    (object) => nameAt(SCHOOLS, object),
  );
