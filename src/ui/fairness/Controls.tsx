import { type ReactNode, createContext, use } from 'react';
import { createPortal } from 'react-dom';

/** The place beside the tabs, which stay mounted so that they keep the focus from tool to tool. */
export const ControlsSlot = createContext<HTMLElement | null>(null);

/** A tool's pickers and buttons. A page that hides the tabs has no place for them either. */
export function Controls({ children }: { children: ReactNode }) {
  const slot = use(ControlsSlot);
  return slot && createPortal(children, slot);
}
