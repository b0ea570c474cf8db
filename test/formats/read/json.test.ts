import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { printJson } from '../../../src/formats/export/json.ts';
import { readProblem } from '../../../src/formats/read/read.ts';
import { parse } from '../../support/problems.ts';
import {
  complaint,
  fixture,
  hostileProblems,
  lists,
  read,
  warningsOf,
} from '../../support/reading.ts';

describe('JSON', () => {
  test('version 1 is read and written', async () => {
    const { data } = fixture('version-1.json');
    const problem = parse(
      'title: Two schools\nAna (2): North ~ South\nBen: South > North\nobjects\nNorth (2): Ana ~ Ben\nSouth: Ben > none',
    );
    expect(await read(data)).toEqual(problem);
    expect(printJson(problem)).toBe(String(data));
  });

  test('reads back the same, whatever the names', async () => {
    await fc.assert(
      fc.asyncProperty(hostileProblems, async (problem) => {
        expect(await readProblem(printJson(problem))).toEqual({ problem, warnings: [] });
      }),
    );
  });

  test.each([
    '{"students": {"2": ["a", "b"], "1": ["b"]}, "schools": {"a": [["1", "2"]], "b": []}, "capacities": {"a": 2, "b": 1}}',
    '{"hospitalPrefs": {"a": [[1, 2]], "b": null}, "resident_prefs": {"2": ["a", "b"], "1": ["b"]}, "capacity": {"a": 2}}',
    "[{2: ['a', 'b'], 1: ['b', None],}, {'a': [[1, 2]], 'b': []}, {'a': 2, 'b': 1}]",
  ])('dictionaries: %s', async (text) => {
    expect(await read(text)).toEqual(parse('2: a > b\n1: b\nobjects\na (2): 1 ~ 2\nb:'));
  });

  test('one dictionary holds the agents, whatever they are called', async () => {
    const text = '{"__proto__": ["\\u00e9"], "agents": ["é"], "version": []}';
    expect(lists(await read(text))).toBe('__proto__: é / agents: é / version:');
  });

  const own = (from, to) => String(fixture('version-1.json').data).replace(from, to);
  test.each([
    ['{"Ana": ["a"],\n "Ana": ["b"]}', 'Line 2, column 2: two agents are named "Ana"'],
    ['{"Ana": ["a" "b"]}', 'Line 1, column 14: a comma or ] should be here'],
    ['{"Ana": ["a"]', 'not the end'],
    ['{"Ana": "a"}', 'column 9: a list in [ ] should be here'],
    ['{"Ana": {"a": 1}}', 'column 2: "Ana" is out of place'],
    [`{"Ana": ${'['.repeat(100_000)}`, 'nested too deeply'],
    [own('"version": 1', '"version": 2'), 'Line 3, column 14: this release reads version 1'],
    [own('"version": 1,', ''), 'the field "version" is missing'],
    [own('"capacity":2', '"capacity":2.5'), 'Line 10, column 32: a capacity is a whole number'],
    [own('false', '"no"'), 'true or false should be here'],
    [own('[["Ben"]]', '[["Bem"]]'), 'Did you mean "Ben"?'],
  ])('refusal %#', async (text, message) => {
    expect(await complaint(text)).toContain(message);
  });

  test('an unknown field is not dropped in silence', async () => {
    expect(await warningsOf(own('capacity', 'capacty'))).toMatch('"capacty" is unknown');
  });
});

describe('dictionaries as programs write them', () => {
  const SEATED = parse('Ana: a > b\nBen: b\nobjects\na (2): Ana\nb: Ben > Ana');

  test.each([
    '// The class\n{"agents": {"Ana": ["a", "b"], /* late */ "Ben": ["b"]}, // done\n"objects": {"a": ["Ana"], "b": ["Ben", "Ana"]}, "seats": {"a": 2, "b": 1}}',
    "# The class\nschools = {'a': ['Ana'], 'b': ('Ben', 'Ana')}  # highest first\nstudents = {'Ana': ['a', 'b'], 'Ben': ['b']}\nquotas = {'a': 2, 'b': 1}",
    "const students = {Ana: ['a', 'b'], Ben: ['b']};\nconst schools = {a: ['Ana'], b: ['Ben', 'Ana']};\nconst seats = {a: 2, b: 1};",
  ])('%j', async (text) => {
    expect(await readProblem(text)).toEqual({ problem: SEATED, warnings: [] });
  });

  test('in another language, the capacities tell the sides apart', async () => {
    const text = `import x\necoles = {'a': ['Ana'], 'b': ['Ben', 'Ana']}\nvoeux = {'Ana': ['a', 'b'], 'Ben': ['b']}\nplaces = {'a': 2, 'b': 1}\nprint(voeux)`;
    expect(await readProblem(text)).toEqual({
      problem: SEATED,
      warnings: [
        'Line 4, column 1: "places" holds numbers, so it is read as capacities.',
        'Line 1, column 1: this line assigns no dictionary, and is left out. So are 1 more.',
      ],
    });
  });

  test('with nothing to tell the sides apart, the order is assumed aloud', async () => {
    expect(await warningsOf("x = {'Ana': ['a']}\ny = {'a': ['Ana']}")).toMatch('"x" comes first');
  });

  test('a list of names is left out, but capacities in a list are refused', async () => {
    const text = "students: dict[str, list] = {'Ana': ['a']}\n";
    expect(await warningsOf(`${text}schools = ['a']`)).toMatch('"schools" is not a dictionary');
    expect(await complaint(`${text}capacities = [2]`)).toMatch('"capacities" is out of place');
  });

  test('an empty list accepts nobody, if unlisted agents are unacceptable', async () => {
    const text = '{"agents": {"Ana": ["a"]}, "objects": {"a": []}}';
    expect(await warningsOf(text)).toMatch('"a" does not list "Ana"');
    expect(await warningsOf(text, { unlisted: 'last' })).toBe('');
    expect(await read(text, { unlisted: 'unacceptable' })).toEqual(
      parse('Ana: a\nobjects\na: none'),
    );
  });
});
