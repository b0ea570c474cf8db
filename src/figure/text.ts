import { max } from 'd3-array';
import { splitPowers } from '../wording/numbers.ts';
import { LEAST_FIGURES } from './canvas.ts';
import type { Mark, Span } from './marks.ts';

/** The bundled typeface's widths from space to ~, in hundredths of an em, at its bolder weight. */
const ASCII =
  `20 33 51 53 52 85 66 29 34 34 45 52 29 33 29 35 52 52 52 52 52 52 52 52 52 52 29 29 52
  52 52 46 89 57 61 58 63 55 52 64 67 30 51 61 51 76 67 68 59 68 61 55 56 66 55 81 56 52 55 34 35 34
  52 50 56 53 57 47 57 52 33 53 57 27 27 54 28 85 57 56 57 57 39 44 38 57 51 77 50 51 46 34 27 34 52`
    .split(/\s+/)
    .map((hundredths) => Number(hundredths) / 100);

const SIGNS: Record<string, number> = {
  '≈': 0.85,
  '…': 1,
  '×': 0.52,
  '−': 0.52,
  '·': 0.3,
  '‹': 0.3,
  '›': 0.3,
};

/** In ems. Layout has no browser to ask, so a letter that is not in the table is taken as wide. */
function characterWidth(character: string): number {
  const code = character.normalize('NFD').codePointAt(0)!;
  return ASCII[code - 32] ?? SIGNS[character] ?? (code < 0x2e80 ? 0.72 : 1.15);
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

type TextBox = Record<'left' | 'right' | 'top' | 'bottom', number> & { spans: Span[] };

/** Where the words among these marks lie. */
export const textBoxes = (marks: Mark[], down = 0): TextBox[] =>
  marks.flatMap((mark) => {
    if (mark.kind !== 'text')
      return mark.kind === 'group' ? textBoxes(mark.marks, down + (mark.top ?? 0)) : [];
    const { x, spans, size, anchor = 'start', aside } = mark;
    const y = mark.y + down;
    const width = textWidth(spans, size) + (aside ? textWidth([aside.text], aside.size) : 0);
    const left = x - width * { start: 0, middle: 0.5, end: 1 }[anchor];
    return { left, right: left + width, top: y - 0.4 * size, bottom: y + 0.4 * size, spans };
  });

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
