import type { KeyboardEvent } from 'react';

const ACROSS: Record<string, number> = { ArrowLeft: -1, ArrowRight: 1 };
const DOWN: Record<string, number> = { ArrowUp: -1, ArrowDown: 1 };

/** A row's buttons in the order in which they are seen. */
function buttonsOf(row?: Element): HTMLElement[] {
  const place = (button: Element) => Number(button.parentElement!.style.order);
  const buttons = row?.querySelectorAll<HTMLElement>('td[data-agent] > button') ?? [];
  return [...buttons].sort((x, y) => place(x) - place(y));
}

/** The table is one stop for Tab, and the arrow keys move within it. */
export function moveAmongCells(event: KeyboardEvent<HTMLElement>): void {
  const [across = 0, down = 0] = [ACROSS[event.key], DOWN[event.key]];
  if (!across && !down) return;
  event.preventDefault();
  const target = event.target as HTMLElement;
  const rows = [...event.currentTarget.querySelectorAll('tr:has(td[data-agent] > button)')];
  const row = rows.indexOf(target.closest('tr')!);
  const column = buttonsOf(rows[row]).indexOf(target) + across;
  const buttons = buttonsOf(rows[row + down]);
  buttons[Math.min(column, buttons.length - 1)]?.focus();
}
