import { Inflate, deflateSync } from 'fflate';
import { InputError } from '../input-error.ts';
import { checkLimit } from '../limits.ts';
import { type Work, damagedLink, isWork } from './link.ts';

// Letters and digits only: no chat or mail program reformats or trims them.
const DIGITS = '0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz';
const GROUP_BYTES = 5;
const GROUP_DIGITS = 7;
const CHECK_DIGITS = 6;

export const pack = ({ text, notes }: Work): string => packJson({ text, notes });

export function unpack(packed: string): Work {
  const work = unpackJson(packed);
  if (!isWork(work)) throw damagedLink();
  return { text: work.text, notes: work.notes };
}

/** Deflated JSON in base 62, then a CRC-32 of those characters. */
export function packJson(json: unknown): string {
  const bytes = deflateSync(new TextEncoder().encode(JSON.stringify(json)));
  const groups: string[] = [];
  for (let at = 0; at < bytes.length; at += GROUP_BYTES) {
    let value = 0;
    for (let k = 0; k < GROUP_BYTES; k++) value = value * 256 + (bytes[at + k] ?? 0);
    groups.push(toDigits(value, GROUP_DIGITS));
  }
  const body = groups.join('');
  return body + checksum(body);
}

export const isIntact = (packed: string): boolean =>
  checksum(packed.slice(0, -CHECK_DIGITS)) === packed.slice(-CHECK_DIGITS);

export function unpackJson(packed: string): unknown {
  if (!isIntact(packed)) throw damagedLink();
  try {
    return JSON.parse(inflated(bytesOf(packed.slice(0, -CHECK_DIGITS))));
  } catch (error) {
    throw error instanceof InputError ? error : damagedLink();
  }
}

/** As much of the start of a damaged code's JSON as still inflates. Nothing vouches for it. */
export function salvaged(packed: string, most: number): string {
  const SLICE = 16;
  const bytes = bytesOf(packed.slice(0, most));
  const decoder = new TextDecoder();
  let text = '';
  const stream = new Inflate((chunk) => (text += decoder.decode(chunk, { stream: true })));
  try {
    for (let at = 0; at < bytes.length && text.length < most; at += SLICE) {
      stream.push(bytes.subarray(at, at + SLICE));
    }
  } catch {
    // This is where the damage is.
  }
  return text;
}

function bytesOf(body: string): Uint8Array {
  const bytes = new Uint8Array(Math.floor(body.length / GROUP_DIGITS) * GROUP_BYTES);
  for (let group = 0; group * GROUP_BYTES < bytes.length; group++) {
    let value = 0;
    for (const digit of body.slice(group * GROUP_DIGITS, (group + 1) * GROUP_DIGITS)) {
      value = value * DIGITS.length + DIGITS.indexOf(digit);
    }
    for (let k = GROUP_BYTES - 1; k >= 0; k--, value = Math.floor(value / 256)) {
      bytes[group * GROUP_BYTES + k] = value % 256;
    }
  }
  return bytes;
}

/** In small slices, so that a link that would inflate past the limit is stopped early. */
function inflated(bytes: Uint8Array): string {
  const SLICE = 4096;
  const decoder = new TextDecoder();
  let text = '';
  let size = 0;
  const stream = new Inflate((chunk) => {
    checkLimit('bytes', (size += chunk.length), 'This link');
    text += decoder.decode(chunk, { stream: true });
  });
  for (let at = 0; at < bytes.length; at += SLICE) {
    stream.push(bytes.subarray(at, at + SLICE), at + SLICE >= bytes.length);
  }
  return text;
}

function toDigits(value: number, length: number): string {
  let text = '';
  for (; text.length < length; value = Math.floor(value / DIGITS.length)) {
    text = DIGITS[value % DIGITS.length] + text;
  }
  return text;
}

function checksum(text: string): string {
  let crc = -1;
  for (let at = 0; at < text.length; at++) {
    crc ^= text.charCodeAt(at);
    for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? 0xedb88320 : 0);
  }
  return toDigits(~crc >>> 0, CHECK_DIGITS);
}
