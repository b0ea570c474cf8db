import { expect, test } from 'vitest';
import { surveyRun } from '../../../src/core/cycles/survey.ts';
import { trace } from '../../../src/core/dc/trace.ts';
import {
  KINDS,
  dcExerciseOf,
  nameKey,
  problemFor,
  questionsIn,
} from '../../../src/core/exercise/kinds.ts';
import { certifiedSchedule } from '../../../src/core/limit/outcome.ts';
import { range } from '../../../src/core/lists.ts';
import { toMarket } from '../../../src/core/market.ts';
import { printProblem } from '../../../src/formats/text/print.ts';

// Links that lecturers have sent out depend on these. A failure here is never mended by a new pin.
test.each(KINDS)('the %s problem and questions of a name never change', async (kind) => {
  const papers = ['Ana Silva', 'José Núñez', '李明'].map((name) => {
    const problem = problemFor(kind, 'Week 3', name);
    const answers = dcExerciseOf(problem).questions.map((x) => `${x.kind} ${x.answer}\n`);
    return `# ${name}\n${printProblem(problem)}\n${answers.join('')}`;
  });
  await expect(papers.join('\n')).toMatchFileSnapshot(`pinned/${kind}-1.txt`);
});

test('case, spacing and Unicode form make no other student', () => {
  const same = [
    ['José Núñez', '  JOSÉ\u00a0 núñez\n', 'José Núñez'.normalize('NFD'), '\u200fJosé Núñez'],
    ['Weiß', 'WEISS'],
    ["O'Neil", 'o’neil'],
    ['İpek Işık', 'ipek işik'],
    ['Ｌｉ　Ｎａ', 'li na'],
  ];
  expect(same.map((names) => [...new Set(names.map(nameKey))])).toEqual([
    ['josé núñez'],
    ['weiss'],
    ["o'neil"],
    ['ipek işik'],
    ['li na'],
  ]);
  expect(problemFor('short', '', ' ANA')).toEqual(problemFor('short', '', 'Ana'));
  expect(problemFor('short', '1', 'Ana')).not.toEqual(problemFor('short', '2', 'Ana'));
});

const STUDENTS = Number(process.env.STUDENTS ?? 6);

test.each(KINDS)('each student gets her own %s problem, of that kind', (kind) => {
  const problems = range(STUDENTS).map((student) => problemFor(kind, '', `Student ${student}`));
  expect(new Set(problems.map(printProblem)).size).toBeGreaterThan(0.95 * STUDENTS);
  for (const problem of problems) {
    const market = toMarket(problem);
    const { questions, outcome } = dcExerciseOf(problem);
    const [fewest, most] = questionsIn(kind);
    expect(questions.length).toBeGreaterThanOrEqual(fewest);
    expect(questions.length).toBeLessThanOrEqual(most);
    expect(outcome.pieces.filter(({ to }) => to.d > 16n)).toEqual([]);
    const { number } = trace(market).step(100);
    expect(kind === 'endless' ? number === 100 : number <= 5).toBe(true);
    expect(problem.objects.some(({ capacity }) => capacity > 1)).toBe(kind === 'capacity');
    const { cycles } = surveyRun(market, certifiedSchedule(market));
    expect(cycles.filter(({ endless }) => endless)).toHaveLength(kind === 'endless' ? 1 : 0);
  }
});
