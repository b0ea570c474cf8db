import type { ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';

const LIVE_ATTRIBUTES = ['tabindex', 'data-agent', 'data-object'];

/** What a component draws, as elements outside the page and with nothing left to operate. */
export function detached(node: ReactNode): Element {
  const host = document.createElement('div');
  const failures: unknown[] = [];
  const root = createRoot(host, { onUncaughtError: (error) => failures.push(error) });
  flushSync(() => root.render(node));
  const copy = host.firstElementChild?.cloneNode(true) as Element;
  root.unmount();
  if (failures.length > 0) throw failures[0];
  for (const button of copy.querySelectorAll('button')) button.replaceWith(...button.childNodes);
  for (const element of copy.querySelectorAll('*')) {
    const motion = element.localName === 'g' ? ['class', 'style'] : [];
    for (const name of [...LIVE_ATTRIBUTES, ...motion]) element.removeAttribute(name);
  }
  return copy;
}
