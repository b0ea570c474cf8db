import { ratio, toFloat } from '../core/numbers/exact.ts';
import { OUTSIDE } from '../core/problem.ts';
import { isShort, showNumber } from '../wording/numbers.ts';
import type { Lane } from './bar.ts';
import type { Canvas } from './canvas.ts';
import { type Mark, type Span, type TextMark, line } from './marks.ts';
import { fitted, textWidth } from './text.ts';

const SMALL = 0.88;
/** The gutter on the right, in ems. */
export const STATUS_WIDTH = 7.4;

const nameOf = ({ problem }: Canvas, object: number): string =>
  object === OUTSIDE ? 'outside' : problem.objects[object].name;

function capacityNote({ problem }: Canvas, object: number): string {
  if (object === OUTSIDE) return 'option';
  const { capacity } = problem.objects[object];
  return capacity === 1 ? '' : `capacity ${capacity}`;
}

/** Demand against capacity, in words. */
function status(canvas: Canvas, object: number): Pick<TextMark, 'spans' | 'ink' | 'bold'> | null {
  const demand = canvas.scene.demand?.[object];
  if (!demand) return null;
  const over = demand.sub(ratio(canvas.problem.objects[object].capacity));
  const amount = showNumber(over.abs(), canvas.numbers);
  if (over.n === 0n) return { spans: ['full'], ink: 'ink' };
  if (over.s < 0n) return { spans: [amount, ' free'], ink: 'muted' };
  const total = ['demand ', showNumber(demand, canvas.numbers)];
  const fits = isShort(demand) && textWidth(total, SMALL) < STATUS_WIDTH - 0.9;
  const spans: Span[] = fits ? total : [amount, ' over'];
  return { spans, ink: 'alert', bold: true };
}

/** The object's name in the left gutter, and its demand in the right one. */
export function headingBeside(canvas: Canvas, object: number, { y, height }: Lane): Mark {
  const { em, right } = canvas;
  const middle = y + height / 2;
  const tall = height >= 2.2 * em;
  const note = capacityNote(canvas, object);
  const name = nameOf(canvas, object);
  const text = { kind: 'text', x: 0, y: middle, size: SMALL * em, ink: 'muted' } as const;
  const title: TextMark = {
    ...text,
    y: note && tall ? middle - 0.5 * em : middle,
    spans: [name],
    ...(object !== OUTSIDE && { size: 1.2 * em, ink: 'ink', bold: true }),
  };
  const marks: Mark[] = [title];
  if (note && tall) marks.push({ ...text, y: middle + 0.6 * em, spans: [note] });
  const words = status(canvas, object);
  const x = right + 0.8 * em;
  if (words) {
    const size = Math.min(text.size, (canvas.width - x) / textWidth(words.spans, 1));
    marks.push({ ...text, x, y: tall ? middle - 0.4 * em : middle, size, ...words });
  }
  if (words && tall) marks.push(...gauge(canvas, object, x, middle + 0.4 * em));
  return { kind: 'group', object, marks };
}

/** The same on one line above the lanes, where gutters would take too much room. */
export function headingAbove(canvas: Canvas, object: number, y: number): Mark {
  const { em, right } = canvas;
  const text = { kind: 'text', y, size: SMALL * em, ink: 'muted' } as const;
  const words = status(canvas, object);
  const note = object === OUTSIDE ? '' : capacityNote(canvas, object);
  const room = right - textWidth([note, ...(words?.spans ?? [])], SMALL * em) - 2 * em;
  const name =
    object === OUTSIDE ? 'outside option' : fitted(nameOf(canvas, object), 1.08 * em, room);
  const marks: Mark[] = [
    {
      ...text,
      x: 0,
      spans: [name],
      ...(object !== OUTSIDE && { size: em, ink: 'ink', bold: true }),
    },
  ];
  if (note) marks.push({ ...text, x: textWidth([name], 1.05 * em) + 0.5 * em, spans: [note] });
  if (words) marks.push({ ...text, x: right, anchor: 'end', ...words });
  return { kind: 'group', object, marks };
}

/** A bar for demand with a notch at capacity. It ends at twice the capacity. */
function gauge({ problem, scene, em }: Canvas, object: number, x: number, y: number): Mark[] {
  const full = 2.8 * em;
  const demand = toFloat(scene.demand![object]);
  const filled = demand === 0 ? 0 : Math.min(2, demand / problem.objects[object].capacity);
  const box = { kind: 'rect', x, y, height: 0.35 * em } as const;
  return [
    { ...box, width: full, fill: 'rule' },
    { ...box, width: full * filled, fill: 'alert' },
    { ...box, width: full * Math.min(1, filled), fill: 'muted' },
    line(x + full, y - 2, x + full, y + 0.35 * em + 2, { stroke: 'ink', strokeWidth: 1.5 }),
  ];
}
