import { InputError, atPlace, quoted } from '../input-error.ts';

interface Decoded {
  text: string;
  warnings: string[];
}

const SAMPLED_BYTES = 1_000_000;

const FOREIGN: [signature: string, what: string][] = [
  ['\xd0\xcf\x11\xe0', 'an old or password-protected Office file. Save it as .xlsx or CSV'],
  ['%PDF', 'a PDF. Copy the problem out of it and paste that'],
  ['{\\rtf', 'rich text. Save it as plain text'],
  ['\xff\xfe\0\0', 'in UTF-32. Save it as UTF-8'],
  ['\0\0\xfe\xff', 'in UTF-32. Save it as UTF-8'],
];

export const startsWith = (bytes: Uint8Array, signature: string): boolean =>
  [...signature].every((character, index) => bytes[index] === character.charCodeAt(0));

/** A file's text. A byte-order mark outranks `encoding`, which outranks the guess. */
export function decode(bytes: Uint8Array, file: string, encoding?: string): Decoded {
  const foreign = FOREIGN.find(([signature]) => startsWith(bytes, signature));
  if (foreign) throw new InputError(file, `this is ${foreign[1]}.`);
  const known = markedEncoding(bytes) ?? encoding ?? unmarkedUtf16(bytes);
  const exact = decodeAs(bytes, known ?? 'utf-8');
  if (exact === null && known) throw new InputError(file, `this is not valid ${known} text.`);
  const text = exact ?? decodeAs(bytes, 'windows-1252')!;
  if (text.includes('\0'))
    throw new InputError(file, 'this is neither text nor an .xlsx workbook.');
  if (exact !== null) return { text, warnings: [] };
  const lenient = new TextDecoder().decode(bytes.subarray(0, SAMPLED_BYTES));
  const marks = lenient.match(/[^\0-\x7f]/g) ?? [];
  if (marks.filter((mark) => mark === '\ufffd').length * 2 < marks.length) {
    const line = lenient.split('\ufffd', 1)[0].split('\n').length;
    throw new InputError(
      `${file}, line ${line}`,
      'this is not UTF-8. Correct the line, or choose the encoding.',
    );
  }
  const run = text.search(/[^\0-\x7f]{4}/);
  const at = run < 0 ? text.search(/[^\0-\x7f]/) : run;
  const sample = quoted(text.slice(Math.max(0, at - 12), at + 12).replace(/\s+/g, ' '));
  if (run >= 0) {
    throw new InputError(
      file,
      `this is not UTF-8, and ${sample} is not Western European. Choose its encoding.`,
    );
  }
  const sentence = `this is not UTF-8, so it is read as Windows-1252. If ${sample} looks wrong, choose its encoding.`;
  return { text, warnings: [atPlace(file, sentence)] };
}

function markedEncoding(bytes: Uint8Array): string | undefined {
  if (startsWith(bytes, '\xef\xbb\xbf')) return 'utf-8';
  if (startsWith(bytes, '\xff\xfe')) return 'utf-16le';
  return startsWith(bytes, '\xfe\xff') ? 'utf-16be' : undefined;
}

/** Separators and line ends are ASCII, so in UTF-16 one byte of the pair is often zero. */
function unmarkedUtf16(bytes: Uint8Array): string | undefined {
  const zeros = [0, 0];
  bytes.subarray(0, 1000).forEach((byte, index) => (zeros[index % 2] += Number(byte === 0)));
  if (zeros[1] > 3 * zeros[0] + 1) return 'utf-16le';
  return zeros[0] > 3 * zeros[1] + 1 ? 'utf-16be' : undefined;
}

function decodeAs(bytes: Uint8Array, encoding: string): string | null {
  try {
    const decoder = new TextDecoder(encoding, { fatal: true });
    if (decoder.encoding === 'utf-8') return decoder.decode(bytes);
    // Unless it streams, Node 20 takes Windows-1252 for Latin-1 and loses the curly quotes.
    return decoder.decode(bytes, { stream: true }) + decoder.decode();
  } catch (error) {
    if (!(error instanceof RangeError)) return null;
    throw new InputError('Encoding', `${quoted(encoding)} is unknown. Try windows-1250 or gbk.`);
  }
}
