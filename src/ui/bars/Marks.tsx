import { line } from 'd3-shape';
import { type CSSProperties, memo } from 'react';
import type {
  GroupMark,
  Ink,
  Mark,
  PathMark,
  RectMark,
  Span,
  TextMark,
} from '../../figure/marks.ts';
import { agentColour } from '../../figure/palette.ts';
import { raisedSize } from '../../figure/text.ts';
import { splitPowers } from '../../wording/numbers.ts';

const colourOf = (ink?: Ink): string =>
  ink === undefined ? 'none' : typeof ink === 'number' ? agentColour(ink) : `var(--${ink})`;

/** The patterns that marks refer to. One copy serves the whole document. */
export function Patterns() {
  return (
    <defs>
      <pattern id="dots" width={7} height={7} patternUnits="userSpaceOnUse">
        <circle cx={1.75} cy={1.75} r={1} fill="#fff" />
        <circle cx={5.25} cy={5.25} r={1} fill="#fff" />
      </pattern>
      <pattern
        id="hatch"
        width={7}
        height={7}
        patternUnits="userSpaceOnUse"
        patternTransform="rotate(45)"
      >
        <rect width={4} height={7} fill={colourOf('paper')} />
      </pattern>
    </defs>
  );
}

const separateLines = (points: PathMark['points']): string =>
  points.map((point, k) => (k % 2 ? line()([points[k - 1], point]) : '')).join('');

function Shape({ mark }: { mark: RectMark | PathMark }) {
  const outline = {
    stroke: colourOf(mark.stroke),
    strokeWidth: mark.strokeWidth,
    strokeDasharray: mark.dashed ? '5 3' : undefined,
  };
  const draw = (paint: object) => {
    if (mark.kind === 'rect') {
      const { x, y, width, height, radius } = mark;
      return <rect x={x} y={y} width={width} height={height} rx={radius} {...paint} />;
    }
    if (mark.inPairs) return <path d={separateLines(mark.points)} {...paint} />;
    const Path = mark.fill === undefined ? 'polyline' : 'polygon';
    return <Path points={mark.points.join(' ')} {...paint} />;
  };
  if (!mark.pattern) return draw({ fill: colourOf(mark.fill), ...outline });
  return (
    <>
      {draw({ fill: colourOf(mark.fill) })}
      {draw({ fill: `url(#${mark.pattern})`, ...outline })}
    </>
  );
}

function Spans({ spans, size }: { spans: Span[]; size: number }) {
  const parts = spans.flatMap((span) =>
    typeof span === 'string'
      ? [{ text: span, raised: false }]
      : splitPowers(span.text).map((text, index) => ({ text, raised: index % 2 === 1 })),
  );
  return parts
    .filter(({ text }) => text !== '')
    .map(({ text, raised }, index, all) => {
      const shift = Number(all[index - 1]?.raised ?? false) - Number(raised);
      if (shift === 0) return text;
      return (
        <tspan key={index} dy={0.33 * size * shift} fontSize={raised ? raisedSize(size) : size}>
          {text}
        </tspan>
      );
    });
}

function Text({ mark }: { mark: TextMark }) {
  return (
    <text
      x={mark.x}
      y={mark.y + 0.33 * mark.size}
      fill={colourOf(mark.ink)}
      fontSize={mark.size}
      fontWeight={mark.bold ? 650 : 480}
      textAnchor={mark.anchor}
    >
      <Spans spans={mark.spans} size={mark.size} />
      {mark.aside && (
        <tspan fill={colourOf('muted')} fontSize={mark.aside.size} fontWeight={480}>
          {mark.aside.text}
        </tspan>
      )}
    </text>
  );
}

function areEqual(x: unknown, y: unknown): boolean {
  if (typeof x !== 'object' || typeof y !== 'object' || !x || !y) return x === y;
  const [first, second] = [x, y] as Record<string, unknown>[];
  const keys = Object.keys(first);
  return (
    keys.length === Object.keys(second).length &&
    keys.every((key) => areEqual(first[key], second[key]))
  );
}

// Most of a figure is the same from one beat to the next.
const Group = memo(function Group({ mark }: { mark: GroupMark }) {
  const { motion, label, agent, object } = mark;
  const travel = typeof motion === 'object' ? motion.travel : null;
  return (
    <g
      className={typeof motion === 'object' ? 'travel' : motion}
      style={travel === null ? undefined : ({ '--travel': `${travel}px` } as CSSProperties)}
      data-agent={agent}
      data-object={object}
      {...(label && { role: 'img', 'aria-label': label, tabIndex: -1 })}
    >
      {label && <title>{label}</title>}
      <Marks marks={mark.marks} />
    </g>
  );
}, areEqual);

/** Draws marks as SVG. */
export function Marks({ marks }: { marks: Mark[] }) {
  return marks.map((mark, index) => {
    if (mark.kind === 'group') {
      const { top, ...group } = mark;
      if (top === undefined) return <Group key={mark.key ?? index} mark={mark} />;
      return (
        <g key={mark.key ?? index} className="slides" style={{ translate: `0 ${top}px` }}>
          <Group mark={group} />
        </g>
      );
    }
    return mark.kind === 'text' ? (
      <Text key={index} mark={mark} />
    ) : (
      <Shape key={index} mark={mark} />
    );
  });
}
