import { decode, startsWith } from './decode.ts';
import { InputError } from '../input-error.ts';
import { checkSize } from '../limits.ts';
import { isPrefLib } from './preflib.ts';
import { ASSIGNMENT } from './json/syntax.ts';
import { readDelimited } from './tables/delimited.ts';
import { splitStacked } from './tables/guess/tables.ts';
import { isSpaced } from './tables/spaced.ts';
import type { Table } from './tables/table.ts';
import { headingOf } from '../text/reserved.ts';
import { LINE_BREAK } from '../text/tokens.ts';

export const FORMATS = ['text', 'table', 'preflib', 'json'] as const;
export type Format = (typeof FORMATS)[number];

/** A file's bytes, or text. The name helps to tell the format, and appears in messages. */
export interface Source {
  name?: string;
  data: Uint8Array | string;
}

export interface OpenOptions {
  /** The format of the first source, if it should not be detected. */
  format?: Format;
  /** For a file that is neither UTF-8 nor UTF-16, such as `windows-1250` or `gbk`. */
  encoding?: string;
}

/** Sources decoded, and tables cut into cells. Nothing has been interpreted yet. */
export interface Opened {
  /** The source that is not a table. There is at most one. */
  document: { name: string; format: Exclude<Format, 'table'>; text: string } | null;
  tables: Table[];
  warnings: string[];
}

export async function openSources(sources: Source[], options: OpenOptions): Promise<Opened> {
  const opened: Opened = { document: null, tables: [], warnings: [] };
  for (const [index, { name = 'The input', data }] of sources.entries()) {
    checkSize(data, name);
    if (typeof data !== 'string' && startsWith(data, 'PK\x03\x04')) {
      const { readWorkbook } = await import('./tables/workbook.ts');
      addTables(opened, await readWorkbook(data, name), name);
      continue;
    }
    const decoded = typeof data === 'string' ? null : decode(data, name, options.encoding);
    const text = unwrapped(decoded?.text ?? (data as string));
    opened.warnings.push(...(decoded?.warnings ?? []));
    const format = (index === 0 && options.format) || formatOf(name, text, sources.length > 1);
    if (format === 'table') addTables(opened, [readDelimited(text, name)], name);
    else if (!opened.document) opened.document = { name, format, text };
    else
      throw new InputError(
        name,
        `only a table of objects can be added to ${opened.document.name}.`,
      );
  }
  return opened;
}

/** Without a byte-order mark, DOS's end mark, or the code fence of a chat program. */
function unwrapped(text: string): string {
  const whole = text.slice(0, text.endsWith('\x1a') ? -1 : undefined).replace(/^\ufeff+/, '');
  const isFenced = whole.startsWith('```') && whole.trimEnd().endsWith('```');
  return isFenced
    ? whole
        .trimEnd()
        .slice(0, -3)
        .replace(/^```\w*/, '')
    : whole;
}

function addTables({ tables }: Opened, found: Table[], file: string): void {
  const filled = found.filter(({ rows }) => rows.some((row) => row.some((cell) => cell !== '')));
  if (filled.length === 0) throw new InputError(file, 'this is empty.');
  for (const table of filled.flatMap(splitStacked)) {
    // Options pick a table by its name, so no two may share one.
    let name = table.name;
    for (let copy = 2; tables.some((other) => other.name === name); copy++)
      name = `${table.name} (${copy})`;
    tables.push({ ...table, name });
  }
}

/** A name, then a colon that is not the one of a time such as 14:05. */
const ENTRY = /^\s*(?:["“][^"”]*["”][^\t,;:]*|[^\t,;:"]*(?:\(\d+,\d+\) ?)?)[:：]/;
const TIMESTAMP = /^\s*\d{1,4}[-/.]\d\d?[-/.]\d{2,4}/;

/** What may come before the first value of JSON or of a program. */
const COMMENTS = /^(?:\s*(?:(?:#|\/\/).*|\/\*[^]{0,5000}?\*\/)){0,200}\s*/;
const ASSIGNS = new RegExp(`^${ASSIGNMENT.source}`, 'mu');

/** `hasCompany`: it came with other sources, so it may be no more than a list of names. */
function formatOf(name: string, text: string, hasCompany: boolean): Format {
  const opening = text.trimStart().slice(0, 20_000);
  if (/\.[ct]sv$/i.test(name)) return 'table';
  if (/\.json[c5]?$/i.test(name) || /^(\{|\[\s*\{)/.test(opening.replace(COMMENTS, '')))
    return 'json';
  if (/\.[st]o[ci]$/i.test(name) || isPrefLib(opening)) return 'preflib';
  if (ASSIGNS.test(opening)) return 'json';
  const lines = opening
    .split(LINE_BREAK, 100)
    .map((line) => line.slice(0, 600).trim())
    .filter((line) => !line.startsWith('#'));
  const isText = (line: string) => headingOf(line) || (ENTRY.test(line) && !TIMESTAMP.test(line));
  const cells = lines.filter((line) => !isText(line) && /[\t,;|]/.test(line));
  const entries = lines.filter(isText).length;
  if (cells.length > Math.max(1, entries) || (hasCompany && entries === 0)) return 'table';
  return !lines.some(headingOf) && isSpaced(opening) ? 'table' : 'text';
}
