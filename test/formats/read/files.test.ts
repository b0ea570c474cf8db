import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { printJson } from '../../../src/formats/export/json.ts';
import { readProblem } from '../../../src/formats/read/read.ts';
import { parse } from '../../support/problems.ts';
import {
  complaint,
  csv,
  fixture,
  hostileProblems,
  hostileText,
  lists,
  read,
  warningsOf,
  workbook,
} from '../../support/reading.ts';

describe('PrefLib', () => {
  const SEMINARS = 'Games: an introduction > Logic > Art, modern';
  const text = String(fixture('current.toc').data);

  test.each(['current.toc', 'old.toc'])('%s, with or without its name', async (name) => {
    const expected = `1: ${SEMINARS} / 2: ${SEMINARS} / 3: Art, modern > Logic ~ Games: an introduction`;
    expect(lists(await read(fixture(name)))).toBe(expected);
    expect(lists(await read(fixture(name).data))).toBe(expected);
  });

  test('one capacity for all, and the last tie unacceptable', async () => {
    const problem = await read(text, { capacity: 2, lastTieUnacceptable: true });
    expect(problem.title).toBe('Seminars');
    expect(problem.objects.map(({ capacity }) => capacity)).toEqual([2, 2, 2]);
    expect(problem.agents.map(({ preferences }) => preferences.length)).toEqual([3, 3, 1]);
  });

  test('a tie that ends an incomplete list is a true one', async () => {
    const toi = csv('# NUMBER ALTERNATIVES: 4 / 1: 1,{2,3} / 1: 4', 'a.toi');
    expect(lists(await read(toi, { lastTieUnacceptable: true }))).toBe('1: 1 > 2 ~ 3 / 2: 4');
  });

  test('takes capacities from a table', async () => {
    const { objects } = await read([fixture('old.toc'), csv('course,seats / Logic,4')]);
    expect(objects.map(({ capacity }) => capacity)).toEqual([4, 1, 1]);
  });

  test('says what is wrong, and where', async () => {
    expect(await complaint(text.replace('2,1,3', '2,7'))).toBe(
      'Line 10, column 6: there is no alternative "7".',
    );
    expect(await complaint(text.replace('TYPE: toc', 'TYPE: wmd'))).toMatch(
      'only soc, soi, toc and toi',
    );
    expect(await warningsOf(text.replace('2: 2,1,3', ''))).toMatch(
      'says 3 voters, but the file has 1',
    );
  });
});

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

describe('encodings', () => {
  const utf16 = (text) => Buffer.from(text, 'utf16le');
  const ENCODERS = {
    'UTF-8 with a mark': (text) => Buffer.from(`\ufeff${text}`),
    'UTF-16': (text) => utf16(`\ufeff${text}`),
    'UTF-16, big-endian': (text) => utf16(`\ufeff${text}`).swap16(),
    'UTF-16 with no mark': utf16,
    'Windows-1252': (text) => Buffer.from(text.replaceAll('’', '\x92'), 'latin1'),
    'CR LF': (text) => Buffer.from(text.replaceAll('\n', '\r\n')),
    CR: (text) => Buffer.from(text.replaceAll('\n', '\r')),
  };

  test.each(Object.entries(ENCODERS))("%s gives the clean file's result", async (_, encode) => {
    for (const name of ['form.csv', 'columns.tsv', 'problem.txt', 'old.toc', 'version-1.json']) {
      const clean = fixture(name);
      expect(await read({ name, data: encode(String(clean.data)) })).toEqual(await read(clean));
    }
  });

  test('a code page is assumed with a warning, or chosen', async () => {
    const bytes = Buffer.from('\xa3ukasz: a', 'latin1');
    expect(await warningsOf(bytes)).toMatch('read as Windows-1252. If "£ukasz: a" looks wrong');
    expect(lists(await read(bytes, { encoding: 'windows-1250' }))).toBe('Łukasz: a');
    expect(await complaint(bytes, { encoding: 'x' })).toMatch('"x" is unknown');
  });

  test.each([
    ['\xc0\xed\xed\xe0: a', 'Choose its encoding'],
    ['\xc3\xa9\xc3\xa9: a\n\xe9: b', 'line 2: this is not UTF-8'],
    ['%PDF-1.7', 'a PDF'],
    ['\xd0\xcf\x11\xe0', 'Save it as .xlsx or CSV'],
    ['PK\x03\x04 and no more', 'not an .xlsx workbook'],
    ['\x89PNG\0\0\0\0', 'neither text nor'],
  ])('%j is named for what it is', async (bytes, message) => {
    expect(await complaint(Buffer.from(bytes, 'latin1'))).toMatch(message);
  });
});

describe('nothing but an InputError is thrown', () => {
  const isMessage = (message) => expect(message ?? 'read: ').toContain(': ');
  const cell = fc.oneof(
    fc.constantFrom(
      '',
      '',
      'a',
      'b',
      'Ana',
      '1',
      '2',
      '0',
      '1st',
      'name',
      'school',
      'capacity',
      'rank',
    ),
    hostileText([], 2),
  );
  const table = fc
    .array(fc.array(cell, { maxLength: 4 }), { maxLength: 5 })
    .map((rows) => csv(rows.map((row) => row.join()).join('\n')));
  const column = fc.oneof(fc.nat(5), cell);
  const choices = fc.record(
    {
      shape: fc.constantFrom('rows', 'columns', 'grid', 'column-grid'),
      numbers: fc.constantFrom('ranks', 'scores'),
      headerRow: fc.nat(7),
      nameColumns: fc.array(column, { maxLength: 1 }),
      countColumn: fc.option(column),
      columns: fc.array(column, { maxLength: 2 }),
    },
    { requiredKeys: [] },
  );
  const sometimes = fc.option(choices, { nil: undefined, freq: 2 });

  test('for any tables and options', async () => {
    const first = fc.oneof(table, fc.constant(csv('name,1st / Ana,a / 1,b')));
    await fc.assert(
      fc.asyncProperty(first, table, sometimes, sometimes, async (x, y, agents, objects) => {
        isMessage(await complaint([x, y], { agents, objects }));
      }),
      { numRuns: 2000 },
    );
  });

  test('for any damage to a file', async () => {
    const names = ['current.toc', 'old.toc', 'version-1.json', 'grid.csv', 'workbook.xlsx'];
    const files = fc.constantFrom(
      ...names.map((name) => fixture(name).data),
      workbook([['a', 'b']]),
    );
    const damage = fc.tuple(fc.noBias(fc.nat()), fc.nat(12), hostileText(['\n', 'null', '9']));
    await fc.assert(
      fc.asyncProperty(files, damage, async (bytes, [where, length, text]) => {
        const at = where % bytes.length;
        const parts = [bytes.subarray(0, at), Buffer.from(text), bytes.subarray(at + length)];
        isMessage(await complaint(Buffer.concat(parts)));
      }),
      { numRuns: 1000 },
    );
  });
});
