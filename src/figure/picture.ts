import { type Figure, type Mark, type Row, label } from './marks.ts';
import { textWidth } from './text.ts';

/** A figure in one system of coordinates, with a margin, as a file or a page holds it. */
export interface Picture {
  width: number;
  height: number;
  marks: Mark[];
}

/** Outlines and end labels reach a little past a figure's box. */
const MARGIN = 8;

const HEADING = 17;

export function moved(mark: Mark, right: number, down: number): Mark {
  if (mark.kind === 'group') {
    const { top = 0, ...group } = mark;
    return { ...group, marks: mark.marks.map((part) => moved(part, right, down + top)) };
  }
  if (mark.kind !== 'path') return { ...mark, x: mark.x + right, y: mark.y + down };
  return { ...mark, points: mark.points.map(([x, y]) => [x + right, y + down]) };
}

/** Adds the margin, and a heading if there is one. */
export function framed({ width, height, marks }: Picture, heading?: string): Picture {
  const top = MARGIN + (heading ? 1.8 * HEADING : 0);
  const above = heading ? [label(MARGIN, MARGIN + 0.6 * HEADING, [heading], HEADING)] : [];
  return {
    width: Math.ceil(Math.max(width, textWidth([heading ?? ''], 1.1 * HEADING))) + 2 * MARGIN,
    height: Math.ceil(top + height + MARGIN),
    marks: [
      ...above.map((mark): Mark => ({ ...mark, ink: 'ink', bold: true })),
      ...marks.map((mark) => moved(mark, MARGIN, top)),
    ],
  };
}

const pictureOfRows = ({ width, axis }: Figure, body: Mark[], top: number, bottom: number) =>
  framed({
    width,
    height: axis.height + bottom - top,
    marks: [...axis.marks, ...body.map((mark) => moved(mark, 0, axis.height - top))],
  });

const marksOf = (rows: Row[]): Mark[] => rows.flatMap((row) => row.marks());

export const pictureOf = (figure: Figure): Picture =>
  pictureOfRows(figure, [...marksOf(figure.rows), ...figure.overlay], 0, figure.height);

/** The figure cut between rows into parts about `most` high at most, each under the axis. */
export function pagesOf(figure: Figure, most: number): Picture[] {
  if (figure.height <= most) return [pictureOf(figure)];
  const parts: Row[][] = [];
  for (const row of figure.rows) {
    const part = parts.at(-1);
    if (part && row.y + row.height - part[0].y <= most) part.push(row);
    else parts.push([row]);
  }
  // Arrows would run from page to page, so the overlay is left out.
  return parts.map((rows) =>
    pictureOfRows(figure, marksOf(rows), rows[0].y, rows.at(-1)!.y + rows.at(-1)!.height),
  );
}
