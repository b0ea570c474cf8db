import type { AxiomName } from '../core/fairness/axioms.ts';
import type { MechanismName } from '../core/mechanisms/mechanism.ts';
import type { StepsPart, Settings } from '../formats/links/settings.ts';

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

/** A plain picture, for the pages that come before any view has been explained. */
export type Illustration =
  | { kind: 'problem' }
  | { kind: 'orderings' }
  | { kind: 'chances'; mechanism: MechanismName; caption: string };

/** A page says something, and puts the live view in the state that shows it. */
export interface Page {
  title: string;
  /** Paragraphs, in the markup of `markup.ts`. */
  text: string[];
  /** The name of the example on view, if not the lesson's own. */
  example?: string;
  settings: Settings;
  /** Stands in for the view. */
  illustration?: Illustration;
  /** The parts of the Steps view that this page explains. They are hidden until then. */
  reveals?: StepsPart[];
  /** The `data-part` that a phone scrolls to, if the page speaks of one that is not at the top. */
  pointsAt?: 'matrix' | 'cycles' | 'question' | 'pins';
  /** The names of an agent and an object to light up. */
  light?: { agent?: string; object?: string };
}

/** `#lesson-name` opens it, and `page` counts its pages, so new ones go at the end. */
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

// The settings of a page that shows a beat, a question, the outcome or a tool of Fairness.
export const proposing = (step: number): Settings => ({ step: String(step) });
export const choosing = (step: number): Settings => ({ step: String(step), beat: 'choose' });
export const asking = (step: number): Settings => ({ step: String(step), predict: '1' });
export const OUTCOME: Settings = { beat: 'outcome' };
export const tool = (name: Settings['tool'], settings: Settings = {}): Settings => ({
  view: 'fairness',
  tool: name,
  ...settings,
});
export const checking = (mechanism: MechanismName, axiom: AxiomName): Settings =>
  tool('check', { mechanism, axiom });
