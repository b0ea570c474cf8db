import { texFigures, texFile, texText } from '../formats/export/tex.ts';
import type { Ink, Mark, PathMark, RectMark, TextMark, ThemeInk } from './marks.ts';
import { agentColour } from './palette.ts';
import type { Picture } from './picture.ts';

/** Points to a pixel. */
const SCALE = 0.55;
/** The spacing of dots and hatching, in pixels. */
const PITCH = 7;
const ANCHORS = { start: 'base west', middle: 'base', end: 'base east' };

const short = (value: number): number => Number(value.toFixed(2));
const points = (pixels: number): string => `${short(pixels * SCALE)}pt`;
const at = (x: number, y: number): string => `(${short(x)},${short(y)})`;

/** The picture in plain TikZ, with no library. `colours` gives the theme's as `#rrggbb`. */
export function printTikz(
  { width, height, marks }: Picture,
  colours: Record<ThemeInk, string>,
  isWhole: boolean,
): string {
  const defined = new Map<string, string>();
  function colour(ink: Ink): string {
    const name = typeof ink === 'number' ? `dc-agent-${ink + 1}` : `dc-${ink}`;
    defined.set(name, typeof ink === 'number' ? agentColour(ink) : colours[ink]);
    return name;
  }
  const drawn = marks.flatMap((mark) => commands(mark, colour));
  const lines = [
    ...[...defined].map(
      ([name, hex]) => `\\definecolor{${name}}{HTML}{${hex.slice(1).toUpperCase()}}`,
    ),
    `\\useasboundingbox (0,0) rectangle ${at(width, height)};`,
    ...drawn,
  ];
  const body = [
    `\\begin{tikzpicture}[scale=1, transform shape, x=${SCALE}pt, y=-${SCALE}pt,`,
    '    every node/.style={inner sep=0, outer sep=0, font=\\sffamily\\fontsize{10}{12}\\selectfont}]',
    ...lines.map((line) => `  ${line}`),
    '\\end{tikzpicture}',
  ].join('\n');
  const page = `paperwidth=${points(width + 1)}, paperheight=${points(height + 1)}, margin=0pt`;
  return texFile(body, { packages: ['tikz'], page: isWhole ? page : undefined });
}

type Colour = (ink: Ink) => string;

function commands(mark: Mark, colour: Colour): string[] {
  if (mark.kind === 'group') return mark.marks.flatMap((part) => commands(part, colour));
  if (mark.kind === 'text') return [node(mark, colour)];
  if (mark.kind === 'rect' ? mark.width <= 0 : mark.points.length < 2) return [];
  const fill = mark.fill === undefined ? [] : [`fill=${colour(mark.fill)}`];
  const stroke =
    mark.stroke === undefined
      ? []
      : [
          `draw=${colour(mark.stroke)}`,
          `line width=${points(mark.strokeWidth ?? 1)}`,
          ...(mark.dashed ? [`dash pattern=on ${points(5)} off ${points(3)}`] : []),
        ];
  const shape = outline(mark);
  const path = (options: string[]) => `\\path[${options.join(', ')}] ${shape};`;
  if (!mark.pattern) return [path([...fill, ...stroke])];
  return [
    path(fill),
    `\\begin{scope} \\clip ${shape};`,
    `  ${texture(mark, colour('paper'))}`,
    '\\end{scope}',
    path(stroke),
  ];
}

function outline(mark: RectMark | PathMark): string {
  if (mark.kind === 'path') {
    const corners = mark.points.map(
      ([x, y], index) => (index % 8 === 7 ? '\n    ' : '') + at(x, y),
    );
    if (mark.inPairs)
      return corners.map((corner, k) => (k % 2 ? `-- ${corner}` : corner)).join(' ');
    return [...corners, ...(mark.fill === undefined ? [] : ['cycle'])].join(' -- ');
  }
  const { x, y, width, height } = mark;
  // TikZ does not shrink a radius that is too large for its box.
  const radius = Math.min(mark.radius ?? 0, width / 2, height / 2);
  const box = `${at(x, y)} rectangle ${at(x + width, y + height)}`;
  return radius > 0 ? `[rounded corners=${points(radius)}] ${box}` : box;
}

/** Slanted lines across the mark, solid or dotted. Unlike PDF patterns, viewers agree on them. */
function texture(mark: RectMark | PathMark, paper: string): string {
  const corners =
    mark.kind === 'path'
      ? mark.points
      : [
          [mark.x, mark.y],
          [mark.x + mark.width, mark.y + mark.height],
        ];
  const [xs, ys] = [corners.map(([x]) => x), corners.map(([, y]) => y)];
  const [left, top] = [Math.min(...xs), Math.min(...ys)];
  const [width, height] = [Math.max(...xs) - left, Math.max(...ys) - top];
  const [gap, pen] =
    mark.pattern === 'hatch'
      ? [PITCH * Math.SQRT2, `line width=${points(4)}, line cap=rect`]
      : [
          PITCH,
          `line width=${points(2)}, line cap=round, dash pattern=on 0pt off ${points(PITCH / Math.SQRT2)}`,
        ];
  const start = `(${short(left)}+${short(gap)}*\\k,${short(top)})`;
  const count = Math.ceil((width + height) / gap);
  return `\\foreach \\k in {0,...,${count}} \\draw[${paper}, ${pen}] ${start} -- +${at(-height, height)};`;
}

function node(mark: TextMark, colour: Colour) {
  const { x, y, spans, size, ink, anchor = 'start', bold, aside } = mark;
  const words = spans.map((span) => (typeof span === 'string' ? texText(span) : texFigures(span)));
  if (aside) words.push(`\\mdseries\\color{${colour('muted')}}${texText(aside.text)}`);
  const options = `anchor=${ANCHORS[anchor]}, text=${colour(ink)}, scale=${short((size * SCALE) / 10)}`;
  return `\\node[${options}] at ${at(x, y + 0.33 * size)} {${bold ? '\\bfseries ' : ''}${words.join('')}};`;
}
