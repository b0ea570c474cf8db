import { expect, test } from 'vitest';
import { routesOf } from '../../src/core/cycles/cycle.ts';
import { networkOf } from '../../src/core/cycles/network.ts';
import { range } from '../../src/core/lists.ts';
import { MOST_ARROWS, layOutCycles, layOutTall } from '../../src/figure/cycles/graph.ts';
import { classroomProblem, namedRuns, surveyed } from '../support/classes.ts';
import { parse } from '../support/problems.ts';
import { expectClear, flat } from './support.ts';

/** Every name is there in full and apart from the rest, and each arrow's head is at its object. */
function expectReadable(problem, arrows, graph, box) {
  const [{ width, height }, marks] = [graph, graph.marks(() => false)];
  expect([width <= box.width, height <= (box.height ?? Infinity)]).toEqual([true, true]);
  const all = flat(marks);
  expectClear(all, width);
  const texts = all.filter(({ kind }) => kind === 'text');
  expect(Math.min(...texts.map(({ size }) => size))).toBeGreaterThanOrEqual(14);
  const words = texts.flatMap(({ spans }) => spans.map((x) => x.text ?? x)).join(' ');
  arrows.forEach((arrow, index) => {
    const objects = [arrow.from, ...routesOf(problem, arrow).flatMap(({ stops }) => stops)];
    const named = [
      ...objects.map((x) => problem.objects[x]),
      ...arrow.agents.map((i) => problem.agents[i]),
    ];
    for (const { name } of named) expect(words).toContain(name);
    const [x, y] = marks[2 * index].points[0];
    const [target] = marks.find(({ object }) => object === arrow.to).marks;
    const gaps = [
      target.x - x,
      x - target.x - target.width,
      target.y - y,
      y - target.y - target.height,
    ];
    expect(Math.max(...gaps)).toBeLessThan(14);
  });
}

const RUNS = [
  ...['overlapping-cycles', 'skipped-stops', 'thirty-with-priorities'].map((name) =>
    surveyed(classroomProblem(name)),
  ),
  ...namedRuns(10, ({ survey }) => survey.cycles.length > 1),
];

test.each([
  [350, 700],
  [640, 640],
])('all of a problem’s cycles are one graph on a page %i wide', (width, most) => {
  for (const { problem, survey } of RUNS) {
    const arrows = networkOf(survey.cycles);
    expectReadable(problem, arrows, layOutTall(problem, arrows, { width, em: 16 }), {
      width: most,
    });
  }
});

test('in a small box a graph is readable, or is not drawn', () => {
  const box = { width: 300, height: 190, em: 16 };
  const drawn = RUNS.filter(({ problem, survey }) => {
    const arrows = networkOf(survey.cycles);
    const graph = layOutCycles(problem, arrows, box);
    if (graph) expectReadable(problem, arrows, graph, box);
    return graph;
  });
  expect(drawn.length).toBeGreaterThan(0);
  expect(drawn.length).toBeLessThan(RUNS.length);
});

test('a ring is drawn up to the stated length', () => {
  const box = { width: 640, em: 16 };
  for (const count of [2, 3, 8, MOST_ARROWS, MOST_ARROWS + 1]) {
    const lists = range(count).map((k) => `Pupil ${k}: Room ${k} > Room ${(k + 1) % count}`);
    const problem = parse(lists.join('\n'));
    const arrows = range(count).map((k) => ({ from: k, to: (k + 1) % count, agents: [k] }));
    const graph = layOutTall(problem, arrows, box);
    if (count > MOST_ARROWS) expect(graph).toBeNull();
    else expectReadable(problem, arrows, graph, box);
  }
});
