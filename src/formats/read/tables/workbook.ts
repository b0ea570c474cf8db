import { Unzip, UnzipInflate, strFromU8, zipSync } from 'fflate';
import readXlsxFile from 'read-excel-file/universal';
import { InputError } from '../../input-error.ts';
import { checkLimit } from '../../limits.ts';
import { TableBuilder } from './table-builder.ts';
import type { Table } from './table.ts';

/** Small enough that one chunk cannot inflate far past the limit. */
const CHUNK = 8192;

/** The sheets of an .xlsx workbook. */
export async function readWorkbook(bytes: Uint8Array, file: string): Promise<Table[]> {
  const sheets = await readSheets(bytes, file).catch((error) => {
    if (error instanceof InputError) throw error;
    throw new InputError(file, 'this is damaged, or is not an .xlsx workbook. Save it as CSV.');
  });
  return sheets.map(({ sheet, data }) => {
    const builder = new TableBuilder(sheet, true);
    for (const row of data) {
      builder.addRow(
        row.map((cell) => (cell instanceof Date ? dateText(cell) : String(cell ?? ''))),
      );
    }
    return builder.table;
  });
}

/** A date is stored as a fraction of a day, which can fall just short of its second. */
function dateText(date: Date): string {
  const rounded = new Date(Math.round(date.getTime() / 1000) * 1000).toJSON() ?? '';
  return rounded.slice(0, 19).replace('T00:00:00', '').replace('T', ' ');
}

/** The library sets no limits, so it is handed only parts that have been unpacked and measured. */
async function readSheets(bytes: Uint8Array, file: string) {
  const parts = await unpack(bytes, file);
  const cells = Object.values(parts).reduce((sum, part) => sum + extentOf(part, file), 0);
  checkLimit('cells', cells, file);
  const stored = new Blob([zipSync(parts, { level: 0 }) as Uint8Array<ArrayBuffer>]);
  return readXlsxFile(stored, { parseNumber: (digits) => digits });
}

/** Counts what comes out, since the sizes that an archive declares may be false. */
async function unpack(bytes: Uint8Array, file: string): Promise<Record<string, Uint8Array>> {
  const parts = new Map<string, Uint8Array<ArrayBuffer>[]>();
  let size = 0;
  const archive = new Unzip((part) => {
    if (!/\.(xml|rels)$/.test(part.name)) return;
    const chunks: Uint8Array<ArrayBuffer>[] = [];
    parts.set(part.name, chunks);
    part.ondata = (error, chunk) => {
      if (error) throw error;
      checkLimit('bytes', (size += chunk.length), `${file}, once unpacked`);
      chunks.push(chunk as Uint8Array<ArrayBuffer>);
    };
    part.start();
  });
  archive.register(UnzipInflate);
  for (let at = 0; at < bytes.length; at += CHUNK) {
    archive.push(bytes.subarray(at, at + CHUNK), at + CHUNK >= bytes.length);
  }
  const whole: Record<string, Uint8Array> = {};
  for (const [name, chunks] of parts) {
    whole[name] = new Uint8Array(await new Blob(chunks).arrayBuffer());
  }
  return whole;
}

/** How many cells a sheet spans. One far corner would have the library fill in all the rest. */
function extentOf(part: Uint8Array, file: string): number {
  let [rows, columns] = [0, 0];
  for (const [tag, kind] of strFromU8(part).matchAll(/<(?:\w{1,20}:)?(c|row)\s[^<>]*/g)) {
    const [, letters = '', digits = '0'] = /\sr\s?=\s?["']([^"'\d]*)([^"']*)/.exec(tag) ?? [];
    checkLimit('rows', Number(digits), file);
    if (kind === 'row' || tag.endsWith('/')) continue;
    const column = [...letters].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0);
    [rows, columns] = [Math.max(rows, Number(digits) || 0), Math.max(columns, column)];
  }
  return rows * columns;
}
