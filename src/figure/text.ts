import { max } from 'd3-array';
import { splitPowers } from '../wording/numbers.ts';
import { LEAST_FIGURES } from './canvas.ts';
import type { Span } from './marks.ts';

/** A little over the widths of the bundled typeface, in ems. Layout has no browser to ask. */
function characterWidth(character: string): number {
  if (/[ .,:;'|!ijlI]/.test(character)) return 0.27;
  if (/[ftr()/-]/.test(character)) return 0.37;
  if (/[mwMW@%]/.test(character)) return 0.86;
  if (/[a-z\d]/.test(character)) return 0.54;
  return character.codePointAt(0)! < 0x2e80 ? 0.68 : 1.1;
}

const widths = new Map<string, number>();

function emsOf(text: string): number {
  let ems = 0;
  for (const character of text) {
    if (!widths.has(character)) widths.set(character, characterWidth(character));
    ems += widths.get(character)!;
  }
  return ems;
}

/** The size of an exponent, which stays legible as long as the line around it is. */
export const raisedSize = (size: number): number =>
  Math.max(0.7 * size, size >= LEAST_FIGURES ? LEAST_FIGURES : 0.8 * size);

export function textWidth(spans: Span[], size: number): number {
  const ems = spans.flatMap((span) =>
    typeof span === 'string'
      ? emsOf(span)
      : splitPowers(span.text).map(
          (part, index) => emsOf(part) * (index % 2 ? raisedSize(size) / size : 1),
        ),
  );
  return size * ems.reduce((x, y) => x + y, 0);
}

/** Names are measured this far, which is enough to size a gutter. */
const SAMPLE = 100;

export const widestName = (named: { name: string }[], size: number): number =>
  max([...named.slice(0, SAMPLE), ...named.slice(-1)], ({ name }) => emsOf(name) * size) ?? 0;

/** Shortened in the middle, since names often differ only at one end. */
export function fitted(name: string, size: number, room: number): string {
  if (textWidth([name], size) <= room + 0.5) return name;
  const letters = [...name];
  for (let keep = Math.min(letters.length - 1, 80); keep > 1; keep--) {
    const tail = Math.floor(keep / 3);
    const short = [...letters.slice(0, keep - tail), '…', ...letters.slice(letters.length - tail)];
    if (textWidth([short.join('')], size) <= room) return short.join('');
  }
  return `${letters[0]}…`;
}
