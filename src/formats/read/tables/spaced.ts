// Lists that are parted by spaces, as in `a1 t2 t1 t3` or `a1: t2 (t1 t3)`.
import { LIMITS } from '../../limits.ts';
import { areReordered } from './packed.ts';

/** A line's cells. Round brackets hold a tie, and a colon may follow the name. */
export function spacedCells(line: string): string[] {
  const cells: string[] = [];
  const named = line.replace(/^\s*([^:"]{1,500}):(?=\s|$)/, '"$1"');
  for (const [bare, inQuotes, tie] of named.matchAll(/"([^"]{0,999})"|\(([^()]{0,99999})\)|\S+/g)) {
    cells.push(inQuotes ?? tie?.trim().split(/\s+/).join(' ~ ') ?? bare);
    if (cells.length > 2 * LIMITS.agents) break;
  }
  return line.trimStart().startsWith('#') ? [] : cells;
}

/** Whether the lines have no other separator, and their words behave as lists or as numbers do. */
export function isSpaced(text: string): boolean {
  const lines = text
    .slice(0, 200_000)
    .split(/[\r\n]+/, 200)
    .filter((line) => !/^\s*(#|$)/.test(line));
  if (
    lines.length < 2 ||
    lines.some((line) => /[\t,;|>~=≻∼]/.test(line.replace(/"[^"]*"/g, '').trim()))
  )
    return false;
  const lists = lines.map((line) => spacedCells(line).slice(1));
  const endsInNumber = (list: string[]) => list.length === 1 && /^\d+$/.test(list[0]);
  const names = new Set(lines.map((line) => spacedCells(line)[0]));
  // "North 2" and "South 3" are capacities, but "Room 2" and "Room 3" are names.
  const isCounts =
    names.size === lines.length && !text.includes(':') && lists.slice(1).every(endsInNumber);
  return isCounts || areReordered(lists.slice(1)) || areReordered(lists);
}
