import { describe, expect, test } from 'vitest';
import { complaint, fixture, lists, read, warningsOf } from '../../support/reading.ts';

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
