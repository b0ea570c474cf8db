import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { complaint, csv, fixture, hostileText, workbook } from '../../support/reading.ts';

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
      shape: fc.constantFrom('rows', 'columns', 'grid', 'column-grid', 'long'),
      numbers: fc.constantFrom('ranks', 'scores'),
      headerRow: fc.nat(7),
      ratings: fc.array(cell, { maxLength: 2 }),
      repeated: fc.constantFrom('last', 'different'),
      ignoreColumns: fc.array(column, { maxLength: 1 }),
      ignoreRows: fc.array(fc.nat(5), { maxLength: 1 }),
      countRow: fc.nat(7),
      priority: fc.array(fc.record({ column, best: fc.constant('lowest') }), { maxLength: 1 }),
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
      { numRuns: 800 },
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
      { numRuns: 400 },
    );
  });
});
