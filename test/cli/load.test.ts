import { expect, test } from 'vitest';
import { readProblem } from '../../src/formats/read/read.ts';
import { solveByName } from '../../src/library/solve.ts';
import { command, scratchFile } from '../support/command.ts';
import { csv } from '../support/reading.ts';

const FORM = 'name,1st,2nd / Ada,a,b / Bo,a,b';
const sourcesOf = (text) =>
  text.split(' || ').map((x, at) => csv(x, x[0] === '{' ? 'a.json' : `${'abc'[at]} 1.csv`));
const pathsOf = (sources) => sources.map(({ name, data }) => scratchFile(name, data));

/** The arguments on each line of advice, as a shell would part them. */
const adviceIn = (message) =>
  [...message.matchAll(/^ {2}(--.*?) {2}/gm)].map(([, flags]) =>
    flags.match(/"[^"]*"|\S+/g).map((word) => word.replaceAll('"', '')),
  );

test.each([
  'name,1st,2nd / Ada,a,b / Bo,a,b / Ada,b,a',
  'name,Early 1,Early 2,Late 1,Late 2 / Ada,a,b,c,d / Bo,b,a,d,c',
  'Ada,2,a,b / Bo,1,a,b || topic,seats / a,1 / b,2',
  '1,2,3 / 2,3,1 / 3,1,2',
  'name,a,b / Ada,1,2 / Bo,2,1 / Plätze,4,2',
  'name,1st,2nd / Ada,a,No preference / Bo,a,b',
  'name,Choices / Ada,a;b;c / Bo,a;c / Cy,b;c / Di,a;b',
  'name,a,b,c / Ada,1st,2nd,never / Bo,1st,2nd,3rd',
  `${FORM} || topic,x,y / a,1,2 / b,2,0`,
  `${FORM} || topic,x,y / a,1,2 / b,2,0 || topic,1st / a,Bo`,
  `${FORM} || name,GPA / Ada,3.1 / Bo,3.9`,
  `${FORM} || name,GPA / Ada,3.1 / Bo,3.9 || topic,seats / a,1 / b,2`,
  `${FORM} || name,1st,2nd / Ada,c,d / Bo,d,c || topic,seats / a,1 / b,2 / c,1 / d,1`,
  '{"agents": {"Ada": ["a"], "Bo": ["a"]}, "objects": {"a": []}}',
])('the flags of each answer do what its options do: %s', async (text) => {
  const sources = sourcesOf(text);
  const solve = (...flags) =>
    command('solve', ...pathsOf(sources), '--json', '--mechanism', 'dc', ...flags);
  const remarks = await readProblem(sources).then(
    ({ offers }) => offers,
    (question) => [question],
  );
  const answers = remarks.flatMap((remark) => remark.answers);
  const advice = adviceIn((await solve()).error);
  expect(advice).toHaveLength(answers.length);
  for (const [at, { options }] of answers.entries()) {
    const { code, out, error } = await solve(...advice[at]);
    const expected = await readProblem(sources, options)
      .then(({ problem }) => solveByName(problem).allocation)
      .catch(({ message }) => message.slice(0, 30));
    if (code === 0) expect(JSON.parse(out).allocation).toEqual(expected);
    else expect(error).toContain(expected);
  }
});

test('ratings are put in order, and their ties broken, by the flags that the messages name', async () => {
  const [file] = pathsOf(sourcesOf('name,a,b,c / Ada,Good,Good,Bad / Bo,Bad,Fair,Bad'));
  expect((await command('solve', file)).error).toContain('--ratings "Good > Bad > Fair > none"');
  const rated = ['solve', file, '--json', '--ratings', 'Good > Fair > none'];
  expect((await command(...rated)).error).toContain('--break-ties');
  const { allocation } = JSON.parse((await command(...rated, '--break-ties', 'listed')).out);
  expect(allocation).toEqual({ Ada: { a: '1' }, Bo: { b: '1' } });
});

test('the note on ticked choices does not call them ranked', async () => {
  const [file] = pathsOf(sourcesOf('name,Choices / Ada,a;b / Bo,a'));
  const flags = ['--lists', 'tied', '--mechanism', 'eps', '--json'];
  const { out, error } = await command('solve', file, ...flags);
  expect(error).toContain('a row per agent, all tied');
  expect(JSON.parse(out).allocation).toEqual({ Ada: { b: '1' }, Bo: { a: '1' } });
});

test('the note on a table names what is left out', async () => {
  const [file] = pathsOf(sourcesOf('Time,Name,1st,Age / 9:00,Ada,a,20'));
  expect((await command('solve', file)).error).toContain(
    'left out: column A ("Time") and column D ("Age")',
  );
});

test.each([
  [['--priority', 'GPA'], 'COLUMN:highest or COLUMN:lowest'],
  [['--table', 'x'], 'NAME:FLAG=VALUE'],
  [['--repeated', 'first'], 'one of last, different'],
  [['--break-ties', 'x'], 'a seed'],
])('%j is refused', async (flags, message) => {
  expect((await command('solve', ...pathsOf(sourcesOf(FORM)), ...flags)).error).toContain(message);
});
