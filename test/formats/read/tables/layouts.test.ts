import { describe, expect, test } from 'vitest';
import { parse } from '../../../support/problems.ts';
import { complaint, csv, fixture, lists, read, warningsOf } from '../../../support/reading.ts';

const SCHOOLS = parse(String(fixture('problem.txt').data));
const TWO = 'Ana: a > b / Ben: b > a';

test.each(['form.csv', 'grid.csv', 'columns.tsv'])('%s with a table of schools', async (name) => {
  expect(await read([fixture(name), fixture('schools.csv')])).toEqual(SCHOOLS);
  expect(await read([fixture('schools.csv'), fixture(name)])).toEqual(SCHOOLS);
});

test('a workbook with notes, capacities, responses and priorities', async () => {
  expect(await read(fixture('workbook.xlsx'))).toEqual(SCHOOLS);
  expect(await warningsOf(fixture('workbook.xlsx'))).toBe('Read me: this sheet is left out.');
});

describe("the agents' table", () => {
  test.each([
    'name,1st,2nd / Ana,a,b / Ben,b,a',
    'Student;Choice 2;Choice 1 / Ana;b;a / Ben;a;b',
    'id,full_name,pref1,pref2,GPA / 7,Ana,a,b,3.1 / 8,Ben,b,a,2.9',
    'name,rank,0,1,2 / Ana,2,a,,b / Ben,1,b,a,a',
    ',name,0,1 / 0,Ana,a,b / 1,Ben,b,a',
    'Name,Pick [1st],Pick [2nd],Pick [3rd] / Ana,a,b,None / Ben,b,N/A,a',
    'ID,Name,Rank the options / 1,Ana,a;b; / 2,Ben,b;a;',
    'agent,preferences / Ana,a > b / Ben,b > a',
    'agent,preferences / Ana,"a, b" / Ben,"b, a"',
    'agent,preferences / Ana,a,b / Ben,b,a',
    'Ana,a,b / Ben,b,a',
    '```csv / name,1st,2nd / Ana,a,b / Ben,b,a / ```',
    'Schüler;Klasse;Erstwunsch;Zweitwunsch / Ana;5x;a;b / Ben;5y;b;a',
    'Survey, 2025 / Exported:,today /  / ,Name,1st,2nd / ,Ana,a,b / ,,, / ,Ben,b,a',
    'sep=; / NAME ; 1ST ; 2ND /  Ana ; "a" ; b / Ben;B;A',
    'name,1st,2nd / Ana,a,b / name,1st,2nd / Ben,b,a',
    '| Name | 1st | 2nd | / |---|:--|--:| / | Ana | a | b | / | Ben | b | a |',
    'Ana,Ben / a,b / b,a',
    'Our class /  / Ana,Ben / a,b / b,a',
    'Rank,Ana,Ben / 1,a,b / 2,b,a',
    ',Ana,Ben / 1,a,b / 2,b,a',
    'Agent,Ana,Ben / 1st,a,b / 2nd,b,a',
    ',a,b / Ana,1,2 / Ben,2,1',
    ',a,b / Ana,1st,2nd / Ben,2nd,1st',
    'Name,Age,a,b / Ana,20,1.0,2.0 / Ben,21,2.0,1.0',
    'Timestamp,Name,Rank these [a],Rank these [b] / 1/2/2025 9:00,Ana,1st,2nd / 1/2/2025 9:05,Ben,Second choice,First choice',
    'Project,Ana,Ben / a,1,2 / b,2,1',
  ])('%s', async (text) => {
    expect(lists(await read(csv(text)))).toBe(TWO);
    expect(lists(await read(csv(text).data))).toBe(TWO);
  });

  test.each([
    ['1,2,3 / a,b,a / b,a,c', '1: a > b / 2: b > a / 3: a > c'],
    ['Ana,Ben / x,b / b,a / y,c', 'Ana: x > b > y / Ben: b > a > c'],
    ['name,a,b,c / Ana,1,3, / Ben,2,1, / Cy,,,1', 'Ana: a > b / Ben: b > a / Cy: c'],
    ['name,Time series,Art / Max,2,1 / Ben,1,2', 'Max: Art > Time series / Ben: Time series > Art'],
    ['Ana,Max / a,b / b,a', 'Ana: a > b / Max: b > a'],
    ['Name,Rank your top 2 [a],Rank your top 2 [b] / Ana,2,1', 'Ana: b > a'],
    ['Name,Top 2 choices [2nd],Top 2 choices [1st] / Ana,a,b', 'Ana: b > a'],
    ['Timestamp,a,b / 9:00,1,2 / 9:05,2,1', '1: a > b / 2: b > a'],
    ['name,1st / Ana,"Art, modern"', 'Ana: Art, modern'],
    ['R1,R2 / a,c / b,d', 'R1: a > b / R2: c > d'],
    ['1,a,b / 2,b,a', '1: a > b / 2: b > a'],
    ['1st,2nd / a,b / b,a', '1: a > b / 2: b > a'],
    ['agent,1st,2nd / 1,2,1 / 2,1.0,', '1: 2 > 1 / 2: 1'],
    ['First name,Last name,1st / Ana,Li,a / Ana,Wu,a', 'Ana Li: a / Ana Wu: a'],
    ['Timestamp,Email,1st / 9:00,x@y.z,a', 'x@y.z: a'],
    ['name,1st,2nd / Ana,a ~ b,c / Ben,,', 'Ana: a ~ b > c / Ben:'],
    ["name,1st,2nd / __proto__,<b>,'=1+1", '__proto__: <b> > =1+1'],
  ])('%s', async (text, expected) => {
    expect(lists(await read(csv(text)))).toBe(expected);
  });

  test('may be corrected', async () => {
    const table = csv('x,y,z,w / p,q,r,s / b,Ana,2,a / a,Ben,1,b');
    const agents = {
      shape: 'rows',
      headerRow: 2,
      nameColumns: ['Q'],
      countColumn: 3,
      columns: [4, 'p'],
    };
    const problem = await read(table, { agents });
    expect([lists(problem), problem.agents[0].demand]).toEqual([TWO, 2]);
    expect(await complaint(table, { agents: { ...agents, columns: ['t'] } })).toMatch(
      'no column is headed "t". There are "p", "q"',
    );
  });

  test.each([
    ['Ana,a,b / Ben,b,a', 'no heading says how to read this'],
    ['Ana,a,b / Ben,c,d', 'headings in row 1'],
    ['Cy / Ana,a,b / Ben,b,a', '"Cy" is taken for a title'],
    ['name,1st,2nd / Ana,a,a', 'a.csv, cell C2: Ana lists "a" again'],
    ['name,1st,2nd / Ana,none,a', 'cell C2: "a" follows "none"'],
    ['name,1st / Ana,a / Cy,', 'cell A3: "Cy" lists nothing'],
    ['name,a,b / Ana,1,2 / Ben,2,1 / Total,3,3', 'the totals are left out'],
  ])('%s gets a warning', async (text, warning) => {
    expect(await warningsOf(csv(text))).toContain(warning);
  });

  test.each([
    ['name,1st / Ana,a / Ana,b', 'a.csv, cell A3: "Ana" is the name in row 2 and row 3'],
    ['name,1st / Ana,a / Ben,a / ,b', 'cell A4: an agent needs a name'],
    ['name,1st / Ana,"a', 'row 2: a quotation mark is never closed'],
    ['name,1st', 'there are no agents'],
    [',, / ,,', 'this is empty'],
    ['name,1,2 / Ana,2,1', 'a grid of ranks, or the names of objects'],
    [',1,2 / 1,a,b / 2,b,a', 'a row or a column'],
    ['school,capacity / a,2', 'looks like a table of objects'],
  ])('%s is refused', async (text, message) => {
    expect(await complaint(csv(text))).toContain(message);
  });
});

describe('ranks and scores', () => {
  const scores = csv('name;a;b;c / Ana;9,5;10;9,5 / Ben;;0;3');
  const as = async (numbers, table = scores) => lists(await read(table, { agents: { numbers } }));

  test('are asked for, unless the rows count 1, 2, 3', async () => {
    expect(await complaint(scores)).toMatch('could be ranks (lowest is best) or scores');
    expect(await as('scores')).toBe('Ana: b > a ~ c / Ben: c > b');
    expect(await as('ranks')).toBe('Ana: a ~ c > b / Ben: b > c');
    expect(await warningsOf(scores, { agents: { numbers: 'ranks' } })).toMatch('0 is read as');
  });

  test('are never assumed in silence', async () => {
    const table = csv('name,a,b / Ana,2,1 / Ben,1,2');
    expect(await warningsOf(table)).toMatch('read as ranks, so 1 is best');
    expect(await as('scores', table)).toBe(TWO);
  });

  test.each(['x', '1,250'])('%s is no number', async (cell) => {
    await expect(as('scores', csv(`name;a;b / Ana;1;2 / Ben;1;2 / Cy;${cell};1`))).rejects.toThrow(
      `cell B4: "${cell}" is not a plain number`,
    );
  });
});

describe('a table of objects', () => {
  const agents = csv('name,1st,2nd / Ana,a,b / Ben,b,a');
  const withObjects = (text) => [agents, csv(text, 'b.csv')];
  const expected = (objects) => parse(csv(`${TWO} / objects / ${objects}`).data);

  test.each([
    ['code,capacity,supervisor / a,2,X / b,0,Y / c,1,Y', 'a (2): / b (0): / c:'],
    ['a,2 / b,3', 'a (2): / b (3):'],
    ['Schule;Plätze / a;2,0 / b;3', 'a (2): / b (3):'],
    ['Project,Min,Max / a,1,2 / b,1,3', 'a (2): / b (3):'],
    ['a,2,Ben,Ana / b,1,Ana', 'a (2): Ben > Ana / b: Ana'],
    ['school,priorities / a,Ben > Ana / b,Ana > none', 'a: Ben > Ana / b: Ana > none'],
    ['a,b / Ben,Ana / Ana,', 'a: Ben > Ana / b: Ana'],
    [',a,b / Capacity,2,1 / 1st,Ben,Ana', 'a (2): Ben / b: Ana'],
    ['school,seats,Ana,Ben / a,2,2,1 / b,1,1,', 'a (2): Ben > Ana / b: Ana'],
    ['student,a,b / Ana,2,1 / Ben,1,', 'a: Ben > Ana / b: Ana'],
  ])('%s', async (text, objects) => {
    expect(await read(withObjects(text))).toEqual(expected(objects));
  });

  test('may stand under the agents, or be a row of their grid', async () => {
    const stacked = csv(`${agents.data} /  / Schools / school,capacity / a,2 / b,3`);
    const grid = csv('name,a,b / Ana,1,2 / Ben,2,1 /  / Capacity,2,3');
    for (const table of [stacked, grid]) {
      expect(await read(table)).toEqual(expected('a (2): / b (3):'));
    }
  });

  test.each([
    ['school,capacity / a,-1 / b,1', 'b.csv, cell B2: a capacity is a whole number'],
    ['school,capacity / a,1 / b,2.5', 'b.csv, cell B3: a capacity is a whole number'],
    ['school,capacity / a,1 / bb,1', 'a.csv, cell C2: there is no object "b"'],
    ['school,1st / a,Anna / b,Ben', 'cell B2: there is no agent "Anna". Did you mean "Ana"?'],
    ['school,Ana,Ben / a,80,95 / b,70,60', 'b.csv: the numbers could be ranks'],
  ])('%s is refused', async (text, message) => {
    expect(await complaint(withObjects(text))).toContain(message);
  });

  test('says when a capacity is missing', async () => {
    expect(await warningsOf(withObjects('school,capacity / a,2 / b,'))).toBe(
      'b.csv, cell A3: "b" has no capacity, so it gets 1.',
    );
  });
});
