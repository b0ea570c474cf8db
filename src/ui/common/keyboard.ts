/** Whether a key press is the page's to act on, rather than a control's or a dialog's. */
export function isFree(event: KeyboardEvent): boolean {
  const target = event.target as Element;
  if (event.defaultPrevented || document.querySelector('dialog[open]')) return false;
  // A remote must keep working after the presenter has touched a slider or an answer box.
  if (event.key.startsWith('Page')) return !target.closest('textarea');
  if (event.key === ' ' && target.closest('button, summary, a')) return false;
  return !target.closest('input, textarea, select');
}

export const hasModifier = (event: KeyboardEvent): boolean =>
  event.ctrlKey || event.metaKey || event.altKey;

/** What a presenter remote sends: 1 for forward, −1 for back, 0 for any other key. */
export function remoteDirection(event: KeyboardEvent): number {
  if (!isFree(event) || hasModifier(event)) return 0;
  if (event.key === ' ') return event.shiftKey ? -1 : 1;
  return event.key === 'PageDown' ? 1 : event.key === 'PageUp' ? -1 : 0;
}
