import type { Cutoff } from '../core/limit/outcome.ts';
import { unique } from '../core/lists.ts';
import { type Fraction, ONE, ZERO, compareBig, ratio } from '../core/numbers/exact.ts';
import { type Shown, isShort, showNumber } from '../wording/numbers.ts';
import type { Canvas } from './canvas.ts';
import { type Figure, type Ink, type Lane, type Mark, label, line } from './marks.ts';
import type { Bar } from './scene.ts';
import { textWidth } from './text.ts';

interface Tick {
  x: number;
  /** The label's middle, which may stand aside for a neighbour. */
  middle: number;
  shown: Shown;
  ink: Ink;
  half: number;
}

type Blank = Omit<Canvas, 'grid'>;

type Candidates = [times: Fraction[], ink: Ink];

/** More limits than this would crowd out the ends of the pieces that move. */
const FEW_LIMITS = 3;
/** With more bars than this no time stands out, and the axis is ruled evenly. */
const MOST_BARS = 150;

/** The times that matter, the most important first, as far as their labels fit, or else `even`. */
export function ticksOf({ scene, x: place, em, large, numbers }: Blank, even: number[]): Tick[] {
  const times = (cutoffs: (Cutoff | null)[] = []) => cutoffs.flatMap((x) => x?.time ?? []);
  const ends = (bars: Bar[]) => bars.flatMap(({ from, to }) => [from, to]).filter(isShort);
  const candidates: Candidates[] = [[[ZERO, scene.end ?? ONE, ONE], 'muted']];
  if (scene.bars.length > MOST_BARS) {
    candidates.push([even.map((time) => ratio(Math.round(1e6 * time), 1e6)), 'muted']);
  } else {
    const limits = times(scene.limit?.cutoffs).filter(isShort);
    const limit: Candidates = [limits, 'accent'];
    const changed: Candidates = [ends(scene.bars.filter(({ state }) => state !== 'held')), 'ink'];
    candidates.push(
      [times(scene.cutoffs).filter(isShort), 'alert'],
      ...(limits.length <= FEW_LIMITS ? [limit, changed] : [changed, limit]),
      [times(scene.cutoffs), 'alert'],
      [ends(scene.bars), 'muted'],
    );
  }
  const ticks: Tick[] = [];
  for (const [group, ink] of candidates) {
    for (const time of unique(group).sort((x, y) => compareBig(x.d, y.d))) {
      const x = place(time);
      if (ticks.some((tick) => Math.abs(tick.x - x) < 0.3 * em)) continue;
      const shown = showNumber(
        time,
        numbers === 'estimate' && time.d === 1n ? 'fraction' : numbers,
      );
      const parts = shown.text.split('/').map((text) => textWidth([{ ...shown, text }], large));
      const half = Math.max(...parts) / 2;
      const apart = (tick: Tick) => tick.half + half + 0.55 * em;
      const blocker = (at: number) =>
        ticks.find((tick) => Math.abs(tick.middle - at) < apart(tick) - 0.01);
      const near = blocker(x);
      const middle = near ? near.middle + Math.sign(x - near.x) * apart(near) : x;
      const leeway = ink === 'muted' ? 0 : half + 0.6 * em;
      if (Math.abs(middle - x) <= leeway && !blocker(middle))
        ticks.push({ x, middle, shown, ink, half });
    }
  }
  return ticks;
}

export const axisHeight = (em: number): number => 2.6 * em;

export function axisOf(canvas: Blank, ticks: Tick[]): Figure['axis'] {
  const { scene, em, large, small, left, right } = canvas;
  const height = axisHeight(em);
  const base = height - 1;
  const marks: Mark[] = [
    ...lensCaption(canvas, height),
    line(left, base, right, base, { stroke: 'muted' }),
    ...ticks.flatMap((tick) => [
      line((tick.x + tick.middle) / 2, base - 0.3 * em, tick.x, base, { stroke: tick.ink }),
      ...tickLabel(tick, base - 1.35 * em, large),
    ]),
  ];
  const [name, end] = [scene.axis ?? 'time', left - ticks[0].half - 0.5 * em];
  if (textWidth([name], small) < end)
    marks.push(label(end, base - 0.97 * em, [name], small, 'end'));
  return { height, marks };
}

function tickLabel({ middle: x, shown, ink, half }: Tick, y: number, size: number): Mark[] {
  const bold = ink === 'alert' || ink === 'accent';
  const text = (part: string, at: number): Mark => ({
    kind: 'text',
    x,
    y: at,
    spans: [{ ...shown, text: part }],
    size,
    ink,
    anchor: 'middle',
    bold,
  });
  const [above, below] = shown.text.split('/');
  if (below === undefined) return [text(above, y + 0.4 * size)];
  return [
    text(above, y - 0.55 * size),
    line(x - half - 1, y, x + half + 1, y, { stroke: ink }),
    text(below, y + 0.55 * size),
  ];
}

/** What lies behind the bars of one row: its band, any shade, the grid and the lens. */
export function backdrop(canvas: Canvas, { y, height }: Lane, shade: Mark[] = []): Mark {
  const { left, right, lens, grid } = canvas;
  const band = (from: number, to: number, fill: Ink): Mark => ({
    kind: 'rect',
    x: from,
    y,
    width: to - from,
    height,
    fill,
  });
  const points = grid.flatMap((x) => line(x, y, x, y + height, {}).points);
  const marks = [
    band(left, right, 'band'),
    ...shade,
    { kind: 'path', points, inPairs: true, stroke: 'rule' } as const,
    ...(lens ? [band(lens.left, lens.right, 'lens')] : []),
  ];
  return { kind: 'group', marks };
}

/** The lens's exact scale, on one line if it fits. */
function lensCaption({ lens, small, em }: Blank, height: number): Mark[] {
  if (!lens) return [];
  const { left, right, power } = lens;
  const factor = { text: `×${power <= 10 ? 2 ** power : `2^${power}`}`, exact: true };
  const whole = ['magnified ', factor];
  const lines = textWidth(whole, small) < right - left ? [whole] : [['magnified'], [factor]];
  const y = (index: number) => height - 0.75 * em - (lines.length - 1 - index) * 1.15 * small;
  return [
    ...lines.map((spans, index): Mark => ({
      ...label((left + right) / 2, y(index), spans, small, 'middle'),
      ink: 'accent',
      bold: true,
    })),
    line(left, height - 1, right, height - 1, { stroke: 'accent' }),
  ];
}

/** Behind the whole of a row that is spoken of. */
export const glow = ({ width }: Canvas, { y, height }: Lane): Mark => ({
  kind: 'rect',
  x: -4,
  y,
  width: width + 4,
  height,
  radius: 6,
  fill: 'note',
});
