import type { Figure, Mark, Row } from './marks.ts';

/** A figure in one system of coordinates, with a margin, as a file or a page holds it. */
export interface Picture {
  width: number;
  height: number;
  marks: Mark[];
}

/** Outlines and end labels reach a little past a figure's box. */
const MARGIN = 8;

function moved(mark: Mark, down: number): Mark {
  if (mark.kind === 'group') return { ...mark, marks: mark.marks.map((x) => moved(x, down)) };
  if (mark.kind !== 'path') return { ...mark, x: mark.x + MARGIN, y: mark.y + down };
  return { ...mark, points: mark.points.map(([x, y]) => [x + MARGIN, y + down]) };
}

function pictureOfRows({ width, axis }: Figure, body: Mark[], top: number, bottom: number) {
  return {
    width: width + 2 * MARGIN,
    height: Math.ceil(axis.height + bottom - top + 2 * MARGIN),
    marks: [
      ...axis.marks.map((mark) => moved(mark, MARGIN)),
      ...body.map((mark) => moved(mark, MARGIN + axis.height - top)),
    ],
  };
}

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
