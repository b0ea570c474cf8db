import type { Settings } from '../formats/links/settings.ts';

/** A problem that a link can open by name, as `#name`. */
export interface Example {
  name: string;
  title: string;
  /** A few words for the menu. */
  hint: string;
  text: string;
  /** Where the menu opens it, if not at step 1. */
  settings?: Settings;
}

/** A page says something, and puts the live view in the state that shows it. */
interface Page {
  title: string;
  /** Paragraphs. `**term**` is set in bold and `2/3` as a fraction. */
  text: string[];
  /** The name of the example on view, if not the lesson's own. */
  example?: string;
  settings: Settings;
  /** The names of an agent and an object to light up. */
  light?: { agent?: string; object?: string };
}

/** `#lesson-name` opens it. */
export interface Lesson {
  name: string;
  title: string;
  hint: string;
  example: string;
  pages: Page[];
}

/** The page, counted from 1, that is nearest to a link's `page` setting. */
export const pageNumber = ({ pages }: Lesson, setting?: string): number =>
  Math.min(pages.length, Math.max(1, Math.floor(Number(setting)) || 1));

// The settings of a page that shows a beat, or the outcome.
export const proposing = (step: number): Settings => ({ step: String(step) });
export const choosing = (step: number): Settings => ({ step: String(step), beat: 'choose' });
export const OUTCOME: Settings = { beat: 'outcome' };
