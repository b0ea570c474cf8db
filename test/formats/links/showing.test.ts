import { expect, test } from 'vitest';
import { compareLotteries } from '../../../src/core/fairness/dominance.ts';
import { withReport } from '../../../src/core/fairness/lying.ts';
import { solve } from '../../../src/core/mechanisms/list.ts';
import { readConditions } from '../../../src/formats/conditions.ts';
import { readReport } from '../../../src/formats/links/fairness.ts';
import { settingsShowing } from '../../../src/formats/links/showing.ts';
import { clausesOf } from '../../../src/wording/find.ts';
import { caseProblem, parse } from '../../support/problems.ts';

test.each([
  ['endless', 'the run never ends', { show: 'why' }],
  ['steps:3,not-endless', 'the run takes at least 3 steps and the run ends', { step: '3' }],
  ['acyclic,endless', 'the priorities are acyclic and the run never ends', { why: 'priorities' }],
  ['not-unique', 'the fair allocation is not unique', { tool: 'lattice' }],
  [
    'not-dominates:ps',
    'Probabilistic serial does not dominate DC',
    { tool: 'compare', rival: 'ps' },
  ],
  ['dominated:da', 'Deferred acceptance is dominated by DC', { tool: 'compare', rival: 'da' }],
  [
    'not-fails:dc:ordinally-fair,fails:dc:sd-efficient,not-lying',
    'DC passes “Ordinally fair”, DC fails “Sd-efficient” and nobody can gain by lying under DC',
    { view: 'fairness', tool: 'check', mechanism: 'dc', axiom: 'sd-efficient' },
  ],
])('%s reads "%s", and opens where that shows', (where, words, settings) => {
  const conditions = readConditions(where);
  expect(clausesOf(conditions)).toBe(words);
  expect(settingsShowing(caseProblem('example-1'), conditions)).toMatchObject(settings);
});

test('a lie opens with the liar and her report', () => {
  const problem = parse('agents\n1: b\n2: a\n3: c > a\n4: b > c\nobjects\na:\nb:\nc: 4');
  const { agent, report } = settingsShowing(problem, readConditions('lie-dominates'));
  const told = withReport(problem, agent - 1, readReport(problem, report));
  const [lied, truthful] = [told, problem].map((x) => solve(x).allocation[agent - 1]);
  expect(compareLotteries(problem.agents[agent - 1].preferences, lied, truthful)).toBe('better');
});
