import { create } from 'zustand';

/** An agent, an object, or the pair. */
export interface Subject {
  agent?: number;
  object?: number;
}

interface Spotlight {
  /** Under the pointer or the keyboard focus. */
  pointed: Subject | null;
  /** Found by a search or named by a lesson. Panels scroll to it. */
  pinned: Subject | null;
}

export const useSpotlight = create<Spotlight>(() => ({ pointed: null, pinned: null }));
