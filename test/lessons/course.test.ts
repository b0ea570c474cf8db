import { expect, test } from 'vitest';
import { EXAMPLES, exampleNamed } from '../../src/lessons/examples.ts';
import { COURSE, LESSONS, lessonNamed } from '../../src/lessons/list.ts';
import { paragraphsOf } from '../../src/lessons/markup.ts';
import { TERMS, mentionsIn } from '../../src/lessons/terms.ts';
import { caseProblem, parse } from '../support/problems.ts';

const PAGES = LESSONS.flatMap((lesson) =>
  lesson.pages.map((page) => ({
    example: lesson.example,
    ...page,
    spans: paragraphsOf(page.text).flatMap(({ spans }) => spans),
  })),
);

test.each(['example-1', 'example-2'])('%s is the problem of the article', (name) => {
  expect({ ...parse(exampleNamed(name).text), title: '' }).toEqual({
    ...caseProblem(name),
    title: '',
  });
});

test('names are unique, and a page names and lights only what its example has', () => {
  for (const list of [EXAMPLES, LESSONS, TERMS])
    expect(new Set(list.map((x) => x.name)).size).toBe(list.length);
  for (const { example, light = {}, spans } of PAGES) {
    const { agents, objects } = parse(exampleNamed(example).text);
    const names = spans.filter(({ kind }) => kind === 'name').map(({ text }) => text);
    for (const name of [...names, ...Object.values(light)])
      expect([...agents, ...objects].map((x) => x.name)).toContain(name);
  }
});

test('every term is explained once, and on no page before that is it used', () => {
  const explained = [];
  for (const { title, text, spans } of PAGES) {
    const fresh = spans.filter(({ isNew }) => isNew).map(({ term }) => term.name);
    expect(fresh, title).toHaveLength((text.join('').split('**').length - 1) / 2);
    explained.push(...fresh);
    const used = mentionsIn([title, ...text].join(' ').replaceAll('**', ''));
    const early = used.map(({ term }) => term.name).filter((name) => !explained.includes(name));
    expect.soft(early, title).toEqual([]);
  }
  expect(explained.toSorted()).toEqual(TERMS.map(({ name }) => name).toSorted());
});

test('named pupils come before numbered agents', () => {
  const isNamed = COURSE.map(
    ({ example }) => parse(exampleNamed(example).text).agents[0].name > '9',
  );
  expect(isNamed.slice(0, 5)).toEqual([true, true, true, true, false]);
});

test('a part of the view is hidden until the page that explains it', () => {
  const hidden = (name, page) => lessonNamed(name).pages[page - 1].settings.hide?.split('-') ?? [];
  expect(hidden('eating', 1).toSorted().join(' ')).toBe(
    'cutoffs cycles demand ending legend matrix narration',
  );
  expect(hidden('eating', 2)).not.toContain('demand');
  expect(hidden('example-2', 5)).toEqual(['cycles']);
  expect(hidden('example-2', 6)).toEqual([]);
});

test('markup marks a term once, where it is explained, and takes the longest', () => {
  const [{ spans }] = paragraphsOf(['A tie, a **tie**: {Ana} has 1/2^39 by fractional DA at t_a']);
  expect(
    spans.filter(({ kind }) => kind !== 'words').map((x) => [x.kind, x.text, x.isNew]),
  ).toEqual([
    ['term', 'tie', true],
    ['name', 'Ana', undefined],
    ['fraction', '1/2^39', undefined],
    ['term', 'fractional DA', false],
    ['time', 'a', undefined],
  ]);
});

test.each([
  ['example-1', '1 1 1c 2 2c 3 3c 4c o'],
  ['example-2', '1 2c 3c 4c 5 6c 40c 9c o'],
  ['da', '1 1c 2 2c 3c o'],
  ['ps', '1 1c 2 2c 3c o'],
  ['tie-breaking', 'check check check check check compare check lottery'],
  ['lattice', 'lattice lattice lattice lattice lattice lattice lattice'],
  ['lying', 'lying lying lying lying lying lying'],
  ['division', '2 3 4 10 4 4 6 6 7'],
])('the released pages of %s keep their numbers', (name, places) => {
  const place = ({ settings: { step = '', beat = '', tool = '', q = '' } }) =>
    step + beat.slice(0, 1) + tool + q;
  expect(lessonNamed(name).pages.map(place).join(' ')).toMatch(new RegExp(`^${places}`));
});

test('every released name still opens, since links hold them', () => {
  const names = (list) => list.map(({ name }) => name);
  expect(names(EXAMPLES)).toEqual(
    expect.arrayContaining([
      'example-1',
      'example-2',
      'strict',
      'all-tied',
      'schools',
      'slow-leak',
      'two-swaps',
      'safe-lie',
      'two-agents',
      'tied-preferences',
      'tenant',
      'trading-tenants',
      'demands',
      'demands-in-rounds',
      'final-acceptance',
      'odd-parts',
    ]),
  );
  expect(names(LESSONS)).toEqual(
    expect.arrayContaining([
      'example-1',
      'example-2',
      'da',
      'ps',
      'tie-breaking',
      'lattice',
      'lying',
      'division',
    ]),
  );
});
