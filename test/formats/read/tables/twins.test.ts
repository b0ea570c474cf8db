// The same shapes in other words and languages. Tables are parted by ` || `, and rows by ` / `.
import { describe, expect, test } from 'vitest';
import { readProblem } from '../../../../src/formats/read/read.ts';
import { parse } from '../../../support/problems.ts';
import { answered, csv, lists, questionOn, read, warningsOf } from '../../../support/reading.ts';

const files = (text) => text.split(' || ').map((table, at) => csv(table, `${'abc'[at]}.csv`));
const TWO = 'Ada: Coro > Remo / Bo: Remo > Coro';
const FORM = 'Nombre,Opción 1,Opción 2 / Ada,Coro,Remo / Bo,Remo,Coro';

describe('a plain file raises neither a question nor a warning', () => {
  test.each([
    FORM,
    'Horodateur;Élève;1er vœu;2e vœu;Remarques / 02/01/2025 10:00;Ada;Coro;Remo;merci / 02/01/2025 10:01;Bo;Remo;Coro;',
    '氏名,第2希望,第1希望 / Ada,Remo,Coro / Bo,Coro,Remo',
    'Почта,Имя,Выбор №1,Выбор №2 / a@x.org,Ada,Coro,Remo / b@x.org,Bo,Remo,Coro',
    'Klasse,Name,Jahr,Wunsch 1,Wunsch 2 / 5a,Ada,1,Coro,Remo / 5a,Bo,2,Remo,Coro',
    'Name,Choice 1,Choice 2,Vegan?,Needs a bus? / Ada,Coro,Remo,Yes,No / Bo,Remo,Coro,No,No',
    'CamperID,c1,c2 / Ada,Coro,Remo / Bo,Remo,Coro',
    'name,prefs / Ada,Coro Remo / Bo,Remo Coro',
    `name,prefs / Ada,"['Coro', 'Remo']" / Bo,"['Remo', 'Coro']"`,
    'Name,Choices, / ,1st,2nd / Ada,Coro,Remo / Bo,Remo,Coro',
  ])('%s', async (text) => {
    const { problem, warnings } = await readProblem(files(text));
    expect([lists(problem), warnings]).toEqual([TWO, []]);
  });
});

describe('where one reading is far the likeliest, a warning says what was assumed', () => {
  test.each([
    [
      'Имя,Выбор 1,Выбр 2,Выбор 3 / Ada,Coro,Remo, / Bo,Remo,,Coro',
      '"Выбр 2") is read as choice 2',
    ],
    ['Name,first_choice,scond_choice / Ada,Coro,Remo / Bo,Remo,Coro', 'is read as choice 2'],
    [
      '姓名,班级,第一志愿,第二志愿 / Ada,一班,Coro,Remo / Bo,二班,Remo,Coro',
      'left out: column B ("班级")',
    ],
    [
      'Name,Wahl [Coro],Wahl [Remo],Wahl [Judo] / Ada,1. Wahl,2. Wahl,nie / Bo,2. Wahl,1. Wahl,nie',
      '"nie" is no rank',
    ],
    ['Name,Matrikel,Coro,Remo / Ada,23011,1,2 / Bo,23012,2,1', '"Matrikel") are no ranks'],
    ['Nr,Nom,Vœu 1,Vœu 2 / 1,Ada,Coro,Remo / 2,Bo,Remo,Coro', 'names are taken from column B'],
    [
      'name,1st,2nd,Assigned / Ada,Coro,Remo,Coro / Bo,Remo,Coro,Coro',
      '"Assigned") holds names of objects',
    ],
    ['Kurs;Name;Rang / Coro;Ada;1 / Coro;Bo;2 / Remo;Ada;2 / Remo;Bo;1', 'read as ranks'],
    [
      'Wer;Was;Rang / Ada;Coro;1 / Bo;Coro;2 / Ada;Remo;2 / Bo;Remo;1',
      '"Wer") is read as the agents',
    ],
    ['élève,atelier / Ada,Coro / Ada,Remo / Bo,Remo / Bo,Coro', 'in the order of its rows'],
    [
      'Fecha,Su nombre,Ordene los talleres, / ,Respuesta abierta,Coro,Remo / 2025-01-02 10:00,Ada,1,2 / 2025-01-02 11:00,Bo,2,1',
      'read as ranks',
    ],
    [
      'StartDate,Q1,Q2,Q3 / Startdatum,Ihr Name,Erstwunsch,Zweitwunsch / 2025-01-02 10:00,Ada,Coro,Remo / 2025-01-02 11:00,Bo,Remo,Coro',
      'headings in rows 1–2',
    ],
    [
      'Anmeldename;Coro;Coro - Text;Coro - Zuteilung;Remo;Remo - Text;Remo - Zuteilung / Ada;2;1. Wahl;;1;2. Wahl; / Bo;1;2. Wahl;;2;1. Wahl;',
      'to be scores',
    ],
    [
      'Details,,Values / who,what,rank / Ada,Coro,1 / Ada,Remo,2 / Bo,Remo,1 / Bo,Coro,2',
      'headings in rows 1–2',
    ],
    [
      'name,topic,rank / Ada,Coro,1 / Ada,Remo,2 / Bo,Remo,1 / Bo,Coro,2 / Bo,Judo, / Ada,Judo,',
      '"Judo" has nothing beside it',
    ],
    ['Ada: Coro Remo / Bo: Remo Coro', 'choices in columns B, C'],
  ])('%s', async (text, warning) => {
    expect(lists(await read(files(text)))).toBe(TWO);
    expect(await warningsOf(files(text))).toContain(warning);
  });
});

describe('where only the owner can say, reading asks', () => {
  test.each([
    [
      'Name;Herbst 1;Herbst 2;Sommer 1;Sommer 2 / Ada;Judo;Coro;Coro;Remo / Bo;Coro;Judo;Remo;Coro',
      ['Sommer'],
    ],
    [
      'Name,Morning ranking,Evening ranking / Ada,a > b,Coro > Remo / Bo,b > a,Remo > Coro',
      ['Evening'],
    ],
    ['Name,1st,2nd,Rank [Coro],Rank [Remo] / Ada,a,b,1,2 / Bo,b,a,2,1', ['Rank [Coro]']],
    ['Name,Choice 1,Choice 2,Reserve / Ada,Coro,,Remo / Bo,,Remo,Coro', ['last choice']],
    ['Name,Semester,Coro,Remo / Ada,2,1,2 / Bo,1,2,1', ['Leave it out']],
    ['Login,Vorname,Nachname,Coro,Remo / Ada,A,Voss,9,4 / Bo,B,Kern,2,7', ['Scores']],
    ['Name,Coro,Remo,Judo / Ada,1,2,about 3 / Bo,2,1, / Total,3,3,6', ['as empty']],
    ['Ada,Coro,Remo,7 / Bo,Remo,Coro,9', ['Leave it out']],
    ['Schüler;Kurs;Punkte / Ada;Coro;9 / Ada;Remo;4 / Bo;Coro;2 / Bo;Remo;7', ['Scores']],
    ['Name,Coro,Remo,Judo / Ada,8,3,0 / Bo,2,9,0', ['Scores', 'Read 0 as an empty cell']],
    [
      'Name,Rate [Coro],Rate [Remo] / Ada,5 - Love it,3 / Bo,2,5 - Love it',
      ['The highest is best'],
    ],
    [
      'Zeit,Nom,Vœu 1,Vœu 2 / 2025-01-01 09:00,Ada,Coro,Remo / 2025-01-03 09:00,Bo,Remo,Coro / 2025-01-02 09:00,Bo,Coro,Remo',
      ['last answer'],
    ],
    [`${FORM} || Nombre,Opción 1,Opción 2 / Ada,a,b / Bo,b,a`, ['Leave it out']],
  ])('%s', async (text, labels) => {
    await questionOn(files(text));
    expect(lists(await read(files(text), await answered(files(text), labels)))).toBe(TWO);
  });

  test.each([
    'Naam,Coro,Remo,Judo / Ada,graag,kan,niet / Bo,kan,graag,niet / Cy,niet,niet,niet',
    'naam,keuze,oordeel / Ada,Coro,graag / Ada,Remo,kan / Bo,Remo,graag / Bo,Coro,kan / Cy,Coro,niet',
  ])('%s has its words put in order', async (text) => {
    expect((await questionOn(files(text))).words).toEqual(['graag', 'kan', 'niet']);
    const agents = { ratings: ['graag', 'kan', 'none'] };
    expect(lists(await read(files(text), { agents }))).toBe(`${TWO} / Cy:`);
  });
});

test.each(['Egal', 'Peu importe', '特になし'])(
  '%s does not silently become an object',
  async (word) => {
    const table = `Nom,V1,V2,V3 / Ada,Coro,Remo,${word} / Bo,Judo,Coro,${word} / Cy,Judo,Remo,Coro`;
    expect(await warningsOf(files(table))).toContain(`"${word}" is read as an object`);
    const withObjects = files(`${table} || Sujet / Coro / Remo / Judo`);
    expect((await questionOn(withObjects)).message).toContain(`there is no object "${word}"`);
    const problem = await read(withObjects, await answered(withObjects, ['empty cell']));
    expect(lists(problem)).toBe('Ada: Coro > Remo / Bo: Judo > Coro / Cy: Judo > Remo > Coro');
  },
);

test.each([
  ['Prénom,Nom,Vœu 1,Vœu 2 / Ada,Voss,a,b / Bo,Kern,b,a', 'Ada Voss: a > b / Bo Kern: b > a'],
  ['Nombre,Apellido,Op 1,Op 2 / Ada,Ruiz,a,b / Ada,Gil,b,a', 'Ada Ruiz: a > b / Ada Gil: b > a'],
  [
    'Name,Termin 1,Termin 2 / Ada,Mo 9:00,Di 9:00 / Bo,Di 9:00,',
    'Ada: Mo 9:00 > Di 9:00 / Bo: Di 9:00',
  ],
  ['Name,Q1,Q2,Q3,Q4 / Ada,5a,x,y,thanks / Bo,5b,y,x,', 'Ada: x > y / Bo: y > x'],
  ['Q1,Q2,Q3 / Ada,x,y / Bo,y,x / Cy,x,z', 'Ada: x > y / Bo: y > x / Cy: x > z'],
  ['group,gpa,preferences / A,8.6,"3,1,2" / B,9.2,"1,2,3"', 'A: 3 > 1 > 2 / B: 1 > 2 > 3'],
  [
    'Nom,V1,V2 / Ada,x,y / Bo / Cy,y,x /  / Sujet,Places / x,2 / y,1',
    'Ada: x > y / Bo: / Cy: y > x',
  ],
  ['name,choice / Ada,Lab A / Bo,Lab B / Cy,Lab A', 'Ada: Lab A / Bo: Lab B / Cy: Lab A'],
  ['student_id,project_id,rank / 1,5,1 / 1,2,2 / 2,2,1 / 2,7,2', '1: 5 > 2 / 2: 2 > 7'],
  ['Ada x (y z) / Bo z y x / Cy y x', 'Ada: x > y ~ z / Bo: z > y > x / Cy: y > x'],
])('%s', async (text, expected) => {
  expect(lists(await read(files(text)))).toBe(expected);
});

describe('further tables', () => {
  test.each([
    [`${FORM} || Taller,Plazas / Coro,2 / Remo,3`, [], 'Coro (2): / Remo (3):'],
    [`Taller,Plazas / Coro,2 / Remo,3 || ${FORM}`, [], 'Coro (2): / Remo (3):'],
    [`${FORM} /  / Taller,Plazas / Coro,2 / Remo,3`, [], 'Coro (2): / Remo (3):'],
    [
      `${FORM} || Nº,Tutor,Taller,Plazas / 1,Gil,Coro,2 / 2,Ruiz,Remo,3`,
      [],
      'Coro (2): / Remo (3):',
    ],
    [`${FORM} || Taller,Aula,Plazas / Coro,14,2 / Remo,9,3`, ['Plazas'], 'Coro (2): / Remo (3):'],
    [`${FORM} || Coro 2 / Remo 3`, [], 'Coro (2): / Remo (3):'],
    [`${FORM} || Taller / Coro / Remo / Judo`, [], 'Coro: / Remo: / Judo:'],
    [`${FORM} || Judo / Coro / Remo`, ['It is a name'], 'Judo: / Coro: / Remo:'],
    [
      `${FORM} || Alumno,Taller,Puesto / Ada,Coro,2 / Bo,Coro,1 / Ada,Remo,1`,
      [],
      'Coro: Bo > Ada / Remo: Ada',
    ],
    [
      `${FORM} || Taller,Alumno,Nota / Coro,Ada,5 / Coro,Bo,7 / Remo,Ada,2`,
      ['Scores'],
      'Coro: Bo > Ada / Remo: Ada',
    ],
    [
      `${FORM} || Alumno;Nota / Ada;1,3 / Bo;2,0`,
      ['Nota: lowest'],
      'Coro: Ada > Bo / Remo: Ada > Bo',
    ],
    [
      `Alumno,Sorteo / Ada,4 / Bo,9 || ${FORM}`,
      ['Sorteo: highest'],
      'Coro: Bo > Ada / Remo: Bo > Ada',
    ],
    [
      `${FORM} || Taller,P1 / Coro,Bo / Remo, || Alumno,Nota / Ada,9 / Bo,1`,
      ['Nota: highest'],
      'Coro: Bo > Ada / Remo: Ada > Bo',
    ],
    ['Name;Coro;Remo / Ada;1;2 / Bo;2;1 / Plätze;4;2', ['capacities'], 'Coro (4): / Remo (2):'],
  ])('%s', async (text, labels, objects) => {
    const problem = await read(files(text), await answered(files(text), labels));
    expect(problem).toEqual(parse(csv(`${TWO} / objects / ${objects}`).data));
  });

  test('numbered objects with numbered agents are no long table', async () => {
    const agents = 'Agent,Choice 1 / 1,1 / 2,2 / 3,3';
    const objects = 'Object,Capacity,Priority 1,Priority 2 / 1,1,3,2 / 2,1,1,2 / 3,2,2,3';
    expect(await read(files(`${agents} || ${objects}`))).toEqual(
      parse('1: 1\n2: 2\n3: 3\nobjects\n1: 3 > 2\n2: 1 > 2\n3 (2): 2 > 3'),
    );
  });

  test('numbers beside objects are never left out in silence', async () => {
    expect(await warningsOf(files(`${FORM} || Topic,Room,Seats / Coro,14,2 / Remo,9,3`))).toBe(
      'b.csv: the numbers in column B ("Room") are left out.',
    );
  });
});

describe('columns about agents give a priority at every object', () => {
  const AGENTS = 'name,1st / Ada,a / Bo,a / Cy,a / Di,a';
  const order = async (text, options) => {
    const { agents, objects } = await read(files(text), options);
    return objects[0].priorities
      .map((tie) => tie.map((x) => agents[x].name).join(' ~ '))
      .join(' > ');
  };
  const by = (...columns) => ({ priority: columns.map(([column, best]) => ({ column, best })) });

  test('the second column breaks the ties of the first, and no value is last', async () => {
    const text = `${AGENTS} || name,year,lot / Ada,2,5 / Bo,2,3 / Cy,3,9 / Eve,1,1`;
    expect(await order(text, by(['year', 'highest']))).toBe('Cy > Ada ~ Bo > Di');
    const both = by(['year', 'highest'], ['lot', 'lowest']);
    expect(await order(text, both)).toBe('Cy > Bo > Ada > Di');
    expect(await warningsOf(files(text), both)).toMatch(/"Eve" is no agent.*"Di" has no value/s);
  });

  test('from their own table, as times or as words', async () => {
    const text =
      'sent,name,year,1st / 1/13/2025 1:00 PM,Ada,Junior,a / 1/13/2025 9:00 AM,Bo,Senior,a / 1/2/2025 9:00 PM,Cy,Junior,a';
    expect(await order(text, by(['sent', 'lowest']))).toBe('Cy > Bo > Ada');
    const byYear = by(['year', 'highest']);
    expect((await questionOn(files(text), byYear)).words).toEqual(['Junior', 'Senior']);
    expect(await order(text, { ...byYear, agents: { ratings: ['Senior', 'Junior'] } })).toBe(
      'Bo > Ada ~ Cy',
    );
  });
});

test('a column that is only headed like a choice is not taken for the next one', async () => {
  const table = files('Name,Choice 1,Choice 2,Worst choice / Ada,a,b,c / Bo,b,c,a');
  expect((await questionOn(table)).message).toContain('"Worst choice") holds names of objects');
});

test('every column that is not used is named', async () => {
  const { leftOut } = await readProblem(
    files('When,Name,1st,Age / 9:00,Ada,a,20 || topic,tutor,seats / a,Gil,2'),
  );
  expect(leftOut).toEqual([
    'a.csv, column A ("When")',
    'a.csv, column D ("Age")',
    'b.csv, column B ("tutor")',
  ]);
});
